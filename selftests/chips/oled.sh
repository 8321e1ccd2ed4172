#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The WS0010, which is sold as a replacement for an HD44780.
. /selftests/lib/lab.sh

WS0010='compatible = "winstar,ws0010";'
HELLO='[Hello {0a000e111f111100}         ][world           ]'

plug_oled() {
	plug_part c ltn111 "$@"
	tell c ws0010
	tell c glass 16 2
}

# start PROPERTIES
start() {
	describe ltn111 "display-height-chars = <2>; $1"
	send 'Hello Ä\nworld\n'
}

test_from_power_up_and_after_warm_restarts() {
	for row in '|' "$LCD_WIDE|d0=0 d1=1 d2=2 d3=3"; do
		# shellcheck disable=SC2086 # a list of pins
		plug_oled ${row#*|}
		for _ in 1 2 3; do
			start "$WS0010 ${row%|*}"
			shows "$HELLO"
			echo >$helper/remove
		done
		start_again
	done
}

test_a_refresh_heals_any_state_unseen() {
	plug_oled
	start "$WS0010"
	for row in $(seq 100); do
		spoil_and_refresh "$row"
		after 190 shows "$HELLO"
	done
	tell c film
	sleep 1
	filmed "$HELLO"
}

# That is why it has a compatible of its own.
test_the_start_of_an_hd44780_does_not_get_it_in_step() {
	plug_oled
	sleep 1
	tell c play +1000 d4=0 d5=1 d6=0 d7=0 +1000 e=1 +1000 e=0 +1000 e=1 +1000 e=0 +1000
	start ''
	settle
	holds 'it shows junk' "$(cat "$sim/c/glass")" != "$HELLO"
	echo >$helper/remove
	tell c reset

	start "$WS0010"
	shows "$HELLO"
}

test_the_rom_is_chosen() {
	plug_oled
	start "$WS0010 philips,character-rom = \"cyrillic\";"
	message Жди
	shows '[Жди             ][                ]'
	start_again

	plug_oled d0=0 d1=1 d2=2 d3=3
	start "$WS0010 $LCD_WIDE philips,character-rom = \"0b\";"
	message éλ
	shows '[éλ              ][                ]'
	start_again

	rejected ltn111 "$WS0010 philips,character-rom = \"0b\";" '"0b" needs 8 data-gpios'
	rejected ltn111 "$WS0010 philips,character-rom = \"a02\";" '"a02" is not in this chip'
}

test_the_models_limits() {
	for row in '499999999 e=1:power-up=1' '500000000 e=1:' \
		'500000000 d0=1 d1=0 d2=0 d3=0 d4=0 d5=0 d6=0 d7=0 e=1 +1000 e=0 +6199999 e=1:busy=1' \
		'500000000 d0=1 d1=0 d2=0 d3=0 d4=0 d5=0 d6=0 d7=0 e=1 +1000 e=0 +6200000 e=1:'; do
		plug_oled
		tell c play vdd=0 vdd=1 "+${row%:*}"
		has breaches "${row#*:}"
		unplug
	done
}

run_tests
