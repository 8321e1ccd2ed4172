#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A wrong node fails its probe with one line that names the property.
. /selftests/lib/lab.sh

LEDS1='leds { #address-cells = <1>; #size-cells = <0>;'
LEDS2='leds { #address-cells = <2>; #size-cells = <0>;'

# table: each line of standard input is "PART | PROPERTIES | what the log says".
table() {
	while IFS='|' read -r part properties text; do
		rejected "${part% }" "$properties" "${text# }"
	done
}

test_lines() {
	table <<-END
		pt6961 | /delete-property/ clk-gpios; | clk-gpios is missing
		pt6961 | /delete-property/ din-gpios; | din-gpios is missing
		tm1628 | /delete-property/ stb-gpios; | stb-gpios is missing
		ltm-8522 | /delete-property/ clock-gpios; | clock-gpios is missing
		ltm-8522 | /delete-property/ data-gpios; | data-gpios is missing
		ltn111 | /delete-property/ enable-gpios; | enable-gpios is missing
		ltn111 | /delete-property/ rs-gpios; | rs-gpios is missing
		ltn111 | /delete-property/ data-gpios; | data-gpios is missing
		pt6961 | clk-gpios = <&gpio 1 0>, <&gpio 2 0>; | clk-gpios has 2 lines, but needs at most 1
		pt6961 | dout-gpios = <&gpio 1>; | dout-gpios is not a list of GPIOs
		pt6961 | dout-gpios; | dout-gpios is not a list of GPIOs
		pt6961 | din-gpios = <0>; | din-gpios: entry 0 is not a GPIO
		pt6961 | din-gpios = <&gpio 17 0>; | din-gpios: GPIO 17 is already in use
		pt6961 | stb-gpios = $(gpio_list 30 46 1); | stb-gpios has 17 lines, but needs at most 16
		ltn111 | data-gpios = <&gpio 1 0>; | data-gpios has 1 lines, but needs at least 4
		ltn111 | data-gpios = <&gpio 1 0 &gpio 2 0 &gpio 3 0 &gpio 4 0 &gpio 5 0>; | data-gpios has 5 lines, but needs 4 or 8
		ltn111 | philips,use-busy-flag; | philips,use-busy-flag needs rw-gpios
	END
}

test_a_pin_that_a_strict_controller_has_given_away() {
	echo mux 19 >"$sim/control"
	rejected ltn111 '' 'data-gpios: GPIO 19 is already in use for another function'
}

# To gpiolib, the controller for that line is still to come.
test_a_line_that_does_not_exist_is_named_among_the_deferred() {
	apply "$(node_for pt6961 'din-gpios = <&gpio 99 0>;')"
	same 'the reason' 1 "$(grep -c 'din-gpios: GPIO 99 cannot be had' /sys/kernel/debug/devices_deferred)"
}

test_numbers_and_names() {
	table <<-END
		pt6961 | clock-frequency = <1250001>; | clock-frequency = 1250001 is not within 1000 to 1250000
		tm1638 | clock-frequency = <1250000>; | clock-frequency = 1250000 is not within 1000 to 1000000
		ltm-8522 | clock-frequency = <500001>; | clock-frequency = 500001 is not within 1000 to 500000
		ltm-8522 | clock-frequency = <0>; | clock-frequency = 0 is not
		ltm-8522 | clock-frequency = <1 2>; | clock-frequency must be one number
		ltm-8522 | clock-frequency; | clock-frequency must be one number
		pt6961 | default-brightness = <9>; | default-brightness = 9 is not within 0 to 8
		pt6961 | max-brightness = <4>; default-brightness = <5>; | default-brightness = 5 is not within 0 to 4
		ltm-8522 | max-brightness = <2>; | max-brightness = 2 is not within 1 to 1
		pt6961 | pwms = <&gpio 0 1000 0>; | pwms has no use
		ltm-8522 | pwms = <&gpio 0 0 0>; | pwms has a period of 0
		ltm-8522 | pwms = <&gpio 0 999 0>; | pwms: the controller refuses a period of 999 ns
		ltn111 | pwms = <&gpio 0 1 1>; default-brightness = <0>; | pwms: the controller refuses a period of 1 ns, inverted
		ltm-8522 | pwms = <&gpio 7 1000 0>; | pwms cannot be had
		ltm-8522 | linux,default-trigger; | linux,default-trigger is not a string
		pt6961 | linux,text-mode = "line"; | linux,text-mode = "line" is not one of: terminal lines
		pt6961 | rotation = <90>; | rotation = 90 is not 0 or 180
		pt6961 | display-width-chars = <8>; | display-width-chars = 8 is not within 1 to 7
		pt6961 | display-width-chars = <0>; | display-width-chars = 0 is not
		ltm-8522 | display-width-chars = <5>; | display-width-chars = 5 is not within 1 to 4
		ltm-8529 | display-width-chars = <3>; | display-width-chars = 3 is not within 1 to 2
		ltm-8530 | display-width-chars = <0xffffffff>; | display-width-chars = 4294967295 is not within 1 to 3
		pt6961 | stb-gpios = <&gpio 1 1>, <&gpio 2 1>; display-width-chars = <7>; | display-width-chars = 7 cannot be shared by 2 modules
		ltn111 | display-height-chars = <5>; | display-height-chars = 5 is not within 1 to 4
		ltn111 | display-height-chars = <3>; display-width-chars = <21>; | display-width-chars = 21 is not within 1 to 20
		ltn111 | philips,oscillator-hz = <0>; | philips,oscillator-hz = 0 is not
		ltn111 | philips,addressing = "both"; | philips,addressing = "both" is not
		ltn111 | philips,addressing = "split"; display-height-chars = <2>; | philips,addressing = "split" is not
		ltn111 | label = ""; | label = "" must be
		ltn111 | label = "../x"; | label = "../x" must be
		ltn111 | label = "$(seq -s '' 10 26)"; | must be 1 to 32 bytes
		ltn111 | label = <0x41424344>; | label is not a string
	END
}

