# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay list: the displays that work, and what keeps the others from it.

DEFERRED=/sys/kernel/debug/devices_deferred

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

# is_installed MODULE: for the running kernel
is_installed() {
	grep -Eqs "(^|/)$1\.ko[.a-z]*:" "/lib/modules/$(uname -r)/modules.dep"
}

# why_no_driver MODULE
why_no_driver() {
	if is_installed "$1"; then
		echo "the module $1 is not loaded; try \"sudo modprobe $1\""
	else
		echo "the module $1 is not installed for Linux $(uname -r); see \"sudo dkms status\""
	fi
}

# device_of NODE: fails if it has none on a bus of ours.
device_of() {
	for candidate in /sys/bus/platform/devices/* /sys/bus/i2c/devices/* /sys/bus/spi/devices/*; do
		# shellcheck disable=SC3013 # dash has it, and POSIX since 2024
		if [ "$candidate/of_node" -ef "$1" ]; then
			echo "$candidate"
			return
		fi
	done
	return 1
}

# why_no_client NODE: a child of a bus gets its device from the driver of that bus.
why_no_client() {
	if ! is_enabled "${1%/*}"; then
		echo "its bus ${1%/*} is switched off"
	elif [ ! -e "$(device_of "${1%/*}")/driver" ]; then
		echo "its bus ${1%/*} has no driver"
	else
		echo "its bus refused ${1##*/}; that address or chip select is wrong, or is taken"
	fi | sed "s|$TREE||"
}

# why_no_own_backpack NODE: fails unless the display is on a backpack that has no device.
why_no_own_backpack() {
	[ -e "$1/philips,backpack" ] || return
	if ! backpack=$(node_of "$(cells "$1/philips,backpack")" 2>/dev/null); then
		echo "another line has its backpack's address; give each its own addr"
	else
		! device_of "$backpack" >/dev/null && why_no_client "$backpack"
	fi
}

# why_no_backpack NODE: fails unless the display is on a PCF8574 that has no driver.
# The overlays of 0.2.0 take that for a GPIO controller.
why_no_backpack() {
	[ -e "$1/enable-gpios" ] || return
	backpack=$(node_of "$(cells "$1/enable-gpios" | head -n 1)" 2>/dev/null) || return
	compatibles "$backpack" 2>/dev/null | grep -q '^nxp,pcf8574' || return

	if ! client=$(device_of "$backpack"); then
		echo 'the I2C bus of its backpack has no driver'
	elif [ -e "$client/driver" ]; then
		return 1
	elif [ -d /sys/bus/i2c/drivers/pcf857x ]; then
		echo "$(no_backpack_at "$(cells "$backpack/reg")" addr=), and reboot"
	elif is_installed gpio-pcf857x; then
		echo 'its backpack has no driver; try "sudo modprobe gpio-pcf857x"'
	else
		echo "its backpack needs gpio-pcf857x, which Linux $(uname -r) was built without"
	fi
}

# why_unbound MODULE DEVICE
why_unbound() {
	if [ -r $DEFERRED ]; then
		while read -r waiting reason; do
			[ "$waiting" = "$2" ] || continue
			echo "its probe is deferred: ${reason:-the kernel gives no reason}"
			return
		done <$DEFERRED
	fi

	if ! log=$(dmesg 2>/dev/null); then
		echo 'its driver has not taken it; "sudo auxdisplay list" can read why'
		return
	fi

	# The driver's line names the cause; the one that the kernel adds has only a number.
	reason=$(printf '%s\n' "$log" | grep -F -e "$1 $2: " -e "$1: probe of $2 " | awk '
		{ $0 = substr($0, index($0, ": ") + 2) }
		/^probe (with driver|of) / { last = cause ? cause : $0; cause = ""; next }
		{ last = cause = $0 }
		END { print last }')
	if [ -n "$reason" ]; then
		printf 'its probe failed: %s\n' "$reason"
	elif [ -r $DEFERRED ]; then
		echo "its driver has not taken it, and the kernel's log does not say why"
	else
		echo 'its probe may be deferred; root can read why, with debugfs mounted'
	fi
}

# Prints a line "MODULE DEVICE" for each display, whether it has its driver or not. The backpack
# that a node points to is none. Without a node, a client has the name of an overlay.
our_devices() {
	known=$(known_parts | grep -v '^philips,ltn111-backpack ')
	for device in /sys/bus/platform/devices/* /sys/bus/i2c/devices/* /sys/bus/spi/devices/*; do
		module=
		if [ -e "$device/of_node/compatible" ]; then
			module=$(module_for "$device/of_node" "$known")
		elif [ -f "$device/name" ]; then
			case $(cat "$device/name") in
			lcd1602-i2c | lcd2004-i2c) module=ltn111 ;;
			ht16k33-7 | ht16k33-14) module=ht16k33a ;;
			esac
		fi
		[ -z "$module" ] || printf '%s %s\n' "$module" "$device"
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
			why_no_own_backpack "$device/of_node" || why_no_backpack "$device/of_node" ||
				why_unbound "$module" "${device##*/}"
		else
			why_no_driver "$module"
		fi
	done
}

# Prints a line for each of our nodes on an I2C or SPI bus that has not even become a device.
without_device() {
	[ -d "$TREE" ] || return 0
	find "$TREE" -name compatible -path '*@*/compatible' -exec grep -alF \
		-e "$(known_parts | sed '/^philips,ltn111/d; s/ .*//')" {} + | while read -r file; do
		child=${file%/*}
		if is_enabled "$child" && [ -n "$(module_for "$child" "$(known_parts)")" ] &&
			! device_of "$child" >/dev/null; then
			printf '%s (%s): %s\n' "$(label_of "$child" "${child##*/}")" \
				"$(compatibles "$child" | head -n 1)" "$(why_no_client "$child")"
		fi
	done
}

# An overlay names the Pi's controllers by labels, which some trees of plain Debian lack.
why_none() {
	if [ ! -d "$TREE" ]; then
		echo 'there is no display, and no device tree; "sudo auxdisplay add" starts one on I2C'
		return
	fi
	for symbol in gpio i2c1 pwm; do
		[ ! -e "$TREE/__symbols__/$symbol" ] || continue
		echo "no overlay can apply here, as the device tree lacks the label \"$symbol\"." \
			'Raspberry Pi OS and Ubuntu have it; plain Debian needs Linux 6.12 and a Pi 4 or older'
		return
	done
	echo "no display is in the device tree; $(config_file) needs a dtoverlay= line"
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

run_list() {
	working=$(labels)
	failed=$(failures && without_device && unreachable && clashing_pins && clash_with_the_pis &&
		clashing_lines && missing_overlays)

	[ -n "$working$failed" ] || die "$(why_none)"
	[ -z "$working" ] || table | align_columns
	[ -z "$failed" ] || printf '%s\n' "$failed" | sed 's/^/auxdisplay: /' >&2
	[ -n "$working" ]
}
