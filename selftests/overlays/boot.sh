#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The shipped overlays with their parameters, in the tree at boot.
#
# dtoverlay=ltm-8522,pin_clock=30,pin_data=31,pin_enable=32,label=volts,digits=2,rotate
# dtoverlay=ltm-0340em-02,pin_clk=33,pin_din=34,pin_stb=35,pin_dout=36,label=nine,brightness=3,digits=4,rotate=0
# dtoverlay=ltn111,pin_rs=37,pin_en=38,pin_d4=39,pin_d5=40,pin_d6=41,pin_d7=42,pin_bl=43,label=second
# dtoverlay=tm1637,points,pin_clk=46,pin_dio=47,label=dots,mode=lines
# dtoverlay=max7219,modules=2,pin_clk=14,pin_din=15,pin_load=16,label=chain
. /selftests/lib/lab.sh

# The displays stay for all the tests.
after_test() {
	for chip in volts nine second dots far near; do
		has breaches '' $chip
	done
}

clean_up() {
	:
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
	use dots
	attribute mode lines
}

test_max7219_parameters() {
	echo 0123456789 >/dev/lcd-chain
	reads 01234567 far
	reads 89______ near
}

plug_part volts ltm-8522 clock=30 data=31 enable=32
plug_part nine ltm-0340em-02 clk=33 din=34 stb=35 dout=36
plug_part second ltn111 rs=37 e=38 d4=39 d5=40 d6=41 d7=42 bl=43
plug_part dots tm1637-points clk=46 dio=47
plug_part near max7219 clk=14 din=15 load=16
plug_part far max7219 clk=14 din=15 load=16
tell far behind 1
load_by_alias
settle
run_tests
