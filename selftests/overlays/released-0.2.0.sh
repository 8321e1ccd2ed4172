#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Overlays as 0.2.0 compiled them. "labelled" is what a loader of 2026 made of its
# lcd1602,label=front.
#
# overlays: selftests/released/0.2.0
# dtoverlay=labelled
# dtoverlay=lcd1602-i2c,addr=0x3f
# dtoverlay=tm1637
# dtoverlay=max7219,modules=2
. /selftests/lib/backpack.sh

# The displays stay for all the tests.
after_test() {
	for chip in c front clock near far; do
		has breaches '' $chip
	done
}

clean_up() {
	:
}

test_an_lcd_with_a_label() {
	echo 21.5°C >/dev/lcd-front
	shows '[21.5°C          ][                ]' front
	holds 'its node' -d /sys/firmware/devicetree/base/text-displays/front
}

test_a_backpack() {
	printf 'one\ntwo\n' >/dev/lcd-lcd1602-i2c
	shows '[one             ][two             ]'
	has backlight 1
	holds 'its node' -d /sys/firmware/devicetree/base/auxdisplay
}

test_a_tm1637() {
	echo 12:34 >/dev/lcd-tm1637
	shows 'bc abdeg: abcdg bcfg' clock
}

test_a_chain_of_max7219() {
	echo 0123456789 >/dev/lcd-max7219
	reads 01234567 far
	reads 89______ near
}

test_list_has_them_all() {
	same 'the list' 'front 16x2 lcd1602-i2c 16x2 max7219 16x1 tm1637 4x1' \
		"$(auxdisplay list 2>&1 | awk 'NR > 1 { print $1, $3 }' | xargs)"
}

plug_part front ltn111
tell front glass 16 2
plug_part clock tm1637
plug_part near max7219
plug_part far max7219
tell far behind 1
on_backpack 16 2 0x3f
load_by_alias
settle
run_tests
