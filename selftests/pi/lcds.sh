#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The two common LCDs on GPIOs. QEMU's Pi has no I2C controller for the others.
#
# dtoverlay=lcd1602
# dtoverlay=lcd2004,label=big,pin_rs=7,pin_en=8,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25
. /selftests/lib/pi.sh

test_lcd1602() {
	traced lcd1602 "$(printf '21.5°C\nand rising')" ltn111 rs=20 e=21 d4=6 d5=13 d6=19 d7=26
	tell c glass 16 2
	shows '[21.5°C          ][and rising      ]'
}

test_lcd2004() {
	traced big "$(printf 'a\nb\nc\nd')" ltn111 rs=7 e=8 d4=22 d5=23 d6=24 d7=25
	tell c glass 20 4
	shows "$(printf '[%-20s]' a b c d)"
}

run_tests
