#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The demo where there is no terminal.
set -e
. /demo/bench.sh

# show COMMAND...: runs each, and draws the displays.
show() {
	echo
	for command; do
		echo "# $command"
		eval "$command"
	done
	usleep 400000
	look | awk -f /demo/draw.awk
}

switch_on
cd /sys/class/leds
show 'to_all 12.5'
show 'echo Außen 21.5°C 3€ > /dev/lcd' 'echo 12:34 > pt6961/message' \
	'echo 1 > pt6961::play/brightness' press 'echo 12:34 > /dev/lcd-tm1637' \
	'echo 3.1415926 > /dev/lcd-max7219'
show 'echo Łódź – Київ… > /dev/lcd' 'echo 9:41 > /dev/lcd-tm1637' 'echo 21.5℃ > /dev/lcd-max7219' \
	'echo 123456 > /dev/lcd-ltm-8522' 'echo Grüße > /dev/lcd-max7219-matrix'
echo 'That was the tour. Run "make demo" in a terminal for a shell.'
