#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: bindings.sh KERNEL-SOURCE
#
# Checks the device-tree bindings, and against them their examples, the
# overlays, the demo's panel and the examples of the manual. Then it checks
# that they reject wrong nodes. The kernel tree is only read.
set -eu
. scripts/lib/host.sh

[ $# -eq 1 ] || die "usage: $0 KERNEL-SOURCE"
kernel=$1
ours=Documentation/devicetree/bindings/auxdisplay
manual=Documentation/panels.md
out=build/lint-bindings
borrowed='leds/common.yaml input/input.yaml input/matrix-keymap.yaml'

for file in $borrowed; do
	[ -f "$kernel/Documentation/devicetree/bindings/$file" ] ||
		die "$kernel is not a kernel source tree with the binding $file"
done

# The distribution's tools and its Python come before any from pip.
PATH=/usr/bin:$PATH
unset PYTHONHOME PYTHONPATH
need dt-validate:dt-schema dtc:device-tree-compiler cpp:cpp make:make

# silent COMMAND...: dt-schema's tools exit with 0 after most complaints, so any output fails.
silent() {
	quietly "$out/log" "$@"
	[ -s "$out/log" ] || return 0
	cat "$out/log" >&2
	die "the check with $1 failed"
}

# With -m, a compatible that has no schema is a complaint too.
validate() {
	dt-validate -m -s "$out/schemas.json" "$@"
}

# new_tree TREE [DTOVERLAY]: the base tree, after that line of a config.txt
new_tree() {
	cp "$out/base.dtb" "$1"
	[ $# -eq 1 ] || echo "dtoverlay=$2" | scripts/qemu/apply-overlays.sh "$1"
	# The schemas for buses are written for those with addresses.
	fdtput -d "$1" /text-displays compatible 2>/dev/null || :
}

# add_overlay TREE SOURCE
add_overlay() {
	silent dtc -@ -I dts -O dtb -o "$out/overlay.dtbo" "$2"
	silent fdtoverlay -i "$1" -o "$1" "$out/overlay.dtbo"
}

# ",NAME=VALUE" for each parameter of an overlay
all_parameters() {
	fdtget -p "$1" /__overrides__ | awk '
		{ value = 1 }
		/^pin_/ { value = pins++ }
		$1 == "addressing" { value = "linear" }
		$1 == "addr" { value = 33 }
		$1 == "dig0" { value = "left" }
		$1 == "wiring" { value = "parola" }
		$1 == "display_height" { value = 4 }
		$1 == "i2c-path" { value = "/i2c" }
		$1 == "label" { value = "renamed" }
		$1 == "mode" { value = "lines" }
		$1 == "rom" { value = "cyrillic" }
		$1 == "rotate" { value = 180 }
		$1 == "speed" { value = 100000 }
		{ printf ",%s=%s", $1, value }'
}

rm -rf "$out"
mkdir -p "$out/schemas/auxdisplay" "$out/right" "$out/wrong" "$out/manual"

say 'Checking the schemas'
cp "$ours"/*.yaml "$out/schemas/auxdisplay"
for file in $borrowed; do
	mkdir -p "$out/schemas/${file%/*}"
	cp "$kernel/Documentation/devicetree/bindings/$file" "$out/schemas/$file"
done
silent dt-doc-validate -u "$out/schemas" "$out"/schemas/auxdisplay/*.yaml
silent dt-mk-schema -j -o "$out/schemas.json" "$out/schemas"

say 'Building the trees'
for schema in "$ours"/*.yaml; do
	grep -q '^examples:' "$schema" || continue
	example=$out/right/example-$(basename "$schema" .yaml)
	dt-extract-example "$schema" >"$example.in"
	silent cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$kernel/include" \
		-o "$example.dts" "$example.in"
	# That warning is about the node that dt-extract-example puts around each one.
	silent dtc -Wno-avoid_unnecessary_addr_size -I dts -O dtb -o "$example.dtb" "$example.dts"
done

# "foo" is the compatible that dt-schema sets aside for examples.
cat >"$out/base.dts" <<-END
	/dts-v1/;
	/ {
		compatible = "foo";
		model = "foo";
		#address-cells = <1>;
		#size-cells = <1>;

		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		i2c1: i2c { #address-cells = <1>; #size-cells = <0>; };
		spi0: spi { #address-cells = <1>; #size-cells = <0>; };
		spidev0: spidev0 { };
		spidev1: spidev1 { };
		pwm: pwm { #pwm-cells = <3>; };
		vdd_5v0_reg: regulator { };
	};
END
silent dtc -@ -I dts -O dtb -o "$out/base.dtb" "$out/base.dts"

quietly "$out/log" make dtbs
for source in dts/*-overlay.dts; do
	name=$(basename "$source" -overlay.dts)
	parameters=$(all_parameters "build/overlays/$name.dtbo")
	[ -n "$parameters" ] || die "found no parameters in the overlay $name"
	new_tree "$out/right/$name.dtb" "$name"
	new_tree "$out/right/$name-parameters.dtb" "$name$parameters"
done

new_tree "$out/right/demo.dtb" pt6961
add_overlay "$out/right/demo.dtb" scripts/demo/panel.dts

# Each example is named after its line. One that is only a node goes into the root.
awk -v dir="$out/manual" '
	/^```dts$/ { file = dir "/line-" NR ".dts"; first = NR + 1; next }
	!file { next }
	NR == first && (bare = $0 != "/dts-v1/;") { print "/dts-v1/; /plugin/; &{/} {" >file }
	/^```$/ { if (bare) print "};" >file; close(file); file = ""; next }
	{ print >file }' "$manual"
for source in "$out"/manual/*.dts; do
	[ -f "$source" ] || die "found no examples in $manual"
	tree=$out/right/manual-$(basename "$source" .dts).dtb
	new_tree "$tree"
	add_overlay "$tree" "$source"
done

set -- "$out"/right/*.dtb
say "Validating $# trees"
silent validate "$@"

digit() {
	echo "digits { #address-cells = <1>; #size-cells = <0>; digit@0 { reg = <0>; $1 }; };"
}

# led CELLS ADDRESS PROPERTIES
led() {
	echo "leds { #address-cells = <$1>; #size-cells = <0>; led@$2 { $3 }; };"
}

on_grid='segments = <0 0 0 1 0 2 0 3 0 4 0 5 0 6>;'
on_bits='segments = <1 2 3 4 5 6 7>;'

# Each line is "OVERLAY|what is added to its node|what the complaint says".
cat >"$out/wrong/table" <<-END
	pt6961|compatible = "princeton,pt0000";|failed to match any schema
	pt6961|clock-frequency = <1250001>;|clock-frequency:.* maximum of 1250000
	pt6961|default-brightness = <9>;|default-brightness:.* maximum of 8
	pt6961|rotation = <90>;|rotation:.* is not one of
	pt6961|linux,text-mode = "pages";|text-mode:.* is not one of
	pt6961|label = "a/b";|label:.* does not match
	pt6961|pwms = <&pwm 0 1000 0>;|'pwms' was unexpected
	pt6961|$(digit "$on_bits")|segments: 'oneOf' conditional failed
	pt6961|$(digit "$on_grid colon = <1 0 1>;")|colon:
	pt6961|$(digit "$on_grid decimal-point = <0 14>;")|decimal-point:.* maximum of 13
	pt6961|$(led 2 0,9 'reg = <0 9>;')|led@0,9:
	pt6961|$(led 2 0,9 'reg = <0 9>; function = "x"; colour = <1>;')|'colour' was unexpected
	tm1638|clock-frequency = <1250000>;|clock-frequency:.* maximum of 1000000
	tm1638|compatible = "titanmec,tm1620";|False schema does not allow
	tm1637|clock-frequency = <250001>;|clock-frequency:.* maximum of 250000
	tm1637|max-brightness = <9>;|max-brightness:.* maximum of 8
	tm1637|display-width-chars = <7>;|display-width-chars:.* maximum of 6
	tm1637|linux,keymap = <0x100>;|'linux,keymap' was unexpected
	tm1637|$(digit "$on_grid decimal-point = <6 0>;")|decimal-point:.* maximum of 5
	tm1637|$(led 2 0,8 'reg = <0 8>; function = "x";')|reg:.* maximum of 7
	tm1650|clock-frequency = <100001>;|clock-frequency:.* maximum of 100000
	tm1650|compatible = "fdhisi,fd655"; max-brightness = <3>;|max-brightness:.* maximum of 2
	tm1650|$(digit "$on_grid decimal-point = <5 0>;")|decimal-point:.* maximum of 4
	max7219|clock-frequency = <10000001>;|clock-frequency:.* maximum of 10000000
	max7219|default-brightness = <17>;|default-brightness:.* maximum of 16
	max7219|maxim,chain-length = <0>;|chain-length:.* minimum of 1
	max7219|maxim,chain-length = <17>;|chain-length:.* maximum of 16
	max7219|$(digit "$on_bits")|segments: 'oneOf' conditional failed
	max7219|$(digit "$on_grid decimal-point = <0 8>;")|decimal-point:.* maximum of 7
	max7219|maxim,dig0 = "top";|dig0:.* is not one of
	max7219-matrix|maxim,matrix-wiring = "fc17";|matrix-wiring:.* is not one of
	max7219-spi|spi-max-frequency = <10000001>;|spi-max-frequency:.* maximum of 10000000
	ht16k33-7|max-brightness = <17>;|max-brightness:.* maximum of 16
	ht16k33-7|$(digit "$on_grid decimal-point = <8 0>;")|decimal-point:.* maximum of 7
	lcd1602-i2c|philips,backpack-pins = <0 1 2 3 4 5 6 8>;|backpack-pins:.* maximum of 7
	lcd1602|philips,backlight-active-low;|'philips,backpack' is a dependency
	ltm-8522|clock-frequency = <500001>;|clock-frequency:.* maximum of 500000
	ltm-8522|max-brightness = <2>;|max-brightness:.* maximum of 1
	ltm-8522|stb-gpios = <&gpio 1 1>;|'stb-gpios' was unexpected
	ltm-8522|$(digit "segments = <$(seq -s ' ' 15)>;")|segments: 'oneOf' conditional failed
	ltm-8522|$(digit "$on_bits plus = <8 9 10>;")|plus:
	tsm5x34|$(led 1 0 'reg = <0>; function = "x";')|reg:.* minimum of 1
	ltn111|data-gpios = <&gpio 1 0 &gpio 2 0 &gpio 3 0 &gpio 4 0 &gpio 5 0>;|data-gpios:
	ltn111|philips,use-busy-flag;|'rw-gpios' is a dependency
	ltn111|philips,oscillator-hz = <1>;|oscillator-hz:.* minimum of 50000
	ltn111|display-height-chars = <2>; philips,addressing = "split";|'linear' was expected
	ltn111|display-height-chars = <3>; display-width-chars = <21>;|maximum of 20
	lcd1602|enable-gpios = <&gpio 1 0 &gpio 2 0>;|display-height-chars:.* 4 was expected
	lcd1602|compatible = "winstar,ws0010"; philips,character-rom = "a02";|'a02' is not one of
	ltn111|rotation = <180>;|'rotation' was unexpected
END

count=0
while IFS='|' read -r name properties _; do
	count=$((count + 1))
	wrong=$out/wrong/$count
	case $name in
	ht16k33-*) node=i2c/ht16k33@70 ;;
	*-spi) node=spi/max7219@0 ;;
	*) node=$(fdtget -l "build/overlays/$name.dtbo" /fragment@1/__overlay__) ;;
	esac
	echo "/dts-v1/; /plugin/; &{/$node} { $properties };" >"$wrong.dts"
	cp "$out/right/$name.dtb" "$wrong.dtb"
	add_overlay "$wrong.dtb" "$wrong.dts"
done <"$out/wrong/table"

say "Validating $count trees that must be rejected"
quietly "$out/wrong/log" validate "$out"/wrong/*.dtb
count=0
while IFS='|' read -r name properties complaint; do
	count=$((count + 1))
	grep "wrong/$count\.dtb:" "$out/wrong/log" | grep -q "$complaint" ||
		die "$name with $properties got no complaint like \"$complaint\" in $out/wrong/log"
done <"$out/wrong/table"

say 'The bindings are in order'
