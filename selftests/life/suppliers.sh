#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display is unbound before what it depends on, even if the kernel has not seen to that.
# append: fw_devlink=off
. /selftests/lib/lab.sh

# goes_and_returns_with DEVICE
goes_and_returns_with() {
	driver=$(realpath "/sys/bus/platform/devices/$1/driver")
	echo "$1" >"$driver/unbind"
	holds 'the display went with it' ! -e $leds/d
	echo "$1" >"$driver/bind"
	started d
	holds 'the display is back' -e $leds/d
}

test_the_gpio_controller_goes_first() {
	for row in $FAMILIES; do
		build "$row"
		goes_and_returns_with gpio-sim
		start_again
	done
}

test_a_controller_whose_lines_are_in_a_child_node_goes_first() {
	sim=${sim%/*}/banked
	apply 'banked { compatible = "gpio-auxdisplay-sim";
		bank: bank { gpio-controller; #gpio-cells = <2>; }; };' \
		"$(node_for pt6961 | sed 's/&gpio/\&bank/g')"
	settle
	holds 'the display is there' -e $leds/d
	goes_and_returns_with banked
	logged 'transfer failed' 0
}

test_the_supply_goes_first() {
	for row in $FAMILIES; do
		build "$row" "$SUPPLY"
		goes_and_returns_with supply
		message 123
		shows_123 "$row"
		start_again
	done
}

run_tests
