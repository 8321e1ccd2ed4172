#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# For how long a 16x2 LCD on a backpack holds its I2C bus, in emulated time.
. /selftests/lib/figures.sh
. /selftests/lib/backpack.sh

# held COMMAND...: sets $held to the microseconds that the bus is busy for it.
held() {
	sleep 1
	echo 0 >$pack/busy-us
	"$@"
	sleep 1
	read -r held <$pack/busy-us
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
	modprobe hd44780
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
	load_backpack lcd1602-i2c
	put refresh_ms 0
	both_texts c
	figure 'Backpack, a new line' \
		"$line us (target 14500), mainline $their_line: $(ratio "$their_line" "$line") times" \
		$((line <= 14500))
	figure 'Backpack, one character' \
		"$character us, mainline $their_character: $(ratio "$their_character" "$character") times"

	held one_refresh
	shows '[0123456789AxCDEF][                ]'
	holds 'there was a refresh' "$held" -gt "$line"
	figure 'Backpack, a refresh' "$held us (target 40000)" $((held <= 40000))
}

run_tests
