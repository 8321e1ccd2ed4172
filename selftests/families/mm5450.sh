# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=mm5450
PARTS='
	ltm-8522	liteon,ltm-8522		mm5450
	ltm-8529	liteon,ltm-8529		mm5450
	ltm-8530	liteon,ltm-8530		mm5450
	tsm5x34		three-five,tsm5034	mm5450
	tsm5034		three-five,tsm5034	mm5450
	tsm5234		three-five,tsm5234	mm5450
	tsm5734		three-five,tsm5734	mm5450
	mm5450		microchip,mm5450	mm5450
	mm5451		microchip,mm5451	mm5450'
GPIOS='clock-gpios = <&gpio 23 0>; data-gpios = <&gpio 24 0>; enable-gpios = <&gpio 25 1>;'
PINS='clock=23 data=24 enable=25'
BLANK='_ _ _'
SHOWS_123='bc abdeg abcdg'
EXTRAS='pwms = <&gpio 0 1000 0>;
	leds { a { reg = <30>; function = "beat"; linux,default-trigger = "timer"; }; };'
FASTEST='clock-frequency = <500000>;'
FAULTS='160 clock'
# 400 ns for enable, 2 us from rise to rise, and the last pulse of 950 ns
FLOORS="a-frame 123 456 36 $((400 + 35 * 2000 + 950))"

wire_glass() {
	case $2 in
	ltm-8522) panel "$1" 3 '' ;;
	ltm-8529) tell "$1" panel 1b 1c 1g 1h 1j 1. 2a 2b 2c 2d 2e 2f 2g 2. ;;
	ltm-8530) panel "$1" 2 '' ;;
	tsm*) panel "$1" 4 '' ext1 ext2 ;;
	esac
}
