#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The TM1637's driver and overlays. Unless a test says otherwise, the board is the slow kind.
. /selftests/lib/lab.sh

NO_ANSWER='No such device or address'

test_the_clock_kind() {
	shipped tm1637
	attribute num_chars 4
	echo 12:34 >/dev/lcd
	shows 'bc abdeg: abcdg bcfg'
	has ram 06db4f660000
	message 8888
	shows 'abcdefg abcdefg abcdefg abcdefg'
	attribute transfer_error 0
}

test_six_digits_in_the_usual_order() {
	shipped tm1637-6
	message 1.23456.
	reads 1.23456.
	has ram 4f5b86fd6d66
}

test_without_digits_it_has_four_with_points_and_room_for_six() {
	build tm1637-points
	send 1.2.3.4.
	reads 1.2.3.4.
	attribute num_chars 4
	start_again

	plug_part c tm1637
	grids c 1 2 3 4 5 6
	describe tm1637 'display-width-chars = <6>;'
	message 12345.6
	reads 12345.6
}

test_an_icon_on_a_display_that_is_upside_down() {
	build tm1637-points 'rotation = <180>; leds { a { reg = <5 7>; function = "bell"; }; };'
	message 17
	echo 1 >$leds/d::bell/brightness
	shows '_ _ def ef | 5,7'
}

test_brightness() {
	build tm1637
	attribute max_brightness 8
	message 123
	reads 123_
	for row in 1:1 2:2 3:4 4:10 5:11 6:12 7:13 0:0 8:14; do
		put brightness ${row%:*}
		has duty ${row#*:}
	done
	reads 123_
}

# Nine clocks for the address and for each digit, and one before the stop
test_only_what_changes_is_sent() {
	build tm1637
	put refresh_ms 0
	for row in 1234:46 1235:19 1785:28; do
		tell c reset
		message ${row%:*}
		reads ${row%:*}
		has clocks ${row#*:}
	done
}

# A line may take half a period to rise, and a twentieth of that to fall.
test_each_speed_keeps_every_limit_on_the_slowest_board_for_it() {
	echo posted 1 >"$sim/control"
	for row in 250000:1200 250000:0 50000:9000 4000:120000; do
		plug_part c tm1637
		tell c lines ${row#*:} $((${row#*:} / 20))
		describe tm1637 "clock-frequency = <${row%:*}>;"
		lcd-write "$lcd" 123 --fsync
		reads 123_
		start_again
	done
}

test_too_much_speed_for_the_board_is_reported() {
	[ ! -e /sys/kernel/debug/kmemleak ] || skip 'the checkers slow the clock down enough'
	build tm1637 'clock-frequency = <10000>;'
	refused "$NO_ANSWER" lcd-write "$lcd" 123 --fsync
	echo >$helper/remove
	unplug
}

test_a_missing_module_is_logged_once_and_shows_the_text_when_it_is_plugged_in() {
	describe tm1637
	put refresh_ms 0
	for _ in 1 2 3; do
		refused "fsync: $NO_ANSWER" lcd-write "$lcd" "$(printf '\f123')" --fsync
		sleep 6
	done
	attribute transfer_error -6
	logged 'tm1637 d: ' 1
	logged 'the module does not answer'
	same 'what the tool says' 'auxdisplay: d: it does not answer; check its wires and its supply' \
		"$(auxdisplay list 2>&1 >/dev/null)"

	plug_part c tm1637
	after 1140 reads 123_
	attribute transfer_error 0
	same 'what the tool says' '' "$(auxdisplay list 2>&1 >/dev/null)"
	lcd-write "$lcd" --fsync

	unplug
	refused "$NO_ANSWER" lcd-write "$lcd" 4 --fsync
	logged 'the module does not answer' 2
}

# As behind a level shifter that works one way only
test_text_scrolls_at_its_own_pace_without_an_answer() {
	plug_part c tm1637
	tell c mute
	describe tm1637
	put refresh_ms 0
	put scroll_step_ms 200
	message 1234567890
	start_clock
	for row in 140:1234 340:2345 540:3456 740:4567; do
		at "${row%:*}" reads "${row#*:}"
	done
	attribute transfer_error -6
	logged 'tm1637 d: ' 1
}

test_a_line_that_stays_low_is_no_answer() {
	build tm1637
	tell c lines 4000000000 0
	refused "$NO_ANSWER" lcd-write "$lcd" 1 --fsync
	echo >$helper/remove
	unplug
}

# After the eighth clock, the chip pulls DIO low as soon as CLK falls.
test_it_gets_in_step_with_a_chip_that_is_anywhere_in_a_byte() {
	for row in 0 1 7 8 9; do
		plug_part c tm1637
		tell c play dio=0 +200000 clk=0 +200000 dio=z \
			"$(for _ in $(seq $row); do printf 'clk=0 +200000 clk=z +200000 '; done)" \
			clk=z +200000
		# The text is in the first frame, so no later one can mend it.
		apply "$(node_for tm1637)"
		lcd-write /dev/lcd 1234 --fsync
		after 0 reads 1234
		logged 'does not answer' 0
		tell c reset
		start_again
	done
}

test_wrong_nodes_are_refused() {
	rejected tm1637 'clock-frequency = <250001>;' 'is not within 1000 to 250000'
	rejected tm1637 'display-width-chars = <7>;' 'is not within 1 to 6'
	rejected tm1637 "$(digits "$(on_grid 6)")" 'output <6 0> does not exist'
	rejected tm1637 "$(digits "$(on_grid 0) colon = <0 8>;")" 'output <0 8> does not exist'
	rejected tm1637 'dio-gpios = <&gpio 23 6>;' 'dio-gpios: GPIO 23 is already in use'
}

test_lines_are_open_drain_even_if_the_node_does_not_say_so() {
	build tm1637 'clk-gpios = <&gpio 23 0>; dio-gpios = <&gpio 24 0>;'
	lcd-write "$lcd" 123 --fsync
	reads 123_
}

run_tests
