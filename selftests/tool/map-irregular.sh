#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay map" on panels that break the pattern.
# slow
. /selftests/lib/owner.sh

test_map_asks_where_the_pattern_breaks() {
	# Two digits have traded their segment d, and the last has an icon for its point.
	wire 1a 1b 1c 1d 1e 1f 1g 1. / 2a 2b 2c 3d 2e 2f 2g 2. / 3a 3b 3c 2d 3e 3f 3g 3. / \
		4a 4b 4c 4d 4e 4f 4g rec - - - usb
	describe pt6961
	map_and_reboot 70
	echo 1 >$leds/d::rec/brightness
	echo 1 >$leds/d::usb/brightness
	message 1.2.74
	shows 'bc. abdeg. abc bcfg | rec usb'
}

test_map_corrects_the_ltm_0340em_02() {
	shipped ltm-0340em-02
	tell c panel "$(point=9; for s in g f e d c b a; do
		printf '%s ' 9$s 8$s 7$s 6$s 5$s 4$s 3$s 2$s 1$s $point.
		[ $point -lt 8 ] || printf '%s ' $((point - 7)).
		printf '/ '
		point=$((point - 1))
	done)"
	map_and_reboot 40
	message 1.2.34567.89.
	reads 1.2.34567.89.
	exits 0 liteon,ltm-0340em-02 auxdisplay list
}

run_tests
