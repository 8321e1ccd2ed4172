#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The shipped overlays with their parameters, in the tree at boot, and what the
# displays show once the machine has shut down.
#
# dtoverlay=pt6961
# dtoverlay=ltm-8522
# dtoverlay=ltn111
# dtoverlay=ltm-8522,pin_clock=30,pin_data=31,pin_enable=32,label=volts,digits=2,rotate
# dtoverlay=ltm-0340em-02,pin_clk=33,pin_din=34,pin_stb=35,pin_dout=36,label=nine,brightness=3,digits=4,rotate=0
# dtoverlay=ltn111,pin_rs=37,pin_en=38,pin_d4=39,pin_d5=40,pin_d6=41,pin_d7=42,pin_bl=43,label=second
# dtoverlay=tm1637,pin_clk=44,pin_dio=45
# dtoverlay=max7219
# dtoverlay=tm1637,points,pin_clk=46,pin_dio=47,label=dots
# dtoverlay=max7219,modules=2,pin_clk=14,pin_din=15,pin_load=16,label=chain
. /selftests/lib/lab.sh

# The displays stay for all the tests.
after_test() {
	for chip in p m l volts nine second t x dots far near; do
		has breaches '' $chip
	done
}

clean_up() {
	:
}

test_one_of_each_family() {
	echo 123 >/dev/lcd-pt6961
	echo 123 >/dev/lcd-ltm-8522
	echo 123 >/dev/lcd
	shows_123 pt6961 p
	shows_123 ltm-8522 m
	shows_123 ltn111 l
	echo 123 >/dev/lcd-tm1637
	echo 123 >/dev/lcd-max7219
	shows_123 tm1637 t
	shows_123 max7219 x
}

test_mm5450_parameters() {
	use volts
	attribute num_chars 2
	message 17
	shows 'def ef _' volts
}

test_pt6961_parameters() {
	use nine
	attribute num_chars 4
	send 1234E
	reads 1234_____ nine
	has duty 4 nine
}

test_ltn111_parameters() {
	use second
	send Hello
	shows '[Hello           ]' second
	has backlight 1 second
	holds 'the label names the node' -d /sys/firmware/devicetree/base/text-displays/second
}

test_tm1637_parameters() {
	echo 1.2.3.4. >/dev/lcd-dots
	reads 1.2.3.4. dots
}

test_max7219_parameters() {
	echo 0123456789 >/dev/lcd-chain
	reads 01234567 far
	reads 89______ near
}

# retained CHIP PART PROPERTIES PIN=LINE...
retained() {
	chip=$1 part=$2 properties=$3
	shift 3
	plug_part "$chip" "$part" "$@"
	apply "$(node_for "$part" "$properties label = \"$chip\"; retain-state-shutdown;" |
		sed "s/^d: d/d: $chip/")"
}

await() {
	echo "# await: at shutdown, $1 shows \"$2\" with no breach"
}

plug_part p pt6961
plug_part m ltm-8522
plug_part l ltn111
plug_part volts ltm-8522 clock=30 data=31 enable=32
plug_part nine ltm-0340em-02 clk=33 din=34 stb=35 dout=36
plug_part second ltn111 rs=37 e=38 d4=39 d5=40 d6=41 d7=42 bl=43
plug_part t tm1637 clk=44 dio=45
plug_part x max7219
plug_part dots tm1637-points clk=46 dio=47
plug_part near max7219 clk=14 din=15 load=16
plug_part far max7219 clk=14 din=15 load=16
tell far behind 1
load_by_alias
power_up
run_tests

retained keep-p pt6961 'clk-gpios = <&gpio 50 0>; din-gpios = <&gpio 51 0>;
	stb-gpios = <&gpio 52 1>;' clk=50 din=51 stb=52
retained keep-m ltm-8522 'clock-gpios = <&gpio 53 0>; data-gpios = <&gpio 54 0>;
	enable-gpios = <&gpio 55 1>; clock-frequency = <1000>;' clock=53 data=54 enable=55
retained keep-l ltn111 'rs-gpios = <&gpio 56 0>; enable-gpios = <&gpio 57 0>;
	data-gpios = <&gpio 58 0>, <&gpio 59 0>, <&gpio 60 0>, <&gpio 61 0>;' \
	rs=56 e=57 d4=58 d5=59 d6=60 d7=61
retained keep-t tm1637 'clk-gpios = <&gpio 48 6>; dio-gpios = <&gpio 49 6>;' clk=48 dio=49
retained keep-x max7219 'clk-gpios = <&gpio 0 0>; din-gpios = <&gpio 1 0>;
	load-gpios = <&gpio 2 1>;' clk=0 din=1 load=2

# The others go down in mid-scroll, and these with their last write still pending.
for label in $FAMILIES; do
	use "$label"
	put scroll_step_ms 10
	message 12345678901234567890
done
dmesg -n 6
await p '_ _ _ _ _ _ _'
await m '_ _ _'
await l '[                ]'
await t '_ _ _ _'
await x '_ _ _ _ _ _ _ _'
await keep-t 'cdefg bcdfg adefg _'
await keep-x 'cdefg bcdfg adefg _ _ _ _ _'
await keep-p 'cdefg bcdfg adefg _ _ _ _'
await keep-m 'cdefg bcdfg adefg'
await keep-l '[bye             ]'
for label in keep-p keep-m keep-l keep-t keep-x; do
	echo bye >$leds/$label/message
done
