#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What lines of config.txt make of a device tree. This runs on the host; with DTMERGE set,
# through the Pi's own tool, and with BASE_TREE on that tree in place of a small one.
. selftests/lib/ktap.sh

tree=$scratch/tree.dtb base=${BASE_TREE:-$scratch/base.dtb}

dtc -q -@ -o "$scratch/base.dtb" <<-END
	/dts-v1/;
	/ {
		compatible = "brcm,bcm2835";
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		pwm: pwm { #pwm-cells = <3>; };
		i2c1: i2c { status = "disabled"; };
		leds { compatible = "gpio-leds"; };
		memory@0 { device_type = "memory"; };
		timer { compatible = "arm,armv7-timer"; };
	};
END
gpio=$(fdtget "$base" "$(fdtget "$base" /__symbols__ gpio)" phandle)

after_test() {
	:
}

clean_up() {
	:
}

# load LINE...: each as it follows "dtoverlay="
load() {
	row=$*
	cp "$base" "$tree"
	printf 'dtoverlay=%s\n' "$@" | scripts/qemu/apply-overlays.sh "$tree"
}

# is NODE PROPERTY VALUE: "absent" if it is not there
is() {
	same "$2 of $1" "$3" "$(fdtget "$tree" "$1" "$2" 2>/dev/null || echo absent)"
}

# All of a tree but our own parent node and the symbols
others() {
	cp "$1" "$scratch/others.dtb"
	for node in /text-displays /__symbols__; do
		fdtput -r "$scratch/others.dtb" $node 2>/dev/null || :
	done
	dtc -q -s -O dts "$scratch/others.dtb"
}

test_no_label_touches_another_node() {
	before=$(others "$base")
	for label in $(fdtget -l "$base" / | sed 'p; s/@.*//' | sort -u) text-displays auxdisplay; do
		for overlay in tsm5x34 ltn111; do
			load "$overlay,label=$label"
			is "/text-displays/$label" label "$label"
			same 'the rest of the tree' "$before" "$(others "$tree")"
		done
	done
}

test_every_overlay_loads_twice() {
	for file in build/overlays/*.dtbo; do
		overlay=$(basename "$file" .dtbo)
		load "$overlay,label=a" "$overlay,label=b"
		same 'the displays' 'a b' "$(fdtget -l "$tree" /text-displays | sort | xargs)"
	done
}

test_without_a_label_the_node_is_in_the_root() {
	load ltn111 tsm5x34
	is /auxdisplay compatible philips,ltn111
	is /tsm5x34 compatible three-five,tsm5034
	is /text-displays compatible absent
}

test_rotate_takes_the_words_for_yes_and_no() {
	for word in '' =1 =on =true =y =yes =180; do
		load "tsm5x34,rotate$word"
		is /tsm5x34 rotation 180
	done
	for word in 0 off false n no; do
		load "tsm5x34,rotate=$word"
		is /tsm5x34 rotation 0
	done
	load tsm5x34,rotate=90
	is /tsm5x34 rotation 90
}

test_pin_bl_takes_a_pin_or_those_words() {
	for word in '' =on =true =y =yes; do
		load "ltn111,pin_bl$word"
		is /auxdisplay backlight-gpios "$gpio 12 0"
	done
	for word in off false n no; do
		load "ltn111,pin_bl=$word"
		is /auxdisplay backlight-gpios absent
	done
	for pin in 0 1 27; do
		load "ltn111,pin_bl=$pin,label=x"
		is /text-displays/x backlight-gpios "$gpio $pin 0"
	done
}

run_tests
