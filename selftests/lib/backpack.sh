# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Displays on the simulator's I2C buses.
. /selftests/lib/lab.sh

# on_backpack COLUMNS ROWS [ADDRESS [CHIP]]: an LCD on a backpack of the usual wiring, just powered
on_backpack() {
	plug_part "${4:-c}" lcd1602-i2c "i2c=${3:-0x27}"
	tell "${4:-c}" glass "$1" "$2"
}

# new_bus PROPERTIES [NODES]: adds a controller with such a bus, which becomes $sim and $bus.
# The status keeps a running kernel from taking the node of the bus for a chip on it.
new_bus() {
	apply "bus-sim { compatible = \"gpio-auxdisplay-sim\";
		other: i2c { status = \"disabled\"; $1 }; }; ${2:-}"
	sim=${sim%/*}/bus-sim bus=$(echo /sys/bus/platform/devices/bus-sim/i2c-*)
}

# by_name NAME ADDRESS [LABEL]: makes that display on $bus, with no device tree.
by_name() {
	echo "$1 $2" >"$bus/new_device"
	started "${3:-$1}"
}

# bus_says FILE: sets $value.
bus_says() {
	read -r value <"$sim/i2c/$1"
}

bus=$(echo /sys/bus/platform/devices/gpio-sim/i2c-*)
