# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Pins that the device tree gives both to a display and to another function. The Pi's kernel
# often lets both have them without a word, and then one of the two does not work.

# display_pins NODE: prints "CONTROLLER PIN" for each of its lines, with the former's phandle.
# Every controller that a Pi has takes two cells.
display_pins() {
	cat "$1"/*-gpios 2>/dev/null | cells | paste -d ' ' - - - | cut -d ' ' -f 1,2
}

# group_pins GROUP: prints each pin of a node that pinctrl-0 points to. The Pi 5 has names for them.
group_pins() {
	[ ! -e "$1/brcm,pins" ] || cells "$1/brcm,pins"
	cat "$1/pins" "$1"/*/pins 2>/dev/null | tr '\0' '\n' | sed -n 's/^gpio//p'
}

# function_name NODE: as an owner knows it, and its path
function_name() {
	case ${1##*/} in
	i2s@*) printf 'I2S, ' ;;
	onewire*) printf '1-Wire, ' ;;
	esac
	for symbol in "$TREE"/__symbols__/spi[0-9] "$TREE"/__symbols__/i2c[0-9] \
		"$TREE"/__symbols__/uart[0-9]; do
		! stands_for "$symbol" "$1" ||
			printf '%s, ' "${symbol##*/}" | tr '[:lower:]' '[:upper:]'
	done
	printf '%s\n' "${1#"$TREE"}"
}

# Prints "CONTROLLER PIN NODE" for each pin that an enabled node takes as it starts.
# A controller's own groups are only what its pins start as.
taken_pins() {
	phandles=$(phandle_table)
	find "$TREE" -name pinctrl-0 | while IFS= read -r file; do
		user=${file%/*}
		if ! is_enabled "$user" || [ -e "$user/gpio-controller" ]; then
			continue
		fi
		for group in $(cells "$file"); do
			group=$(printf '%s\n' "$phandles" | sed -n "s/^$group //p")
			[ -e "${group%/*}/gpio-controller" ] || continue
			controller=$(cell_or 0 "${group%/*}/phandle")
			for pin in $(group_pins "$group"); do
				printf '%s\n' "$controller $pin $user"
			done
		done
	done
}

# Prints a line for each display and each function that shares pins with it.
clashing_pins() {
	taken=$(taken_pins)
	[ -n "$taken" ] || return 0

	our_devices | while read -r _ device; do
		node=$(readlink -f "$device/of_node")
		display_pins "$node" | taken=$taken own=$node awk '
			{ ours[$0] = 1 }
			END {
				count = split(ENVIRON["taken"], line, "\n")
				for (i = 1; i <= count; i++) {
					split(line[i], word, " ")
					if ((word[1] " " word[2]) in ours && word[3] != ENVIRON["own"])
						pins[word[3]] = pins[word[3]] ", " word[2]
				}
				for (user in pins)
					print user, (pins[user] ~ /.,/ ? "GPIOs" : "GPIO") substr(pins[user], 2)
			}' | sort | while read -r user pins; do
			printf '%s: it shares %s with %s; choose other pins, or switch that off\n' \
				"$(device_label "$device")" "$pins" "$(function_name "$user")"
		done
	done
}