test_layouts() {
	table <<-END
		pt6961 | $(digits) | digits has no full digit
		pt6961 | $(digits '') | digit@0: segments is missing
		pt6961 | $(digits 'segments = <0 0 0 1>;') | digit@0: segments has 4 cells, but takes 7 outputs of 2
		pt6961 | $(digits "segments = <$(seq -s ' ' 200)>;") | digit@0: segments has 200 cells
		pt6961 | $(digits "$(on_grid 7)") | digit@0: segments: output <7 0> does not exist
		pt6961 | $(digits "$(on_grid 8)") | digit@0: segments: output <8 0> does not exist
		pt6961 | $(digits "$(on_grid 0) decimal-point = <0 12>;") | decimal-point: output <0 12> does not exist
		pt6961 | $(digits "$(on_grid 0) decimal-point = <0xffffffff 0xffffffff>;") | output <4294967295 4294967295> does not exist
		pt6964 | $(digits "$(on_grid 0) decimal-point = <0 10>;") | decimal-point: output <0 10> does not exist
		pt6961 | $(digits "$(on_grid 0) decimal-point = <0>;") | decimal-point has 1 cells
		pt6961 | $(digits "$(on_grid 0) colon = <1 0 1 1 1 2>;") | colon has 6 cells, but takes up to 2 outputs
		pt6961 | $(digits "$(on_grid 0)" "$(on_grid 0)") | is used twice
		pt6961 | $(digits "$(on_grid 0) colon = <0 6>;") | digit@0: colon: output <0 6> is used twice
		pt6961 | $(digits "$(on_grid 6) decimal-point = <0 11>;") | digits and leds use a pin of chip 0 as both a grid and a segment
		tm1618 | $(digits "$(on_grid 0) decimal-point = <0 11>;") | decimal-point: output <0 11> is used twice
		tm1618 | $(digits "$(on_grid 0) decimal-point = <0 8>;") | decimal-point: output <0 8> does not exist
		pt6961 | digits { a { $(on_grid 0) }; }; | a: reg must be one number
		pt6961 | digits { a { reg = <0xffffffff>; $(on_grid 0) }; }; | a: reg = 4294967295, but the digits must count from 0 to 0
		pt6961 | digits { a { reg = <0>; $(on_grid 0) }; b { reg = <0>; $(on_grid 1) }; }; | reg = 0, but the digits must count from 0 to 1, once each
		pt6961 | display-width-chars = <2>; $(digits "$(on_grid 0)") | display-width-chars = 2 is not within 1 to 1
		pt6961 | digits { $(seq 300 | sed 's/.*/a& { };/' | xargs) }; | digits has 300 nodes, but at most 144 fit
		mm5450 | $(digits "$(from_bit 28)") | decimal-point: output <35> does not exist
		ltm-8530 | $(digits "$(from_bit 18)") | decimal-point: output <25> does not exist
		mm5451 | $(digits "$(from_bit 29)") | decimal-point: output <36> does not exist
		mm5450 | $(digits 'segments = <0 0 0 0 0 0 0>;') | digit@0: segments are all 0
		mm5450 | $(digits 'segments = <0 1 2 0 0 0 3>;') | digits has no full digit
	END
}

