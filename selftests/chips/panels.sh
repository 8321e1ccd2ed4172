#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Panels that the device tree describes: layouts, icons, stacks and relatives.
. /selftests/lib/lab.sh

# The Oasis TOFD-5465: no points, and a colon on SG8 of GR1 and GR2
oasis() {
	plug c pt6961 clk=17 din=27 stb=22
	tell c panel 1a 1b 1c 1d 1e 1f 1g 2: / 2a 2b 2c 2d 2e 2f 2g 2: / \
		3a 3b 3c 3d 3e 3f 3g / 4a 4b 4c 4d 4e 4f 4g / - - play
	describe pt6961 "$1 $(digits "$(on_grid 0)" "$(on_grid 1) colon = <0 7>, <1 7>;" \
		"$(on_grid 2)" "$(on_grid 3)") ${2:-}"
}

test_oasis_clock_panel() {
	oasis ''
	attribute num_chars 4
	message 12:34
	reads 12:34
	message 1234
	reads 1234
	message 1.5
	reads _1:5_
	# With no point to light, any other mark takes a digit: the font draws it as segment e.
	message 1.C
	shows 'bc e adef _'
	put align right
	message 2:34
	reads _2:34
}

test_rotation_keeps_a_colon_in_the_middle() {
	oasis 'rotation = <180>;'
	message 12:34
	# Upside down, from the far end: 4, 3, colon, 2, 1
	shows 'cefg adefg:: abdeg ef'
}

test_rotation_keeps_a_point_between_its_digits() {
	build ltm-8522 'rotation = <180>;'
	message 1.5
	shows '_ acdfg. ef'
	put align right
	message 1.5
	shows 'acdfg. ef _'
	# No point follows the last digit, so the text moves over to one that has it.
	message 1.
	shows '. ef _'
}

test_transposed_front_panel() {
	plug c pt6961 clk=17 din=27 stb=22
	names=
	for segment in e b c f d a g; do
		names="$names - $(seq -s "$segment " 7)$segment /"
	done
	tell c panel "$names"
	set --
	for n in 1 2 3 4 5 6 7; do
		set -- "$@" "segments = <5 $n>, <1 $n>, <2 $n>, <4 $n>, <0 $n>, <3 $n>, <6 $n>;"
	done
	describe pt6961 "$(digits "$@")"
	message 1234567
	reads 1234567
}

test_digits_in_the_order_2_1_0_5_4_3() {
	plug c pt6961 clk=17 din=27 stb=22
	names=
	for n in 3 2 1 6 5 4; do
		names="$names ${n}a ${n}b ${n}c ${n}d ${n}e ${n}f ${n}g /"
	done
	tell c panel "$names"
	describe pt6961 "$(digits "$(on_grid 2)" "$(on_grid 1)" "$(on_grid 0)" \
		"$(on_grid 5)" "$(on_grid 4)" "$(on_grid 3)")"
	message 123456
	reads 123456
	message 12345678
	after 1040 reads 345678
}

test_6x12_mode_only_if_sg12_is_used() {
	plug c pt6961 clk=17 din=27 stb=22
	describe pt6961 "$(digits "$(on_grid 0) decimal-point = <5 10>;")"
	has grids 7
	echo >$helper/remove
	describe pt6961 "$(digits "$(on_grid 0) decimal-point = <5 11>;")"
	message 1.
	shows '0,1 0,2 5,11'
	has grids 6
}

test_display_width_chars() {
	build pt6961 'display-width-chars = <3>;'
	attribute num_chars 3
	send 123C5
	reads 123____
	start_again

	build ltm-8522 'display-width-chars = <2>;'
	send 12C
	reads 12_
}

# The six typical applications of the LTM-8522's datasheet

test_application_a_1_and_a_half_digits() {
	build ltm-8529
	message -1.9
	shows 'bcg. abcdfg'
}

test_application_b_2_digits() {
	build ltm-8530
	message 4.2
	reads 4.2
}

test_application_c_2_and_a_half_digits() {
	plug_part c ltm-8529
	tell c panel 1b 1c 1g 1h 1j 1. 2a 2b 2c 2d 2e 2f 2g 2. 3a 3b 3c 3d 3e 3f 3g 3.
	describe ltm-8529 'display-width-chars = <2>;'
	message +19.4
	shows 'bcghj abcdfg. bcfg'
	message 19
	reads _19
}

test_application_d_3_digits() {
	plug_part c tsm5x34
	describe ltm-8530 'display-width-chars = <3>;'
	message 1.23
	reads 1.23_
}

test_application_e_3_and_a_half_digits() {
	plug_part c ltm-8522
	tell c panel 2a 2b 2c 2d 2e 2f 2g 2. 3a 3b 3c 3d 3e 3f 3g 3. 4a 4b 4c 4d 4e 4f 4g 4. \
		1b 1c 1g 1h 1j 1.
	describe ltm-8522 "$(digits \
		'segments = <0 25 26 0 0 0 27>; plus = <28 29>; decimal-point = <30>;' \
		"$(from_bit 1)" "$(from_bit 9)" "$(from_bit 17)")"
	attribute num_chars 3
	message +1.999
	shows 'bcghj. abcdfg abcdfg abcdfg'
	message -123
	reads -123
}

