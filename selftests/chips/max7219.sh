#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The MAX7219's driver and overlay.
. /selftests/lib/lab.sh

# chain PART LENGTH PROPERTIES MODULE...: those modules, from 0 at the left, as "c0" and so on
chain() {
	kind=$1 length=$2 properties=$3
	shift 3
	for module; do
		plug_part "c$module" "$kind"
		tell "c$module" behind $((length - 1 - module))
	done
	describe "$kind" "maxim,chain-length = <$length>; $properties"
	put refresh_ms 0
}

test_the_common_module() {
	shipped max7219
	attribute num_chars 8
	has registers 0000000000000000000f0701
	echo 1234567.8 >/dev/lcd
	reads 1234567.8
	has registers 7ff05f5b33796d30000f0701
}

test_brightness() {
	build max7219
	attribute max_brightness 16
	message 123
	for row in 1:1 2:3 15:29 0:0 16:31; do
		put brightness ${row%:*}
		has duty ${row#*:}
	done
	reads 123_____
}

test_it_starts_blank_from_a_stuck_lamp_test() {
	plug_part c max7219
	tell c play load=0 +50 load=1
	reads 8.8.8.8.8.8.8.8.
	tell c reset
	describe max7219
	reads ________
	has test 0
}

test_a_refresh_restores_every_register() {
	build max7219 'default-brightness = <5>;'
	message 1
	for row in 1 2 3 4; do
		spoil_and_refresh $row
		has registers 000000000000003000040701
		has test 0
	done
}

test_a_chain_is_one_display_with_the_farthest_on_the_left() {
	for row in max7219 max7221; do
		chain $row 3 '' 0 1 2
		attribute num_chars 24
		message 01234567.89876543210
		reads 01234567. c0
		reads 89876543 c1
		reads 210_____ c2
		start_again
	done
}

test_one_changed_digit_is_one_word_for_each_of_16_chips() {
	chain max7219 16 '' 0 7 15
	blanks=$(printf '%120s' '')
	send "1${blanks}2"
	reads 1_______ c0
	reads ________ c7
	reads _2______ c15

	# Changes on different chips share their load.
	for row in "3${blanks}2" "4${blanks}5"; do
		tell c0 reset
		send "\\r$row"
		settle
		has clocks 256 c0
		has selects 1 c0
	done
	reads 4_______ c0
	reads _5______ c15
}

test_the_fastest_clock_keeps_every_limit_with_posted_writes() {
	for row in max7219:0 max7219:1 max7221:0 max7221:1; do
		echo posted ${row#*:} >"$sim/control"
		chain ${row%:*} 2 'clock-frequency = <10000000>;' 0 1
		message 8.8.8.8.8.8.8.8.123
		reads 8.8.8.8.8.8.8.8. c0
		reads 123_____ c1
		start_again
	done
}

test_a_layout_of_its_own_with_an_icon_upside_down() {
	chain max7219 2 "rotation = <180>; $(digits "$(on_grid 7)" "$(on_grid 8)")
		leds { a { reg = <15 7>; function = \"bell\"; }; };" 0 1
	message 17
	echo 1 >$leds/d::bell/brightness
	shows 'def _ _ _ _ _ _ _' c0
	shows '. _ _ _ _ _ _ ef' c1
}

test_wrong_nodes_are_refused() {
	rejected max7219 'clock-frequency = <10000001>;' 'is not within 1000 to 10000000'
	rejected max7219 'maxim,chain-length = <0>;' 'maxim,chain-length = 0 is not within 1 to 16'
	rejected max7219 'maxim,chain-length = <17>;' 'is not within 1 to 16'
	rejected max7219 "$(digits "$(on_grid 8)")" 'output <8 0> does not exist'
	rejected max7219 "$(digits "$(on_grid 0) colon = <0 8>;")" 'output <0 8> does not exist'
}

run_tests
