# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The demo's five displays, in the guest.
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

switch_on() {
	modprobe textdisp-sim
	plug_part lcd ltn111
	plug_part tsm tsm5x34
	plug_part panel pt6961
	panel panel 4 / 2: 2: play
	plug_part tm tm1637 clk=2 dio=3
	plug_part max max7219
	xargs modprobe -a </lib/families
	# Some kernels have these built in.
	modprobe -qa evdev ledtrig-timer ledtrig-heartbeat || :
}

# Prints what draw.awk reads. It all comes from the simulator's side of the pins.
look() {
	cat "$sim/panel/glass" "$sim/tsm/glass" "$sim/tm/glass" "$sim/max/glass" "$sim/lcd/glass"
	grep -h -e ^duty -e ^cursor "$sim/panel/state" "$sim/tm/state" "$sim/max/state" \
		"$sim/lcd/state"
}

# Presses the key on the PT6961's panel, and says what its input device reports.
press() {
	{
		tell panel press 0 0
		usleep 200000
		tell panel release 0 0
		timeout 2 dd bs=24 count=6 status=none | od -A n -t u2 -w24 -v |
			awk '$9 == 1 { print "input event: key " $10 ($11 ? " down" : " up") }'
	} <"$(echo /dev/input/event*)"
}
