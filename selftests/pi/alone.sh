#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A single display, which is then /dev/lcd.
#
# dtoverlay=tsm5x34
. /selftests/lib/pi.sh

test_tsm5x34() {
	echo 21.5 >/dev/lcd
	echo 1 >/sys/class/leds/tsm5x34::ext2/brightness
	traced tsm5x34 "$(printf '\033[Lx3;C')" tsm5x34 clock=23 data=24 enable=25
	shows 'abdeg bc. acdfg adef | ext2'
}

test_only_its_own_driver_was_loaded() {
	same 'the drivers' mm5450 "$(cut -d ' ' -f 1 /proc/modules | grep -xFf /lib/drivers)"
}

run_tests
