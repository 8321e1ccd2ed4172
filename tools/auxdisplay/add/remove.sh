# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay remove: takes a display's lines out of config.txt, or of the files that it includes.

# edits_of FILE: prints a program for sed, which keeps each line's end.
edits_of() {
	printf '%s\n' "$edits" | file=$1 awk -F '\t' '$2 == ENVIRON["file"] {
		for (i = 6; i <= NF; i++)
			$5 = $5 "\t" $i
		gsub(/[\\&\/]/, "\\\\&", $5)
		print $3 ($5 == "" ? "d" : "s/^[^\r]*/" $5 "/")
	}'
}

# Sets $unwanted to the label, and $edits to those lines of removal.awk.
find_lines() {
	[ $# -eq 0 ] || [ -n "$1" ] || misused 'that is not a label'
	found=$(export unwanted="${1:-}" && study_lines -f "${parts:?}/add/removal.awk") ||
		die 'awk failed'
	present=$(printf '%s\n' "$found" | sed -n "s/^label${TAB:?}//p")
	edits=$(printf '%s\n' "$found" | sed -n '/^edit/p')
	unwanted=${1:-$present}

	[ -n "$present" ] || die "${config:?} has no display"
	present=$(printf %s "$present" | tr '\n' ' ')
	[ -n "$edits" ] || die "$config has no display \"$unwanted\", but only: $present"
	[ $# -eq 1 ] || [ "$unwanted" = "$present" ] || misused "name a display: $present"
}

run_remove() {
	if ! find_config; then
		remove_client "$@"
		return
	fi
	find_overlays
	find_lines "$@"
	need_root
	# Parameters go before their overlay does, so that a crash leaves none to the one before.
	files=$(printf '%s\n' "$edits" |
		awk -F '\t' '!seen[$2]++ { all = $2 "\n" all } END { print all }')
	each_file need_to_replace

	printf '%s\n' "$edits" | awk -F '\t' '{
		for (i = 6; i <= NF; i++)
			$5 = $5 " " $i
		print "Line " $3 " of " $2 ": " $4 ($5 == "" ? "" : ", which becomes " $5)
	}'
	[ "${asking:?}" = no ] || agrees "Remove $unwanted?" || die 'nothing was written'

	at_exit drop_draft
	begin_editing
	each_file edit_file
	[ ! -e "$LEDS/$unwanted/message" ] || echo "$unwanted goes on running until the next boot."
}

# each_file FUNCTION
each_file() {
	while IFS= read -r each; do
		"$1" "$each"
	done <<-END
		$files
	END
}

edit_file() {
	program=$(edits_of "$1") || die 'awk failed'
	replace_file "$1" sed -e "$program" "$1"
	report_change "$1"
}
