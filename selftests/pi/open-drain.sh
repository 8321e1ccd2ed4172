#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The TM1637, on a controller that has no open-drain outputs, and with no module to answer.
#
# dtoverlay=tm1637
# dtoverlay=tm1637-6,pin_clk=5,pin_dio=6
# dtoverlay=tm1638-qyf
. /selftests/lib/pi.sh

test_tm1637() {
	refused 'No such device or address' write_out tm1637 12:34
	replay tm1637 clk=23 dio=24
	shows 'bc abdeg: abcdg bcfg'
	has breaches ''
}

test_tm1637_6() {
	refused 'No such device or address' write_out tm1637-6 123.456
	replay tm1637-6 clk=5 dio=6
	reads 123.456
}

test_no_line_of_theirs_is_ever_driven_high() {
	for row in 23 24 5 6; do
		holds 'it is pulled low' "$(grep -c " $(($(gpio_base) + row)) out " $tracing/trace)" -gt 0
		same 'times set high' 0 "$(grep -c " $(($(gpio_base) + row)) set 1" $tracing/trace)"
	done
}

test_tm1638_qyf() {
	traced tm1638-qyf 1234.5678 tm1638-qyf clk=17 din=27 stb=22
	reads 1234.5678
}

run_tests
