#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The auxdisplay tool on displays that are on an I2C bus, with a node or without.
. /selftests/lib/owner.sh
. /selftests/lib/backpack.sh

after_test() {
	for client in "$bus"/*-00??; do
		[ ! -e "$client" ] || [ -e "$client/of_node" ] ||
			echo "0x${client##*-}" >"$bus/delete_device"
	done
	start_again
}

# complains STATUS LINE...: those are all that "list" has to say against the displays.
complains() {
	expected=$1
	shift
	output=$(auxdisplay list 2>&1 >/tmp/table) && status=0 || status=$?
	same 'the complaints' "$expected $(printf 'auxdisplay: %s\n' "$@")" "$status $output"
}

test_list_has_each_once_and_names_the_addresses_that_are_silent() {
	on_backpack 16 2 0x26
	load_overlay lcd1602-i2c
	echo /overlays/ht16k33-7.dtbo >$helper/apply
	by_name lcd2004-i2c 0x3f
	by_name ht16k33-14 0x71
	message 12
	settle
	advice='check its wires, or try'
	complains 0 \
		'ht16k33-14: it does not answer at 0x71; check its wires, supply and jumpers' \
		'ht16k33-7: it does not answer at 0x70; check its wires, supply and jumpers' \
		"lcd1602-i2c: no backpack answers at 0x27; $advice addr=0x3f, and reboot" \
		"lcd2004-i2c: no backpack answers at 0x3f; $advice 0x27"
	same 'the table' 'ht16k33-14 ht16k33-14 4x1 /dev/lcd-ht16k33-14 "12"
ht16k33-7 holtek,ht16k33a 4x1 /dev/lcd-ht16k33-7 ""
lcd1602-i2c philips,ltn111 16x2 /dev/lcd-lcd1602-i2c ""
lcd2004-i2c lcd2004-i2c 20x4 /dev/lcd-lcd2004-i2c ""' "$(sed 1d /tmp/table | tr -s ' ')"
}

test_list_says_why_a_child_of_a_bus_is_missing() {
	apply "$(node_for ht16k33-7 'rotation = <90>;')"
	exits 1 'd (holtek,ht16k33a): its probe failed: error -22: rotation = 90' auxdisplay list
	start_again

	cells='#address-cells = <1>; #size-cells = <0>;'
	child='compatible = "holtek,ht16k33a"; reg = <0x70>;'
	apply "off { $cells status = \"disabled\"; a@70 { $child label = \"front\"; }; };
		bare { $cells b@70 { $child }; c@70 { $child status = \"disabled\"; };
			pack: backpack@27 { compatible = \"philips,ltn111-backpack\";
				reg = <0x27>; }; };
		lcd { compatible = \"philips,ltn111\"; philips,backpack = <&pack>; };
		twin { compatible = \"philips,ltn111\"; philips,backpack = <9999>; };"
	echo ht16k33-7 0x70 >"$bus/new_device"
	apply "}; &i2c1 { late@70 { $child };" 2>/dev/null || :
	rmmod ht16k33a
	auxdisplay list >/tmp/dialogue 2>&1 || :
	modprobe ht16k33a
	said 'front (holtek,ht16k33a): its bus /off is switched off'
	said 'b@70 (holtek,ht16k33a): its bus /bare has no driver'
	said 'lcd (philips,ltn111): its bus /bare has no driver'
	said "twin (philips,ltn111): another line has its backpack's address"
	said 'late@70 (holtek,ht16k33a): its bus refused late@70'
	said '-0070 (ht16k33-7): the module ht16k33a is not loaded'
	said auxdisplay: 6
}

test_list_on_a_backpack_as_0_2_0_described_it() {
	modprobe gpio-pcf857x
	on_backpack 16 2
	apply '}; &i2c1 { pins: gpio@3f { compatible = "nxp,pcf8574"; reg = <0x3f>;
		gpio-controller; #gpio-cells = <2>; }; }; &{/} {' \
		"$(node_for ltn111 'enable-gpios = <&pins 2 0>;')"
	exits 1 'no backpack answers at 0x3f; check its wires, or try addr=0x27' auxdisplay list
	rmmod gpio-pcf857x
	exits 1 'modprobe gpio-pcf857x' auxdisplay list
	index=/lib/modules/$(uname -r)/modules.dep
	cp "$index" /tmp/
	sed -i /gpio-pcf857x/d "$index"
	without=$(auxdisplay list 2>&1) || :
	cp /tmp/modules.dep "$index"
	same 'on a kernel without that module' \
		"its backpack needs gpio-pcf857x, which Linux $(uname -r) was built without" \
		"${without##*: }"
}

test_check_and_clock_on_fourteen_segments_without_a_node() {
	plug_part c ht16k33-14
	by_name ht16k33-14 0x70
	put brightness 5
	message K
	give_to_group
	tell c film
	exits 0 'segments a to m' as_user check
	for part in a b c d e f g G h i j k l m .; do
		was_shown "$part _ _ _" "_ _ _ $part"
	done
	all=abcdefgGhijklm.
	was_shown "$all $all $all $all"
	shows 'efgjm _ _ _'
	attribute brightness 5

	date -s 11:11:00 >/dev/null
	start clock
	within 10000 shows 'bcj bcj. bcj bcj'
	stop TERM 0
}

test_a_machine_without_a_device_tree() {
	mount -t tmpfs none /sys/firmware
	exits 1 '"sudo auxdisplay add" starts one' auxdisplay list
	plug_part c ht16k33-7
	by_name ht16k33-7 0x70
	exits 0 /dev/lcd-ht16k33-7 auxdisplay list
	same 'the lines' 2 "$(echo "$output" | wc -l)"
	cd "$(mktemp -d)" || exit
	exits 1 'is in no device tree' auxdisplay map
	umount /sys/firmware
}

run_tests
