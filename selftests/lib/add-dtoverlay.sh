#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: dtoverlay FILE.dtbo [PARAMETER...]
#        dtoverlay -r NAME
#
# The Pi's command, as far as the tool uses it. /tmp/loaded has a file for each overlay.
set -eu
helper=/sys/kernel/debug/textdisp-selftest
parts=/auxdisplay/add

# The kernel's helper can only remove them all, so the others are applied again.
if [ "$1" = -r ]; then
	for file in /tmp/loaded/*_"$2.dtbo"; do
		last=$file
	done
	rm "$last"
	echo >$helper/remove
	for file in /tmp/loaded/*; do
		[ ! -e "$file" ] || echo "$file" >$helper/apply
	done
	exit
fi

folder=${1%/*}/ overlay=${1##*/}
shift
settings=$* overlay=${overlay%.dtbo}
export folder overlay settings
set -- /tmp/loaded/*
[ -e "$1" ] || shift

file=/tmp/loaded/$#_$overlay.dtbo
/bin/awk -f $parts/dtb.awk -f $parts/loader.awk -f $parts/merged.awk \
	-f /selftests/lib/add-dtoverlay.awk >/tmp/overlay.dts
dtc -q -I dts -O dtb -o "$file" /tmp/overlay.dts
echo "$file" >$helper/apply
