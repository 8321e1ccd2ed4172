# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=tm1650
PARTS='
	tm1650	titanmec,tm1650	tm1650
	aip650	titanmec,tm1650	aip650
	fd655	fdhisi,fd655	fd655
	fd6551	fdhisi,fd6551	fd6551'
GPIOS='clk-gpios = <&gpio 23 6>; dio-gpios = <&gpio 24 6>;'
PINS='clk=23 dio=24'
BESIDE='clk=9 dio=16'
BLANK='_ _ _ _'
SHOWS_123='bc abdeg abcdg _'
FASTEST='clock-frequency = <100000>;'
FAST_BOARD='lines 0 0'
FAULTS='480 clk dio'
TARGETS='four-digits 1234 5678 2100  one-digit 5670 5678 550'

# The lines have the 10 kΩ and 100 pF of the datasheet.
wire_glass() {
	tell "$1" lines 1200 60
	case $2 in
	fd655*) grids "$1" - 1 2 3 4 ;;
	*) grids "$1" 1 2 3 4 ;;
	esac
}
