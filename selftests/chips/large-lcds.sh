#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The 40x4 LCD, whose two controllers are the chips "c" and "low".
. /selftests/lib/lab.sh

TWIN='enable-gpios = <&gpio 21 0>, <&gpio 16 0>; display-width-chars = <40>;'
FULL=0123456789abcdefghijABCDEFGHIJ9876543210

# twin [PROPERTIES [PIN=LINE...]]
twin() {
	properties=${1:-}
	[ $# -eq 0 ] || shift
	plug_part c ltn111 "$@"
	plug_part low ltn111 e=16 "$@"
	tell c glass 40 2
	tell low glass 40 2
	describe ltn111 "$TWIN $properties"
}

# four ROW ROW ROW ROW
four() {
	await 2 passes four_now "$@"
	four_now "$@"
}

four_now() {
	same 'the rows' "$(printf '[%s]' "$@")" \
		"$(cat "$sim/c/glass" "$sim/low/glass" | tr -d '\n' | sed 's/ *]/]/g')"
}

test_text_on_all_rows_and_each_bus() {
	for row in '|' "$LCD_WIDE|d0=0 d1=1 d2=2 d3=3" \
		'rw-gpios = <&gpio 4 0>; philips,use-busy-flag;|rw=4'; do
		# shellcheck disable=SC2086 # a list of pins
		twin "${row%|*}" ${row#*|}
		send "${FULL}x\ntwo\nthree\n$FULL\n"
		four $FULL two three $FULL
		message "1\r2\r$FULL!"
		after 540 four 1 2 "${FULL#0}!" ''
		start_again
	done
}

test_the_cursor_is_on_one_controller() {
	twin
	send '\033[LC'
	for row in '0 0,0 none' '2 none 0,0' '3 none 0,1' '1 0,1 none'; do
		# shellcheck disable=SC2086 # three words
		set -- $row
		send "\033[Ly$1;"
		has cursor "$(echo "$2" | sed 's/[01]$/& line/')"
		has cursor "$(echo "$3" | sed 's/[01]$/& line/')" low
	done
}

test_glyphs_are_in_both() {
	twin
	send '\033[LG01f;Ä\n\n\n\0Ä'
	four '{0a000e111f111100}' '' '' '{1f00000000000000}{0a000e111f111100}'
}

test_each_row_shifts_round_by_itself() {
	twin
	send "ab\ncd\nef\ngh\033[LL"
	gap=$(printf %38s '')
	four "b${gap}a" "d${gap}c" "f${gap}e" "h${gap}g"
}

test_a_refresh_heals_both() {
	twin
	send 'a\nÄ\nc\nÄ\033[LB'
	for row in $(seq 20); do
		settle
		tell c spoil "$row"
		tell low spoil $((row + 100))
		after 5140 four a '{0a000e111f111100}' c '{0a000e111f111100}'
		has cursor none
		has cursor '1,1 blink' low
	done
}

test_wrong_sizes() {
	rejected ltn111 "$TWIN display-height-chars = <2>;" \
		'display-height-chars = 2, but two enable-gpios make 4 rows'
	rejected ltn111 'enable-gpios = <&gpio 21 0 &gpio 16 0>; display-width-chars = <41>;' \
		'display-width-chars = 41 is not within 1 to 40'
	rejected ltn111 'enable-gpios = <&gpio 21 0 &gpio 16 0 &gpio 4 0>;' 'enable-gpios has 3 lines'
}

test_list_knows_the_size_that_the_node_leaves_out() {
	twin
	attribute num_rows 4
	prints ' 40x4 ' auxdisplay list
}

run_tests
