#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The auxdisplay tool on a TM1637 and a MAX7219.
# slow
. /selftests/lib/owner.sh

test_list() {
	for part in tm1637 max7219; do
		plug_part "$part" "$part"
		echo "/overlays/$part.dtbo" >$helper/apply
		echo 12 >"$leds/$part/message"
	done
	settle
	exits 0 '' auxdisplay list
	same 'the list' 'max7219 maxim,max7219 8x1 /dev/lcd-max7219 "12"
tm1637 titanmec,tm1637 4x1 /dev/lcd-tm1637 "12"' "$(echo "$output" | sed 1d | tr -s ' ')"
}

test_check() {
	for row in 'tm1637:_ : _ _' 'max7219:_ _ _ _ _ _ _ .'; do
		shipped "${row%%:*}"
		message 123
		tell c film
		exits 0 'All together' auxdisplay check
		holds 'that was shown' -n "$(grep -xF "${row#*:}" "$sim/c/film")"
		shows_123 "${row%%:*}"
		start_again
	done
}

test_clock() {
	for row in 'tm1637:bc abdeg: abcdg bcfg' 'tm1637-6:_ bc abdeg. abcdg bcfg _' \
		'max7219:_ _ bc abdeg. abcdg bcfg _ _'; do
		shipped "${row%%:*}"
		date -s 12:34:00 >/dev/null
		auxdisplay clock &
		job=$!
		within 10000 shows "${row#*:}"
		stop TERM 0
		start_again
	done
}

test_clock_passes_over_digits_that_are_disabled() {
	plug_part c tm1637
	grids c 1 2 3 4 5 6
	describe tm1637 "display-width-chars = <6>;
		$(digits "$(on_grid 0)" "$(on_grid 1) colon = <1 7>;" | sed 's/{/{ status = "disabled";/')"
	date -s 12:34:00 >/dev/null
	auxdisplay clock &
	job=$!
	within 10000 reads _12.34_
	stop TERM 0
}

# As behind a level shifter that works one way only
test_check_and_map_warn_of_no_answer_and_go_on() {
	shipped tm1637
	grids c 2 1
	tell c mute
	message 1
	settle
	exits 0 'tm1637: it does not answer' auxdisplay check
	map_and_reboot 22
	message 4.2
	reads 4.2
}

test_map_keeps_the_open_drain_flags() {
	shipped tm1637
	grids c 2 1
	map_and_reboot 22
	prints 'clk-gpios = <&gpio 23 22>;' cat /tmp/map/*.dts
	prints 'dio-gpios = <&gpio 24 22>;' cat /tmp/map/*.dts
	message 4.2
	reads 4.2
}

# The panel is on the second module, whose outputs exist only in a chain.
test_map_keeps_the_length_of_a_chain() {
	plug_part c max7219
	tell c panel "$(shuffled 1) / $(shuffled 2)"
	describe max7219 'maxim,chain-length = <2>;'
	map_and_reboot 30
	prints 'maxim,chain-length = <2>;' cat /tmp/map/*.dts
	message 4.2
	reads 4.2
}

run_tests
