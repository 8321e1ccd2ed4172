#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The second boot of ../overlays/labels.sh
. /selftests/lib/glass.sh

after_test() {
	has breaches ''
}

clean_up() {
	:
}

test_the_overlay_that_map_wrote_loads_alone() {
	same 'the displays' /dev/lcd-timer "$(echo /dev/lcd-*)"
	echo 2.1 >/dev/lcd
	reads 2.1
}

modprobe textdisp-sim
plug_part c ltm-8530
tell c panel 2g 2f 2e 2d 2c 2b 2a 2. 1g 1f 1e 1d 1c 1b 1a 1.
load_by_alias
settle
run_tests
