#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each allocation of each probe fails in turn. "stride=" on the kernel's command
# line takes only every so many.
. /selftests/lib/lab.sh

# each_allocation FILE TEXT COMMAND: writes until no allocation is left to fail.
each_allocation() {
	row=0
	while [ $((row += ${stride:-1})) -lt 2000 ]; do
		result=0
		lcd-write "$1" --fail $row "$2" 2>>/tmp/errors || result=$?
		[ $result -ne 3 ] || break
		same 'the outcome of injecting it' 0 $result
		$3
	done
	holds 'some failed' "$(grep -c 'Cannot allocate memory' /tmp/errors)" -ge 1
	rm /tmp/errors
}

# The kernel does without some of what it allocates, so a probe may still succeed.
unbind() {
	[ ! -e "$driver/d" ] || echo d >"$driver/unbind"
	holds 'nothing is left' ! -e /dev/lcd-d -a ! -e /dev/lcd -a ! -e $leds/d
}

# survives PART PROPERTIES
survives() {
	build "$@"
	driver=$(realpath /sys/bus/platform/devices/d/driver)
	unbind
	each_allocation "$driver/bind" d unbind
	holds 'it makes many' "$row" -gt 30
	power_up
	message 123
	shows_123 "$1"
}

test_pt6961_with_digits_icons_and_keys() {
	survives pt6961 "dout-gpios = <&gpio 5 0>; linux,keymap = <0x100>;
		$(digits "$(on_grid 0)" "$(on_grid 1)" "$(on_grid 2)")
		leds { a { reg = <4 0>; function = \"a\"; }; b { reg = <4 1>; function = \"b\"; }; };"
}

test_mm5450_with_a_pwm() {
	survives ltm-8522 'pwms = <&gpio 0 1000 0>;'
}

test_ltn111_with_a_backlight_and_a_supply() {
	survives ltn111 "backlight-gpios = <&gpio 12 0>; $SUPPLY"
}

test_tm1637_with_digits_and_an_icon() {
	survives tm1637 "$(digits "$(on_grid 0)" "$(on_grid 1)" "$(on_grid 2)")
		leds { a { reg = <4 0>; function = \"a\"; }; };"
}

test_max7219() {
	survives max7219 ''
}

still_123() {
	reads 123
}

test_a_long_message() {
	build ltm-8522
	put scroll_step_ms 0
	message 123
	stride=1
	each_allocation "$display/message" "123$(seq -s '' 100)" still_123
}

echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
run_tests
