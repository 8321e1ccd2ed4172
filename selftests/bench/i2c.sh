#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# For how long a display holds an I2C bus of 100 kHz, in emulated time.
. /selftests/lib/figures.sh
. /selftests/lib/backpack.sh

# held COMMAND...: sets $held to the microseconds that the bus is busy for it.
held() {
	sleep 1
	echo 0 >"$sim/i2c/busy-us"
	"$@"
	sleep 1
	read -r held <"$sim/i2c/busy-us"
}

# new_text CHIP OLD NEW: as "echo" sends it to the upper row
new_text() {
	send "\f$2\n\033[H"
	held send "$3\n"
	shows "[$3][                ]" "$1"
}

# both_texts CHIP
both_texts() {
	new_text "$1" abcdefghijklmnop 0123456789ABCDEF
	line=$held
	new_text "$1" 0123456789ABCDEF 0123456789AxCDEF
	character=$held
}

# Mainline's driver on the same backpack, as the Pi's hd44780-i2c-lcd describes it
mainline_on_backpack() {
	on_backpack 16 2 0x27 theirs
	apply '}; &i2c1 { pins: gpio@27 { compatible = "nxp,pcf8574"; reg = <0x27>;
		gpio-controller; #gpio-cells = <2>; }; }; &{/} { theirs { compatible = "hit,hd44780";
		display-width-chars = <16>; display-height-chars = <2>;
		rs-gpios = <&pins 0 0>; rw-gpios = <&pins 1 0>; enable-gpios = <&pins 2 0>;
		backlight-gpios = <&pins 3 0>;
		data-gpios = <&pins 4 0>, <&pins 5 0>, <&pins 6 0>, <&pins 7 0>; };'
	modprobe -a gpio-pcf857x hd44780
	sleep 6
}

one_refresh() {
	put refresh_ms 1000
	usleep 1500000
	put refresh_ms 0
}

test_beside_mainline() {
	mainline_on_backpack
	lcd=/dev/lcd
	both_texts theirs
	their_line=$line their_character=$character
	start_again
	rmmod hd44780

	on_backpack 16 2
	load_overlay lcd1602-i2c
	put refresh_ms 0
	both_texts c
	figure 'Backpack, a new line' \
		"$line us (target 7000), mainline $their_line: $(ratio "$their_line" "$line") times" \
		$((line <= 7000))
	figure 'Backpack, one character' \
		"$character us (target 1200), mainline $their_character" $((character <= 1200))

	held one_refresh
	shows '[0123456789AxCDEF][                ]'
	holds 'there was a refresh' "$held" -gt "$line"
	figure 'Backpack, a refresh' "$held us (target 18000)" $((held <= 18000))
}

# one_digit WHAT MOST-US
one_digit() {
	put refresh_ms 0
	message 123X
	held message 1238
	holds 'it was sent' "$held" -gt 0
	figure "HT16K33, one digit of $1" "$held us (target $2)" $((held <= $2))
}

test_the_ht16k33() {
	build ht16k33-7
	one_digit 'seven segments' 500
	held one_refresh
	figure 'HT16K33, a refresh' "$held us"
	start_again

	build ht16k33-14 'holtek,alphanumeric;'
	one_digit 'fourteen segments' 500
	start_again

	# The last digit of SparkFun's board
	build ht16k33-14 "$(digits 'segments = <0 3 1 3 2 3 3 3 4 3 5 3 6 3 0 7 1 7 2 7 3 7 6 7 5 7 4 7>;')"
	put refresh_ms 0
	message X
	held message 8
	figure "HT16K33, one digit of SparkFun's" "$held us (target 1500)" $((held <= 1500))
}

run_tests
