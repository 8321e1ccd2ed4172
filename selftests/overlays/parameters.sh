#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The datasheets' features, each from one line of config.txt.
#
# dtoverlay=lcd1602,pin_bl,rom=a02,pwm=0,brightness=51
# dtoverlay=lcd2004,pin_en2=36,label=wide,display_width=40,pin_en=35,pin_rs=30,pin_d4=31,pin_d5=32,pin_d6=33,pin_d7=34
# dtoverlay=ltn111,addressing=linear,label=row,pin_en=42,pin_rs=37,pin_d4=38,pin_d5=39,pin_d6=40,pin_d7=41,retain
# dtoverlay=lcd1602,ws0010,label=oled,pin_en=48,pin_rs=43,pin_d4=44,pin_d5=45,pin_d6=46,pin_d7=47
# dtoverlay=lcd1602-i2c,addr=3f,label=mjkdz,pin_rs=6,pin_rw=5,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,bl_active_low,pin_bl=7
# dtoverlay=pt6961,pin_stb2,keys,digits=8,speed=100000
# dtoverlay=ltm-8530,pin_enable2=8,pwm=1,pin_enable=9,label=pair,brightness=102
# dtoverlay=ltm-8522,label=fast,speed=500001,pin_clock=50,pin_data=51,pin_enable=52
# dtoverlay=ht16k33-7,large,addr=71,label=large,brightness=4
# dtoverlay=ht16k33-14,sparkfun,addr=0x72
. /selftests/lib/lab.sh

# The displays stay for all the tests.
after_test() {
	for chip in c upper lower row oled pack large qwiic p1 p2 m1 m2; do
		has breaches '' $chip
	done
}

clean_up() {
	:
}

test_rom_backlight_and_pwm() {
	printf 'Küche\n21°C\n' >/dev/lcd-lcd1602
	shows '[Küche           ][21°C            ]'
	has backlight 1
	same 'the duty cycles' '200 400' "$(cat "$sim/pwm")"
}

test_a_second_enable_line() {
	printf 'a\nb\nc\nd\n' >/dev/lcd-wide
	shows "$(printf '[%-40s]' a b)" upper
	shows "$(printf '[%-40s]' c d)" lower
}

test_addressing() {
	echo 0123456789ABCDEF >/dev/lcd-row
	shows '[0123456789ABCDEF]' row
	has ddram-40 "$(printf %40s '' | xxd -p -c 40)" row
}

test_ws0010() {
	echo OLED >/dev/lcd-oled
	shows '[OLED            ][                ]' oled
}

test_a_backpack_at_another_address_and_with_other_wiring() {
	echo mjkdz >/dev/lcd-mjkdz
	shows '[mjkdz           ][                ]' pack
	has backlight 0 pack
	holds 'it is lit' "$(cat $leds/mjkdz/brightness)" -eq 1
}

test_the_large_board_of_seven_segments() {
	echo 12:34 >/dev/lcd-large
	shows 'bc abdeg: abcdg bcfg' large
	has duty 4 large
	echo 1 >$leds/large::indicator-1/brightness
	echo 1 >$leds/large::indicator-3/brightness
	shows 'bc abdeg: abcdg bcfg | 2,2 2,4' large
}

# The fact sheet has the bytes of a K, and the places of the colon and the point.
test_sparkfuns_board() {
	echo K >/dev/lcd-ht16k33-14
	has ram 00000000000010001100010001000000 qwiic
	printf '%s\n' "  : .\\" >$leds/ht16k33-14/message
	has ram 00018001000000008000000000000000 qwiic
}

test_a_second_pt6961_keys_and_speed() {
	echo 12345678 >/dev/lcd-pt6961
	reads 1234___ p1
	reads 5678___ p2

	listen
	for row in '0 0' '1 3' '2 9'; do
		key press "${row% *}" "${row#* }" p1
		key release "${row% *}" "${row#* }" p1
	done
	# BTN_TRIGGER_HAPPY1, 14 and 30
	events 704:1 704:0 717:1 717:0 733:1 733:0
	kill $!
	same 'the clock' 000186a0 "$(xxd -p $leds/pt6961/device/of_node/clock-frequency)"
}

test_a_second_mm5450() {
	echo 1234 >/dev/lcd-pair
	reads 12 m1
	reads 34 m2
}

test_a_value_out_of_range_is_named() {
	echo text-displays:fast >/sys/bus/platform/drivers_probe
	logged 'clock-frequency = 500001 is not within 1000 to 500000'
}

plug_part c ltn111 bl=12
tell c glass 16 2
tell c rom a02
for chip in upper:35 lower:36; do
	plug "${chip%:*}" hd44780 rs=30 d4=31 d5=32 d6=33 d7=34 e="${chip#*:}"
	tell "${chip%:*}" glass 40 2
done
plug row hd44780 rs=37 d4=38 d5=39 d6=40 d7=41 e=42
tell row glass 16 1
plug oled hd44780 rs=43 d4=44 d5=45 d6=46 d7=47 e=48
tell oled ws0010
tell oled glass 16 2
plug_part p1 pt6961
plug_part p2 pt6961 stb=4
plug_part m1 ltm-8530 enable=9
plug_part m2 ltm-8530 enable=8
plug pack hd44780 i2c=0x3f rs=6 rw=5 e=4 bl=7 d4=0 d5=1 d6=2 d7=3
tell pack glass 16 2
plug_part large ht16k33-7 i2c=0x71
plug qwiic ht16k33 i2c=0x72
load_by_alias
settle
run_tests

dmesg -n 6
echo '# await: at shutdown, row shows "[0123456789ABCDEF]" with no breach'
echo '# await: at shutdown, c shows "[                ][                ]" with no breach'
