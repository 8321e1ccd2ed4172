# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the running system has. A display of ours counts apart: unless it has a line in config.txt,
# it is gone after a reboot, and until then only keeps another from being tried.

# symbol_path LABEL: sets $path, which is empty if the tree lacks that label.
symbol_path() {
	path=
	[ ! -e "$TREE/__symbols__/$1" ] || read -r path <"$TREE/__symbols__/$1" || :
}

is_our_node() {
	[ -e "$1/compatible" ] && [ -n "$(module_for "$1" "$(known_parts)")" ]
}

# claim_pins NODE PIN...: prints a line of the pin, the bus that shares it, and who has it.
claim_pins() {
	user=$1 sharers=
	shift
	[ $# -gt 0 ] || return 0
	for symbol in i2c1 spi0; do
		! stands_for "$TREE/__symbols__/$symbol" "$user" || sharers="&$symbol"
	done
	! is_our_node "$user" || sharers=display
	user=$(function_name "$user")
	for pin; do
		printf 'GPIO %s\t%s\t%s\n' "$pin" "$sharers" "$user"
	done
}

# Prints such lines for all that has pins of the header.
pins_in_use() {
	symbol_path gpio
	[ -n "$path" ] && [ -e "$TREE$path/phandle" ] || return 0
	header=$(cells "$TREE$path/phandle")

	taken_pins | while read -r controller pin user; do
		[ "$controller" != "$header" ] || claim_pins "$user" "$pin"
	done
	find "$TREE" \( -name gpio -o -name gpios -o -name '*-gpios' \) -type f ! -path '*/__*' |
		sed 's|/[^/]*$||' | sort -u | while IFS= read -r user; do
		is_enabled "$user" || continue
		is_enabled "${user%/*}" || continue
		# shellcheck disable=SC2046 # a list of numbers
		claim_pins "$user" $(cat "$user/gpio" "$user/gpios" "$user"/*-gpios 2>/dev/null |
			cells | awk -v ours="$header" 'NR % 3 == 2 && last == ours; { last = $0 }')
	done
}

# Sets $bus_node to the directory of $bus, or to nothing.
find_bus_node() {
	path=${bus?}
	[ "${bus#&}" = "$bus" ] || symbol_path "${bus#&}"
	bus_node=${path:+$TREE$path}
}

# look_at_seat: sets $clash or $blocked if a device has $address on $bus.
# shellcheck disable=SC2034 # see plan.sh
look_at_seat() {
	find_bus_node
	seat="the address $(printf 0x%02x "${address:?}")"
	[ "$bus" != '&spi0' ] || seat="chip select $address of SPI0"

	for user in "${bus_node:-$TREE/none}"/*@"$(printf %x "$address")"; do
		if [ ! -e "$user/compatible" ] || ! is_enabled "$user"; then
			continue
		elif is_our_node "$user" || grep -q ltn111-backpack "$user/compatible"; then
			blocked=$seat
		elif ! grep -q ^spidev "$user/compatible"; then
			clash="${user#"$TREE"} has $seat already"
		fi
	done

	[ "$bus" != '&spi0' ] && find_adapter && client_at "$address" || return 0
	[ -e "${client:?}/of_node" ] && return
	read -r user <"$client/name"
	if is_in "$user" "${our_overlays:?}"; then
		blocked=$seat
	else
		clash="the device $user has $seat already"
	fi
}
