#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The auxdisplay tool: its usage, list, check and clock.
# slow
. /selftests/lib/owner.sh

test_usage() {
	exits 0 'usage: auxdisplay' auxdisplay --help
	exits 0 'usage: auxdisplay' auxdisplay map --help
	for row in '' blink --fast 'list d' 'check d e' 'clock -x'; do
		# shellcheck disable=SC2086 # a command line
		exits 2 'auxdisplay --help' auxdisplay $row
	done
	for row in check clock status map; do
		exits 1 'there is no display' auxdisplay $row
	done

	shipped ltn111
	exits 1 'no display "e"' auxdisplay check e
	exits 1 'character LCD' auxdisplay map -- ltn111
	exits 1 'group auxdisplay' as_user check
	exits 1 'group auxdisplay' as_user clock
	exits 1 'group auxdisplay' as_user status
	plug_part e ltm-8522
	describe ltm-8522
	exits 2 'd ltn111' auxdisplay clock
	exits 1 'needs root' as_user map d
}

test_list() {
	build ltn111 'display-height-chars = <2>;'
	message 'Hi\0033\nthere'
	plug_part e ltm-8522
	echo /overlays/ltm-8522.dtbo >$helper/apply
	echo 1.5 >$leds/ltm-8522/message
	exits 0 '' as_user list
	same 'the list' 'LABEL     PART             SIZE  NODE               TEXT
d         philips,ltn111   16x2  /dev/lcd-d         "Hi?" "there"
ltm-8522  liteon,ltm-8522  3x1   /dev/lcd-ltm-8522  "1.5"' "$output"
}

test_list_says_why_there_is_no_display() {
	exits 1 'dtoverlay=' auxdisplay list
	describe pt6961 'rotation = <90>;'
	exits 1 'rotation = 90' auxdisplay list
	shipped ltm-8522
	exits 0 'rotation = 90' auxdisplay list
	exits 0 /dev/lcd-ltm-8522 auxdisplay list
	start_again

	apply "absent: absent { gpio-controller; #gpio-cells = <2>; };
		$(node_for pt6961 'clk-gpios = <&absent 1 0>;')"
	exits 1 'its probe is deferred' auxdisplay list
}

test_list_names_a_clash_with_the_lcd_overlay_of_the_pi() {
	apply 'auxdisplay { compatible = "hit,hd44780"; label = "ltn111"; status = "disabled"; };'
	exits 1 'have merged into this one node; add label=NAME' auxdisplay list
	start_again

	shipped ltn111
	mkdir -p /boot/firmware
	ln -s /overlays /boot/firmware/
	printf '%s\n' '#dtoverlay=hd44780-lcd' dtoverlay=ltn111 >/boot/firmware/config.txt
	same 'the complaints' '' "$(auxdisplay list 2>&1 >/dev/null)"
	sed -i 's/#//' /boot/firmware/config.txt
	exits 0 'have merged into this one node; add label=NAME' auxdisplay list
	rm -r /boot/firmware
}

# Each row is the lines of a config.txt, and the complaint that they get.
test_list_names_lines_of_ours_that_clash() {
	shipped ltn111
	mkdir -p /boot/firmware
	ln -s /overlays /boot/firmware/
	merged='auxdisplay: lines 1 and 2 of /boot/firmware/config.txt have merged into one display'
	shared='auxdisplay: lines 1 and 2 of /boot/firmware/config.txt both have a backpack at'
	for row in "=lcd1602-i2c =lcd2004|$merged" "=tm1637 =tm1637,points|$merged" \
		"=max7219,label=a =tm1638,label=a|$merged" '=max7219 =tm1637 =lcd1602 =pwm =pwm|' \
		'=tm1637 =tm1637 dtparam=label=b|' '=tm1637 #=tm1637|' '=tm1637 [none] =tm1637|' \
		'[pi4] =tm1637 [pi5] =tm1637|' "=ltn111 [pi5] =ltn111|$(echo "$merged" | tr 2 3)" \
		"=lcd1602-i2c =lcd2004-i2c,label=b|$shared 0x27" \
		"=lcd1602-i2c,addr=0x3F =lcd2004-i2c,label=b,addr=0x3f|$shared 0x3f" \
		'=lcd1602-i2c =lcd2004-i2c,label=b,addr=0x3f|' \
		'=lcd1602-i2c =lcd2004-i2c,label=b,i2c-path=/x|'; do
		echo "${row%|*}" | tr ' ' '\n' | sed 's/^#*=/&dtoverlay=/; s/=dtoverlay/dtoverlay/; s/$/\r/' \
			>/boot/firmware/config.txt
		same 'the complaint' "${row#*|}" "$(auxdisplay list 2>&1 >/dev/null | sed 's/;.*//')"
	done
	rm -r /boot/firmware
}

test_list_knows_the_module_of_every_part() {
	index=/lib/modules/$(uname -r)/modules
	xargs rmmod </lib/drivers
	sed -n 's/^alias of:N\*T\*C\([^*]*\) /\1 /p' "$index.alias" | grep -v -e -backpack |
		grep -E " ($(xargs </lib/drivers | tr ' ' '|'))\$" >/tmp/parts
	apply "$(awk '{ printf "n%d { compatible = \"%s\"; };", NR, $1 }' /tmp/parts)"
	unloaded=$(auxdisplay list 2>&1) || :
	mv "$index.dep" /tmp/
	absent=$(auxdisplay list 2>&1) || :
	mv /tmp/modules.dep "$index.dep"
	echo >$helper/remove
	xargs modprobe -a </lib/drivers

	holds 'there are parts' "$(wc -l </tmp/parts)" -ge 10
	while read -r part module; do
		exits 0 "($part): the module $module is not loaded" echo "$unloaded"
		exits 0 "($part): the module $module is not installed" echo "$absent"
	done </tmp/parts
}

