#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in QEMU, on Debian's kernel and udev, with the package's files and simulated displays.
# shellcheck source=selftests/install/check.sh
. /lib/check.sh
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

PATH=/usr/sbin:/usr/bin
leds=/sys/class/leds
odd=$(tr -d '\0' </sys/firmware/devicetree/base/tsm5x34/label)

# writes USER TEXT FILE
writes() {
	# shellcheck disable=SC2016 # the user's shell expands them
	setpriv --reuid "$1" --regid "$1" --init-groups sh -c 'echo "$1" >"$2"' - "$2" "$3"
}

denied() {
	refuses "Permission denied" writes "$@"
}

modprobe -a textdisp-sim ledtrig-timer
plug_part lcd ltn111
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add --subsystem-match=platform
udevadm settle

check "the first user writes to /dev/lcd" writes pi Hello /dev/lcd
sleep 1
check "the text is on the glass" grep Hello "$sim/lcd/glass"
check "the first user writes to /dev/lcd-<label>" writes pi 12 /dev/lcd-pt6961
for file in message brightness scroll_step_ms; do
	check "the first user writes to $file" writes pi 0 "$leds/pt6961/$file"
done
check "a label is only text: node" writes pi 12 "/dev/lcd-$odd"
check "a label is only text: message" writes pi 12 "$leds/$odd/message"
check "the first user lights an icon" writes pi 1 "$leds/$odd::ext1/brightness"
check "the first user sets a trigger" writes pi timer "$leds/$odd::ext2/trigger"
udevadm settle
check "the first user writes to the trigger's delay_on" writes pi 50 "$leds/$odd::ext2/delay_on"
check "another user cannot write to the node" denied other 1 /dev/lcd
check "another user cannot write to message" denied other 1 "$leds/pt6961/message"
check "uevent stays root's" denied pi change "$leds/pt6961/uevent"
check "another driver's LED stays root's" denied pi 1 "$leds/foreign/brightness"

# This kernel lacks mainline's driver, so a mount gives the look of it bound to a device.
mount -t tmpfs tmpfs /sys/bus/cpu/drivers
mkdir -p /sys/bus/cpu/drivers/hd44780/display/driver
chgrp root /dev/lcd
udevadm trigger --action=add --sysname-match=lcd --settle
check "mainline's /dev/lcd stays root's" denied pi 1 /dev/lcd

overlays=/usr/share/gpio-auxdisplay/firmware-overlays
boot=/boot/firmware
modprobe -a loop vfat nls_cp437 nls_ascii
truncate -s 34M /tmp/fat
mkdosfs /tmp/fat >/dev/null
mkdir -p "$boot"
check "a system with no boot partition is no error" prints "no Raspberry Pi" "$overlays" install
check "a FAT partition mounts" mount -t vfat -o loop /tmp/fat "$boot"
touch "$boot/config.txt"
"$overlays" install
check "the overlays land on FAT" diff -r /usr/share/gpio-auxdisplay/overlays "$boot/overlays"
rm "$boot/overlays/ltn111.dtbo"
for size in 1M 512; do
	dd if=/dev/zero bs=$size >>"$boot/filler" 2>/dev/null
done
check "a full partition is reported" refuses "is it full" "$overlays" install
check "it is left with no part of an overlay" not ls "$boot"/overlays/ltn111*
rm "$boot/filler"
"$overlays" remove
check "removal leaves FAT as it was" test "$(ls "$boot")" = config.txt

echo "# finished"
