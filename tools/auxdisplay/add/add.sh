# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay add: from a display in the owner's hand to text on it, and a line in config.txt.

choose_overlay() {
	find_display && return
	if [ -n "${config?}" ]; then
		choose 'Which display is it?' "$(overlay_rows)"
	else
		choose 'Which display is it?' "$(overlays_at)"
	fi
	overlay=${answer:?}
}

check_overlay() {
	case $overlay in
	dtoverlay=*) die 'leave "dtoverlay=" out, as in "auxdisplay add tm1637 points"' ;;
	*,*) die 'put blanks between the overlay and its parameters, and no commas' ;;
	esac
	is_in "$overlay" "${our_overlays:?}" ||
		die "there is no overlay \"$overlay\"; \"auxdisplay overlays\" lists them"
	describe_overlay
	[ -n "$config${addresses?}" ] ||
		die 'without a config.txt, only a display on I2C can be added'
	# shellcheck disable=SC2034 # see plan.sh
	parameter_rows=$(overlay_rows "$overlay")
}

# Ends the program if the display is there already.
stop_if_there() {
	if [ -z "${same?}" ]; then
		[ -n "${alike?}" ] && [ "${asking:?}" = yes ] || return 0
		agrees "$alike, at another address. Is this another display?" && return
	fi
	echo "${same:-$alike}; nothing was changed."
	[ -n "$config" ] || print_rule
	exit 0
}

# Prints the lines, and what would keep the firmware from heeding them.
print_lines() {
	echo "For $config:"
	printf '%s\n' "${lines:?}" | sed 's/^/  /'
	[ -e "${firmware_place?}$overlay.dtbo" ] ||
		warn "$firmware_place$overlay.dtbo is missing;" \
			"\"sudo ${parts:?}/firmware-overlays install\" puts it there"
}

# Sets $running to yes if it is, and is seen. Fails if the owner may think better of it.
try_display() {
	running=no
	can_start || return 0
	if [ -n "$addresses" ] && [ "${address_is_sure:?}" = no ]; then
		agrees "Is it wired like this, and is no other chip at ${usual:?}?"
	else
		[ "$asking" = no ] || agrees 'Is it wired like this?'
	fi || return

	if ! start_display; then
		case ${trouble?} in
		*'its probe failed'*) die "$trouble; nothing was written" ;;
		?*) warn "$trouble" ;;
		esac
		[ -n "$config" ] || die "$overlay did not start"
	elif [ "$asking" = no ]; then
		running=yes
		show_test_text
		trouble=$(transfer_trouble "${new_label:?}")
		[ -z "$trouble" ] || warn "$trouble"
	elif is_seen || find_cause; then
		running=yes
	else
		echo 'Nothing that I can try makes it show the text.'
		return 1
	fi
}

say_what_next() {
	if [ "$running" = yes ]; then
		echo "$new_label is running."
	else
		echo 'A reboot is needed.'
	fi
	echo "These write to it, and make it show this machine's name and address from boot:"
	echo "  echo 1234 >/dev/lcd-$new_label"
	echo "  sudo systemctl enable --now auxdisplay-status@$new_label"
	echo 'If the first is denied: "sudo usermod -aG auxdisplay USER", and log in again.'
}

end_add() {
	drop_draft
	end_trial
}

# shellcheck disable=SC2034 # see plan.sh
look_around() {
	find_overlays
	if find_config; then
		symbol_path i2c1
		i2c1_path=${path?} running_claims=$(pins_in_use)
	else
		config=
	fi
}

# name_display [OVERLAY [SETTING...]]: sets $overlay and $settings, or has the owner choose.
name_display() {
	if [ $# -eq 0 ]; then
		take_settings
		[ -n "$config" ] || choose_adapter
		choose_overlay
		check_overlay
		[ "${dry_run:?}" = no ] || asking=no
		return
	fi
	[ "$dry_run" = no ] || asking=no
	overlay=$1
	shift
	check_overlay
	take_settings "$@"
	[ -n "$config" ] || choose_adapter
}

make_it_last() {
	if [ -z "$config" ]; then
		[ "$running" = yes ] || die 'nothing was started'
		print_rule
	else
		print_lines
		append_lines "$lines"
	fi
	[ "$running" = no ] || keep_display
}

run_add() {
	[ $# -gt 0 ] || [ "$asking" = yes ] || misused '--yes needs an overlay'
	[ "$dry_run" = yes ] || need_root
	look_around
	at_exit end_add
	name_display "$@"

	make_plan
	stop_if_there
	check_limits
	[ -z "$config" ] || check_tree
	[ -z "$config" ] || [ "$dry_run" = yes ] || need_to_replace "$config"
	# Of all clashes, only that of an address may be gone once the bus has been looked at.
	case ${clash?} in
	'' | *' has the address '*) settle_address ;;
	esac
	check_clashes
	print_wiring

	if [ "$dry_run" = yes ]; then
		if [ -n "$config" ]; then print_lines; else print_rule; fi
		return
	fi
	try_display || [ -z "$config" ] || agrees "Add it to $config all the same?" ||
		die 'nothing was written'
	make_it_last
	say_what_next
}
