#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The key matrix as an input device.
. /selftests/lib/lab.sh

DOUT='dout-gpios = <&gpio 5 0>;'

# keymap ROWS COLUMNS: every key, with the code 100 + 20 * row + column
keymap() {
	printf 'linux,keymap = <'
	for key_row in $1; do
		for column in $2; do
			printf '%d ' $((key_row << 24 | column << 16 | 100 + 20 * key_row + column))
		done
	done
	printf '>;'
}

ALL_KEYS=$(keymap '0 1 2' "$(seq 0 9)")

# every_key ROWS COLUMNS
every_key() {
	listen
	seen_events=0
	for key_row in $1; do
		for column in $2; do
			key press "$key_row" "$column"
			key release "$key_row" "$column"
			events $((100 + 20 * key_row + column)):1 $((100 + 20 * key_row + column)):0
			seen_events=$((seen_events + 2))
		done
	done
}

test_every_key_on_dout() {
	build pt6961 "$DOUT $ALL_KEYS clock-frequency = <1250000>;"
	same 'its name' d "$(cat /sys/class/input/input*/name)"
	every_key '0 1 2' "$(seq 0 9)"
}

test_every_key_on_a_tied_din_with_posted_writes() {
	echo posted 1 >"$sim/control"
	plug_part c pt6961 dout=27
	describe pt6961 "$ALL_KEYS"
	every_key '0 1 2' "$(seq 0 9)"
	message 123
	reads 123____
}

test_every_key_of_the_relatives() {
	while read -r row rows last; do
		rows=$(echo "$rows" | tr , ' ')
		plug c "$row" clk=17 din=27 stb=22 dout=27
		describe "$row" "$(keymap "$rows" "$(seq 0 "$last")")"
		every_key "$rows" "$(seq 0 "$last")"
		start_again
	done <<-END
		pt6964 0,1 9
		tm1628 0,1 9
		tm1618 1 4
		tm1638 0,1,2 7
	END
}

test_the_keys_of_a_tm1618_may_be_in_row_0() {
	plug c tm1618 clk=17 din=27 stb=22 dout=27
	describe tm1618 "$(keymap 0 '0 1 2 3 4')"
	listen
	key press 1 0
	key press 1 4
	events 100:1 104:1
}

test_keys_of_the_tm1638_board() {
	plug_part c tm1638 dout=27
	echo /overlays/tm1638.dtbo >$helper/apply
	listen
	for column in 0 2 4 6 1 3 5 7; do
		key press 2 $column
	done
	events 257:1 258:1 259:1 260:1 261:1 262:1 263:1 264:1
}

test_polled_only_while_open() {
	# A button: the console opens whatever has the keys of a keyboard.
	build pt6961 "$DOUT linux,keymap = <0x100>; poll-interval = <50>;"
	put refresh_ms 0
	tell c reset
	sleep 2
	has calls 0

	listen
	tell c reset
	sleep 1
	look selects
	holds 'a read and a write command for each poll' "$value" -ge 34 -a "$value" -le 42

	kill $!
	wait $! || :
	settle
	tell c reset
	sleep 2
	has calls 0
}

test_keys_work_while_dark() {
	plug_part c pt6961
	tell c film
	describe pt6961 "$DOUT $ALL_KEYS default-brightness = <0>;"
	message 8888888
	listen
	key press 1 1
	events 121:1
	sleep 6
	filmed '_ _ _ _ _ _ _'
}

test_two_keys_held_and_released_one_by_one() {
	build pt6961 "$DOUT $ALL_KEYS"
	listen
	key press 0 0
	key press 2 9
	key release 0 0
	key release 2 9
	events 100:1 149:1 100:0 149:0
}

test_three_corners_make_no_phantom() {
	build pt6961 "$DOUT $ALL_KEYS"
	listen
	key press 0 0
	key press 0 3
	key press 1 0
	events 100:1 103:1
	key release 0 3
	events 100:1 103:1 103:0 120:1
}

test_three_corners_all_count_where_the_fourth_has_no_key() {
	build pt6961 "$DOUT linux,keymap = <0x00000064 0x00030067 0x01000078>;"
	listen
	key press 0 0
	key press 0 3
	key press 1 0
	events 100:1 103:1 120:1
}

test_polling_neither_flickers_nor_makes_events() {
	build pt6961 "$DOUT $ALL_KEYS poll-interval = <10>;"
	message 1111111
	settle
	listen
	tell c film
	for _ in $(seq 200); do
		echo 1111117 >"$lcd"
		usleep 700
		echo 1111111 >"$lcd"
		usleep 700
	done
	events
	same 'all that was shown' "$(printf 'bc bc bc bc bc bc %s\n' abc bc)" \
		"$(sort -u "$sim/c/film")"
}

test_autorepeat() {
	build pt6961 "$DOUT $ALL_KEYS autorepeat;"
	listen
	key press 0 0
	sleep 1
	holds 'it repeats' "$(grep -c 100:2 /tmp/events)" -ge 5
}

test_columns_run_on_across_modules() {
	plug_part c0 pt6961 stb=30
	plug_part c1 pt6961 stb=31
	describe pt6961 "$DOUT stb-gpios = <&gpio 30 1>, <&gpio 31 1>; $(keymap 1 '2 12 19')"
	listen
	key press 1 2 c1
	key press 1 9 c1
	key press 1 2 c0
	events 132:1 139:1 122:1
}

run_tests
