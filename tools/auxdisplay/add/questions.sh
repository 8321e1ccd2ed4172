# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Asking the owner.

# ask QUESTION: sets $answer, unless the owner leaves.
ask() {
	printf '%s\n> ' "$1"
	read -r answer || die "the input has ended; nothing was written"
	answer=${answer%"${CR:?}"}
	case $answer in
	[Qq] | [Qq]uit | QUIT) die 'nothing was written' ;;
	esac
}

# agrees QUESTION
agrees() {
	while ask "$1 (y or n)"; do
		case $answer in
		[Yy] | [Yy]es | YES) return 0 ;;
		[Nn] | [Nn]o | NO) return 1 ;;
		esac
	done
}

# choose QUESTION ROWS: sets $answer to the first field of one, which has tabs between its fields.
choose() {
	printf '%s\n' "$2" | awk '{ print "  " NR "\t" $0 }' | align_columns
	while ask "$1 (its number or name, or quit)"; do
		answer=$(printf '%s\n' "$2" | typed=$answer awk -F '\t' '
			ENVIRON["typed"] == NR "" || ENVIRON["typed"] == $1 "" { print $1; exit }')
		[ -z "$answer" ] || return 0
	done
}

# is_in WORD LIST
is_in() {
	case $1 in
	'' | *[[:space:]]*) return 1 ;;
	esac
	case " $2 " in
	*[[:space:]]"$1"[[:space:]]*) ;;
	*) return 1 ;;
	esac
}
