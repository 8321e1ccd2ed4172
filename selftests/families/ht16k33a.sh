# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=ht16k33a
BUS=i2c1 REG=70
PARTS='
	ht16k33-7	holtek,ht16k33a	ht16k33
	ht16k33-14	holtek,ht16k33a	ht16k33'
GPIOS=''
PINS='i2c=0x70'
BLANK='_ _ _ _'
SHOWS_123='bc abdeg abcdg _'
EXTRAS='leds { a { reg = <7 0>; function = "beat"; }; };'
FAULTS='21 sda'

wire_glass() {
	if [ "$2" = ht16k33-14 ]; then
		tell "$1" panel "$(for n in 1 2 3 4; do
			echo a b c d e f g G h i j k l m . | sed "s/[^ ]/$n&/g; s|$| /|"
		done | xargs)"
	else
		tell "$1" panel 1a 1b 1c 1d 1e 1f 1g 1. / 2a 2b 2c 2d 2e 2f 2g 2. / - 2: / \
			3a 3b 3c 3d 3e 3f 3g 3. / 4a 4b 4c 4d 4e 4f 4g 4.
	fi
}
