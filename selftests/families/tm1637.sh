# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=tm1637
PARTS='
	tm1637		titanmec,tm1637		tm1637
	tm1637-points	titanmec,tm1637		tm1637
	tm1637-6	titanmec,tm1637		tm1637'
GPIOS='clk-gpios = <&gpio 23 6>; dio-gpios = <&gpio 24 6>;'
PINS='clk=23 dio=24'
BESIDE='clk=4 dio=18'
BLANK='_ _ _ _'
SHOWS_123='bc abdeg abcdg _'
EXTRAS='leds { a { reg = <4 0>; function = "beat"; }; };'
FASTEST='clock-frequency = <250000>;'
FAST_BOARD='lines 0 0'
FAULTS='220 clk dio'
TARGETS='four-digits 1234 5678 14000  one-digit 5670 5678 6500'

# It is the slow kind of board.
wire_glass() {
	tell "$1" lines 120000 6000
	case $2 in
	tm1637-points) grids "$1" 1 2 3 4 ;;
	tm1637-6) grids "$1" 3 2 1 6 5 4 ;;
	*)
		tell "$1" panel 1a 1b 1c 1d 1e 1f 1g / 2a 2b 2c 2d 2e 2f 2g 2: / \
			3a 3b 3c 3d 3e 3f 3g / 4a 4b 4c 4d 4e 4f 4g
		;;
	esac
}