test_icons_and_keys() {
	table <<-END
		pt6961 | $LEDS2 a { reg = <0 0>; function = "x"; }; }; | a: reg: output <0 0> is used twice
		pt6961 | $LEDS2 a { reg = <0 9>, <0 9>; function = "x"; }; }; | a: reg: output <0 9> is used twice
		pt6961 | $(digits "$(on_grid 0) colon = <1 0>;") $LEDS2 a { reg = <1 0>; function = "x"; }; b { reg = <1 0>; function = "y"; }; }; | reg: output <1 0> is used twice
		pt6961 | $LEDS2 a { reg = <0 13>; function = "x"; }; }; | a: reg: output <0 13> does not exist
		pt6961 | $LEDS2 a { function = "x"; }; }; | a: reg is missing
		pt6961 | $LEDS2 a { reg = <0 9>; }; }; | a: function is missing
		pt6961 | $LEDS2 a { reg = <0 9>; color = <999>; }; }; | a: color = 999 is unknown
		pt6961 | $LEDS2 a { reg = <0 9>; function = "x"; default-state = "dim"; }; }; | a: default-state = "dim" is not
		mm5450 | $LEDS1 a { reg = <0>; function = "x"; }; }; | a: reg: output <0> does not exist
		mm5450 | $LEDS1 $(seq 300 | sed 's/.*/a& { };/' | xargs) }; | leds has 300 nodes, but at most 128 fit
		pt6961 | linux,keymap; | linux,keymap must have 1 to 30 entries
		pt6961 | linux,keymap = <0x03000001>; | linux,keymap: row 3, column 0, code 1 is out of range
		pt6961 | linux,keymap = <0x000a0001>; | linux,keymap: row 0, column 10, code 1 is out of range
		pt6961 | linux,keymap = <0x0000ffff>; | linux,keymap: row 0, column 0, code 65535 is out of range
		tm1628 | linux,keymap = <0x02000001>; | linux,keymap: there is no key at row 2, column 0
		tm1618 | linux,keymap = <0x02000001>; | linux,keymap: there is no key at row 2, column 0
		tm1638 | linux,keymap = <0x00080001>; | linux,keymap: there is no key at row 0, column 8
		tm1620 | linux,keymap = <0x00000001>; | linux,keymap: there is no key at row 0, column 0
		pt6961 | linux,keymap = <1>; poll-interval = <9>; | poll-interval = 9 is not within 10 to 10000
	END
}

test_wrong_keys_are_found_before_the_display_starts() {
	plug_part c pt6961
	rejected pt6961 'linux,keymap = <1>; poll-interval = <9>;' 'poll-interval = 9'
	has selects 0
}

test_a_second_display_with_the_same_label_fails_and_the_first_works_on() {
	shipped ltm-8522
	rejected_too=$(node_for pt6961 'label = "ltm-8522";')
	apply "$rejected_too"
	logged 'label = "ltm-8522" is taken by ltm-8522'
	holds 'the second is not bound' ! -e /sys/bus/platform/devices/d/driver
	message 123
	reads 123
}

test_a_label_that_another_led_has_is_refused() {
	echo 1 >$helper/led
	rejected ltm-8522 'label = "taken";' 'label = "taken" is the name of an LED'
	same 'the LEDs' taken "$(ls $leds)"
	echo 0 >$helper/led
}

test_the_label_is_the_name_of_the_node_without_its_address() {
	apply "$(node_for ltm-8522 '' panel@1)"
	holds 'the node' -c /dev/lcd-panel
	holds 'the LED' -e $leds/panel/message
}

test_a_relative_without_our_lines_is_left_to_other_drivers() {
	apply 'd { compatible = "titanmec,tm1628"; };'
	holds 'it is not bound' ! -e /sys/bus/platform/devices/d/driver
}

# takes_digits OVERLAY COUNT: whether its display starts again with so many
takes_digits() {
	apply "}; &{${path#*/base}} { display-width-chars = <$2>;"
	give_driver 2>/dev/null && take_driver "$1"
}

# "auxdisplay add" refuses what is beyond these two columns.
test_the_limits_in_the_table_of_overlays_are_those_of_the_drivers() {
	awk -F '[|`]' '/^. Overlay/,/^$/ { if (NF == 9) print $3, $8, $7 }' \
		/manual/overlays.md >/tmp/limits
	same 'the rows' "$(find /overlays -name '*.dtbo' | wc -l)" "$(wc -l </tmp/limits)"
	while read -r row brightest most; do
		load_overlay "$row"
		attribute max_brightness "$brightest"
		if [ -n "$most" ]; then
			path=$(realpath "$display/device/of_node")
			take_driver "$row"
			succeeds takes_digits "$row" "$most"
			refused '' takes_digits "$row" $((most + 1))
		fi
		start_again
	done </tmp/limits
}

run_tests
