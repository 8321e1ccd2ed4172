#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display of each family, all together.
#
# all families
. /selftests/lib/pi.sh

test_pt6961() {
	traced pt6961 12.5 pt6961 clk=17 din=27 stb=22
	reads 12.5____
	has duty 14
}

test_ltm_8522() {
	traced ltm-8522 12.5 ltm-8522 clock=23 data=24 enable=25
	reads 12.5
}

test_ltn111() {
	traced ltn111 '21.5°C and rising' ltn111 rs=20 e=21 d4=6 d5=13 d6=19 d7=26
	shows '[21.5°C and risin]'
}

test_max7219() {
	traced max7219 1234.5678 max7219 clk=11 din=10 load=8
	reads 1234.5678
	has duty 31
}

# Nothing answers those that expect it, so fsync() may fail.
test_each_family() {
	for row in $ON_GPIOS; do
		family "$row"
		write_out "$row" "$(printf '\f123')" 2>/dev/null || :
		replay "$row" "$PINS $BESIDE"
		shows_123 "$row"
		clean_up
	done
}

run_tests
