# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What no overlay knows about its kind of module. describe_overlay sets:
#
#   supply      rows of a pin that is no signal, its rail and its pins on the header
#   five_volts  what that supply does to it
#   hint        what to look at if it stays dark
#   remedies    lines of settings to try then; "NAME=*" is each word but the default
#   look_for    more for the question about the test text
#   addresses   the ranges that its chip can have on an I2C bus
# shellcheck disable=SC2034 # the other parts read them

BACKPACK_ADDRESSES='0x20-0x27 0x38-0x3f'
HT16K33_ADDRESSES='0x70-0x77'

GROUND='GND	ground	6, 9, 14, 20, 25, 30, 34 or 39'
ON_5V='5 V	2 or 4'
ON_3V3='3.3 V	1 or 17'
SHIFTER='a two-way level shifter, such as the BSS138 kind'
BUFFER='a buffer with TTL inputs, such as a 74AHCT125'
CONTRAST='If the backlight is on but there is no text, or only blocks, turn the contrast trimmer.'

describe_backpack() {
	addresses=$BACKPACK_ADDRESSES hint=$CONTRAST look_for=', with its backlight on'
	five_volts="Most LCDs need 5 V, and a backpack on 5 V pulls SDA and SCL up to 5 V,
		which harms the Pi. Put $SHIFTER, into those two lines."
	# The Robot Arduino LCM1602, the mjkdz and the ElectroFun
	low='pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_bl=7 bl_active_low'
	remedies="bl_active_low
		pin_rs=6 pin_rw=5 pin_en=4 $low
		pin_rs=4 pin_rw=5 pin_en=6 $low"
}

describe_lcd() {
	supply="VDD	$ON_5V$NEWLINE$GROUND${NEWLINE}R/W${GROUND#GND}" hint=$CONTRAST
	five_volts='It runs from 5 V and needs no level shifter, but R/W must be grounded:
		if that is high, the LCD puts 5 V on the GPIOs, which harms the Pi. VO goes to the
		wiper of a 10 kOhm trimmer between 5 V and ground.'
}

describe_ht16k33() {
	addresses=$HT16K33_ADDRESSES supply="VCC	$ON_3V3$NEWLINE$GROUND"
	remedies="large${NEWLINE}sparkfun"
	five_volts="On 5 V, many boards pull SDA and SCL up to 5 V, which harms the Pi. Use
		3.3 V, which is dimmer, or $SHIFTER. A board with a pin of its own for the pull-ups,
		marked IO or Vi2c, takes 3.3 V there and 5 V as its supply."
}

describe_two_wire() {
	supply="VCC	$ON_3V3$NEWLINE$GROUND" remedies="points${NEWLINE}speed=1000"
	five_volts="On 5 V it pulls CLK and DIO up to 5 V, which harms the Pi. On 3.3 V it
		is safe, but dimmer. Blue digits need 5 V, and so $SHIFTER."
}

describe_max7219() {
	remedies="dig0=*${NEWLINE}reverse${NEWLINE}speed=100000"
	five_volts="On 5 V it does the Pi no harm, as long as DOUT stays off the Pi. But it
		wants 3.5 V for a high: if it shows faults, put $BUFFER, into the lines. Each module
		can draw 330 mA, so give more than two a 5 V supply of their own."
}

describe_matrix() {
	describe_max7219
	remedies="wiring=*${NEWLINE}reverse${NEWLINE}reverse wiring=*"
	look_for=' upright, with its input at the right'
}

describe_tm1638() {
	remedies=speed=100000
	five_volts="On 5 V, its pull-ups put 5 V on the GPIOs, which harms the Pi. Put
		$SHIFTER, into its lines, or run it from 3.3 V."
}

describe_pt6961() {
	remedies=speed=100000
	five_volts="On 5 V it needs 4 V for a high, so put $BUFFER, into CLK, DIN and STB.
		DOUT is only for keys: pull it up to 3.3 V, and never to 5 V."
}

describe_mm5450() {
	supply="VDD	$ON_5V${NEWLINE}VLED	$ON_3V3$NEWLINE$GROUND"
	hint='Its brightness pin needs a resistor of about 10 kOhm to 5 V, or it stays dark.'
	five_volts='VDD takes 5 V, and the inputs need no level shifter. Never put 5 V on
		VLED, which overheats the chip. A TSM5x34 draws up to 350 mA there, so give that a
		regulator of its own.'
}

describe_overlay() {
	supply="VCC	$ON_5V$NEWLINE$GROUND" remedies='' look_for='' addresses=''
	hint='Check the supply, the ground, and that no two wires are swapped.'
	overlay_facts "${overlay:?}"
	case ${kinds:?} in
	*,backpack,*) describe_backpack ;;
	*,LCD,*) describe_lcd ;;
	*,HT16K33,*) describe_ht16k33 ;;
	*,two\ wires,*) describe_two_wire ;;
	*,matrix,*) describe_matrix ;;
	*,MAX7219,*) describe_max7219 ;;
	*,TM1638,*) describe_tm1638 ;;
	*,PT6961\ family,*) describe_pt6961 ;;
	*,MM5450\ family,*) describe_mm5450 ;;
	*) die "there is no advice for $overlay" ;;
	esac
}

# Sets $test_text to one that fills the running display, and that a wrong parameter would spoil.
choose_test_text() {
	test_text=$(printf "%.${width:?}s" 1234567890123456789012345678901234567890)
	case $overlay in
	lcd* | ltn111) [ "$width" -lt 6 ] || test_text=Hello! ;;
	tm1637 | ht16k33-7)
		[ "$width" -eq 4 ] || return 0
		test_text=12:34
		! has_points "${all_settings:?}" || test_text=1.2.3.4.
		;;
	esac
}
