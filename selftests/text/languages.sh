#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Text as people and their programs really send it, on a 16x2 LCD.
# shellcheck disable=SC1112 # the quotes are the text
. /selftests/lib/lab.sh

# lcd_with_rom NAME
lcd_with_rom() {
	plug_part c ltn111
	tell c glass 16 2
	tell c rom "$1"
	describe ltn111 "display-height-chars = <2>; philips,character-rom = \"$1\";"
}

# rows FIRST [SECOND]: the glass, without the blanks at the ends of its rows
rows() {
	await 2 passes rows_now "$@"
	rows_now "$@"
}

rows_now() {
	same 'the rows' "[$1][${2:-}]" "$(sed 's/ *]/]/g' "$sim/c/glass")"
}

test_typographic_text() {
	lcd_with_rom a00
	message 'Don’t 21ºC 21℃\rA‐B – “C”…'
	rows "Don't 21°C 21°C" 'A-B - "C"...'
	attribute message "$(printf 'Don’t 21ºC 21℃\nA‐B – “C”…')"
	message '\0223hi\0224\r\nテスト'
	rows '"hi"' ﾃｽﾄ
}

test_each_rom_shows_its_own_letters() {
	while read -r rom row; do
		lcd_with_rom "$rom"
		message "$row"
		rows "$row"
		start_again
	done <<-'END'
		a02 21°C Küche ~
		0b 21°C Küche λψ
		cyrillic «Юлия» щи №5
	END
}

# The simulator's table is in the order of the codes, and the driver's in that of Unicode.
test_every_character_of_every_rom_is_found() {
	for rom in a00 a02 0b cyrillic; do
		lcd_with_rom $rom
		for first in $(seq 16 16 240); do
			row="$rom from $first"
			put charset raw
			send "\f$(seq "$first" $((first + 15)) | awk '$1 != 27 { printf "\\0%o", $1 }')"
			settle
			# No table reaches beyond the first 65536 characters.
			own=$(sed 's/{..}//g; s/🔔//; s/^.//; s/ *]\[ *]$//' "$sim/c/glass")
			put charset utf-8
			printf '%s\n' "$own" >"$display/message"
			rows "$own"
		done
		start_again
	done
}

test_an_unknown_rom_is_refused_with_the_known_ones() {
	rejected ltn111 'philips,character-rom = "a01";' \
		'philips,character-rom = "a01" is not one of: a00 a02 0b cyrillic'
	rejected ltn111 'philips,character-rom;' 'philips,character-rom = "" is not one of'
}

test_check_shows_the_code_that_tells_the_roms_apart() {
	for row in a00:α a02:à 0b:β cyrillic:Д; do
		plug_part c ltn111
		tell c glass 2 1
		tell c rom "${row%:*}"
		describe ltn111 'display-width-chars = <2>;'
		tell c film
		auxdisplay check >/tmp/output
		holds 'it was shown' -n "$(grep -F "[${row#*:}${row#*:}]" "$sim/c/film")"
		holds 'it was explained' -n "$(grep "${row#*:} .* rom=${row%:*}" /tmp/output)"
		start_again
	done
}

test_a_full_block_on_a_rom_without_one() {
	lcd_with_rom a02
	message █
	rows '{1f1f1f1f1f1f1f1f}'
}

test_a_letter_does_not_flicker_when_another_cell_changes() {
	lcd_with_rom a00
	message '-БДЖЗИЛЦЧШЩ'
	settle
	read -r glass <"$sim/c/glass"
	tell c film
	for row in Я x Ю -; do
		send "\f${row}БДЖЗИЛЦЧШЩ"
		settle
	done
	same 'all but the first cell' "${glass#??}" "$(cut -c 3- "$sim/c/film" | sort -u)"
	same 'the frames' 5 "$(wc -l <"$sim/c/film")"
}

# П я и ц д к б л take the eight slots. The ROM has capitals for т and н; ч and ж come too late.
test_letters_whose_capital_the_rom_has_give_way() {
	lcd_with_rom a00
	message 'Пятница 25 дек\rоблачно, дождь'
	settle
	same 'the rows' '[@@TH@@a 25 @e@  ][o@@acHo, @oz@b  ]' "$(sed 's/{[0-9a-f]*}/@/g' "$sim/c/glass")"
}

test_a_last_rom_byte_shows_while_the_file_stays_open() {
	lcd_with_rom a00
	exec 5>"$lcd"
	printf '21\302' >&5
	rows 21ﾂ
	printf '\260' >&5
	rows 21°
	logged 'not UTF-8' 0
	printf '\r22\337' >&5
	rows 22°
	printf 'C\337C' >&5
	send '\0344'
	logged 'bytes that are not UTF-8 show as ROM codes; send Latin-1 text to message'
}

test_a_character_across_two_pieces_of_one_write_is_never_a_rom_code() {
	lcd_with_rom a00
	lcd-write "$lcd" "$(printf '%0254d\f°' 0)"
	rows °
	logged 'not UTF-8' 0
}

# The bytes of clear, "tput cup 1 2" and "tput el" from ncurses 6.4
test_clear_and_tput() {
	lcd_with_rom a00
	for row in 'linux \033[H\033[J\033[3J' 'xterm \033[H\033[2J\033[3J'; do
		send '\fold text\nold text\n'
		send "${row#* }"
		send new
		rows new
		send '\033[2;3H'
		send 'x and more'
		send '\033[2;4H'
		send '\033[K'
		rows new '  x'
	done
}

test_blank_lines_at_the_end_of_a_file_wipe_nothing() {
	shipped ltn111
	printf 'Hello\n\n' >/tmp/file
	cat /tmp/file >"$lcd"
	shows '[Hello           ]'
	echo >"$lcd"
	shows '[                ]'
}

has_moved_from() {
	[ "$(cut -c -17 "$sim/c/glass")" != "$1" ]
}

test_a_players_title_scrolls_on_over_its_time() {
	lcd_with_rom a00
	title='Some long title of a song END'
	message "$title\r0:00"
	for step in $(seq 0 35); do
		message "$title\r0:$((step + 10))"
		after 40 rows "$(echo "$title  $title" | cut -c $((step % 31 + 1))- | cut -c -16 | sed 's/ *$//')" \
			"0:$((step + 10))"
		seen=$(cut -c -17 "$sim/c/glass")
		await 1 has_moved_from "$seen"
	done
}

test_writing_faster_than_the_steps_does_not_hold_them_up() {
	lcd_with_rom a00
	settle
	start_clock
	for row in $(seq 10 31); do
		at $(((row - 10) * 100)) message "0123456789 at $row per cent"
	done
	at 2240 rows '456789 at 31 per'
	message '0123456789 is 31 per cent'
	after 440 rows '0123456789 is 31'
}

# The steps come every 500 ms from the first message on.
test_a_new_row_beside_one_that_scrolls_shows_its_start_for_a_whole_step() {
	lcd_with_rom a00
	for row in 20 250 430; do
		message ''
		settle
		message 'abcdefghijklmnopqrstuvwxyz\rsomething else that is long'
		start_clock
		at $((500 + row)) message 'abcdefghijklmnopqrstuvwxyz\rABCDEFGHIJKLMNOPQRSTUVWXYZ'
		usleep 450000
		same 'after 450 ms' '[ABCDEFGHIJKLMNOP]' "$(cut -c 19- "$sim/c/glass")"
		at 1575 shows '[defghijklmnopqrs][BCDEFGHIJKLMNOPQ]'
	done
}

run_tests
