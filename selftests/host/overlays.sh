#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What lines of config.txt make of a device tree. This runs on the host; with DTMERGE set,
# through the Pi's own tool, and with BASE_TREE on that tree in place of a small one.
# slow
. selftests/lib/ktap.sh

tree=$scratch/tree.dtb base=${BASE_TREE:-$scratch/base.dtb}

dtc -q -@ -o "$scratch/base.dtb" <<-END
	/dts-v1/;
	/ {
		compatible = "brcm,bcm2835";
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		pwm: pwm { #pwm-cells = <3>; };
		i2c1: i2c { status = "disabled"; };
		spi0: spi {
			status = "disabled";
			spidev0: spidev@0 { reg = <0>; };
			spidev1: spidev@1 { reg = <1>; };
		};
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
	# The loader of 2023 changes an alias in any tree that it reads.
	cp "$base" "$tree"
	[ -z "${DTMERGE:-}" ] || "$DTMERGE" "$base" "$tree" -
	before=$(others "$tree")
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
		case $overlay in
		ht16k33-*) apart=,addr=0x71 ;;
		*-spi) apart=,cs=1 ;;
		*) apart= ;;
		esac
		load "$overlay,label=a" "$overlay,label=b$apart"
		same 'the displays' 'a b' \
			"$(contents | sed -n 's/^\t*label = "\([ab]\)";/\1/p' | sort | xargs)"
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

# Prints a value for each parameter of an overlay, but for those that name another place.
settings() {
	fdtget -p "build/overlays/$1.dtbo" /__overrides__ | grep -vxE 'label|i2c-path' |
		awk '{ print $1 "=" ($1 ~ /rom|mode|wiring|dig0/ ? "a02" : $1 == "addressing" ? "split" : NR + 1) }'
}

# The tree as text, without the phandles and paths of symbols
contents() {
	dtc -q -s -O dts "$tree" | grep -v -e phandle -e ' = "/'
}

