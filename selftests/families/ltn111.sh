# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=ltn111
KIND=lcd
PARTS='ltn111 philips,ltn111 hd44780'
GPIOS='data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
	enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;'
PINS='rs=20 e=21 d4=6 d5=13 d6=19 d7=26 bl=12'
BLANK='[                ]'
SHOWS_123='[123             ]'
EXTRAS='backlight-gpios = <&gpio 12 0>;'
FAULTS='560 e'
