# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Lines of config.txt that go wrong without a word from the firmware. It passes over one whose
# file is missing. It merges nodes of one name, so that one display is missing and the other may
# be a mixture.

# The Pi's own LCD overlays name their node as our unlabelled one is named, and the later
# line wins. Theirs leaves our label behind. Ours leaves no trace but their line.
clash_with_the_pis() {
	[ -e "$TREE/auxdisplay/label" ] || return 0
	compatibles "$TREE/auxdisplay" | grep -qx hit,hd44780 ||
		config_lines | cut -f 4 | grep -Eq '^dtoverlay=hd44780-(i2c-)?lcd' || return 0

	printf '%s %s\n' "auxdisplay: our LCD's overlay and the Pi's hd44780 overlay have merged" \
		'into this one node; add label=NAME to our line, or remove theirs'
}

# Prints a line for each two of our own that clash. Lines under two different headings,
# such as [pi4] and [pi5], may be meant for different boards.
clashing_lines() {
	config_lines | kinds=$(overlay_kinds) awk -F '\t' '
		function take_parameters(first,    i) {
			for (i = first; i <= words; i++)
				if (word[i] ~ /^label=/)
					node[ours] = word[i]
				else if (word[i] ~ /^addr=/)
					address[ours] = tolower(substr(word[i], 6))
				else if (word[i] ~ /^i2c-path=/)
					bus[ours] = word[i]
		}
		function clash(a, b,    both) {
			both = "lines " line[a] (file[a] == file[b] ? "" : " of " file[a])
			both = both " and " line[b] " of " file[b]
			if (node[a] == node[b])
				print both " have merged into one display; remove one, or give each its own label"
			else if (address[a] && address[a] == address[b] && bus[a] == bus[b])
				print both " both have a backpack at " address[a] "; give each its own addr"
		}
		BEGIN {
			for (i = split(ENVIRON["kinds"], word, " "); i > 0; i -= 2)
				kind[word[i - 1]] = word[i]
		}
		{ words = split(substr($4, index($4, "=") + 1), word, "[,:]") }
		$4 ~ /^dtoverlay=/ { ours = word[1] in kind ? ++count : 0 }
		$4 ~ /^dtoverlay=/ && ours {
			file[ours] = $1
			line[ours] = $2
			under[ours] = $3
			node[ours] = kind[word[1]] == "LCD" ? "auxdisplay" : word[1]
			address[ours] = word[1] ~ /-i2c$/ ? "0x27" : ""
			take_parameters(2)
		}
		$4 ~ /^dtparam=/ && ours { take_parameters(1) }
		END {
			for (b = 2; b <= count; b++)
				for (a = 1; a < b; a++)
					if (under[a] == under[b] || under[a] == "[all]" || under[b] == "[all]")
						clash(a, b)
		}'
}

# Prints each of our overlays that config.txt names.
our_named_overlays() {
	named=$(config_lines | cut -f 4 | sed -n 's/^dtoverlay=\([^,:]*\).*/\1/p')
	[ -z "$named" ] || overlay_names | grep -xF -e "$named" || :
}

# Prints a line for each of those that the firmware will not find.
missing_overlays() {
	named=$(our_named_overlays)
	[ -n "$named" ] || return 0

	places=$(overlay_places)
	for name in $named; do
		printf '%s\n' "$places" | while IFS= read -r place; do
			[ -e "$place$name.dtbo" ] ||
				printf '%s is missing; "sudo %s install" puts it there\n' \
					"$place$name.dtbo" "${parts:?}/firmware-overlays"
		done
	done
}
