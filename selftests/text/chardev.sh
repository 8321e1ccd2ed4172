#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The device nodes: who gets which, the byte stream, and when it shows.
. /selftests/lib/lab.sh

test_a_newline_blanks_the_rest_of_the_row() {
	shipped ltn111
	echo 0123456789ABCDEF >/dev/lcd
	shows '[0123456789ABCDEF]'
	echo Hi >/dev/lcd
	shows '[Hi              ]'
	echo 0123456789ABCDEFGHIJ >/dev/lcd
	after 2000 shows '[0123456789ABCDEF]'
}

test_controls_on_an_lcd() {
	shipped ltn111
	send 'Hello\b\bp\t!'
	shows '[Help !          ]'
	send '\rY'
	shows '[Yelp !          ]'
	send '\fA'
	shows '[A               ]'
	send '\fCRLF\r\n'
	shows '[CRLF            ]'
}

test_controls_and_codes_on_segments() {
	shipped tsm5x34
	while read -r row expected; do
		send "\f$row"
		reads "$expected"
	done <<-'END'
		12.3\b\b4			14__
		1\t2				1_2_
		1.23\r4				423_
		12345.6				----
		1234C				1234
		1234.5				1234.
		12\r\n				12__
		1234\033[2J5			5___
		1234\033[H5			5234
		1234\033[Lx2;5			1254
		1234\033[Lx1;\033[Lk		1___
		1234\033[Ll\033[Ll5		1254
		1\033[Lr2			1_2_
		12\033[Ld			____
		12\033[LD			12__
		12\033[LI3			3___
		1\033[LC\033[LB\033[L-\033[L*2	12__
		1\033[LL\033[LG01f;\033[LN2	12__
	END
}

# The bytes of "watch -t", "tput sc", "tput rc", a prompt's title, and "tput sgr0" on the console
test_what_programs_send_to_a_terminal() {
	plug_part c ltn111
	tell c glass 8 2
	describe ltn111 'display-width-chars = <8>; display-height-chars = <2>;'
	while IFS='|' read -r row expected; do
		send "\f$row"
		shows "$expected"
	done <<-'END'
		\033[H\033[2Jone\r\033[2dtwo|[one     ][two     ]
		T: \033\067\062\061\033\070\062\062|[T: 22   ][        ]
		T: \033[s21\033[u23|[T: 23   ][        ]
		50%\033[G51%|[51%     ][        ]
		abcdef\033[2G\033[3XZ|[aZ  ef  ][        ]
		\033]0;pi@host\aHello|[Hello   ][        ]
		\033]2;pi@host\033\\World|[World   ][        ]
		a\033]0;no end\nb|[a       ][b       ]
		a\033]0;no end\fb|[b       ][        ]
		\033]Rreset|[reset   ][        ]
		a\033[m\017b|[ab      ][        ]
	END
}

test_bars_and_symbols_are_drawn() {
	shipped ltn111
	send '████▌'
	shows '[████{1c1c1c1c1c1c1c1c}           ]'
	send '\f▁▄▇'
	shows '[{000000000000001f}{000000001f1f1f1f}{001f1f1f1f1f1f1f}             ]'
	for row in '▓▓▓░░░ 50%|@@@@@@ 50%' '▶ ⏸ ▲ ✓|@ @ @ @'; do
		send "\f${row%|*}"
		settle
		same 'the drawings' "[$(printf %-16s "${row#*|}")]" \
			"$(sed 's/{[0-9a-f]*}/@/g' "$sim/c/glass")"
	done
}

test_the_first_byte_clears_a_message() {
	shipped ltn111
	message 'a message that scrolls'
	send X
	after 1000 shows '[X               ]'
}

test_each_writer_has_its_own_parser() {
	shipped ltn111
	exec 3>/dev/lcd 4>"$lcd"
	printf '\033[Lx' >&3
	printf 'A\303' >&4
	printf '5;B' >&3
	printf '\244' >&4
	shows '[A    Bä         ]'
}

test_the_node_is_for_writing_only() {
	shipped ltn111
	refused 'Operation not permitted' cat /dev/lcd
	send old
	refused 'Bad address' lcd-write /dev/lcd --fault
	shows '[old             ]'
}

test_fsync_and_o_sync_wait_for_the_glass() {
	plug_part c ltn111
	apply "$(node_for ltn111)"
	same 'before the chip is even ready' '[one             ]' \
		"$(lcd-write /dev/lcd one --fsync --print "$sim/c/glass")"
	same 'with O_SYNC' '[onetwo          ]' \
		"$(lcd-write /dev/lcd --o-sync two --print "$sim/c/glass")"
}

test_a_write_does_not_wait_for_the_wire() {
	build ltm-8522 'clock-frequency = <1000>;'
	same 'right after the write' '_ _ _' "$(lcd-write /dev/lcd 123 --print "$sim/c/glass")"
	reads 123
}

test_a_burst_costs_a_frame_or_two_and_the_last_shows() {
	build ltm-8522 'clock-frequency = <1000>;'
	tell c reset
	for i in $(seq 100 150); do
		echo "$i"
	done >"$lcd"
	reads 150
	look selects
	holds 'frames sent' "$value" -le 3
}

test_only_differences_are_sent() {
	shipped pt6961
	message 1234567
	settle
	tell c reset
	message 1234067
	reads 1234067
	has clocks 16
	start_again

	shipped ltm-8522
	tell c reset
	message 1
	reads 1__
	has clocks 36
	start_again

	shipped ltn111
	message 'Hello, world'
	settle
	tell c reset
	message 'Hallo, world'
	shows '[Hallo, world    ]'
	has clocks 4
}

has_worked_since() {
	holds 'a change does wake it' "$1" != "$(cat $helper/worked)"
}

test_the_same_text_again_and_idling_touch_no_line_and_wake_nobody() {
	for row in $FAMILIES; do
		build "$row"
		put refresh_ms 0
		message 123
		settle
		tell c reset
		before=$(cat $helper/worked)
		message 123
		sleep 60
		same 'wake-ups after a message' "$before" "$(cat $helper/worked)"

		send '123\n'
		eventually has_worked_since "$before"
		settle
		before=$(cat $helper/worked)
		send '\f123\n'
		sleep 60
		same 'wake-ups after a write' "$before" "$(cat $helper/worked)"
		has calls 0
		start_again
	done
}

test_dev_lcd_is_the_first_by_label_and_lcds_come_first() {
	plug_part m ltm-8522
	plug_part p pt6961
	plug_part l ltn111
	holds 'no display, no node' ! -e /dev/lcd
	apply "$(node_for ltm-8522 '' b)"
	same 'device number' a:9c "$(stat -c %t:%T /dev/lcd)"
	echo 1 >/dev/lcd
	apply "$(node_for pt6961 '' a)"
	echo 2 >/dev/lcd
	apply "$(node_for ltn111 '' z)"
	echo 3 >/dev/lcd
	reads 1__ m
	reads 2______ p
	shows '[3               ]' l
	echo z >/sys/bus/platform/drivers/ltn111/unbind
	echo 4 >/dev/lcd
	reads 4______ p
}

# reload [PARAMETER]
reload() {
	echo >$helper/remove
	xargs rmmod </lib/drivers
	rmmod textdisp
	modprobe textdisp "$@"
	xargs modprobe -a </lib/drivers
}

test_primary_names_the_display() {
	reload primary=ltm-8522
	plug_part l ltn111
	echo /overlays/ltn111.dtbo >$helper/apply
	holds 'not until it is there' ! -e /dev/lcd
	shipped ltm-8522
	echo 1 >/dev/lcd
	reads 1__

	reload primary=none
	echo /overlays/ltm-8522.dtbo >$helper/apply
	holds 'never' ! -e /dev/lcd
	holds 'its own node is there' -c /dev/lcd-ltm-8522
	reload
}

test_dev_lcd_is_left_for_a_charlcd_that_loads_later() {
	mainline_lcd 16 2
	shipped ltm-8522
	apply "$(node_for pt6961 '' p)"
	holds 'it is not ours' ! -e /dev/lcd
	logged 'leaving /dev/lcd alone, as the device tree has a hit,hd44780 node'
	modprobe hd44780
	holds 'mainline has it' -c /dev/lcd
	echo 2 >"$lcd"
	echo 1 >/dev/lcd
	reads 2__
	rmmod hd44780
}

test_dev_lcd_is_not_taken_from_a_charlcd_that_has_it() {
	reload primary=ltm-8522
	mainline_lcd 16 2
	modprobe hd44780
	shipped ltm-8522
	logged 'leaving /dev/lcd alone, as another driver has it'
	printf '\f1' >/dev/lcd
	shows '[1               ][                ]' theirs
	reads ___
	rmmod hd44780
	reload
}

test_sixteen_displays_at_once() {
	for i in $(seq 0 15); do
		plug "c$i" mm5450 clock=$((2 * i)) data=$((2 * i + 1))
		panel "c$i" 2 ''
	done
	two_wire_displays 16
	for i in $(seq 0 15); do
		echo $((i + 10)) >"/dev/lcd-d$i"
	done
	for i in $(seq 0 15); do
		reads $((i + 10)) "c$i"
	done
}

run_tests