test_parameters_work_in_any_order_with_or_without_a_label() {
	for file in build/overlays/*.dtbo; do
		overlay=$(basename "$file" .dtbo)
		forwards=$(settings "$overlay" | paste -s -d ,)
		backwards=$(settings "$overlay" | tac | paste -s -d ,)
		for label in '' ,label=x; do
			load "$overlay$label,$forwards"
			first=$(contents)
			load "$overlay,$backwards$label"
			same 'the tree' "$first" "$(contents)"
		done
	done
}

test_a_second_line_keeps_the_first() {
	load lcd2004,pin_en2=5,pin_en=4 pt6961,pin_stb=1,pin_stb2=0 tsm5x34,pin_enable2
	is /auxdisplay enable-gpios "$gpio 4 0 $gpio 5 0"
	is /pt6961 stb-gpios "$gpio 1 1 $gpio 0 1"
	is /tsm5x34 enable-gpios "$gpio 25 1 $gpio 7 1"
	load lcd2004,pin_en2=no tm1638,pin_stb=1
	is /auxdisplay enable-gpios "$gpio 21 0"
	is /tm1638 stb-gpios "$gpio 1 1"
}

test_the_other_switches_take_the_words_for_yes_and_no() {
	pwm=$(fdtget "$base" "$(fdtget "$base" /__symbols__ pwm)" phandle)
	for word in '' =on =true =y =yes; do
		load "lcd1602,ws0010$word,retain$word,pwm$word" "pt6961,keys$word"
		is /auxdisplay compatible winstar,ws0010
		is /auxdisplay retain-state-shutdown ''
		is /auxdisplay pwms "$pwm 0 5000000 0"
		same 'the keys' 30 "$(fdtget "$tree" /pt6961 linux,keymap | wc -w)"
	done
	for word in off false n no; do
		load "lcd1602,ws0010=$word,retain=$word,pwm=$word" "pt6961,keys=$word"
		is /auxdisplay compatible philips,ltn111
		is /auxdisplay retain-state-shutdown absent
		is /auxdisplay pwms absent
		is /pt6961 linux,keymap absent
	done
}

test_points_takes_the_words_for_yes_and_no() {
	for word in '' =1 =on =true =y =yes; do
		load "tm1637,points$word"
		is /tm1637/digits status disabled
	done
	for word in 0 off false n no; do
		load "tm1637,points=$word"
		is /tm1637/digits status absent
	done
}

test_tm1637_parameters_in_any_order() {
	for parameters in label=x,points,pin_clk=2,pin_dio=3 pin_dio=3,pin_clk=2,points,label=x; do
		load "tm1637,$parameters"
		is /text-displays/x/digits status disabled
		is /text-displays/x clk-gpios "$gpio 2 22"
		is /text-displays/x dio-gpios "$gpio 3 22"
	done
}

test_max7219_parameters_in_any_order() {
	pins=pin_clk=2,pin_din=3,pin_load=4
	for parameters in label=x,modules=16,$pins $pins,modules=16,label=x; do
		load "max7219,$parameters"
		is /text-displays/x maxim,chain-length 16
		is /text-displays/x clk-gpios "$gpio 2 0"
		is /text-displays/x din-gpios "$gpio 3 0"
		is /text-displays/x load-gpios "$gpio 4 1"
	done
}

test_a_backpack_switches_its_bus_on() {
	bus=$(fdtget "$base" /__symbols__ i2c1)
	load lcd1602-i2c,bl_active_low=yes lcd2004-i2c,addr=0x3f,label=b,pin_bl
	is "$bus" status okay
	is "$bus/backpack@3f" reg 63
	is /auxdisplay philips,backlight-active-low ''
	is /auxdisplay philips,backpack "$(fdtget "$tree" "$bus/backpack@27" phandle)"
	is /text-displays/b philips,backpack "$(fdtget "$tree" "$bus/backpack@3f" phandle)"
	is /text-displays/b philips,backpack-pins '0 1 2 3 4 5 6 7'

	load lcd1602-i2c,i2c-path=/timer
	is /timer/backpack@27 reg 39
	is "$bus/backpack@27" reg absent
}

test_spi_is_switched_on_and_only_one_spidev_goes() {
	bus=$(fdtget "$base" /__symbols__ spi0)
	for cs in 0 1; do
		load "max7219-matrix-spi,cs=$cs,label=x,speed=2000000"
		is "$bus" status okay
		is "$bus/max7219@$cs" label x
		is "$bus/max7219@$cs" reg $cs
		is "$bus/max7219@$cs" spi-max-frequency 2000000
		is "$bus/spidev@$cs" status disabled
		is "$bus/spidev@$cs" phandle "$(fdtget "$base" "$bus/spidev@$cs" phandle)"
		is "$bus/spidev@$((1 - cs))" status absent
	done
}

test_addr_takes_what_i2cdetect_prints() {
	bus=$(fdtget "$base" /__symbols__ i2c1)
	for pair in 20:20 23:23 27:27 3a:3a 3D:3d 3f:3f 38:26 39:27 0x38:38 63:3f; do
		load "lcd1602-i2c,addr=${pair%:*}"
		is "$bus/backpack@${pair#*:}" reg $((0x${pair#*:}))
	done
	for pair in 70:70 74:74 77:77 0x71:71; do
		load "ht16k33-14,addr=${pair%:*},label=x"
		is "$bus/ht16k33@${pair#*:}" reg $((0x${pair#*:}))
		is "$bus/ht16k33@${pair#*:}" label x
	done
}

test_the_manual_and_the_tool_describe_each_parameter() {
	same 'the overlays' "$(find dts -name '*-overlay.dts' | sed 's|dts/||; s/-overlay.dts//' | sort)" \
		"$(tools/auxdisplay/auxdisplay overlays | cut -d ' ' -f 1 | sort)"
	for row in $(tools/auxdisplay/auxdisplay overlays | cut -d ' ' -f 1); do
		same 'the parameters' "$(fdtget -p "build/overlays/$row.dtbo" /__overrides__ | sort)" \
			"$(tools/auxdisplay/auxdisplay overlays "$row" | sed '1d; s/ .*//' | sort)"
	done
	refused 'no overlay "lcd"' tools/auxdisplay/auxdisplay overlays lcd
}

test_the_defaults_in_the_manual_are_those_of_the_overlays() {
	for overlay in $(tools/auxdisplay/auxdisplay overlays | cut -d ' ' -f 1); do
		load "$overlay"
		plain=$(contents)
		load "$overlay$(tools/auxdisplay/auxdisplay overlays "$overlay" |
			awk '/^(pin_|addr |display_)/ && $2 ~ /^[0-9]/ { printf ",%s=%s", $1, $2 }')"
		same 'the tree' "$plain" "$(contents)"
	done
}

run_tests
