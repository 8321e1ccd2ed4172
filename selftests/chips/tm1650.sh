#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The TM1650 and its relatives: the driver, the overlay, and the simulator's models of them.
. /selftests/lib/two-wire.sh

BIT_ORDER='7 6 5 4 3 2 1 0'
NO_ANSWER='No such device or address'

test_the_common_module() {
	shipped tm1650
	attribute num_chars 4
	attribute digit_marks ....
	echo 12.34 >/dev/lcd
	reads 12.34
	has ram ff06db4f66
	has control 01
	attribute transfer_error 0
}

# The TM1650's answer ends as the ninth clock rises, and the others' as it falls.
test_each_part_answers_at_each_speed_with_posted_writes() {
	for part in tm1650 aip650 fd655 fd6551; do
		for hz in 1000 50000 100000; do
			row="$part at $hz Hz"
			echo posted 1 >"$sim/control"
			build "$part" "clock-frequency = <$hz>;"
			lcd-write "$lcd" 1234 --fsync
			after 0 reads 1234
			start_again
		done
	done
}

test_the_copies_fall_back_to_it() {
	for row in fdhisi,fd650 wxicore,aip650; do
		build aip650 "compatible = \"$row\", \"titanmec,tm1650\";"
		message 1.2
		reads 1.2__
		start_again
	done
}

test_an_fd655_has_no_points_and_an_icon_on_dig0() {
	for row in fd655 fd6551; do
		build $row 'leds { a { reg = <0 6>; function = "usb"; }; };'
		attribute digit_marks ----
		message 1234
		echo 1 >$leds/d::usb/brightness
		has ram 40065b4f66
		start_again
	done
}

test_a_higher_brightness_is_brighter() {
	while read -r part controls; do
		build "$part"
		level=0
		for control in $controls; do
			row="$part at $level"
			put brightness $level
			has control "$control"
			has level $level
			level=$((level + 1))
		done
		attribute max_brightness $((level - 1))
		start_again
	done <<-END
		tm1650 00 11 21 31 41 51 61 71 01
		fd655 00 21 41
		fd6551 00 0f 0d 0b 09 07 05 03 01
	END
}

# The model counts the byte that would as a breach.
test_no_brightness_lifts_the_current_limit_of_an_fd655() {
	build fd655 'compatible = "fdhisi,fd655", "titanmec,tm1650";'
	for row in 3 6 7 8 255; do
		put brightness 1
		has control 21
		put brightness $row
		has control 41
	done
	put trigger heartbeat
	sleep 3
	start_again
	rejected fd655 'max-brightness = <3>;' 'max-brightness = 3 is not within 1 to 2'
	rejected fd655 'default-brightness = <6>;' 'default-brightness = 6 is not within 0 to 2'
}

test_a_tv_box_with_its_colon_among_the_icons() {
	plug_part c fd6551
	tell c panel - - - - 2: / "$(for n in 4 3 2 1; do
		echo "${n}g ${n}b ${n}c ${n}a ${n}e ${n}f ${n}d /"
	done | xargs)"
	set --
	for n in 4 3 2 1; do
		set -- "$@" "segments = <$n 3>, <$n 1>, <$n 2>, <$n 6>, <$n 4>, <$n 5>, <$n 0>;"
	done
	describe fd6551 "$(digits "$@") leds { a { reg = <0 4>; function = \"colon\"; }; };"
	message 9:41
	shows '_ abcdfg: bcfg bc'
}

# Nine clocks for each of two bytes, and one before the stop
test_only_what_changes_is_sent() {
	build tm1650
	put refresh_ms 0
	for row in 1234:76 1235:19 7236:38; do
		tell c reset
		message ${row%:*}
		reads ${row%:*}
		has clocks ${row#*:}
	done
}

test_a_missing_module_is_reported_and_shows_the_text_when_it_comes() {
	describe tm1650
	put refresh_ms 0
	refused "fsync: $NO_ANSWER" lcd-write "$lcd" 123 --fsync
	attribute transfer_error -6
	logged 'the module does not answer'

	plug_part c tm1650
	after 1100 reads 123_
	attribute transfer_error 0
}

test_wrong_nodes_are_refused() {
	rejected tm1650 'clock-frequency = <100001>;' 'is not within 1000 to 100000'
	rejected tm1650 'display-width-chars = <5>;' 'is not within 1 to 4'
	rejected tm1650 "$(digits "$(on_grid 4)")" 'output <4 0> does not exist'
	rejected fd655 "$(digits "$(on_grid 5)")" 'output <5 0> does not exist'
	rejected fd6551 "$(digits "$(on_grid 0) colon = <0 7>;")" 'output <0 7> does not exist'
}

test_the_timing_of_the_models() {
	setup='play +60000000'
	for model in tm1650 aip650 fd655; do
		limit $model clock-low 100 clk=0 clk=z
		limit $model clock-high 100 'clk=0 +1000 clk=z' clk=0
		limit $model data-setup 30 'clk=0 +1000 dio=0' clk=z
		limit $model data-hold 10 clk=0 dio=0
		limit $model data-hold 100 'clk=0 +1000 clk=z' dio=0
		limit $model start-stop 100 dio=0 clk=0
	done
	limit tm1650 clock-period 150 'clk=0 +1000 clk=z +100 clk=0' clk=z
	limit fd655 clock-period 400 'clk=0 +1000 clk=z +100 clk=0' clk=z
	limit fd6551 clock-low 400 clk=0 clk=z
	limit fd6551 clock-period 600 'clk=0 +1000 clk=z +400 clk=0' clk=z
	limit fd6551 data-setup 100 'clk=0 +1000 dio=0' clk=z
	limit fd6551 data-hold 100 clk=0 dio=0
	# The command is taken 50 us after the start.
	limit tm1650 power-up 59950000 'vdd=0 vdd=1' "$(transfer 0x48 0)"
	limit fd655 power-up 49950000 'vdd=0 vdd=1' "$(transfer 0x48 0)"
}

test_the_protocol_of_the_models() {
	setup='play +60000000'
	counts tm1650 "$(transfer 0x48 0x71) $(transfer 0x6e 0xff) $(transfer 0x4f 0xff)"
	counts tm1650 "$(transfer 0x66 0)" command
	counts fd6551 "$(transfer 0x4f 0xff)" command
	counts tm1650 "$(transfer 0x68 0 0)" stray-data
	counts tm1650 "$(transfer 0x48 0x09)" control
	counts fd655 "$(transfer 0x48 0x61)" control
	counts fd655 "$(transfer 0x48 0x71)" control
	counts fd6551 "$(transfer 0x48 0x11)" control
}

test_the_models_end_their_answers_as_their_datasheets_say() {
	for row in tm1650:1 aip650:0; do
		plug c ${row%:*}
		tell c play +60000000 "dio=0 $t $(byte 0x48) clk=0 $t dio=z $t"
		has dio 0
		tell c play "clk=z $t"
		has dio ${row#*:}
		unplug
	done
}

run_tests
