# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay list: the displays that work, and what keeps the others from it.

# shellcheck source=tools/auxdisplay/missing.sh
. "${parts:?}/missing.sh"

# Prints a line "COMPATIBLE MODULE" for each part. The modules' own aliases cannot tell,
# as the modules may be what is missing. Only a checkout has no ready table.
known_parts() {
	if [ -e "${parts:?}/parts" ]; then
		cat "$parts/parts"
	else
		(cd "$parts/../.." && . scripts/lib/drivers.sh && parts_table)
	fi
}

# module_for NODE TABLE: prints nothing for a node that is not ours.
module_for() {
	rest=$NEWLINE$2
	for compatible in $(compatibles "$1"); do
		case $rest in
		*"$NEWLINE$compatible "*)
			rest=${rest#*"$NEWLINE$compatible "}
			echo "${rest%%"$NEWLINE"*}"
			return
			;;
		esac
	done
}

# Prints a line "MODULE DEVICE" for each display, whether it has its driver or not.
our_devices() {
	known=$(known_parts)
	# One grep sifts them all, as a small Pi takes long to start a program for each.
	grep -alsF -e "$(echo "$known" | cut -d ' ' -f 1)" \
		/sys/bus/platform/devices/*/of_node/compatible \
		/sys/bus/i2c/devices/*/of_node/compatible \
		/sys/bus/spi/devices/*/of_node/compatible | while read -r file; do
		module=$(module_for "${file%/*}" "$known")
		[ -z "$module" ] || printf '%s %s\n' "$module" "${file%/of_node/*}"
	done

	# One that was made by new_device has no node, and the name of an overlay.
	for device in /sys/bus/i2c/devices/*; do
		[ ! -e "$device/of_node" ] || continue
		{ read -r made_as <"$device/name"; } 2>/dev/null || continue
		case $made_as in
		lcd1602-i2c | lcd2004-i2c) echo "ltn111 $device" ;;
		ht16k33-7 | ht16k33-14) echo "ht16k33a $device" ;;
		esac
	done
}

# label_of NODE DEFAULT
label_of() {
	if [ -e "$1/label" ]; then
		tr -d '\000-\037' <"$1/label"
	else
		printf %s "$2"
	fi
}

# device_label DEVICE
device_label() {
	label_of "$1/of_node" "${1##*/}"
}

# part_of DEVICE: its compatible, or the name that new_device was given
part_of() {
	if [ -e "$1/of_node" ]; then
		compatibles "$1/of_node" | head -n 1
	else
		cat "$1/name"
	fi
}

# Prints a line for each of our devices that has no driver.
failures() {
	our_devices | while read -r module device; do
		[ ! -e "$device/driver" ] || continue

		printf '%s (%s): ' "$(device_label "$device")" "$(part_of "$device")"
		if [ -d "$device/subsystem/drivers/$module" ]; then
			why_no_own_backpack "$device/of_node" ||
				why_no_backpack "$device/of_node" ||
				why_unbound "$module" "${device##*/}"
		else
			why_no_driver "$module"
		fi
	done
}

# Prints a line for each of our nodes on an I2C or SPI bus that has not even become a device.
without_device() {
	known=$(known_parts)
	find "$TREE" -name compatible -exec grep -alF -e "$(echo "$known" | cut -d ' ' -f 1)" {} + |
		sed 's|/compatible$||' | while read -r child; do
		if is_on_a_bus "$child" && is_enabled "$child" && ! device_of "$child" >/dev/null &&
			[ -n "$(module_for "$child" "$known")" ]; then
			printf '%s (%s): %s\n' "$(label_of "$child" "${child##*/}")" \
				"$(compatibles "$child" | head -n 1)" "$(why_no_client "$child")"
		fi
	done
}

# An overlay names the Pi's controllers by labels, which some trees of plain Debian lack.
why_none() {
	if [ ! -d "$TREE" ]; then
		echo 'there is no display; "sudo auxdisplay add" starts one on I2C'
		return
	fi
	for symbol in gpio i2c1 pwm; do
		[ ! -e "$TREE/__symbols__/$symbol" ] || continue
		echo "no overlay can apply here, as the device tree lacks the label \"$symbol\"." \
			'Raspberry Pi OS and Ubuntu have it; plain Debian needs Linux 6.12 and a Pi 4 or older'
		return
	done
	if our_named_overlays | grep -q .; then
		echo "no display is in the device tree, though $(config_file) has a line for one." \
			'Reboot; if that does not help, "sudo vclog --msg" shows what the firmware did'
	else
		echo "no display is in the device tree; $(config_file) needs a dtoverlay= line"
	fi
}

# Prints a line for each display that has its driver, but that its last frame did not reach.
unreachable() {
	labels | while IFS= read -r each; do
		transfer_trouble "$each"
	done
}

# Whoever wrote the text must not get control codes to the reader's terminal.
printable_text() {
	tr '\000-\011\013-\037\177' '?' <"${display:?}/message" |
		sed "s/$(printf '\302[\200-\237]')/?/g" |
		awk '{ printf "%s\"%s\"", (NR > 1 ? " " : ""), $0 }'
}

table() {
	printf 'LABEL\tPART\tSIZE\tNODE\tTEXT\n'
	labels | while IFS= read -r each; do
		use_display "$each"
		printf '%s\t%s\t%s\t%s\t%s\n' "${label:?}" "$(part_of "$display/device")" \
			"${width:?}x${height:?}" "/dev/lcd-$label" "$(printable_text)"
	done
}

# A machine on which new_device made the displays may have no device tree.
faults_of_the_tree() {
	[ ! -d "$TREE" ] || { without_device && clashing_pins && clash_with_the_pis; }
}

run_list() {
	working=$(labels)
	failed=$(failures && unreachable && faults_of_the_tree && clashing_lines && missing_overlays)

	[ -n "$working$failed" ] || die "$(why_none)"
	[ -z "$working" ] || table | align_columns
	[ -z "$failed" ] || printf '%s\n' "$failed" | sed 's/^/auxdisplay: /' >&2
	[ -n "$working" ]
}
