#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Overlays as the first release compiled them, or as its "auxdisplay map" wrote them.
. /selftests/lib/lab.sh

# released NAME PART: the overlay of selftests/released/, for that part as the chip "c"
released() {
	plug_part c "$2"
	dtc -q -o /tmp/released.dtbo "/selftests/released/$1.dts"
	echo /tmp/released.dtbo >$helper/apply
	settle
}

# listed LABEL PART
listed() {
	same 'the list' "$*" "$(auxdisplay list | awk 'NR > 1 { print $1, $2 }')"
}

test_an_lcd_with_a_label_in_the_root() {
	released labelled ltn111
	echo 21.5°C >/dev/lcd-hall
	shows '[21.5°C          ]'
	listed hall philips,ltn111
}

test_a_mapped_panel() {
	released mapped ltm-8530
	tell c panel 2g 2f 2e 2d 2c 2b 2a 2. 1g 1f 1e 1d 1c 1b 1a 1.
	echo 2.1 >/dev/lcd-ltm-8530
	reads 2.1
	listed ltm-8530 liteon,ltm-8530
}

run_tests
