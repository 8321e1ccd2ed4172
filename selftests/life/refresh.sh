#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A refresh restores a display that lost power, and cannot be seen on a healthy one.
. /selftests/lib/lab.sh

test_power_comes_back_within_the_default_period_with_no_write() {
	for row in $FAMILIES; do
		build "$row"
		message 123
		settle
		tell c play vdd=0 vdd=1
		after 5040 shows_123 "$row"
		start_again
	done
}

test_refresh_of_0_is_off() {
	build ltm-8522
	put refresh_ms 0
	message 123
	settle
	tell c play vdd=0 vdd=1
	after 60000 reads ___
}

# unseen: ten refreshes change the glass at no edge.
unseen() {
	put refresh_ms 100
	settle
	IFS= read -r before <"$sim/c/glass"
	tell c reset
	tell c film
	usleep 1050000
	filmed "$before"
	look clocks
	holds 'it was refreshed' "$value" -ge 600
	start_again
}

test_a_refresh_cannot_be_seen() {
	for row in $FAMILIES; do
		build "$row"
		message 8.Ä8
		unseen
		build "$row" 'default-brightness = <0>;'
		message 888
		unseen
	done

	row='8 bits'
	plug_part c ltn111 d0=0 d1=1 d2=2 d3=3
	describe ltn111 "$LCD_WIDE"
	message 0123456789AÄÖÜĄĘ
	unseen

	row='split, shifted, with a cursor'
	build ltn111
	send '0123456789ABCDEF\033[LL\033[LC'
	unseen
}

run_tests
