# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Asking whether the test text is seen, and trying what else might make it so.

is_seen() {
	show_test_text
	trouble=$(transfer_trouble "${new_label:?}")
	if [ -n "$trouble" ]; then
		echo 'The display does not answer. Check its wires and its supply.'
		return 1
	fi
	agrees "Does the display show \"${test_text:?}\"${look_for:-}?"
}

# is_seen_with SETTING...
is_seen_with() {
	stop_display
	make_plan "$@"
	echo "Trying $*."
	start_display && is_seen
}

# expand_remedy SETTING...: prints them, on a line for each word if the last is "NAME=*".
# It prints nothing if the owner has given one of them, or if it cannot apply.
expand_remedy() {
	for setting; do
		[ -n "${config?}" ] || return 0
		look_up modules 1
		[ "$setting" != reverse ] || [ "${number:?}" -gt 1 ] || return 0
		case ${values?} in
		*" ${setting%%=*}="*) ! is_given "${setting%%=*}" || return 0 ;;
		*) return 0 ;;
		esac
	done
	remedy=$*
	if [ "${setting#*=}" != '*' ]; then
		echo "$remedy"
		return
	fi

	choices=${words?}
	choices=${choices#*"$NEWLINE${setting%%=*} "}
	for choice in ${choices%%"$NEWLINE"*}; do
		echo "${remedy%'*'}$choice"
	done
}

# Another address is the likeliest cause, unless the owner has named one.
is_seen_elsewhere() {
	[ "${address_is_open:?}" = yes ] && find_adapter || return
	stop_display
	kept=$settings settings=${settings%" addr="*}
	# shellcheck disable=SC2046 # a list of addresses
	while offer_chips $(answering); do
		is_seen_with "${found:?}" && return
		stop_display
		# The other causes are tried at an address that answers.
		[ -z "$silent" ] || kept="$settings $found" silent=$trouble
	done
	settings=$kept
	make_plan
	return 1
}

# Prints a line for each set of settings to try. Only a lower speed helps a chip that is silent.
list_tries() (
	set -f
	printf '%s\n' "${remedies?}" | while read -r remedy; do
		[ -z "$silent" ] || [ "${remedy#speed=}" != "$remedy" ] || continue
		# shellcheck disable=SC2086 # a list of settings
		[ -z "$remedy" ] || expand_remedy $remedy
	done
)

# Leaves the plan that works, or fails and leaves the first one.
find_cause() {
	silent=$trouble
	while :; do
		is_seen_elsewhere && return
		[ -n "$silent" ] || printf '%s\n' "${hint:?}"
		agrees 'Have you changed something, so that I should try again?' || break
		stop_display
		start_display && is_seen && return
		silent=$trouble
	done

	tries=$(list_tries)$NEWLINE
	while try=${tries%%"$NEWLINE"*} && [ -n "$try" ]; do
		is_seen_with "$try" && return
		tries=${tries#*"$NEWLINE"}
	done
	stop_display
	make_plan
	return 1
}
