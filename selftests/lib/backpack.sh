# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The simulator's I2C bus, whose pins become $sim.
. /selftests/lib/lab.sh

pack=/sys/kernel/debug/textdisp-backpack
sim=${sim%/*}/backpack-pins

# on_backpack COLUMNS ROWS [ADDRESS [CHIP]]: an LCD on a backpack of the usual wiring, just powered
on_backpack() {
	echo 0 >$pack/address
	plug "${4:-c}" hd44780 rs=0 rw=1 e=2 bl=3 d4=4 d5=5 d6=6 d7=7 vdd=8
	tell "${4:-c}" glass "$1" "$2"
	echo "${3:-0x27}" >$pack/address
}

# load_backpack OVERLAY
load_backpack() {
	echo "/overlays/$1.dtbo" >"$helper/apply"
	started "$1"
}

modprobe -a textdisp-backpack gpio-pcf857x
