#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Numbers and times on segments.
. /selftests/lib/lab.sh

# clock_panel SECOND-DIGIT MORE: a PT6961 whose colon is on SG9 and SG10 of GR2
clock_panel() {
	plug c pt6961 clk=17 din=27 stb=22
	tell c panel 1a 1b 1c 1d 1e 1f 1g / 2a 2b 2c 2d 2e 2f 2g - 2: 2: / \
		3a 3b 3c 3d 3e 3f 3g / 4a 4b 4c 4d 4e 4f 4g
	describe pt6961 "$2 $(digits "$(on_grid 0)" "$(on_grid 1) $1" "$(on_grid 2)" "$(on_grid 3)")"
}

# colon_led REG...: a node for each
colon_led() {
	printf 'leds { #address-cells = <2>; #size-cells = <0>;'
	for reg; do
		printf 'led%d { reg = <%s>; function = "colon"; };' $((n += 1)) "$reg"
	done
	printf '};'
}

keeps_the_time() {
	for hour in $(seq 0 23); do
		row=$hour:41
		message "$row"
		reads "$(printf %5s "$row" | tr ' ' _)"
	done
	for row in "$display/message" "$lcd"; do
		echo 12:34 >"$row"
		settle
		tell c film
		for text in '12 34' 12:34; do
			echo "$text" >"$row"
			settle
		done
		spell 12:34
		same 'all but the colon' "$(echo "$spelled" | tr -d :)" \
			"$(tr -d : <"$sim/c/film" | sort -u)"
		echo ' 9 41' >"$row"
		reads _941
		attribute message ' 9 41'
	done
}

test_a_wired_colon() {
	clock_panel 'colon = <1 8>, <1 9>;' ''
	keeps_the_time
}

test_a_colon_that_is_only_an_led() {
	clock_panel '' "$(colon_led '1 8 1 9')"
	keeps_the_time
	echo 1 >$leds/d::colon/brightness
	reads _9:41
	start_again

	clock_panel '' "rotation = <180>; $(colon_led '1 8' '1 9')"
	message 1:11
	shows 'ef ef:: ef _'
}

test_the_clock_uses_a_colon_that_is_only_an_led() {
	clock_panel '' "$(colon_led '1 8 1 9')"
	date -s '2030-01-01 12:34:00' >/dev/null
	auxdisplay clock &
	within 10000 reads 12:34
	kill $!
	wait
}

test_a_number_is_never_cut() {
	shipped tsm5x34
	for row in -1234:---- 10250:---- 21.535:21.53 1234.5:1234. 123:123_; do
		echo "${row%:*}" >"$lcd"
		reads "${row#*:}"
	done
	put charset raw
	echo 12345 >"$lcd"
	reads 1234
}

# digits_read TEXT: a TM1637's colon is one output, and the text may end with a degree sign.
digits_read() {
	spell "${1%°}"
	[ "${1%°}" = "$1" ] || spelled="$spelled abfg"
	shows "$(echo "$spelled" | tr -s :)"
}

# Each line of the input is a text, "|", and what the node makes of it.
node_shows() {
	while IFS='|' read -r row expected; do
		echo "$row" >"$lcd"
		digits_read "$expected"
	done
}

test_readings_on_a_tm1637_with_a_colon() {
	shipped tm1637
	node_shows <<-'END'
		21.5°C|21:5°
		29.65|29:65
		-0.3°|-0:3°
		3.14|_3:14
		123.4|123_
		-12.5|-12_
		9:41 PM|_9:41
		1:05:00|_1:05
		100:00|----
		    42|__42
		  123|_123
		12:34 21°C|12:34
	END
}

test_readings_on_a_tm1637_with_points() {
	build tm1637-points
	node_shows <<-'END'
		   -3.5|_-3.5
		  21.5|_21.5
		1234e5|----
		250g|250_
		1.234e-05|----
		30s|30__
		$35|35__
		+21.5|21.5_
		21.53°C|21.53
		250 g|250_
		12.5 kWh|12.5_
		31.12.2025|31.12.
		12,345|12.34
	END
	attribute message 12,345
}

test_an_address_is_not_cut_to_another_on_a_max7219() {
	shipped max7219
	node_shows <<-'END'
		192.168.1.42|--------
		192.168.1.4|192.168.1.4
	END
	put mode lines
	echo 192.168.1.42 >"$lcd"
	reads 192.168.1.4
	reads 92.168.1.42
}

test_the_readings_of_the_manual() {
	# shellcheck disable=SC2016 # they are the page's backquotes
	sed -n 's/^| `\([^`]*\)` | `\([^`]*\)` | `\([^`]*\)` |$/\1|\2|\3/p' /manual/text.md >/tmp/table
	holds 'the table is there' "$(wc -l </tmp/table)" -ge 9
	column=2
	for part in tm1637 tm1637-points; do
		if [ $part = tm1637 ]; then shipped $part; else build $part; fi
		awk -F '|' -v at=$column '{
			cells = $at; gsub(/[.:]/, "", cells); sub(/°/, "o", cells); gsub(/ /, "_", $at)
			print $1 "|" $at substr("____", length(cells) + 1)
		}' /tmp/table >/tmp/rows
		for mode in terminal lines; do
			put mode $mode
			node_shows </tmp/rows
		done
		start_again
		column=3
	done
}

test_capitals_that_would_read_as_digits() {
	shipped tsm5x34
	message BD80
	shows 'cdefg bcdeg abcdefg abcdef'
	message ERR
	shows 'adefg eg eg _'
	head -c 128 /dev/zero | tr '\0' '\011' | dd of="$display/map_seg7" bs=128 status=none
	message BDR
	shows 'ad ad ad _'
}

run_tests
