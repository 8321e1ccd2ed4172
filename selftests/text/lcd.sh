#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LTN111: its buses and glass, its escape codes, and the programs that use them.
. /selftests/lib/lab.sh

BUSY='rw-gpios = <&gpio 16 0>; philips,use-busy-flag;'

# lcd_with GLASS PROPERTIES [PIN=LINE...]
lcd_with() {
	glass=$1 properties=$2
	shift 2
	plug_part c ltn111 "$@"
	tell c glass "$glass"
	describe ltn111 "$properties"
}

test_all_16_columns_on_either_glass_and_bus() {
	for row in '16 1 split' '16 1'; do
		lcd_with "$row" ''
		echo 0123456789ABCDEF >/dev/lcd
		shows '[0123456789ABCDEF]'
		has bus 4
		start_again

		lcd_with "$row" "$LCD_WIDE" d0=0 d1=1 d2=2 d3=3
		echo 0123456789ABCDEF >/dev/lcd
		shows '[0123456789ABCDEF]'
		has bus 8
		has lines 2
		start_again
	done
}

test_addressing_spares_the_second_copy() {
	for row in 'split:16 1 split:36' 'linear:16 1:34'; do
		glass=${row#*:}
		lcd_with "${glass%:*}" "philips,addressing = \"${row%%:*}\";"
		tell c reset
		send '0123456789ABCDEF'
		shows '[0123456789ABCDEF]'
		has clocks "${row##*:}"
		send '\033[Lx11;\033[LC'
		has cursor '11,0 line'
		start_again
	done
}

test_other_sizes() {
	lcd_with '16 2' 'display-height-chars = <2>;'
	send 'first row, in full\nsecond\n'
	shows '[first row, in fu][second          ]'
	start_again

	lcd_with '20 4' 'display-width-chars = <20>; display-height-chars = <4>;'
	send 'one\ntwo\n01234567890123456789\nfour\033[Lx19y3;!\033[Lx2y2;\033[LB'
	shows '[one                 ][two                 ][01234567890123456789][four               !]'
	has cursor '2,2 blink'
	start_again

	lcd_with '80 1 split' 'display-width-chars = <80>;'
	text=$(seq -s '' 10 49)
	send "$text"
	shows "[$text]"
}

test_a_rw_line_is_held_low() {
	plug_part c ltn111 rw=16
	tell c play rw=1
	describe ltn111 'rw-gpios = <&gpio 16 0>;'
	send Hello
	shows '[Hello           ]'
}

test_clear_then_16_letters_100_times_at_190_khz() {
	shipped ltn111
	for row in $(seq 100); do
		lcd-write "$lcd" "$(printf '\f')" --fsync abcdefghijklmnop --fsync
		after 0 shows '[abcdefghijklmnop]'
	done
}

# Sets $span to the time on the wire for a whole new line.
time_a_line() {
	tell c reset
	send '\rabcdefghijklmnop'
	shows '[abcdefghijklmnop]'
	look_span c
}

test_oscillator_hz_scales_the_waits() {
	plug_part c ltn111
	tell c oscillator 100000
	describe ltn111 'philips,oscillator-hz = <100000>;'
	time_a_line
	holds '26 instructions of 100 µs' "$span" -ge 2500000
}

test_busy_flag_follows_a_controller_slower_than_expected() {
	for row in '' "$LCD_WIDE"; do
		plug_part c ltn111 rw=16 ${row:+d0=0 d1=1 d2=2 d3=3}
		describe ltn111 "$BUSY $row"
		tell c oscillator 50000
		time_a_line
		logged 'busy flag' 0
		# Setting up cannot use the flag, and unbinding does that once more.
		tell c oscillator 190000
		start_again
	done
}

test_a_busy_flag_that_stays_set_falls_back_with_one_warning() {
	plug_part c ltn111 rw=16
	tell c stuck
	describe ltn111 "$BUSY"
	time_a_line
	sleep 11
	shows '[abcdefghijklmnop]'
	logged 'the busy flag stays set'
}

test_cursor_and_blink() {
	shipped ltn111
	while read -r row expected; do
		send "$row"
		has cursor "$expected"
	done <<-'END'
		\033[LC			0,0 line
		1234567\033[LB		7,0 line blink
		8			8,0 line blink
		\033[Ll\033[Lc		7,0 blink
		\033[Lr\033[Lr		9,0 blink
		\033[Lx15;XY		15,0 blink
		\033[Ld			none
		\033[LD\033[H		0,0 blink
		\033[Lb			none
		\033[LC\033[LB\033[LI	none
	END
}

test_shift_crosses_the_middle_of_split_glass() {
	shipped ltn111
	send '0123456789ABCDEF\033[Lx8;\033[LC\033[LL'
	shows '[123456789ABCDEF ]'
	has cursor '7,0 line'
	send '\033[LR\033[LR\033[LR'
	shows '[  0123456789ABCD]'
	has cursor '10,0 line'
	send '\033[HX'
	shows '[  X123456789ABCD]'
	send '\fY'
	shows '[Y               ]'
}

test_line_and_font_codes_leave_the_multiplex_alone() {
	shipped ltn111
	send '0123456789ABCDEF'
	for row in n F N f; do
		send "\033[L$row"
		shows '[0123456789ABCDEF]'
		has lines 2
	done
}

test_programmable_characters() {
	shipped ltn111
	send '\033[LG0000a1f1f1f0e0400;\033[LG70102040810080402;\0\07\017'
	shows '[{000a1f1f1f0e0400}{0102040810080402}{0102040810080402}             ]'
	send '\033[LG01F;\033[LG8ff;\033[Lx1;\033[Lk'
	shows '[{1f0a1f1f1f0e0400}               ]'
}

test_backlight_by_gpio() {
	lcd_with '16 1 split' 'backlight-gpios = <&gpio 12 0>;' bl=12
	send Hello
	for row in 'put brightness 0:0' 'put brightness 1:1' 'send \033[L-:0' 'send \033[L+:1' \
		'send \033[L-:0'; do
		${row%:*}
		shows '[Hello           ]'
		has backlight "${row#*:}"
		attribute brightness "${row#*:}"
	done

	send '\033[L*'
	after 3900 has backlight 1
	after 200 has backlight 0

	send '\033[L+'
	echo >$helper/remove
	has backlight 0
}

test_backlight_off_takes_a_trigger_off() {
	lcd_with '16 1 split' 'backlight-gpios = <&gpio 12 0>;' bl=12
	put refresh_ms 0
	for row in 'heartbeat \033[L- 0' 'timer \033[L- 0' 'heartbeat \033[LI 0' 'timer \033[L-\033[L+ 1'; do
		# shellcheck disable=SC2086 # three words
		set -- $row
		put trigger "$1"
		sleep 1
		send "$2"
		settle
		same 'the trigger' none "$(sed 's/.*\[\(.*\)\].*/\1/' "$display/trigger")"
		attribute brightness "$3"
		tell c reset
		after 3000 has backlight "$3"
		has edges 0
	done
}

test_backlight_codes_do_nothing_without_one() {
	shipped ltn111
	send '\033[LIHello\033[L-'
	shows '[Hello           ]'
	attribute brightness 1
}

test_lcdproc() {
	lcd_with '16 2' 'display-height-chars = <2>; backlight-gpios = <&gpio 12 0>;' bl=12
	put refresh_ms 0
	exec 3>/dev/lcd
	printf '\033[LI' >&3
	for frame in 1 2 3 4 5 6 7 8; do
		printf '\033[L+' >&3
		printf '\033[H' >&3
		echo '## LCDproc #####' >&3
		echo 'Cli: 0  Scr: 0  ' >&3
		usleep 125000
		[ $frame -ne 1 ] || tell c reset
	done
	shows '[## LCDproc #####][Cli: 0  Scr: 0  ]'
	has backlight 1
	has calls 0
}

test_the_charlcd_crate_finds_the_size() {
	shipped ltn111
	node=/sys/devices/platform/auxdisplay/of_node
	same width 00000010 "$(xxd -p $node/display-width-chars)"
	same height 00000001 "$(xxd -p $node/display-height-chars)"
}

run_tests
