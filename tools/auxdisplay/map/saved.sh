# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The file $saved, which holds the $answers of an unfinished "auxdisplay map". Its first line
# is a $stamp of all that they depend on and that the tool can know.

# load_answers FILE FACTS: sets $answers, from that file if it is there.
load_answers() {
	saved=$1 answers=
	# Other questions would give the same answers another meaning.
	stamp="auxdisplay map $(printf '%s\n' "$2" | cat - "${wizard:?}"/map-*.awk | sha256sum)"
	[ -e "$saved" ] || [ -L "$saved" ] || return 0

	if [ -L "$saved" ] || [ ! -f "$saved" ] || [ "$(head -n 1 "$saved")" != "$stamp" ]; then
		die "$saved is not for this chip, these lines and this version; move it away first"
	fi
	answers=$(sed -n '/^>/,$p' "$saved")
	answers=${answers:+$NEWLINE$answers}
}

# With no answers there is no file. A full disk is no reason to end the dialogue.
save_answers() {
	if [ -z "$answers" ]; then
		rm -f "$saved"
	elif ! printf '%s%s\n' "$stamp" "$answers" >"$saved"; then
		rm -f "$saved"
		warn "cannot keep the answers in $saved"
	fi
}

# Only the owner knows whether the panel on the chip is still the same.
offer_to_go_on() {
	while [ -n "$answers" ]; do
		printf '%s holds the answers of an earlier run, %d in all.\n' "$saved" \
			"$(printf '%s\n' "$answers" | grep -c '^>')"
		prompt 'Go on from there? Say n if this is another panel. (y or n)'
		case ${answer?} in
		[Yy] | [Yy]es | YES) return ;;
		[Nn] | [Nn]o | NO) answers= ;;
		esac
	done
}

mention_saved() {
	[ ! -e "$saved" ] || warn "the answers are kept in $saved; run map here again to go on"
}
