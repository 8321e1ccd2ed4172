#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The mode "lines": the device node as a file whose last lines show.
#
# The writes of real programs are those that strace shows for bash 5.2, Python 3.11 and coreutils
# 9.1. Bash makes one for each line. Python makes one of all that it has, but with -u one for each
# argument, separator and newline. tee and tail make one of whatever they have read.
. /selftests/lib/lab.sh

LINES_MODE='linux,text-mode = "lines";'
ALPHABET=abcdefghijklmnopqrstuvwxyz

# lines_lcd [COLUMNS ROWS]: by default 16x2
lines_lcd() {
	columns=${1:-16} height=${2:-2}
	plug_part c ltn111
	tell c glass "$columns" "$height"
	describe ltn111 "display-width-chars = <$columns>; display-height-chars = <$height>;
		backlight-gpios = <&gpio 12 0>; $LINES_MODE"
}

# Four digits with points
lines_digits() {
	build tm1637-points "$LINES_MODE"
}

# rows ROW...: in ASCII. The others are blank.
rows() {
	wanted='' left=$height
	while [ $((left -= 1)) -ge 0 ]; do
		line=${1:-}
		while [ ${#line} -lt "$columns" ]; do
			line="$line "
		done
		wanted="${wanted}[$line]"
		[ $# -eq 0 ] || shift
	done
	shows "$wanted"
}

append() {
	printf '%b' "$1" >>"$lcd"
}

# Each line of the input is a text for ">" and the rows that it gives, with "|" between them.
each_gives() {
	while IFS='|' read -r row first second; do
		send 'old\nold\n'
		rows old old
		send "$row"
		rows "$first" "$second"
	done
}

test_every_family_replaces_adds_and_clears() {
	for row in $FAMILIES; do
		build "$row" "$LINES_MODE"
		attribute mode lines
		printf 88 >"$lcd"
		printf 1 >"$lcd"
		printf '23\n\n' >>"$lcd"
		shows_123 "$row"
		: >"$lcd"
		is_blank "$row"
		same 'after fsync' "$SHOWS_123" \
			"$(lcd-write "$lcd" "$(printf '888\r')" 123 --fsync --print "$sim/c/glass")"
		start_again
	done
}

test_the_newest_value_shows_alone() {
	lines_lcd
	for row in 21.5 21.6 21.7; do
		echo "Temp: $row" >/dev/lcd
		rows "Temp: $row"
	done
	start_again

	lines_digits
	for row in 21 22 23; do
		printf %s $row >/dev/lcd
		reads ${row}__
	done
}

test_the_first_character_starts_the_new_text_and_not_the_open() {
	lines_lcd
	send 'old\n'
	exec 3>"$lcd"
	printf '\033[31m' >&3
	after 300 rows old
	printf new >&3
	rows new
	exec 3>&-
	# This opens without O_TRUNC.
	lcd-write "$lcd" newer
	rows newer
}

test_a_truncating_open_without_a_write_clears_at_its_last_close() {
	lines_lcd
	send 'old\n'
	: >>"$lcd"
	lcd-write "$lcd"
	exec 3>"$lcd" 4>&3 3>&-
	after 300 rows old
	exec 4>&-
	rows
}

test_it_does_not_clear_text_that_has_come_since() {
	lines_lcd
	for row in send append message; do
		send '\f'
		exec 3>"$lcd"
		$row new
		exec 3>&-
		after 300 rows new
	done
}

test_a_refused_write_clears_nothing() {
	lines_lcd
	send 'old\n'
	printf '\377\376n\0e\0w\0' >/tmp/utf-16
	refused 'Invalid or incomplete multibyte' dd if=/tmp/utf-16 of="$lcd"
	logged 'UTF-16'
	after 300 rows old
	refused 'Bad address' lcd-write "$lcd" --truncate --fault
	after 300 rows old
}

test_appending_adds_and_a_line_shows_before_its_newline() {
	lines_lcd
	send 'one\n'
	append tw
	rows one tw
	append 'o\n'
	rows one two
	exec 3>>"$lcd"
	printf thr >&3
	rows two thr
	printf 'ee\n' >&3
	rows two three
	message 'a message'
	printf 'four\n' >&3
	rows 'a message' four
}

test_the_last_lines_show_and_blank_ones_wait_for_text() {
	lines_lcd
	each_gives <<-'END'
		1\n2\n3\n|2|3
		1\n2\n\n\n\n|1|2
		1\n2\n   \n|1|2
		1\r\n2\r\n\t\r\n|1|2
		\n2\n||2
		\n||
	END
	send '1\n2\n\n'
	append 3
	rows '' 3
	start_again

	lines_digits
	send '1\n2\n \n'
	reads 2___
}

test_returns_and_form_feeds() {
	lines_lcd
	each_gives <<-'END'
		1\nlong line\r2|1|2
		1\r|1|
		1\r\r\n2|1|2
		1\n2\f3|3|
		1\n2\f||
	END
	exec 3>"$lcd"
	printf '10\r' >&3
	rows 10
	printf '9\r' >&3
	rows 9
	append '\fnew'
	rows new
	exec 3>&-
	start_again

	lines_digits
	lcd-write "$lcd" "$(printf '10\r')" --fsync "$(printf '9\r')"
	reads 9___
}

test_a_long_line_scrolls_round() {
	lines_lcd
	echo 'IP 192.168.178.42' >"$lcd"
	rows 'IP 192.168.178.4'
	rows 'P 192.168.178.42'
	rows '92.168.178.42  I'
}

test_a_line_keeps_1000_characters() {
	lines_lcd
	printf '%0999d12\nnext\n' 0 >"$lcd"
	attribute message "$(printf '%0999d1\nnext' 0)"
	rows 0000000000000000 next
}

test_a_reading_stands_still_if_its_whole_part_fits() {
	lines_digits
	echo 21.537°C >"$lcd"
	after 1200 reads 21.53
	echo 12,345 >"$lcd"
	reads 12.34
	reads 2.345
	echo -1234 >"$lcd"
	reads -123
	reads 1234
}

test_other_bytes_are_windows_1252_and_the_glyphs() {
	lines_lcd 8 1
	send '21\0260C \0223a\0224'
	shows '[21°C "a"]'
	send '\033[LG1000a1f1f1f0e0400;I\01'
	shows '[I{000a1f1f1f0e0400}      ]'
	lcd-write "$lcd" 21 "$(printf '\302')" --pause --pause "$(printf '\260')"
	shows '[21°     ]'
	logged 'not UTF-8' 0
}

# The last line of each would be on top in a terminal.
test_colours_titles_and_erasing_change_nothing() {
	lines_lcd
	each_gives <<-'END'
		1\n\033[1;31m2\033[m\017\n3|2|3
		1\n\033]0;pi@host\a2\n3|2|3
		1\n2\033[K\033[1K\033[2K\n3|2|3
	END
}

test_the_backlight_and_the_switch_work_and_keep_the_text() {
	lines_lcd
	send '1\n2\n'
	send '\033[L-'
	has backlight 0
	send '\033[L+'
	has backlight 1
	rows 1 2
	start_again

	lines_digits
	exec 3>"$lcd"
	printf '12\033[Ld' >&3
	after 300 reads ____
	printf '\033[LD\n3' >&3
	reads 3___
}

test_a_code_for_the_cursor_makes_a_terminal_of_that_file() {
	lines_lcd
	each_gives <<-'END'
		one\ntwo\bX|one|twX
		one\n\033[CX|one| X
		\033[CX|oXd|old
		\033[Lx2y1;X|old|olX
		\033[H1\n2\n3|3|2
		\033[2Jnew|new|
	END
	exec 3>"$lcd"
	printf '\033[H%s' $ALPHABET >&3
	after 1200 rows abcdefghijklmnop
	send 'other\n'
	rows other
	printf 1 >&3
	rows 1
	exec 3>&-
	send '1\n2\n3\n'
	rows 2 3
	start_again

	lines_digits
	send '123\b4'
	reads 124_
}

test_text_shows_100_ms_after_its_first_write() {
	lines_lcd
	send 0
	rows 0
	exec 3>"$lcd"
	printf 1 >&3
	after 70 shows '[0               ][                ]'
	printf 2 >&3
	after 55 shows '[12              ][                ]'
	printf 3 >&3
	after 70 shows '[12              ][                ]'
	after 55 shows '[123             ][                ]'
}

test_the_last_close_shows_it_at_once() {
	lines_lcd
	exec 3>"$lcd" 4>&3
	printf 1 >&3
	exec 3>&-
	after 30 shows '[                ][                ]'
	exec 4>&-
	after 30 shows '[1               ][                ]'
}

test_fsync_and_o_sync_show_it_before_they_return() {
	lines_lcd 4 1
	same 'without them' '[    ]' "$(lcd-write "$lcd" one --print "$sim/c/glass")"
	same 'with fsync' '[two ]' "$(lcd-write "$lcd" two --fsync --print "$sim/c/glass")"
	same 'with O_SYNC' '[six ]' "$(lcd-write "$lcd" --o-sync six --print "$sim/c/glass")"
}

test_a_change_of_mode_applies_to_files_that_are_opened_afterwards() {
	lines_lcd
	exec 3>"$lcd"
	put mode terminal
	exec 4>"$lcd"
	printf '1\n2\n3\n' >&3
	rows 2 3
	put mode lines
	printf '4\n5\n6\n' >&4
	rows 6 5
	send '7\n8\n9\n'
	rows 8 9
	refused 'Invalid argument' put mode line
	attribute mode lines
}

# keeps_scrolling WRITER: it sends the alphabet over "0:0" and its argument, each second.
keeps_scrolling() {
	$1 0
	rows abcdefghijklmnop 0:00
	tell c film
	for second in 1 2 3 4; do
		usleep 1000000
		$1 $second
	done
	rows klmnopqrstuvwxyz 0:04
	same 'the first cell' abcdefghijk "$(cut -c 2 "$sim/c/film" | uniq | head -n 11 | tr -d '\n')"
	same 'the second row' '0:00 0:01 0:02 0:03 0:04' "$(cut -c 20-35 "$sim/c/film" | uniq | xargs)"
}

bash_printf() {
	printf '%s\n0:0%d\n' $ALPHABET "$1" | by-lines >"$lcd"
}

# Another program has the CPU between the writes.
slow_bash_printf() {
	{ echo $ALPHABET && usleep 50000 && echo "0:0$1"; } >"$lcd"
}

test_a_title_from_bash_scrolls_on_and_its_time_does_not_flicker() {
	for row in bash_printf slow_bash_printf; do
		lines_lcd
		keeps_scrolling $row
		start_again
	done
}

# print('Now:', title), on one open file
test_a_title_from_unbuffered_python_scrolls_on() {
	lines_lcd 16 1
	exec 3>"$lcd"
	tell c film
	for _ in 1 2 3 4; do
		for piece in Now: ' ' $ALPHABET '\n'; do
			printf %b "$piece" >&3
		done
		usleep 1000000
	done
	rows efghijklmnopqrst
	same 'the first cell' ' Now: abcde' "$(cut -c 2 "$sim/c/film" | uniq | head -n 11 | tr -d '\n')"
}

test_a_number_from_unbuffered_python_does_not_flicker() {
	lines_digits
	newline=$(printf '\n.') newline=${newline%.}
	lcd-write "$lcd" --truncate 21.5 "$newline"
	reads 21.5_
	tell c film
	lcd-write "$lcd" --truncate 21.6 "$newline" --pause --pause 21.7 "$newline"
	reads 21.7_
	filmed 'abdeg bc. acdfg _' 'abdeg bc. acdefg _' 'abdeg bc. abc _'
	attribute message 21.7
}

test_buffered_python_and_tee() {
	lines_lcd
	send '21.5\nNow: title\n'
	rows 21.5 'Now: title'
	# tee -a
	exec 3>>"$lcd"
	echo a >&3
	rows 'Now: title' a
	echo b >&3
	rows a b
}

test_tail_shows_its_last_lines_in_order() {
	lines_lcd 20 4
	exec 3>"$lcd"
	printf 'line %d\n' 1 2 3 4 5 6 >&3
	rows 'line 3' 'line 4' 'line 5' 'line 6'
	echo 'line 7' >&3
	rows 'line 4' 'line 5' 'line 6' 'line 7'
}

test_lcdproc_in_both_modes() {
	lines_lcd
	for row in terminal lines; do
		put mode $row
		message 'something else'
		exec 3>/dev/lcd
		printf '\033[LI' >&3
		for clients in 0 1; do
			printf '\033[L+' >&3
			printf '\033[H' >&3
			echo '## LCDproc #####' >&3
			echo "Cli: $clients  Scr: 0  " >&3
			rows '## LCDproc #####' "Cli: $clients  Scr: 0"
		done
		has backlight 1
		exec 3>&-
	done
}

test_the_tool_in_both_modes() {
	lines_lcd 5 1
	for row in terminal lines; do
		put mode $row
		send '\f21°C\n'
		tell c film
		succeeds auxdisplay check
		holds 'all was lit' -n "$(grep -F '[█████]' "$sim/c/film")"
		shows '[21°C ]'
		attribute mode $row

		date -s '2030-01-01 12:34:00' >/dev/null
		auxdisplay clock &
		within 10000 rows 12:34
		kill $!
		wait
		rows
	done
}

run_tests
