#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in QEMU, on Debian's kernel and udev, with the package's files and simulated displays.
# Each test goes on from the state that the one before has left.
. /selftests/lib/ktap.sh
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

PATH=/usr/sbin:/usr/bin
leds=/sys/class/leds
odd=$(tr -d '\0' </sys/firmware/devicetree/base/tsm5x34/label)
overlays=/usr/share/gpio-auxdisplay/firmware-overlays
boot=/boot/firmware

# write_as USER TEXT FILE
write_as() {
	# shellcheck disable=SC2016 # the user's shell expands them
	setpriv --reuid "$1" --regid "$1" --init-groups sh -c 'echo "$1" >"$2"' - "$2" "$3"
}

writes() {
	succeeds write_as "$@"
}

denied() {
	refused 'Permission denied' write_as "$@"
}

test_the_first_user_writes_to_dev_lcd() {
	writes pi Hello /dev/lcd
}

test_the_text_is_on_the_glass() {
	sleep 1
	succeeds grep Hello "$sim/lcd/glass"
}

test_the_first_user_writes_to_dev_lcd_label() {
	writes pi 12 /dev/lcd-pt6961
}

test_the_first_user_writes_to_message() {
	writes pi 0 $leds/pt6961/message
}

test_the_first_user_writes_to_brightness() {
	writes pi 0 $leds/pt6961/brightness
}

test_the_first_user_writes_to_scroll_step_ms() {
	writes pi 0 $leds/pt6961/scroll_step_ms
}

test_a_label_is_only_text_node() {
	writes pi 12 "/dev/lcd-$odd"
}

test_a_label_is_only_text_message() {
	writes pi 12 "$leds/$odd/message"
}

test_the_first_user_lights_an_icon() {
	writes pi 1 "$leds/$odd::ext1/brightness"
}

test_the_first_user_sets_a_trigger() {
	writes pi timer "$leds/$odd::ext2/trigger"
}

test_the_first_user_writes_to_the_triggers_delay_on() {
	udevadm settle
	writes pi 50 "$leds/$odd::ext2/delay_on"
}

test_a_matrix_on_spi_has_loaded_its_module_and_takes_a_picture() {
	writes pi 0123456789012345678901234567890 $leds/max7219-matrix-spi/pixels
}

test_a_new_i2c_device_loads_its_module() {
	plug_part letters ht16k33-14
	echo ht16k33-14 0x70 >"$(echo /sys/bus/platform/devices/gpio-sim/i2c-*)/new_device"
	udevadm settle
	writes pi K $leds/ht16k33-14/message
	sleep 1
	succeeds grep efgjm "$sim/letters/glass"
}

test_another_user_cannot_write_to_the_node() {
	denied other 1 /dev/lcd
}

test_another_user_cannot_write_to_message() {
	denied other 1 $leds/pt6961/message
}

test_uevent_stays_roots() {
	denied pi change $leds/pt6961/uevent
}

test_another_drivers_led_stays_roots() {
	denied pi 1 $leds/foreign/brightness
}

test_another_drivers_node_stays_roots() {
	modprobe loop
	udevadm settle
	denied pi 1 /dev/loop-control
}

test_mainlines_dev_lcd_stays_roots() {
	# This kernel lacks mainline's driver, so a mount takes the mark off our node.
	mount --bind /dev/null /sys/class/misc/lcd/textdisp
	chgrp root /dev/lcd
	udevadm trigger --action=add --sysname-match=lcd --settle
	denied pi 1 /dev/lcd
}

test_the_mark_alone_gives_dev_lcd_to_the_group() {
	umount /sys/class/misc/lcd/textdisp
	udevadm trigger --action=add --sysname-match=lcd --settle
	writes pi 1 /dev/lcd
}

test_a_system_with_no_boot_partition_is_no_error() {
	mkdir -p $boot
	prints 'no Raspberry Pi' $overlays install
}

test_a_fat_partition_mounts() {
	modprobe -a loop vfat nls_cp437 nls_ascii
	truncate -s 34M /tmp/fat
	mkdosfs /tmp/fat >/dev/null
	succeeds mount -t vfat -o loop /tmp/fat $boot
}

test_the_overlays_land_on_fat() {
	touch $boot/config.txt
	$overlays install
	succeeds diff -r /usr/share/gpio-auxdisplay/overlays $boot/overlays
}

test_a_full_partition_is_reported() {
	rm $boot/overlays/ltn111.dtbo
	for size in 1M 512; do
		dd if=/dev/zero bs=$size >>$boot/filler 2>/dev/null || :
	done
	refused 'is it full' $overlays install
}

test_it_is_left_with_no_part_of_an_overlay() {
	refused 'No such file' ls $boot/overlays/ltn111*
}

test_removal_leaves_fat_as_it_was() {
	rm $boot/filler
	$overlays remove
	same 'the files' config.txt "$(ls $boot)"
}

modprobe -a textdisp-sim ledtrig-timer
plug_part lcd ltn111
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add --subsystem-match=platform --subsystem-match=spi
udevadm settle
run_tests
