# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for auxdisplay. Overlays and their parameters come from the tool itself.

# _auxdisplay_offer TYPED <WORDS: a label may hold anything, so it is quoted and never expanded.
_auxdisplay_offer() {
	local word quoted
	while IFS= read -r word; do
		printf -v quoted %q "$word"
		case $1 in
		\'*) [[ \'$word != "$1"* || $word == *\'* ]] || COMPREPLY+=("$word") ;;
		\"*) [[ \"$word != "$1"* || $word == *[\"\$\`\\!]* ]] || COMPREPLY+=("$word") ;;
		*) [[ $quoted != "$1"* ]] || COMPREPLY+=("$quoted") ;;
		esac
	done
}

_auxdisplay_labels() {
	local misc
	for misc in /sys/class/misc/lcd-*; do
		[[ ! -e $misc ]] || printf '%s\n' "${misc##*/lcd-}"
	done
}

# _auxdisplay_overlays TOOL
_auxdisplay_overlays() {
	"$1" overlays 2>/dev/null | awk '{ print $1 }'
}

# _auxdisplay_parameters TOOL OVERLAY: each with its "=", unless it can stand alone
_auxdisplay_parameters() {
	"$1" overlays -- "$2" 2>/dev/null |
		awk '!NF { exit } NR > 1 { print $1 ($2 == "no" || $2 == "none" ? "" : "=") }'
}

# _auxdisplay_words TOOL COMMAND [OPERAND...]: prints what may come after those.
_auxdisplay_words() {
	case $2:$(($# - 2)) in
	:0) printf '%s\n' add check clock list map overlays remove status ;;
	add:0 | overlays:0) _auxdisplay_overlays "$1" ;;
	add:*) _auxdisplay_parameters "$1" "$3" ;;
	check:0 | clock:0 | map:0 | remove:0 | status:0) _auxdisplay_labels ;;
	esac
}

# _auxdisplay_options COMMAND
_auxdisplay_options() {
	echo --help
	[[ $1 != add && $1 != remove ]] || echo --yes
	[[ $1 != add ]] || echo --dry-run
}

_auxdisplay() {
	local typed=${COMP_WORDS[COMP_CWORD]} word options=yes given=()
	COMPREPLY=()

	# Bash makes a word of its own of each "=". What follows one is a value.
	[[ $typed != = && ${COMP_WORDS[COMP_CWORD - 1]} != = ]] || return 0
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $options:$word in
		yes:--) options=no ;;
		yes:-*) ;;
		*) given+=("$word") ;;
		esac
	done

	if [[ $options:$typed == yes:-* ]]; then
		_auxdisplay_offer "$typed" < <(_auxdisplay_options "${given[0]:-}")
	else
		_auxdisplay_offer "$typed" \
			< <(_auxdisplay_words "$1" "${given[0]:-}" "${given[@]:1}")
	fi
	[[ ${#COMPREPLY[@]} -ne 1 || ${COMPREPLY[0]} != *= ]] || compopt -o nospace
}

complete -F _auxdisplay auxdisplay
