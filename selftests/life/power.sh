#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Brightness by PWM, its properties, and the supply.
. /selftests/lib/lab.sh

PWM='pwms = <&gpio 0 1000000 0>;'

# duty PER-MILLE: for how long the PWM's pin is high
duty() {
	await 2 duty_is "$1"
	same 'the duty cycle' "$1" "$high"
}

duty_is() {
	read -r high _ <"$sim/pwm"
	[ "$high" = "$1" ]
}

test_pwm_dims_an_mm5450() {
	build ltm-8522 "$PWM"
	attribute max_brightness 255
	message 123
	duty 1000
	for row in 51:200 1:4 204:800; do
		put brightness ${row%:*}
		duty ${row#*:}
		reads 123
	done
	put brightness 0
	duty 0
	reads ___
	put brightness 255
	echo >$helper/remove
	duty 0
}

test_an_inverted_pwm_stays_high_when_dark() {
	build ltm-8522 'pwms = <&gpio 0 1000000 1>; default-brightness = <51>;'
	duty 800
	put brightness 0
	duty 1000
}

test_pwm_dims_the_backlight_of_an_lcd() {
	build ltn111 "$PWM"
	send Hello
	put brightness 102
	duty 400
	send '\033[L-'
	duty 0
	shows '[Hello           ]'
	send '\033[L+'
	duty 400
	attribute brightness 102
}

test_default_and_max_brightness() {
	build pt6961 'default-brightness = <2>; max-brightness = <4>;'
	attribute brightness 2
	attribute max_brightness 4
	has duty 2
	put brightness 8
	has duty 10
	start_again

	build pt6961 'max-brightness = <3>;'
	has duty 4
	start_again

	build ltm-8522 "$PWM max-brightness = <51>;"
	duty 200
}

test_the_supply_is_on_while_the_display_is_bound() {
	for row in $FAMILIES; do
		plug_part c "$row" vdd=50
		has power 0
		apply 'vdd: supply { compatible = "regulator-fixed"; regulator-name = "vdd";
			gpio = <&gpio 50 0>; enable-active-high; };' \
			"$(node_for "$row" 'vdd-supply = <&vdd>;')"
		started d
		has power 1
		message 123
		shows_123 "$row"
		take_driver d
		has power 0
		start_again
	done
}

# Once the boot is over, fw_devlink drops its link to a supply that is added after its consumer.
test_an_overlay_with_a_supply_after_the_display_can_be_removed() {
	sleep 30
	build ltn111 "$SUPPLY"
	message 123
	shows_123 ltn111
	echo >$helper/remove
	shows '[                ]'
}

is_enabled() {
	same 'the PWM is enabled' Y "$(cat "$sim/pwm0-enabled")"
}

test_a_dark_pwm_stays_enabled() {
	for row in 0:0 1:1000; do
		build ltm-8522 "pwms = <&gpio 0 1000000 ${row%:*}>;"
		put brightness 0
		duty "${row#*:}"
		is_enabled
		start_again
		duty "${row#*:}"
		is_enabled
	done
}

test_a_pwm_is_disabled_in_suspend_unless_the_display_is_retained() {
	while read -r inverted level high enabled retain; do
		row="$inverted $level $retain"
		build ltm-8522 "pwms = <&gpio 0 1000000 $inverted>; default-brightness = <$level>; $retain"
		dmesg -c >/dev/null
		sleep_and_wake
		logged 'at suspend, PWM 0 is enabled' "$enabled"
		duty "$high"
		is_enabled
		start_again
	done <<-END
		0 51 200 0
		1 51 800 0
		1 0 1000 0
		0 51 200 1 retain-state-suspended;
		1 51 800 1 retain-state-suspended;
		0 0 0 1 retain-state-suspended;
	END
}

run_tests
