#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The demo in a terminal: the displays stay at the top, and a shell scrolls below.
. /demo/bench.sh

size=${size:-24x80}
# The shell keeps the last five rows at least.
SHELL_ROW=$((${size%x*} - 4 < 40 ? ${size%x*} - 4 : 40))

# Each picture is one write, so that it never gets between the shell's output.
keep_drawing() {
	ticks=0
	while usleep 100000; do
		looks=$(look)
		if [ "$looks" != "${drawn:-}" ]; then
			drawn=$looks ticks=0
			picture=$(echo "$looks" | awk -v colour=1 -v height=$((SHELL_ROW - 2)) \
				-f /demo/draw.awk)
		fi
		# Now and then in any case, as the screen may have been cleared or resized.
		[ $((ticks % 10)) -ne 0 ] ||
			printf '\0337\033[%d;r\033[H%s\n%s\033[K\0338' $SHELL_ROW "$picture" \
				'Try: echo 12.5 > /dev/lcd      More: hint      Leave: exit'
		ticks=$((ticks + 1))
	done
}

switch_on
to_all 12:34
echo Hello >/dev/lcd

stty rows "${size%x*}" cols "${size#*x}"
printf '\033[2J\033[%d;r\033[%dH' $SHELL_ROW $SHELL_ROW
keep_drawing &

cd /sys/class/leds || exit
ENV=/demo/profile.sh LANG=C.UTF-8 SHELL_ROW=$SHELL_ROW setsid -c sh -i </dev/ttyAMA0 >/dev/ttyAMA0 2>&1
kill $!
