# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2034 # see scripts/qemu/boards.sh
MODULE=pt6961
PARTS='
	pt6961		princeton,pt6961	pt6961
	ltm-0340em-02	princeton,pt6961	pt6961
	pt6964		princeton,pt6964	pt6964
	fd628		fdhisi,fd628		tm1628
	tm1618		titanmec,tm1618		tm1618
	tm1620		titanmec,tm1620		tm1620
	tm1628		titanmec,tm1628		tm1628
	tm1638		titanmec,tm1638		tm1638
	tm1638-qyf	titanmec,tm1638		tm1638'
GPIOS='clk-gpios = <&gpio 17 0>; din-gpios = <&gpio 27 0>; stb-gpios = <&gpio 22 1>;'
PINS='clk=17 din=27 stb=22 dout=5'
BLANK='_ _ _ _ _ _ _'
SHOWS_123='bc abdeg abcdg _ _ _ _'
EXTRAS='dout-gpios = <&gpio 5 0>; linux,keymap = <0x100>; poll-interval = <10>;
	leds { #address-cells = <2>; #size-cells = <0>;
		a { reg = <0 9>; function = "beat"; linux,default-trigger = "heartbeat"; }; };'
FASTEST='clock-frequency = <1250000>;'
FAULTS='330 clk stb din'
# From STB's fall: 800 ns a clock, and 1 us from the last rise to STB's.
FLOORS="all-digits 7654321 2345678 112 $((112 * 800 - 400 + 1000))
	one-digit 2345078 2345678 16 $((16 * 800 - 400 + 1000))"

wire_glass() {
	case $2 in
	pt6961) panel "$1" 7 / ;;
	tm1638) panel "$1" 8 'led /' ;;
	tm1638-qyf)
		tell "$1" panel "$(for s in a b c d e f g .; do
			echo "8$s 7$s 6$s 5$s 4$s 3$s 2$s 1$s /"
		done | xargs)"
		;;
	ltm-0340em-02)
		tell "$1" panel \
			1a 2a 3a 4a 5a 6a 7a 8a 9a 1. 8. / 1b 2b 3b 4b 5b 6b 7b 8b 9b 2. 9. / \
			1c 2c 3c 4c 5c 6c 7c 8c 9c 3. / 1d 2d 3d 4d 5d 6d 7d 8d 9d 4. / \
			1e 2e 3e 4e 5e 6e 7e 8e 9e 5. / 1f 2f 3f 4f 5f 6f 7f 8f 9f 6. / \
			1g 2g 3g 4g 5g 6g 7g 8g 9g 7.
		;;
	esac
}
