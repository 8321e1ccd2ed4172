#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What an ordinary user can do to take the CPU, the memory or the log for themselves.
. /selftests/lib/lab.sh

# busy_half_the_time_at_most CLOCK-NS COMMAND...: the command is what ends the load.
busy_half_the_time_at_most() {
	clock_ns=$1
	shift
	within 20000 await 1 state_is clocks -ge 2000 c
	holds 'there was a load' "$value" -ge 2000
	"$@"
	settle
	look_span c
	look clocks
	holds 'the time of all clocks' $((value * clock_ns)) -lt $((span * 55 / 100))
}

test_a_writer_in_a_loop_keeps_the_bus_busy_half_the_time_at_most() {
	build pt6961 'clock-frequency = <100000>;'
	put refresh_ms 0
	tell c reset
	yes "$(printf '1111111\n2222222\n3333333')" >"$lcd" &
	busy_half_the_time_at_most 10000 kill $!
}

# At this clock a frame takes longer than a step of the scroll, or a blink.
slowest_display() {
	build pt6961 'clock-frequency = <1000>;'
	put refresh_ms 0
	settle
	tell c reset
}

test_the_fastest_scroll_keeps_the_bus_busy_half_the_time_at_most() {
	slowest_display
	put scroll_step_ms 10
	message 0123456789
	busy_half_the_time_at_most 1000000 put scroll_step_ms 0
}

test_the_fastest_blink_keeps_the_bus_busy_half_the_time_at_most() {
	slowest_display
	put trigger timer
	put delay_on 1
	put delay_off 1
	busy_half_the_time_at_most 1000000 put trigger none
}

row_is_full() {
	[ "$(wc -c <"$display/message")" -ge 16 ]
}

has_ended() {
	same 'it has ended' '' "$(pidof dd)"
}

test_a_long_write_can_be_interrupted_and_starves_nobody() {
	plug_part quick ltm-8522
	apply "$(node_for ltm-8522 '' quick)"
	build ltn111
	dd if=/dev/zero of="$lcd" bs=100M count=1 2>/dev/null &
	within 20000 await 1 row_is_full
	echo 123 >/dev/lcd-quick
	reads 123 quick
	holds 'it is still writing' -n "$(pidof dd)"
	kill $!
	after 500 has_ended
}

# The kernel's rate limit lets ten lines through in five seconds.
test_bad_input_does_not_flood_the_log() {
	build ltm-8522
	for row in message:"$(printf '\377\376')" message:"$(seq -s '' 1400)" scroll_step_ms:1 \
		refresh_ms:x align:middle mode:page charset:ebcdic map_seg7:short; do
		sleep 6
		dmesg -c >/dev/null
		for _ in $(seq 30); do
			! put "${row%%:*}" "${row#*:}" 2>/dev/null || fail 'it was accepted'
		done
		lines=$(dmesg | grep -c 'mm5450 d: ')
		holds 'lines in the log' "$lines" -ge 1 -a "$lines" -le 10
	done
}

run_tests
