# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=max7219
BUS=spi0 REG=0
PARTS='max7219-spi maxim,max7219 max7219'
GPIOS=''
PINS='clk=56 din=57 load=58'
BLANK='_ _ _ _ _ _ _ _'
SHOWS_123='bc abdeg abcdg _ _ _ _ _'
FASTEST='spi-max-frequency = <10000000>;'
FAULTS='480 clk load din'

wire_glass() {
	grids "$1" 8 7 6 5 4 3 2 1
}