test_application_f_4_digits() {
	plug_part c tsm5x34
	describe ltm-8522 'display-width-chars = <4>;'
	message 12.34.
	reads 12.34.
}

ICONS='leds { #address-cells = <2>; #size-cells = <0>;
	led@4,2 { reg = <4 2>; function = "play"; color = <2>; };
	led@0,7 { reg = <0 7>, <1 7>; function = "colon"; };
	led@5,0 { reg = <5 0>; label = "spare"; default-state = "on"; }; };'

test_icons() {
	oasis '' "$ICONS"
	message 1234
	shows 'bc abdeg abcdg bcfg | 5,0'
	same 'its default state' 1 "$(cat $leds/d:spare/brightness)"
	echo 0 >$leds/d:spare/brightness
	echo 255 >$leds/d:green:play/brightness
	shows 'bc abdeg abcdg bcfg | play'
	put brightness 0
	reads ____
}

test_a_colon_is_lit_by_the_text_or_its_led() {
	oasis '' "$ICONS"
	echo 0 >$leds/d:spare/brightness
	for row in 0/1234/1234 1/1234/12:34 0/12:34/12:34 1/12:34/12:34; do
		echo "${row%%/*}" >$leds/d::colon/brightness
		text=${row#*/}
		message "${text%/*}"
		reads "${row##*/}"
	done
}

test_triggers_never_disturb_the_text() {
	oasis '' "$ICONS"
	echo 0 >$leds/d:spare/brightness
	message 1234
	settle
	tell c film
	echo timer >$leds/d::colon/trigger
	echo heartbeat >$leds/d:green:play/trigger
	sleep 6
	holds 'the colon blinked' "$(grep -c :: "$sim/c/film")" -ge 5
	holds 'the icon beat' "$(grep -c play "$sim/c/film")" -ge 5
	same 'the digits' 'bc abdeg abcdg bcfg' "$(sed 's/://g; s/ | play//' "$sim/c/film" | sort -u)"
}

test_spare_outputs_of_an_mm5450() {
	plug_part c tsm5x34
	describe mm5451 'leds { #address-cells = <1>; #size-cells = <0>;
		led@23 { reg = <35>; function = "alarm"; linux,default-trigger = "timer"; }; };'
	tell c film
	sleep 2
	holds 'output 35 blinks' "$(grep -c '| 35' "$sim/c/film")" -ge 2
	start_again

	build tsm5x34 'leds { #address-cells = <1>; #size-cells = <0>;
		led@21 { reg = <33>; function = "alarm"; }; };'
	same 'a node replaces a built-in LED' 'd d::alarm d::ext2' "$(cd $leds && echo d*)"
}

test_three_pt6961s_make_one_display() {
	for n in 0 1 2; do
		plug_part c$n pt6961 stb=$((30 + n))
	done
	describe pt6961 'stb-gpios = <&gpio 30 1>, <&gpio 31 1>, <&gpio 32 1>;
		display-width-chars = <12>;'
	attribute num_chars 12
	message 123456789012-
	after 540 reads 2345___ c0
	reads 6789___ c1
	reads 012-___ c2

	message 111122223333
	settle
	for n in 0 1 2; do
		tell c$n reset
	done
	message 111122.223333
	reads 22.22___ c1
	has selects 0 c0
	has selects 1 c1
	has selects 0 c2
}

test_an_explicit_layout_runs_on_across_modules() {
	plug c0 pt6961 clk=17 din=27 stb=30
	plug c1 pt6961 clk=17 din=27 stb=31
	describe pt6961 "stb-gpios = <&gpio 30 1>, <&gpio 31 1>;
		$(digits "$(on_grid 9) decimal-point = <8 11>;" "$(on_grid 6)")"
	message 7.1
	shows '6,1 6,2' c0
	shows '0,11 1,0 1,1 1,2' c1
	start_again

	plug c0 mm5450 clock=23 data=24 enable=30
	plug c1 mm5450 clock=23 data=24 enable=31
	describe mm5450 "enable-gpios = <&gpio 30 1>, <&gpio 31 1>;
		$(digits "$(from_bit 36)" "$(from_bit 1)")"
	message 71
	shows '2 3' c0
	shows '1 2 3' c1
}

