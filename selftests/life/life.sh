#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Unbinding, unloading and suspending, at the worst moments.
. /selftests/lib/lab.sh

# busy PART: scrolls, blinks and polls, with its node open as file 3.
busy() {
	family "$1"
	build "$1" "$EXTRAS"
	[ ! -e "$(echo /dev/input/event*)" ] || listen
	exec 3>/dev/lcd
	put scroll_step_ms 10
	message 12345678901234567890
	put trigger timer
	put delay_on 7
	put delay_off 5
	usleep 123456
}

# gone PART: dark, quiet, and refusing file 3.
gone() {
	is_blank "$1"
	look edges
	edges=$value
	sleep 6
	has edges "$edges"
	refused 'No such device' sh -c 'echo 1 >&3'
	refused 'No such device' sh -c 'dd if=/dev/null conv=fsync >&3'
	holds 'its nodes are gone' ! -e /dev/lcd -a ! -e /dev/lcd-d -a ! -e $leds/d
}

test_unbind_while_busy_and_open_then_bind_again() {
	for row in $FAMILIES; do
		busy "$row"
		take_driver d
		gone "$row"

		give_driver
		refused 'No such device' sh -c 'echo 1 >&3'
		exec 3>&-
		echo 123 >/dev/lcd
		quiet_icon
		shows_123 "$row"
		start_again
	done
}

test_rmmod_while_busy_and_open() {
	for row in $FAMILIES; do
		busy "$row"
		rmmod "$MODULE"
		gone "$row"
		start_again
		modprobe "$MODULE"
	done

	xargs rmmod </lib/drivers
	holds 'an open file keeps the core loaded' "$(cat /sys/module/textdisp/refcnt)" -eq 1
	exec 3>&-
	rmmod textdisp
	modprobe pt6961
	holds 'one modprobe is enough' -d /sys/module/textdisp
	xargs modprobe -a </lib/drivers
}

test_overlay_removed_while_busy_and_open() {
	for row in $FAMILIES; do
		busy "$row"
		echo >$helper/remove
		gone "$row"
		start_again
	done
}

test_unbind_before_the_chip_has_powered_up() {
	for row in $FAMILIES; do
		plug_part c "$row"
		tell c spoil 5
		apply "$(node_for "$row")"
		await 1 test -c /dev/lcd-d
		echo >$helper/remove
		is_blank "$row"
		look clocks
		holds 'it was told to be blank' "$value" -ge 36
		start_again
	done
}

# comes_with_the_controller PART: binds that, and the display must then work.
comes_with_the_controller() {
	echo gpio-sim >/sys/bus/platform/drivers/textdisp-sim/bind
	plug_part c "$1"
	started d
	quiet_icon
	put refresh_ms 100
	message 123
	shows_123 "$1"
	# The chip was plugged in after its lines were first driven.
	put refresh_ms 0
	usleep 200000
	tell c reset
}

test_the_gpio_controller_goes_first_and_comes_back() {
	for row in $FAMILIES; do
		busy "$row"
		echo gpio-sim >/sys/bus/platform/drivers/textdisp-sim/unbind
		refused 'No such device' sh -c 'echo 1 >&3'
		holds 'the display went with it' ! -e $leds/d
		comes_with_the_controller "$row"
		start_again
	done
}

test_probe_waits_for_the_gpio_controller() {
	for row in $FAMILIES; do
		echo gpio-sim >/sys/bus/platform/drivers/textdisp-sim/unbind
		apply "$(node_for "$row")"
		holds 'not yet' ! -e $leds/d
		comes_with_the_controller "$row"
		logged error 0
		start_again
	done
}

test_suspend_is_dark_and_resume_restores() {
	for row in $FAMILIES; do
		build "$row"
		message 123
		dmesg -c >/dev/null
		sleep_and_wake
		logged "at suspend, c shows \"$BLANK\" with no breach"
		shows_123 "$row"
		start_again
	done
}

test_suspend_while_busy_and_open() {
	for row in $FAMILIES; do
		busy "$row"
		dmesg -c >/dev/null
		sleep_and_wake
		logged "at suspend, c shows \"$BLANK\" with no breach"
		quiet_icon
		put trigger none
		put brightness 1
		echo 123 >&3
		shows_123 "$row"
		start_again
	done
}

test_retain_state_suspended() {
	for row in $FAMILIES; do
		build "$row" 'retain-state-suspended;'
		message 123
		dmesg -c >/dev/null
		sleep_and_wake
		shows_123 "$row"
		logged "at suspend, c shows \"$glass\" with no breach"
		start_again
	done
}

test_resume_restores_glyphs_cursor_brightness_and_keys() {
	build ltn111 'pwms = <&gpio 0 1000 0>; default-brightness = <51>;'
	send 'Ä\033[LC'
	sleep_and_wake
	shows '[{0a000e111f111100}               ]'
	has cursor '1,0 line'
	same 'the backlight' '200 0' "$(cat "$sim/pwm")"
	start_again

	family pt6961
	build pt6961 "default-brightness = <3>; $EXTRAS"
	listen
	sleep_and_wake
	tell c press 0 0
	has duty 4
	events 256:1
}

run_tests
