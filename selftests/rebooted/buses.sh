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

modprobe textdisp-sim
plug_part seven ht16k33-7
seven_backwards seven
plug_part fourteen ht16k33-14 i2c=0x71
sparkfun fourteen
load_by_alias
settle
run_tests
