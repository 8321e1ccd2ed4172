# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=max7219
KIND=dots
PARTS='max7219-matrix maxim,max7219 max7219'
GPIOS='clk-gpios = <&gpio 11 0>; din-gpios = <&gpio 10 0>; load-gpios = <&gpio 8 1>;
	maxim,matrix-wiring = "fc16";'
PINS='clk=11 din=10 load=8'
BESIDE='clk=0 din=1 load=2'
BLANK=0000000000000000000000000000000000000000000000000000000000000000
SHOWS_123=44427f4040006251494946004149494936000000000000000000000000000000
FASTEST='clock-frequency = <10000000>;'
FAULTS='1800 clk load din'

wire_glass() {
	tell "$1" matrix fc16 4
}
