#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every part lights up through its shipped overlay, from any state.
. /selftests/lib/lab.sh

# lights_up PART WIDTH BLANK TEXT EVERYTHING
lights_up() {
	shipped "$1"
	attribute num_chars "$2"
	reads "$3"
	echo 12.5 >/dev/lcd
	reads "$4"
	message "$5"
	reads "$5"
	echo >$helper/remove
	reads "$3"
}

test_pt6961() {
	lights_up pt6961 7 _______ 12.5____ 8.8.8.8.8.8.8.
}

test_ltm_0340em_02() {
	lights_up ltm-0340em-02 9 _________ 12.5______ 1.2.3.4.5.6.7.8.9.
}

test_ltm_8522() {
	lights_up ltm-8522 3 ___ 12.5 8.8.8.
}

test_ltm_8529() {
	lights_up ltm-8529 1 __ 12. 1.8.
}

test_ltm_8530() {
	lights_up ltm-8530 2 __ 12. 8.8.
}

test_tsm5x34() {
	lights_up tsm5x34 4 ____ 12.5_ 8.8.8.8.
}

test_tm1638() {
	lights_up tm1638 8 ________ 12.5_____ 8.8.8.8.8.8.8.8.
}

test_ltn111() {
	shipped ltn111
	attribute num_chars 16
	shows '[                ]'
	echo 21.5°C >/dev/lcd
	shows '[21.5°C          ]'
	has lines 2
	has cursor none
	echo >$helper/remove
	has on 0
}

test_each_tsm_has_two_external_leds() {
	for row in tsm5034 tsm5234 tsm5734; do
		plug_part c tsm5x34
		describe $row
		message 1234
		echo 1 >"$leds/d::ext1/brightness"
		shows 'bc abdeg abcdg bcfg | ext1'
		echo 0 >"$leds/d::ext1/brightness"
		echo 1 >"$leds/d::ext2/brightness"
		shows 'bc abdeg abcdg bcfg | ext2'
		start_again
	done
}

test_bare_mm5450_and_mm5451_have_four_digits() {
	for row in mm5450 mm5451; do
		plug_part c tsm5x34
		describe $row
		message 1.23.4
		reads 1.23.4
		holds 'no built-in LED' ! -e "$leds/d::ext1"
		start_again
	done
}

test_mm5450_with_enable_grounded() {
	plug c mm5450 clock=23 data=24
	panel c 3 ''
	describe ltm-8522 '/delete-property/ enable-gpios;'
	message 456
	reads 456
}

test_pt6961_has_eight_brightness_steps() {
	shipped pt6961
	attribute max_brightness 8
	attribute brightness 8
	message 1
	for row in 0:0 1:1 2:2 3:4 4:10 5:11 6:12 7:13 8:14 9:14; do
		put brightness ${row%:*}
		has duty ${row#*:}
	done
	attribute brightness 8
	reads 1______
}

test_pt6961_ram_of_all_ones_never_shows() {
	plug_part c pt6961
	has ram ffffffffffffffffffffffffffff
	tell c film
	describe pt6961
	filmed '_ _ _ _ _ _ _'
	has duty 14
}

test_mm5450_left_anywhere_in_a_frame() {
	for row in 1 10 34 35; do
		plug_part c ltm-8522
		tell c play enable=0 data=1
		for _ in $(seq $row); do
			tell c play +1000 clock=1 +1000 clock=0
		done
		has bits-into-frame $row
		apply "$(node_for ltm-8522)"
		echo 123 >/dev/lcd
		reads 123
		start_again
	done
}

# nibble DIGITS: d7 to d4
nibble() {
	# shellcheck disable=SC2046 # the digits, one by one
	set -- $(echo "$1" | sed 's/./& /g')
	tell c play +50000000 "d7=$1 d6=$2 d5=$3 d4=$4" +200 e=1 +500 e=0 +100
}

test_lcd_left_in_4_bit_mode_or_half_way_through_a_pair() {
	for row in 0010 '0010 0000' '0010 0010' '0010 0011' '0010 1111'; do
		plug_part c ltn111
		for digits in $row; do
			nibble "$digits"
		done
		has bus 4
		apply "$(node_for ltn111)"
		echo 0123456789ABCDEF >/dev/lcd
		shows '[0123456789ABCDEF]'
		start_again
	done
}

test_each_chip_starts_from_random_states() {
	for part in $FAMILIES; do
		for seed in 1 2 3 4 5 6 7 8; do
			row="$part, seed $seed"
			plug_part c "$part"
			tell c spoil $seed
			describe "$part"
			message 123
			shows_123 "$part"
			start_again
		done
	done
}

test_fastest_clocks_keep_every_limit_with_posted_writes() {
	for posted in 0 1; do
		for row in $FAMILIES; do
			echo posted $posted >"$sim/control"
			build_fast "$row"
			echo 5.0.2.8 >"$lcd"
			settle
			echo 123 >"$display/message"
			shows_123 "$row"
			start_again
		done
	done
}

test_slowest_clock() {
	build ltm-8522 'clock-frequency = <1000>;'
	tell c reset
	message 123
	reads 123
	look_span c
	holds '36 clocks take 36 ms' "$span" -ge 35500000
}

run_tests
