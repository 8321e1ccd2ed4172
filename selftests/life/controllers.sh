#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# GPIO controllers that fail, cannot be read, or are as slow as an I²C expander.
. /selftests/lib/lab.sh

need_gpio_errors() {
	echo fail 9 9 2>/dev/null >"$sim/control" || skip 'this kernel does not report GPIO errors'
	echo fail 0 0 >"$sim/control"
}

test_a_failed_transfer_reaches_fsync_is_logged_once_and_is_retried() {
	need_gpio_errors
	for part in $ON_GPIOS; do
		build "$part"
		put refresh_ms 0
		for calls in 0 7 20; do
			row="$part, after $calls calls"
			message 888
			sleep 6
			dmesg -c >/dev/null
			echo fail $calls 1000000 >"$sim/control"
			refused 'fsync: Input/output error' lcd-write "$lcd" "$(printf '\f123')" --fsync
			refused 'write: Input/output error' lcd-write "$lcd" --o-sync "$(printf '\r123')"
			sleep 3
			logged 'transfer failed with error -5'
			attribute transfer_error -5
			echo fail 0 0 >"$sim/control"
			after 1040 shows_123 "$part"
			attribute transfer_error 0
		done
		# A transfer that breaks off does break the chip's rules.
		tell c reset
		start_again
	done
}

test_a_failed_key_poll_makes_no_event_and_spoils_nothing() {
	need_gpio_errors
	plug_part c pt6961 dout=27
	describe pt6961 'linux,keymap = <0x100>;'
	listen
	for row in 5 40 60 200; do
		echo fail $row 3 >"$sim/control"
		sleep 3
		message $row
		spell $row
		settle
		holds 'the text is there' "$(cut -c "1-${#spelled}" "$sim/c/glass")" = "$spelled"
	done
	same 'the events' '' "$(cat /tmp/events)"
	tell c reset
}

test_failing_keys_are_released_and_logged_once() {
	need_gpio_errors
	build pt6961 'dout-gpios = <&expander 5 0>; linux,keymap = <0x100>;'
	# Nothing pulls this DOUT low, so the key is down.
	listen
	events 256:1
	echo fail 0 1000000 >"$expander/control"
	sleep 10
	events 256:1 256:0
	logged 'reading the keys failed with error -5'
	message 123
	reads 123____
	tell c reset
}

test_a_key_is_released_when_a_frame_fails_before_a_poll_does() {
	need_gpio_errors
	build pt6961 'dout-gpios = <&gpio 5 0>; linux,keymap = <0x100>; poll-interval = <1000>;'
	listen
	tell c press 0 0
	within 3000 events 256:1
	echo fail 0 1000000 >"$sim/control"
	refused 'Input/output error' lcd-write "$lcd" 1 --fsync
	within 3000 events 256:1 256:0
	echo fail 0 0 >"$sim/control"
	within 4000 events 256:1 256:0 256:1
	tell c reset
}

test_lines_that_cannot_be_read_back_work() {
	echo write-only 1 >"$sim/control"
	for row in $ON_GPIOS; do
		build "$row"
		lcd-write "$lcd" 123 --fsync
		shows_123 "$row"
		start_again
	done
}

test_a_slow_expander_works() {
	for row in $ON_GPIOS; do
		on_expander "$row"
		message 123
		shows_123 "$row"
		start_again
	done
}

test_a_slow_expander_holds_up_no_other_display() {
	plug_part quick ltm-8522
	apply "$(node_for ltm-8522 '' quick)"
	fast=$sim
	on_expander pt6961
	message 8888888
	usleep 5000
	echo 123 >/dev/lcd-quick
	usleep 5000
	holds 'the slow one is still at it' "$(cut -d ' ' -f 7 "$sim/c/glass")" = _
	sim=$fast
	after 0 reads 123 quick
}

# Two edges for each clock, with the data changing along with one of them. The rest
# is for STB, LOAD or enable, and for the MM5450's start bit or the MAX7219's last fall.
test_an_expander_gets_no_call_to_spare() {
	for row in pt6961:$((2 * 16 + 2)) ltm-8522:$((2 * 36 + 3)) max7219:$((2 * 16 + 3)); do
		on_expander ${row%:*}
		tell c reset
		message 2
		settle
		has calls ${row#*:}
		start_again
	done
}

run_tests
