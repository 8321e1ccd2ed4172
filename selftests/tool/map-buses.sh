#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay map" on children of a bus. The second boot has nothing but what it writes here.
# slow
# reboot: rebooted/buses
. /selftests/lib/owner.sh
. /selftests/lib/backpack.sh
. /selftests/rebooted/panels.sh

# map_and_keep MOST-ANSWERS [SLIP...]
map_and_keep() {
	map_in "$@"
	grep -v '^/[a-z1-]*/;' /tmp/map/*.dts >>/tmp/kept.dts
}

test_map_an_ht16k33_with_seven_segments() {
	shipped ht16k33-7
	seven_backwards c
	map_and_keep 30
}

test_map_fourteen_segments_that_new_device_made() {
	plug_part c ht16k33-14 i2c=0x71
	sparkfun c
	by_name ht16k33-14 0x71
	map_and_keep 60 '2 1g'
	echo 0x71 >"$bus/delete_device"
	said "left half is 1g1"
	said 'In place of the write to new_device'
}

test_map_a_max7219_on_spi() {
	plug_part c max7219-spi
	grids c 2 1
	describe max7219-spi 'maxim,dig0 = "left"; spi-max-frequency = <500000>;'
	map_and_keep 22
}

printf '/dts-v1/; /plugin/;' >/tmp/kept.dts
run_tests
dtc -q -O dtb /tmp/kept.dts | base64 | sed 's/^/# overlay: /'
