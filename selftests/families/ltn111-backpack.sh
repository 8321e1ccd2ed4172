# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=ltn111
KIND=lcd
BUS=i2c1
PARTS='lcd1602-i2c philips,ltn111 hd44780'
GPIOS='display-height-chars = <2>; philips,backpack = <&pack>; }; };
	&i2c1 { pack: backpack@27 { compatible = "philips,ltn111-backpack"; reg = <0x27>;'
PINS='i2c=0x27 rs=0 rw=1 e=2 bl=3 d4=4 d5=5 d6=6 d7=7'
BLANK='[                ][                ]'
SHOWS_123='[123             ][                ]'
FRAME_MS=40
FAULTS='560 e'

wire_glass() {
	tell "$1" glass 16 2
}
