#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# An LCD behind a PCF8574, through the kernel's own gpio-pcf857x.
. /selftests/lib/backpack.sh

# The period of the refresh, and the time that its frame takes on this bus
HEALED_MS=5060

test_the_shipped_overlays() {
	on_backpack 16 2
	load_backpack lcd1602-i2c
	printf '21.5°C\nsecond row\n' >/dev/lcd
	shows '[21.5°C          ][second row      ]'
	has backlight 1
	put brightness 0
	has backlight 0
	start_again

	on_backpack 20 4
	load_backpack lcd2004-i2c
	message 'a\rb\rc\r0123456789ABCDEFGHIJ'
	shows "$(printf '[%-20s]' a b c 0123456789ABCDEFGHIJ)"
}

test_it_heals_once_it_is_plugged_in_again() {
	on_backpack 16 2
	load_backpack lcd1602-i2c
	send '\033[LG1000a1f1f1f0e0400;Ä \01'
	for row in 0 1 3 4 5 8 13; do
		echo 0 >"$pack/address"
		sleep "$row"
		send "\nafter $row s\n"
		settle
		echo 0x27 >"$pack/address"
		after $HEALED_MS shows "[{0a000e111f111100} {000a1f1f1f0e0400}             ][$(printf %-16s "after $row s")]"
		has backlight 1
		send '\033[Lx3y0;'
	done
	# The first byte to a chip that has just got its power ends a read on all lines at once.
	tell c reset
}

# No transfer fails here, so only the refresh can tell.
test_it_heals_after_a_gap_that_nobody_saw() {
	on_backpack 16 2
	load_backpack lcd1602-i2c
	send 'Ä\nstill here'
	settle
	echo 0 >"$pack/address"
	usleep 100000
	echo 0x27 >"$pack/address"
	after $HEALED_MS shows '[{0a000e111f111100}               ][still here      ]'
	tell c reset
}

test_list_says_that_none_answers() {
	on_backpack 16 2 0x3f
	load_backpack lcd1602-i2c
	refused 'no backpack answers at 0x27; check its wires, or try addr=0x3f' auxdisplay list
	start_again

	on_backpack 16 2
	apply '}; &i2c1 { pins: gpio@3f { compatible = "nxp,pcf8574"; reg = <0x3f>;
		gpio-controller; #gpio-cells = <2>; }; }; &{/} {' \
		"$(node_for ltn111 'enable-gpios = <&pins 2 0>;')"
	refused 'no backpack answers at 0x3f; check its wires, or try addr=0x27' auxdisplay list
	rmmod gpio-pcf857x
	refused 'modprobe gpio-pcf857x' auxdisplay list
	index=/lib/modules/$(uname -r)/modules.dep
	cp "$index" /tmp/
	sed -i /gpio-pcf857x/d "$index"
	without=$(auxdisplay list 2>&1) || :
	cp /tmp/modules.dep "$index"
	same 'on a kernel without that module' \
		"its backpack needs gpio-pcf857x, which Linux $(uname -r) was built without" \
		"${without##*: }"
	modprobe gpio-pcf857x
}

test_writes_with_fsync_hold_the_bus_half_the_time_at_most() {
	on_backpack 16 2
	load_backpack lcd1602-i2c
	set --
	for _ in $(seq 30); do
		set -- "$@" "$(printf '\rabcdefghijklmnop')" --fsync "$(printf '\r0123456789ABCDEF')" --fsync
	done
	tell c reset
	echo 0 >"$pack/busy-us"
	lcd-write "$lcd" "$@"
	after 0 shows '[0123456789ABCDEF][                ]'
	look_span c
	read -r held <"$pack/busy-us"
	holds 'each write was sent' "$held" -ge $((60 * 6000))
	holds 'the share of the time' $((held * 1000)) -le $((span * 51 / 100))
}

run_tests