# Two digits with a colon and two icons, and no setting at its default
busy_panel() {
	wire 1a 1b 1c 1d 1e 1f 1g 1. 1: / 2a 2b 2c 2d 2e 2f 2g 2. play rec
	describe pt6961 "$(digits "$(on_grid 0) decimal-point = <0 7>; colon = <0 8>;" \
		"$(on_grid 1) decimal-point = <1 7>;")
		leds { #address-cells = <2>; #size-cells = <0>;
		led@1,8 { reg = <1 8>; function = \"play\"; default-state = \"on\"; };
		led@1,9 { reg = <1 9>; function = \"rec\"; }; };"
	head -c 128 /dev/zero | tr '\0' I | dd of="$display/map_seg7" bs=128 2>/dev/null
	put align right
	put scroll_step_ms 300
	put brightness 3
	message 7
	echo heartbeat >$leds/d::rec/trigger
	echo 1 >$leds/d::rec/invert
	give_to_group
}

is_as_before() {
	exits 0 '[heartbeat]' cat $leds/d::rec/trigger
	same "the trigger's setting" "$1" "$(cat $leds/d::rec/invert)"
	echo 0 >$leds/d::rec/brightness
	# The font draws everything as the bits of an "I", 49h.
	shows '_ adg | play'
	attribute message 7
	attribute brightness 3
	attribute scroll_step_ms 300
	same 'files left' '' "$(find /tmp -name 'tmp.*')"
}

test_check_walks_every_segment_and_icon() {
	busy_panel
	tell c film
	exits 0 d::play auxdisplay check
	for part in a b c d e f g .; do
		was_shown "$part _" "_ $part"
	done
	was_shown ': _' '_ _ | play' '_ _ | rec' 'abcdefg. abcdefg. | play rec'
	is_as_before 1
}

test_check_restores_when_interrupted() {
	busy_panel
	# No udev is here to hand a new trigger's files to the group.
	echo 0 >$leds/d::rec/invert
	for row in TERM HUP; do
		echo heartbeat >$leds/d::rec/trigger
		start check
		within 10000 eventually attribute brightness 8
		stop $row 1
		is_as_before 0
	done
}

test_check_ends_well_though_the_module_stops_answering() {
	shipped tm1637
	message 123
	auxdisplay check >/tmp/output 2>&1 &
	job=$!
	within 10000 eventually attribute scroll_step_ms 0
	attribute transfer_error 0
	tell c mute
	wait $job && status=0 || status=$?
	same "the status, after: $(cat /tmp/output)" 0 "$status"
	attribute transfer_error -6
	reads 123_
}

test_check_of_a_half_digit() {
	build ltm-8529
	tell c film
	exits 0 '' auxdisplay check
	was_shown 'g _' 'ghj _' 'bc _' '. _' '_ a'
}

test_check_of_an_lcd() {
	build ltn111
	message 'Grüße'
	settle
	read -r before <"$sim/c/glass"
	put charset raw
	message '\0377'
	settle
	block=$(tr -d '[] ' <"$sim/c/glass")
	put charset utf-8
	message 'Grüße'

	give_to_group
	tell c film
	exits 0 '' as_user check
	was_shown "[$block               ]" "[               $block]"
	shows "$before"
	attribute charset utf-8
}

test_check_restores_rom_codes() {
	build ltn111
	send '21\0337C'
	exits 0 '' auxdisplay check
	shows '[21°C            ]'
}

start_clock() {
	date -s '2030-01-01 12:34:00' >/dev/null
	start clock
	within 10000 await 1 grep -q 4 "$display/message"
}

test_clock_writes_only_when_the_time_changes() {
	build tsm5x34
	start_clock
	reads 12.34
	message 8
	after 3000 reads 8___
	date -s '2030-01-01 23:59:59' >/dev/null
	within 4000 reads 00.00
	stop TERM 0
	reads ____

	start clock 2>/dev/null
	within 10000 await 1 grep -q 0 "$display/message"
	echo >$helper/remove
	wait $job && status=0 || status=$?
	same 'the status once the display has gone' 1 "$status"
}

# clock_reads TEXT DIGIT...
clock_reads() {
	row=$1
	shift
	plug_part c pt6961
	describe pt6961 "$(digits "$@")"
	put align right
	start_clock
	reads "$row"
	stop TERM 0
	start_again
}

test_clock_suits_the_display() {
	set -- "$(on_grid 0)" "$(on_grid 1)" "$(on_grid 2)" "$(on_grid 3)"
	clock_reads 1234___ "$@"
	clock_reads 12-34__ "$@" "$(on_grid 4)"
	# The simulator has a point on SG8, which stands in for the colon.
	clock_reads __12.34_ "$1" "$2" "$3 decimal-point = <2 7>;" "$4 colon = <3 7>;" \
		"$(on_grid 4)" "$(on_grid 5)"

	# Upside down, the colon after the second of five digits follows the third.
	plug_part c pt6961
	describe pt6961 "rotation = <180>; $(digits "$1" "$2 colon = <1 7>;" "$3" "$4" \
		"$(on_grid 4)")"
	start_clock
	shows 'cefg adefg. abdeg ef _ _ _'
	stop TERM 0
	start_again

	build ltn111
	start_clock
	shows '[     12:34      ]'
	stop TERM 0
	start_again

	build ltm-8522
	tell c film
	start_clock
	reads 34_
	stop TERM 0
	was_shown 'bc abdeg. abcdg' 'abcdg bcfg _'
}

run_tests
