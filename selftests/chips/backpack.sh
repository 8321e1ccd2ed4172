#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# An LCD behind a PCF8574.
. /selftests/lib/backpack.sh

FULL='0123456789ABCDEFGHIJ'
FOUR_ROWS="$FULL\rÄ$FULL\r$FULL\r$FULL"
ALL_FOUR="[$FULL][{0a000e111f111100}${FULL%?}][$FULL][$FULL]"

test_the_shipped_overlays() {
	on_backpack 16 2
	load_overlay lcd1602-i2c
	printf '21.5°C\nsecond row\n' >/dev/lcd
	shows '[21.5°C          ][second row      ]'
	has backlight 1
	put brightness 0
	has backlight 0
	start_again

	on_backpack 20 4
	load_overlay lcd2004-i2c
	message 'a\rb\rc\r0123456789ABCDEFGHIJ'
	shows "$(printf '[%-20s]' a b c 0123456789ABCDEFGHIJ)"
}

test_it_is_there_before_it_is_plugged_in() {
	load_overlay lcd1602-i2c
	echo early >/dev/lcd
	attribute transfer_error -6
	refused 'No such device or address' lcd-write "$lcd" --fsync
	sleep 3
	logged 'the module does not answer, will keep trying'
	on_backpack 16 2
	# The retry, the LCD's power-up and a frame
	after 1080 shows '[early           ][                ]'
	attribute transfer_error 0
}

# The gaps end at many points of the second between two tries.
test_it_heals_once_it_is_plugged_in_again() {
	build lcd1602-i2c
	send '\033[LG1000a1f1f1f0e0400;Ä \01'
	for row in 1 300 950 990 1000 1010 4000 13000; do
		settle
		tell c play vdd=0
		send "\nafter $row\n"
		settle
		usleep $((row * 1000))
		tell c play vdd=1
		after 1120 shows "[{0a000e111f111100} {000a1f1f1f0e0400}             ][$(printf %-16s "after $row")]"
		has backlight 1
		send '\033[Lx3y0;'
	done
}

# No transfer fails here, so only the refresh can tell. Its frame takes 30 ms.
test_it_heals_after_a_gap_that_nobody_saw() {
	build lcd1602-i2c
	send 'Ä\nstill here'
	settle
	tell c play vdd=0 vdd=1
	after 5030 shows '[{0a000e111f111100}               ][still here      ]'
}

# fails_at_each_byte BYTES COMMAND...: the command's frame has at least so many.
fails_at_each_byte() {
	most=$1
	shift
	for row in $(seq "$most"); do
		echo "$row" >"$sim/i2c/fail-in"
		"$@" "$row"
		after 1200 shows "$healthy"
		bus_says fail-in
		same 'the bytes that were still to go well' 0 "$value"
	done
	# A write that breaks off does break the LCD's rules.
	tell c reset
}

other_line() {
	printf '%s\n' $(($1 % 2 ? 1111111111111111 : 2222222222222222)) >"$display/message"
	healthy="[$(cat "$display/message")][                ]"
}

one_refresh() {
	put refresh_ms 100
	usleep 110000
	put refresh_ms 0
}

test_a_write_that_fails_at_any_byte_heals() {
	build lcd1602-i2c
	put refresh_ms 0
	fails_at_each_byte 70 other_line
	fails_at_each_byte 160 one_refresh
}

