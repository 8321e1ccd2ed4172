# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For "auxdisplay list": why a node of ours has not become a display.

DEFERRED=/sys/kernel/debug/devices_deferred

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

# device_of NODE: prints its I2C or SPI bus, or its device on one; or fails.
device_of() {
	for candidate in /sys/bus/i2c/devices/* /sys/bus/spi/devices/* /sys/class/spi_master/*; do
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
	elif ! device_of "${1%/*}" >/dev/null; then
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