test_four_ltm_8522s_make_one_display() {
	for n in 0 1 2 3; do
		plug_part c$n ltm-8522 enable=$((30 + n))
	done
	describe ltm-8522 'enable-gpios = <&gpio 30 1>, <&gpio 31 1>, <&gpio 32 1>, <&gpio 33 1>;'
	attribute num_chars 12
	message 1234.56789012-
	after 540 reads 234. c0
	reads 567 c1
	reads 890 c2
	reads 12- c3

	message 111222333444
	settle
	for n in 0 1 2 3; do
		tell c$n reset
	done
	message 111222303444
	reads 303 c2
	for row in 0:0 1:0 2:1 3:0; do
		has selects ${row#*:} c${row%:*}
	done
}

test_stacked_tsms_count_their_leds_on() {
	plug_part c0 tsm5x34 enable=30
	plug_part c1 tsm5x34 enable=31
	describe tsm5234 'enable-gpios = <&gpio 30 1>, <&gpio 31 1>;'
	echo 1 >$leds/d::ext3/brightness
	reads ____ c0
	shows '_ _ _ _ | ext1' c1
}

test_relatives_in_their_default_layouts() {
	while read -r part model width grids last; do
		row=$part
		plug c "$model" clk=17 din=27 stb=22
		describe "$part"
		attribute num_chars "$width"
		has grids "$grids"
		put align right
		message 4.
		shows "$last"
		start_again
	done <<-END
		pt6964 pt6964 7 7 6,1 6,2 6,5 6,6 6,7
		tm1628 tm1628 7 7 6,1 6,2 6,5 6,6 6,7
		fd628  tm1628 7 7 6,1 6,2 6,5 6,6 6,7
		tm1618 tm1618 4 4 3,1 3,2 3,11 3,12 3,13
		tm1620 tm1620 6 6 5,1 5,2 5,5 5,6 5,7
		tm1638 tm1638 8 8 7,1 7,2 7,5 7,6 7,7
	END
}

test_relatives_take_the_mode_that_a_layout_needs() {
	while read -r part segment grids; do
		row="$part $segment"
		plug c "$part" clk=17 din=27 stb=22
		describe "$part" "$(digits "segments = <0 0 0 1 0 2 0 3 0 4 1 0 1 1>;
			decimal-point = <3 $segment>;")"
		message .
		shows "3,$segment"
		has grids "$grids"
		start_again
	done <<-END
		pt6964 9 7
		pt6964 11 6
		tm1628 12 5
		tm1628 13 4
		tm1618 4 7
		tm1618 11 6
		tm1618 12 5
		tm1620 12 5
		tm1620 13 4
		tm1638 9 8
	END
}

test_a_tm1618_takes_the_layouts_of_tm16xx() {
	plug c tm1618 clk=17 din=27 stb=22
	describe tm1618 "$(digits "$(on_grid 0) decimal-point = <0 7>;")"
	message 8.
	shows '0,0 0,1 0,2 0,3 0,4 0,11 0,12 0,13'
	same 'the outputs of GR1, each once' '0 1 2 3 4 11 12 13' \
		"$(sed -n 's/^0 //p' /sys/kernel/debug/textdisp/d/outputs | xargs)"
	start_again

	plug c tm1618 clk=17 din=27 stb=22
	describe tm1618 "$(digits 'segments = <4 6>, <3 6>, <2 6>, <1 6>, <0 6>, <4 5>, <3 5>;')"
	message 4
	shows '2,12 3,11 3,12 4,11'
}

test_a_pt6964_at_its_fastest_with_the_tm16xx_fallback() {
	plug c pt6964 clk=17 din=27 stb=22
	describe pt6964 'compatible = "princeton,pt6964", "titanmec,tm1628";
		clock-frequency = <1250000>;'
	message 1
	shows '0,1 0,2'
}

test_leds_of_the_tm1638_board() {
	shipped tm1638
	tell c panel
	echo 1 >$leds/tm1638::indicator-1/brightness
	echo 1 >$leds/tm1638::indicator-8/brightness
	shows '0,8 7,8'
}

test_outputs_and_keys_in_debugfs() {
	raw=/sys/kernel/debug/textdisp/d
	plug c pt6961 clk=17 din=27 stb=22 dout=27
	describe pt6961 'default-brightness = <0>;'
	same 'outputs of a PT6961' '83 6 10' "$(wc -l <$raw/outputs) $(tail -n 1 $raw/outputs)"
	message 1
	for row in '0 3 6 10:0,3 6,10' '5 11:5,11' : text:; do
		echo "${row%:*}" >$raw/outputs
		after 0 shows "${row#*:}"
	done
	for row in '7 0' 1 'a b'; do
		refused 'Invalid argument' sh -c "echo $row >$raw/outputs"
	done
	tell c press 2 9
	same 'the key' '2 9' "$(cat $raw/keys)"
	start_again

	build ltm-8530
	same 'outputs of an LTM-8530' "$(seq 24)" "$(cat $raw/outputs)"
	echo 1 24 >$raw/outputs
	after 0 shows 'a _ | 24'
}

test_display_service_of_tm16xx() {
	oasis 'label = "display";' "$ICONS"
	use display
	attribute num_chars 4
	put brightness "$(cat "$display/max_brightness")"
	echo 0 >$leds/display:spare/brightness
	echo timer >$leds/display::colon/trigger
	echo 500 >$leds/display::colon/delay_on
	put message 0945
	tell c film
	sleep 2
	spell 09:45
	holds 'the time with its colon' "$(grep -cx "$spelled" "$sim/c/film")" -ge 2
}

run_tests
