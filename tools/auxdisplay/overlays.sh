# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay overlays: what "dtoverlay -h" would say if it knew ours. It is read from the
# tables of the manual's own page, which is installed beside the tool.

# Prints the rows of those tables, without their links.
overlay_tables() {
	page=${parts:?}/overlay-tables
	[ -e "$page" ] || page=$parts/../../Documentation/overlays.md

	sed -n '/^|/ { s/\[\([^]]*\)\]([^)]*)/\1/g; p; }' "$page"
}

# Prints "NAME KIND" for each overlay, where the kind is one word, such as "LCD" or "segments".
overlay_kinds() {
	overlay_tables | awk -F ' *[|] *' '
		$2 ~ /^[A-Z]/ { table = $2 }
		table == "Overlay" && gsub(/`/, "", $2) { sub(/[, ].*/, "", $4); print $2, $4 }'
}

# overlay_facts OVERLAY: sets $kinds, each between commas, and $most_digits and $brightest.
# shellcheck disable=SC2034 # "auxdisplay add" reads them
overlay_facts() {
	IFS='|' read -r _ _ _ kinds most_digits brightest _ <<-END
		$(overlay_tables | grep -F -m 1 "| \`$1\` |" | sed 's/ *\([|,]\) */\1/g')
	END
	kinds=,$kinds,
}

overlay_names() {
	overlay_kinds | cut -d ' ' -f 1
}

# overlay_rows [OVERLAY]: prints the overlays, or the parameters of that one, in columns.
# The words that a parameter takes keep their backquotes.
overlay_rows() {
	overlay_tables | wanted=${1:-} awk -F ' *[|] *' '
		function applies(    count, word) {
			for (count = split($3, word, ", "); count; count--)
				if (index(groups, ", " word[count] ","))
					return 1
		}
		{ gsub(/`/, "", $2); gsub(/`/, "", $3) }
		$2 == "Overlay" || $2 == "Parameter" || $2 == "Display" { table = $2; next }
		$2 ~ /^-/ { next }
		table == "Overlay" && ENVIRON["wanted"] == "" { print $2 "\t" $3 }
		table == "Overlay" && $2 == ENVIRON["wanted"] {
			groups = ", all, " $2 ", " $4 ","
			print "PARAMETER\tDEFAULT\tMEANING"
		}
		table == "Parameter" && applies() { print $2 "\t" $4 "\t" $5 }'
}

run_overlays() {
	rows=$(overlay_rows "$@")
	[ -n "$rows" ] || die "there is no overlay \"${1:-}\"; \"auxdisplay overlays\" lists them"
	printf '%s\n' "$rows" | tr -d '`' | align_columns
}
