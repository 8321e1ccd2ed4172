#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The second boot of ../tool/map-buses.sh
. /selftests/lib/glass.sh
. /selftests/rebooted/panels.sh

after_test() {
	has breaches '' "$chip"
}

clean_up() {
	:
}

test_seven_segments_after_the_reboot() {
	chip=seven
	echo 4:2. >/dev/lcd-ht16k33-7
	shows 'bcfg: abdeg.' $chip
}

test_fourteen_segments_after_the_reboot() {
	chip=fourteen
	echo 'KN:+.X' >/sys/class/leds/ht16k33-14/message
	shows 'efgjm bcefhm: gGil. hjkm' $chip
}

test_a_max7219_on_spi_after_the_reboot() {
	chip=spi
	echo 4.2 >/dev/lcd-d
	reads 4.2 $chip
	spi0=$(readlink -f /sys/class/leds/d/device/of_node/..)
	same 'its speed' 0007a120 "$(xxd -p "$spi0/d@0/spi-max-frequency")"
	same 'its spidev' disabled "$(tr -d '\0' <"$spi0/spidev@0/status")"
}

modprobe textdisp-sim
plug_part spi max7219-spi
grids spi 2 1
plug_part seven ht16k33-7
seven_backwards seven
plug_part fourteen ht16k33-14 i2c=0x71
sparkfun fourteen
load_by_alias
settle
run_tests
