#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A label is only a name, even that of a node which the machine needs. The second boot
# has nothing but the overlay that "auxdisplay map" writes here.
#
# dtoverlay=ltm-8530,label=timer
# dtoverlay=ltm-8530,pin_clock=0,pin_data=1,pin_enable=2,label=memory
# dtoverlay=ltm-8530,pin_clock=3,pin_data=4,pin_enable=5,label=chosen
# dtoverlay=ltm-8530,pin_clock=6,pin_data=7,pin_enable=8,label=cpus
# dtoverlay=ltm-8530,pin_clock=9,pin_data=10,pin_enable=11,label=gpio-sim
# dtoverlay=ltm-8530,pin_clock=12,pin_data=13,pin_enable=14,label=text-displays
# dtoverlay=ltm-8530,pin_clock=15,pin_data=16,pin_enable=17,label=psci,digits=9
# reboot: rebooted/mapped
. /selftests/lib/owner.sh

TREE=/sys/firmware/devicetree/base
LABELS='memory chosen cpus gpio-sim text-displays'

# The displays stay for all the tests.
after_test() {
	has breaches ''
}

clean_up() {
	:
}

test_each_display_has_its_name() {
	for row in $LABELS; do
		echo 42 >"/dev/lcd-$row"
		reads 42 "$row"
	done
	echo 21 >/dev/lcd-timer
	shows 'abdeg bc'
}

test_the_nodes_of_those_names_are_untouched() {
	same 'the nodes with a clock line' \
		'chosen cpus gpio-sim memory psci text-displays timer' \
		"$(find $TREE -name clock-gpios | sed "s|$TREE/text-displays/||; s|/clock-gpios||" |
			sort | xargs)"
	same 'the timer' arm,armv8-timer "$(tr '\0' '\n' <$TREE/timer/compatible | head -n 1)"
}

test_list_finds_them_and_the_one_that_failed() {
	echo text-displays:psci >/sys/bus/platform/drivers_probe
	auxdisplay list >/tmp/dialogue 2>&1
	said liteon,ltm-8530 7
	said 'psci (liteon,ltm-8530): its probe failed: error -22: display-width-chars = 9'
}

test_map_a_labelled_display() {
	tell c panel 2g 2f 2e 2d 2c 2b 2a 2. 1g 1f 1e 1d 1c 1b 1a 1.
	LABEL=timer interview
	same 'the status' 0 "$status"
	base64 /tmp/map/timer-map.dtbo | sed 's/^/# overlay: /'
}

plug_part c ltm-8530
line=0
for label in $LABELS; do
	plug_part "$label" ltm-8530 clock=$line data=$((line + 1)) enable=$((line + 2))
	line=$((line + 3))
done
load_by_alias
settle
run_tests
