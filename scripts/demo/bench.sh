# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The demo's displays, one of each family, in the guest.
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

switch_on() {
	modprobe textdisp-sim
	plug_all
	panel pt6961 4 / 2: 2: play
	echo "$FAMILIES" >/tmp/watched
	xargs modprobe -a </lib/drivers
	# Some kernels have these built in.
	modprobe -qa evdev ledtrig-timer ledtrig-heartbeat || :
}

# Prints what draw.awk reads. It all comes from the simulator's side of the pins.
look() {
	read -r watched </tmp/watched
	for each in $watched; do
		echo "display $each"
		grep -e ^duty -e ^level -e ^cursor "$sim/$each/state" || :
		sed 's/^/glass /' "$sim/$each/glass"
	done
}

# to_all TEXT
to_all() {
	for each in $FAMILIES; do
		echo "$1" >"/dev/lcd-$each"
	done
}

# Presses the key on the PT6961's panel, and says what its input device reports.
press() {
	{
		tell pt6961 press 0 0
		usleep 200000
		tell pt6961 release 0 0
		timeout 2 dd bs=24 count=6 status=none | od -A n -t u2 -w24 -v |
			awk '$9 == 1 { print "input event: key " $10 ($11 ? " down" : " up") }'
	} <"$(echo /dev/input/event*)"
}
