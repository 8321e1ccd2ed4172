# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=max7219
PARTS='
	max7219	maxim,max7219	max7219
	max7221	maxim,max7221	max7221'
GPIOS='clk-gpios = <&gpio 11 0>; din-gpios = <&gpio 10 0>; load-gpios = <&gpio 8 1>;'
PINS='clk=11 din=10 load=8'
BLANK='_ _ _ _ _ _ _ _'
SHOWS_123='bc abdeg abcdg _ _ _ _ _'
FASTEST='clock-frequency = <10000000>;'
FAULTS='480 clk load din'
# 100 ns a clock, and LOAD high for 50 ns between two words
FLOORS="all-digits 98765432 23456789 128 $((128 * 100 + 7 * 50))
	one-digit 23450789 23456789 16 $((16 * 100))"

wire_glass() {
	grids "$1" 8 7 6 5 4 3 2 1
}