# keeps_the_limits LONGEST-US: a 20x4 on the bus
keeps_the_limits() {
	on_backpack 20 4
	by_name lcd2004-i2c 0x27
	put scroll_step_ms 0
	message "$FOUR_ROWS"
	within 9000 shows "$ALL_FOUR"
	tell c spoil 3
	put refresh_ms 100
	within 9000 shows "$ALL_FOUR"
	bus_says longest-us
	holds 'the longest write' "$value" -le "$1"
	put refresh_ms 0
	settle
	has breaches ''
	start_again
	sim=${sim%/*}/gpio-sim
}

test_no_clock_breaks_a_limit_or_holds_the_bus_for_10_ms() {
	for row in 10000 50000 100000 169000 170000 250000 340000 400000 700000 1000000 ''; do
		new_bus "${row:+clock-frequency = <$row>;}"
		keeps_the_limits 10000
	done
}

# The masks are of bytes, of those and two bytes, and of both and blocks of 32 after a byte.
test_adapters_with_a_limit_or_only_smbus() {
	while read -r bytes row; do
		new_bus "clock-frequency = <1000000>; $row"
		keeps_the_limits $((9 * (1 + bytes) + 2))
	done <<-END
		1 max-write-length = <1>;
		7 max-write-length = <7>;
		1 smbus-only = <0x40000>;
		2 smbus-only = <0x140000>;
		33 smbus-only = <0x8140000>;
	END
}

test_behind_a_multiplexer_the_clock_is_the_roots() {
	new_bus 'clock-frequency = <1000000>;' 'mux { compatible = "i2c-mux-gpio";
		i2c-parent = <&other>; mux-gpios = <&gpio 40 0>;
		#address-cells = <1>; #size-cells = <0>;
		i2c@1 { reg = <1>; clock-frequency = <100000>; }; };'
	bus=$(realpath /sys/bus/platform/devices/mux/channel-1)
	keeps_the_limits 10000
}

test_an_adapter_that_cannot_write_is_named() {
	new_bus 'smbus-only = <0x20000>;'
	echo lcd1602-i2c 0x27 >"$bus/new_device"
	logged 'its I2C adapter cannot write a byte'
	holds 'there is no display' ! -e /dev/lcd
}

test_displays_without_a_device_tree() {
	on_backpack 16 2
	on_backpack 16 2 0x3f second
	rmmod ltn111
	echo lcd1602-i2c 0x27 >"$bus/new_device"
	load_by_alias
	started lcd1602-i2c
	by_name lcd1602-i2c 0x3f "lcd1602-i2c-${bus##*-}-003f"
	echo 21.5°C >/dev/lcd
	send two
	shows '[21.5°C          ][                ]'
	shows '[two             ][                ]' second

	sleep_and_wake
	shows '[21.5°C          ][                ]'
	echo 0x27 >"$bus/delete_device"
	echo 0x3f >"$bus/delete_device"
	is_blank lcd1602-i2c
	has backlight 0
	holds 'both are gone' ! -e /dev/lcd
}

test_wrong_pins_are_named() {
	rejected lcd1602-i2c 'philips,backpack-pins = <0 1 2 3 4 5 6 8>;' 'P8 does not exist'
	rejected lcd1602-i2c 'philips,backpack-pins = <0 1 2 2 4 5 6 7>;' 'P2 is used twice'
	rejected lcd1602-i2c 'philips,backpack-pins = <0 1 2>;' 'must be 8 numbers'
	rejected lcd1602-i2c 'philips,backpack = <0x7777>;' 'philips,backpack names no node'
}

test_a_backlight_on_a_gpio_of_its_own() {
	plug lamp digit a=12
	build lcd1602-i2c 'backlight-gpios = <&gpio 12 0>;'
	shows a lamp
	put brightness 0
	shows _ lamp
}

test_writes_with_fsync_hold_the_bus_half_the_time_at_most() {
	on_backpack 16 2
	load_overlay lcd1602-i2c
	set --
	for _ in $(seq 30); do
		set -- "$@" "$(printf '\rabcdefghijklmnop')" --fsync "$(printf '\r0123456789ABCDEF')" --fsync
	done
	tell c reset
	echo 0 >"$sim/i2c/busy-us"
	lcd-write "$lcd" "$@"
	after 0 shows '[0123456789ABCDEF][                ]'
	look_span c
	bus_says busy-us
	holds 'each write was sent' "$value" -ge $((60 * 6000))
	holds 'the share of the time' $((value * 1000)) -le $((span * 51 / 100))
}

run_tests
