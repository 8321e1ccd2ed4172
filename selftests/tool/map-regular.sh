#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay map" on panels that follow a pattern.
# slow
. /selftests/lib/owner.sh

test_map_a_digit_on_each_grid() {
	wire "$(shuffled 3) / $(shuffled 1) / $(shuffled 4) / $(shuffled 2)"
	describe pt6961 'label = "a \"b\""; rotation = <180>; default-brightness = <2>;
		linux,keymap = <0x00000067>; autorepeat;'
	map_and_reboot 22
	said dtoverlay=a__b_-map
	use 'a "b"'
	message 1.23.4
	reads 1.23.4
	attribute brightness 2
	holds 'the old keys are kept' -e "$(echo /dev/input/event*)"
}

test_map_transposed_with_colon_icon_and_keys() {
	wire "$(for s in e b c f d a g; do printf -- '- 2%s 4%s 1%s 3%s ' $s $s $s $s
		case $s in e | b) printf '2: ' ;; d) printf -- '- - play ' ;; esac
		printf '/ '; done)"
	describe pt6961 'dout-gpios = <&gpio 5 0>;'
	KEYS='up/0/2 ok/0/2 300/2/9'
	map_and_reboot 36
	said 'which you named up'
	message 12:34
	echo 1 >$leds/d::play/brightness
	shows 'bc abdeg:: abcdg bcfg | play'
	listen
	key press 0 2
	key release 0 2
	key press 2 9
	events 103:1 103:0 300:1
}

test_map_a_half_digit() {
	plug_part c ltm-8529
	tell c panel "$(shuffled 2)" 1j 1c 1. 1g 1b 1h
	describe ltm-8529
	map_and_reboot 35
	message +1.9
	shows 'bcghj. abcdfg'
}

run_tests
