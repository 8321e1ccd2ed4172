#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay add", with an owner who answers from the glass.
# slow
. /selftests/lib/add-owner.sh

backpack_at() {
	plug "${2:-c}" hd44780 "i2c=$1" rs=0 rw=1 e=2 bl=3 d4=4 d5=5 d6=6 d7=7
	tell "${2:-c}" glass 16 2
}

test_a_backpack_at_3f_is_found_and_other_chips_get_no_write() {
	backpack_at 0x3f
	backpack_at 0x27 other
	OWNS=lcd1602-i2c OWNS_AT=0x3f sit_through 0
	added dtoverlay=lcd1602-i2c,addr=0x3f,mode=lines
	has edges 0 other
	use lcd1602-i2c
	attribute mode lines
	echo '21.5' >"$lcd"
	shows '[21.5            ][                ]'
}

test_a_named_backpack_is_tried_at_the_address_that_answers() {
	backpack_at 0x3f
	OWNS_AT=0x3f sit_through 0 lcd1602-i2c
	sit_through 0 lcd1602-i2c
	said 'nothing was changed'
	added dtoverlay=lcd1602-i2c,addr=0x3f,mode=lines
}

test_a_tm1637_with_points_and_a_label() {
	plug_part c tm1637-points
	sit_through 0 tm1637 label=front
	added dtoverlay=tm1637,label=front,points,mode=lines
	echo 3.141 >/dev/lcd-front
	reads 3.141
}

test_a_matrix_of_each_wiring() {
	for row in fc16 generic icstation parola; do
		plug c max7219 clk=11 din=10 load=8
		tell c matrix $row 4
		sit_through 0 max7219-matrix
		wiring=,wiring=$row
		added "dtoverlay=max7219-matrix${wiring%,wiring=fc16},mode=lines"
		start_again
		clean_up
	done
}

test_with_nothing_connected_nothing_is_written() {
	OWNS=lcd2004-i2c sit_through 1
	said 'No new display answers'
	said 'The display does not answer'
	said 'Does the display show' 0
	nothing_is_left
}

test_an_owner_who_leaves_half_way() {
	plug_part c tm1637
	tell c lines 0 0
	for row in EOF HUP; do
		LEAVES_AT=2 LEAVES_WITH=$row sit_through 1 tm1637
		said 'Does the display show'
		nothing_is_left
	done
}

test_without_config_txt_a_display_on_i2c_starts_at_once() {
	rm -r $boot
	plug_part c ht16k33-7
	OWNS=ht16k33-7 OWNS_AT=0x70 sit_through 0
	said 'ACTION=="add", SUBSYSTEM=="i2c", ATTR{name}=="'
	said '", ATTR{new_device}="ht16k33-7 0x70"'
	shows 'bc abdeg: abcdg bcfg'
	exits 0 'there already' auxdisplay add --yes ht16k33-7
	exits 0 Stopped auxdisplay remove --yes
	holds 'it is gone' ! -e /dev/lcd-ht16k33-7
}

test_a_full_or_read_only_partition_keeps_its_file() {
	plug_part c tm1637
	seq 1000 | sed 's/^/#/' >/tmp/old
	# The file takes two pages, so there is room for the old one, and for half of the new.
	mount -t tmpfs -o size=20k none $boot
	cp /tmp/old $config
	full=$(auxdisplay add --yes tm1637 2>&1) || :
	mount -o remount,ro $boot
	read_only=$(auxdisplay add --yes tm1637 2>&1) || :
	files=$(cmp /tmp/old $config && cmp /tmp/old $config.auxdisplay-old &&
		cd $boot && echo *) || :
	umount $boot

	prints 'left as it was; is the partition full?' echo "$full"
	prints 'is it mounted read-only?' echo "$read_only"
	same 'the files' 'config.txt config.txt.auxdisplay-old' "$files"
	nothing_is_left
}

run_tests
