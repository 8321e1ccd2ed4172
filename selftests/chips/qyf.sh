#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlay for the QYF-TM1638 board.
. /selftests/lib/lab.sh

test_digits() {
	shipped tm1638-qyf
	message 1.2345678.
	reads 1.2345678.

	# The leftmost digit is SEG8, and b and c are GRID2 and GRID3.
	message 1
	has ram 00008000800000000000000000000000
}

# BTN_TRIGGER_HAPPY1 is 704.
test_keys() {
	plug_part c tm1638-qyf dout=27
	echo /overlays/tm1638-qyf.dtbo >$helper/apply
	listen
	for number in $(seq 0 15); do
		for verb in press release; do
			key $verb $((number / 8)) $((number % 8))
		done
	done
	events "$(seq 704 719 | sed 's/.*/&:1 &:0/' | xargs)"
}

run_tests
