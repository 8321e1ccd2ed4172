#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The attributes in /sys/class/leds/<label>.
. /selftests/lib/lab.sh

test_defaults() {
	shipped tsm5x34
	attribute message ''
	attribute num_rows 1
	attribute scroll_step_ms 500
	attribute refresh_ms 5000
	attribute mode terminal
	attribute align left
	attribute charset utf-8
	attribute brightness 1
	attribute max_brightness 1
}

test_a_message_replaces_all_text() {
	shipped tsm5x34
	message 8.8.8.8.
	reads 8.8.8.8.
	message 1
	reads 1___
	message ''
	reads ____
	message '12\n\n\n'
	reads 12__
	attribute message 12
}

test_message_reads_back_whichever_way_it_was_written() {
	shipped tsm5x34
	for row in 21.5°C 1... .5 3,14 12:34 'a long text, Ä€'; do
		message "$row"
		attribute message "$row"
	done
	send '4.25\n'
	attribute message 4.25
	send '123456789\n'
	attribute message 123456789
}

test_long_text_scrolls_round_with_a_gap() {
	shipped ltm-8522
	put scroll_step_ms 100
	set --
	for text in 123 234 345 45_ 5__ __1 _12 123 234 345 45_ 5__ __1 _12 123 234; do
		spell $text
		set -- "$@" "$spelled"
	done
	message 12345
	start_clock
	at 40 tell c film
	at 1540 filmed "$@"
}

differs_from() {
	! glass_is "$1" c
}

# Returns once the glass has begun to change.
await_step() {
	IFS= read -r before <"$sim/c/glass"
	await 1 differs_from "$before"
}

test_lcd_text_two_too_long_scrolls_three_rounds() {
	shipped ltn111
	text=abcdefghijklmnopqr
	message $text
	for row in $(seq 0 59); do
		first=$((row % 20 + 1))
		after 40 shows "[$(echo "$text  $text" | cut -c "$first-$((first + 15))")]"
		await_step
	done
}

test_scrolling_keeps_each_point_with_its_digit() {
	shipped ltm-8522
	message 1.234.
	start_clock
	due=40
	for row in 1.23 234. 34._ 4.__ __1. _1.2 1.23; do
		at $due reads $row
		due=$((due + 500))
	done
}

test_scroll_step_of_0_holds_the_start() {
	shipped ltm-8522
	message 12345
	after 640 reads 234
	put scroll_step_ms 0
	reads 123
	after 3000 reads 123
	put scroll_step_ms 200
	after 240 reads 234
}

test_dark_keeps_the_text() {
	for row in pt6961:7 ltm-8522:3; do
		shipped ${row%:*}
		blank=$(echo _______ | cut -c 1-${row#*:})
		message 1234567890
		usleep 700000
		put brightness 0
		reads "$blank"
		tell c film
		usleep 700000
		message 456
		settle
		filmed "$spelled"
		put brightness 1
		reads "456${blank#___}"
		start_again
	done
}

test_brightness_switches_an_lcd_without_backlight() {
	shipped ltn111
	message 'A text that is long enough to scroll'
	usleep 700000
	put brightness 0
	shows '[                ]'
	tell c film
	usleep 700000
	message Hello
	settle
	filmed '[                ]'
	put brightness 1
	shows '[Hello           ]'
}

test_a_trigger_blinks_the_display() {
	build ltm-8522 'linux,default-trigger = "timer";'
	message 123
	tell c film
	sleep 2
	same 'the looks it had' "$(printf '%s\n' '_ _ _' 'bc abdeg abcdg')" "$(sort -u "$sim/c/film")"
	holds 'it blinked' "$(wc -l <"$sim/c/film")" -ge 4
}

test_align() {
	shipped tsm5x34
	message 1.5
	put align right
	reads __1.5
	attribute align right
	send '42\n'
	reads __42
	put align left
	reads 42__
	start_again

	shipped ltn111
	put align right
	message 21°C
	shows '[            21°C]'
	put align center
	message 9°C
	shows '[      9°C       ]'
}

test_raw_charset_is_one_cell_for_each_byte() {
	shipped ltn111
	put charset raw
	message '\\~\0337\0303\0244'
	shows '[¥→°ﾃ､           ]'
	send '\0377\0376\\\n'
	shows '[█{fe}¥             ]'
	start_again

	shipped tsm5x34
	put charset raw
	message 1.5
	shows 'bc e acdfg _'
}

test_map_seg7() {
	shipped ltm-8522
	same size 128 "$(wc -c <"$display/map_seg7")"
	same 'the digits' 3f065b4f666d7d077f6f "$(xxd -p -s 48 -l 10 "$display/map_seg7")"
	message 717
	cat "$display/map_seg7" >/tmp/font
	printf '\047' | dd of=/tmp/font bs=1 seek=55 conv=notrunc status=none
	dd if=/tmp/font of="$display/map_seg7" status=none
	shows 'abcf bc abcf'
	same 'the font' "$(xxd /tmp/font)" "$(xxd "$display/map_seg7")"

	refused 'Invalid argument' put map_seg7 short
	logged 'map_seg7 takes 128 bytes in one write, not 6'
	shows 'abcf bc abcf'
	start_again

	shipped ltn111
	holds 'an LCD has no font' ! -e "$display/map_seg7"
}

test_too_long_a_message_is_refused() {
	shipped ltm-8522
	put scroll_step_ms 0
	yes 7 | tr -d '\n' | dd bs=4095 count=1 iflag=fullblock of="$display/message" status=none
	reads 777
	same 'bytes held' 4095 "$(tr -d '\n' <"$display/message" | wc -c)"
	message 123
	for row in 4096 9000; do
		refused 'Message too long' dd if=/dev/zero of="$display/message" bs=$row count=1
		reads 123
		attribute message 123
	done
	logged 'message is longer than 4095 bytes' 2
}

test_bad_values_are_refused_and_change_nothing() {
	shipped ltm-8522
	for row in scroll_step_ms=9 scroll_step_ms=-1 refresh_ms=99 refresh_ms=fast \
		align=centre mode=line charset=latin1; do
		before=$(cat "$display/${row%=*}")
		dmesg -c >/dev/null
		refused 'Invalid argument' put ${row%=*} ${row#*=}
		logged "${row%=*} must be"
		attribute ${row%=*} "$before"
	done
	put scroll_step_ms 10
	put refresh_ms 100
	put refresh_ms 4294967295
	attribute refresh_ms 4294967295
}

test_text_is_never_a_format() {
	shipped ltn111
	put message '%s%n%d'
	shows '[%s%n%d          ]'
	attribute message '%s%n%d'
}

test_rows_of_a_message() {
	plug_part c ltn111
	tell c glass 8 2
	describe ltn111 'display-width-chars = <8>; display-height-chars = <2>;'
	attribute num_chars 8
	attribute num_rows 2
	message 'one\ntwo'
	shows '[one     ][two     ]'
	attribute message "$(printf 'one\ntwo')"
	message 'one\ntwo\nsix'
	shows '[one     ][two six ]'
	attribute message "$(printf 'one\ntwo six')"
	message '\nlow'
	shows '[        ][low     ]'
	put align right
	message 'still\n0123456789'
	after 540 shows '[   still][12345678]'
}

test_digit_marks() {
	for row in tm1637:-:-- tm1637-6:...... ltm-8529:.; do
		shipped ${row%%:*}
		attribute digit_marks ${row#*:}
		start_again
	done

	build ltm-8522 'rotation = <180>;'
	attribute digit_marks ..-
	start_again

	shipped ltn111
	holds 'an LCD has no digits' ! -e "$display/digit_marks"
}

run_tests
