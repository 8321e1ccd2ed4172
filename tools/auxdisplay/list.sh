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

# why_no_backpack NODE: fails unless the display is on a PCF8574 that has no driver.
why_no_backpack() {
	[ -e "$1/enable-gpios" ] || return
	backpack=$(node_of "$(cells "$1/enable-gpios" | head -n 1)" 2>/dev/null) || return
	compatibles "$backpack" 2>/dev/null | grep -q '^nxp,pcf8574' || return

	for client in /sys/bus/i2c/devices/*; do
		[ "$(readlink -f "$client/of_node")" != "$backpack" ] || break
		client=
	done
	address=$(printf 0x%02x "$(cells "$backpack/reg")") other=0x27
	[ "$address" != $other ] || other=0x3f

	if [ -z "$client" ]; then
		echo 'the I2C bus of its backpack has no driver'
	elif [ -e "$client/driver" ]; then
		return 1
	elif [ -d /sys/bus/i2c/drivers/pcf857x ]; then
		echo "no backpack answers at $address; check its wires, or try addr=$other, and reboot"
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

# Prints a line "MODULE DEVICE" for each device of ours, whether it has its driver or not.
our_devices() {
	known=$(known_parts)
	for device in /sys/bus/platform/devices/*; do
		[ -e "$device/of_node/compatible" ] || continue
		module=$(module_for "$device/of_node" "$known")
		[ -z "$module" ] || printf '%s %s\n' "$module" "$device"
	done
}

# device_label DEVICE
device_label() {
	if [ -e "$1/of_node/label" ]; then
		tr -d '\000-\037' <"$1/of_node/label"
	else
		printf %s "${1##*/}"
	fi
}

# Prints a line for each of our nodes that has no driver.
failures() {
	our_devices | while read -r module device; do
		[ ! -e "$device/driver" ] || continue

		printf '%s (%s): ' "$(device_label "$device")" \
			"$(compatibles "$device/of_node" | head -n 1)"
		if [ -d "/sys/bus/platform/drivers/$module" ]; then
			why_no_backpack "$device/of_node" || why_unbound "$module" "${device##*/}"
		else
			why_no_driver "$module"
		fi
	done
}

# An overlay names the Pi's controllers by labels, which some trees of plain Debian lack.
why_none() {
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
		printf '%s\t%s\t%s\t%s\t%s\n' "${label:?}" \
			"$(compatibles "${node:?}" | head -n 1)" \
			"${width:?}x${height:?}" "/dev/lcd-$label" "$(printable_text)"
	done
}

run_list() {
	working=$(labels)
	failed=$(failures && unreachable && clashing_pins && clash_with_the_pis && clashing_lines &&
		missing_overlays)

	[ -n "$working$failed" ] || die "$(why_none)"
	[ -z "$working" ] || table | align_columns
	[ -z "$failed" ] || printf '%s\n' "$failed" | sed 's/^/auxdisplay: /' >&2
	[ -n "$working" ]
}
