#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The parameters of the overlays for the TM1637 and the MAX7219. DTMERGE and BASE_TREE
# work as for the other overlays.
. selftests/lib/ktap.sh

tree=$scratch/tree.dtb base=${BASE_TREE:-$scratch/base.dtb}

echo "/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };" |
	dtc -q -@ -o "$scratch/base.dtb"
gpio=$(fdtget "$base" "$(fdtget "$base" /__symbols__ gpio)" phandle)

load() {
	row=$1
	cp "$base" "$tree"
	echo "dtoverlay=$1" | scripts/qemu/apply-overlays.sh "$tree"
}

# is NODE PROPERTY VALUE
is() {
	same "$2 of $1" "$3" "$(fdtget -d absent "$tree" "$1" "$2")"
}

test_points_takes_the_words_for_yes_and_no() {
	for word in '' =1 =on =true =y =yes; do
		load "tm1637,points$word"
		is /tm1637/digits status disabled
	done
	for word in 0 off false n no; do
		load "tm1637,points=$word"
		is /tm1637/digits status okay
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

run_tests
