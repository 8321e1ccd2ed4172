#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The HT16K33, and digits of fourteen segments.
. /selftests/lib/backpack.sh

test_the_board_of_seven_segments() {
	shipped ht16k33-7
	echo 12:34 >/dev/lcd
	has ram 06005b0002004f006600000000000000
	echo 21.5°C >/dev/lcd
	shows 'abdeg bc. acdfg abfg'
	attribute digit_marks .:..
	holds 'it has the font of seven' -e "$display/map_seg7" -a ! -e "$display/map_seg14"
}

test_the_board_of_fourteen_segments() {
	shipped ht16k33-14
	message K.
	has ram 70640000000000000000000000000000
	message 'NX/+'
	shows 'bcefhm hjkm jk gGil'
	echo -3° >"$lcd"
	shows 'gG abcdG abfgG _'
	echo 123456 >"$lcd"
	shows 'gG gG gG gG'
	holds 'it has the font of fourteen' -e "$display/map_seg14" -a ! -e "$display/map_seg7"
}

# Seven segments would have to leave out the plus, and the Z that reads as 2.
test_fourteen_segments_keep_what_reads_as_no_digit() {
	shipped ht16k33-14
	echo +1Z >"$lcd"
	shows 'gGil bcj adjk _'
}

test_fourteen_segments_upside_down() {
	build ht16k33-14 'holtek,alphanumeric; rotation = <180>;'
	message KN.
	shows '_ . bcefhm bcGhk'
}

test_the_font_of_fourteen_is_big_endian() {
	shipped ht16k33-14
	same 'the bytes of K' 2470 "$(xxd -p -s $((2 * 75)) -l 2 "$display/map_seg14")"
	{ head -c $((2 * 65)) "$display/map_seg14" && printf '\140\001' && head -c 124 /dev/zero; } >/tmp/font
	dd if=/tmp/font of="$display/map_seg14" bs=256 2>/dev/null
	message A
	shows 'am. _ _ _'
	refused 'Invalid argument' dd if=/tmp/font of="$display/map_seg14" bs=128
	logged 'map_seg14 takes 256 bytes in one write, not 128'
	shows 'am. _ _ _'
}

test_fourteen_segments_on_another_chip() {
	plug c mm5450 clock=23 data=24 enable=25
	tell c panel 1a 1b 1c 1d 1e 1f 1g 1G 1h 1i 1j 1k 1l 1m
	describe mm5450 "$(digits "segments = <$(seq -s ' ' 14)>;")"
	message K
	shows efgjm
}

test_wrong_digits_are_named() {
	rejected ht16k33-7 "$(digits "$(on_grid 8)")" 'output <8 0> does not exist'
	rejected ht16k33-7 "$(digits "$(on_grid 0) colon = <0 16>;")" 'output <0 16> does not exist'
	rejected ht16k33-7 "$(digits "segments = <$(seq 0 13 | sed 's/^/0 /' | xargs)>;" \
		"$(on_grid 1)")" 'cells, but takes'
}

test_each_level_of_brightness() {
	build ht16k33-7
	attribute max_brightness 16
	message 8
	for row in $(seq 0 16); do
		put brightness "$row"
		has duty "$row"
	done
}

test_a_power_cut_heals_without_a_blink() {
	build ht16k33-7 'default-brightness = <3>;'
	message 123
	settle
	tell c play vdd=0 vdd=1
	tell c film
	after 5020 shows_123 ht16k33-7
	filmed "$BLANK" "$SHOWS_123"
	has duty 3
}

test_it_is_there_before_it_is_plugged_in() {
	describe ht16k33-7
	message 123
	attribute transfer_error -6
	logged 'the module does not answer'
	usleep 500000
	plug_part c ht16k33-7
	tell c film
	after 520 shows_123 ht16k33-7
	filmed "$BLANK" "$SHOWS_123"
}

test_a_write_that_fails_at_any_byte_heals() {
	build ht16k33-7
	message 123
	for row in $(seq 26); do
		put refresh_ms 0
		settle
		tell c spoil "$row"
		echo "$row" >"$sim/i2c/fail-in"
		put refresh_ms 100
		after 1140 shows_123 ht16k33-7
		has duty 16
		has interrupt 0
	done
}

test_both_boards_without_a_device_tree_on_any_adapter() {
	for row in '' 'max-write-length = <2>;' 'max-write-length = <5>;' \
		'smbus-only = <0x140000>;' 'smbus-only = <0x8140000>;'; do
		new_bus "$row"
		plug_part c ht16k33-7
		plug_part letters ht16k33-14 i2c=0x71
		by_name ht16k33-7 0x70
		message 123
		by_name ht16k33-14 0x71
		message KKKK
		shows_123 ht16k33-7
		shows 'efgjm efgjm efgjm efgjm' letters
		start_again
		sim=${sim%/*}/gpio-sim
	done

	new_bus 'smbus-only = <0x40000>;'
	echo ht16k33-7 0x70 >"$bus/new_device"
	logged 'its I2C adapter cannot write two bytes in a row'
}

# sent BREACHES WRITE...: each is the bytes of one, after 1 ms of power
sent() {
	row=$* breaches=$1
	shift
	plug c ht16k33 i2c=0x70
	usleep 1000
	for bytes; do
		# shellcheck disable=SC2046,SC2086 # a list of bytes
		i2ctransfer -y "${bus##*-}" "w$(echo $bytes | wc -w)@0x70" $(printf '0x%s ' $bytes)
	done
	has breaches "$breaches"
}

test_the_model_counts_what_the_datasheet_forbids() {
	sent standby=1 '00 00' 21
	has ram ffffffffffffffffffffffffffffffff
	unplug
	sent command=1 21 10
	unplug
	sent length=1 '21 81'
	unplug
	sent '' 21 '0f 01 02' 83
	has ram 02ffffffffffffffffffffffffffff01
	prints blinking cat "$sim/c/glass"
}

run_tests
