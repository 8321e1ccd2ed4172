#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay map" with an owner who slips, or leaves and comes back.
# slow
. /selftests/lib/owner.sh

test_map_an_mm5450_with_slips_of_the_owner() {
	plug_part c tsm5x34
	tell c panel "$(shuffled 2) $(shuffled 4) $(shuffled 3) $(shuffled 1) - bell"
	describe mm5450 'pwms = <&gpio 0 1000000 0>;'
	# shellcheck disable=SC2016 # for the tool to leave alone
	map_and_reboot 32 '1 back' '2 0' '5 1a' '6 back' '8 9a' '9 2e' '10 x"; }; a { b = "' \
		'11 $(touch /tmp/map/ran)' '12 a\n*/'
	said 'Not taken' 6
	same 'the files' 'd-map-overlay.dts d-map.dtbo' "$(cd /tmp/map && echo *)"
	echo 1 >$leds/d::bell/brightness
	message 12.34
	shows 'bc abdeg. abcdg bcfg | bell'
	attribute max_brightness 255
	cd /tmp/map || exit
	exits 1 'already there' auxdisplay map
}

test_map_looks_again_for_a_segment_that_was_overlooked() {
	wire "$(shuffled 2) / $(shuffled 1)"
	describe pt6961 'dout-gpios = <&gpio 5 0>;'
	KEYS='warp/ up/'
	map_and_reboot 60 '2 -'
	said 'Not found: 2e.'
	said 'give a code'
	said 'no key was pressed'
	message 26
	reads 26
}

test_map_brings_the_text_back() {
	build ltm-8522
	message 123
	interview '3 quit'
	same 'the status and the files' '1 ' "$status $(ls /tmp/map)"
	reads 123

	cd /tmp/map || exit
	exits 1 'input has ended' auxdisplay map
	reads 123

	sleep 3 | auxdisplay map >/dev/null &
	job=$!
	sleep 2
	shows "abcdefg. abcdefg. abcdefg. | $(seq -s ' ' 25 34)"
	stop TERM 1
	reads 123
}

run_tests
