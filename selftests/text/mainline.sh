#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Our drivers beside mainline's hd44780 and seg-led-gpio, given the same input.
# Each difference that Documentation/mainline.md lists has a test here.
#
# Mainline spins through its delays, so the clock runs faster than elsewhere.
# qemu: -icount shift=6,sleep=off
. /selftests/lib/lab.sh

# two_lcds COLUMNS ROWS: mainline's on the chip "theirs" and /dev/lcd; ours on "c".
two_lcds() {
	mainline_lcd "$1" "$2"
	plug_part c ltn111 bl=12
	tell c glass "$1" "$2"
	describe ltn111 "display-width-chars = <$1>; display-height-chars = <$2>;
		backlight-gpios = <&gpio 12 0>; philips,addressing = \"linear\";"
	# A refresh would move the cursor while it is being compared.
	put refresh_ms 0
	# Mainline greets with a flash of the backlight.
	sleep 5
}

# compare COLUMNS ROWS: "streams=" on the kernel's command line shortens it.
compare() {
	two_lcds "$1" "$2"
	lcd-compare "$1" "$2" ascii "$1$2" "${streams:-200}"
	put charset raw
	lcd-compare "$1" "$2" raw "$2$1" "${streams:-200}"
	has breaches ''
}

test_random_streams_on_16x1() {
	compare 16 1
}

test_random_streams_on_16x2() {
	compare 16 2
}

test_random_streams_on_20x4() {
	compare 20 4
}

# differs BYTES THEIRS OURS [KEY]: on the glass, or in that part of the state.
differs() {
	row=$1
	printf '\033[LI\033[Lc\033[Lb\f%b' "$1" >/dev/lcd
	send "\033[LI$1"
	settle
	if [ $# -eq 4 ]; then
		has "$4" "$2" theirs
		has "$4" "$3"
	else
		shows "$2" theirs
		shows "$3"
	fi
}

test_listed_differences_of_terminal_codes_and_blank_lines() {
	two_lcds 4 2
	differs 'ab\ncd\n\n' '[    ][cd  ]' '[ab  ][cd  ]'
	differs 'ab\033[2;3Hx\n' '[ab  ][    ]' '[ab  ][  x ]'
	differs 'ab\n\033cx\n' '[ab  ][    ]' '[x   ][    ]'
}

test_listed_differences_of_the_stream() {
	two_lcds 8 1
	differs 'Hello\r\n' '[        ]' '[Hello   ]'
	differs '\033[31mred' '[        ]' '[red     ]'
	echo >/dev/lcd
	differs '\033[L?red' '[        ]' '[red     ]'
	echo >/dev/lcd
	differs '\033[Lx\033[Hred' '[        ]' '[red     ]'
	echo >/dev/lcd
	differs 'ä' '[ﾃ､      ]' '[ä       ]'
	differs '\0134' '[¥       ]' '[{0010080402010000}       ]'
	differs '01234567\033[LlX' '[012345X7]' '[0123456X]'
	differs '01234567\b' '[012345 7]' '[0123456 ]'
	differs '\033[Lx99;\033[LlX' '[        ]' '[       X]'
	differs 'abcdef\033[LI\033[Lc\033[Lb1234' '[12      ]' '[1234    ]'
	differs '\033[Ly4;X' '[X       ]' '[        ]'
	differs '\033[LG01f1f;\033[LG001  02;\0' '[{0102151515151515}       ]' \
		'[{011f000000000000}       ]'
	differs '\033[LI' '0,0 line blink' none cursor
	differs '\033[LC\033[Lx8;' none '7,0 line' cursor
	differs '\033[Ln' 1 2 lines
}

test_listed_differences_of_bytes_beyond_ascii() {
	two_lcds 8 1
	printf '\377\376' >/dev/lcd
	refused 'Invalid or incomplete multibyte' lcd-write "$lcd" "$(printf '\377\376')"

	exec 3>/dev/lcd 4>"$lcd"
	printf '\f\337' >&3
	printf '\f\337' >&4
	shows '[°       ]' theirs
	shows '[°       ]'
}

test_errors_of_the_device_node() {
	two_lcds 8 1
	for row in /dev/lcd "$lcd"; do
		refused 'Operation not permitted' cat "$row"
		refused 'Operation not permitted' sh -c ": <>$row"
		refused 'Bad address' lcd-write "$row" --fault
		refused 'Illegal seek' dd if=/dev/null of="$row" seek=1 conv=notrunc
	done

	refused 'fsync: Invalid argument' lcd-write /dev/lcd --fsync
	lcd-write "$lcd" --fsync
	refused 'open: Device or resource busy' lcd-write /dev/lcd --o-sync
	lcd-write "$lcd" --o-sync
}

# One digit each: mainline's is the chip "theirs", with its files in $linedisp.
two_digits() {
	modprobe -q seg-led-gpio || skip 'this kernel has no seg-led-gpio'
	plug theirs digit a=40 b=41 c=42 d=43 e=44 f=45 g=46
	apply "theirs { compatible = \"gpio-7-segment\"; segment-gpios = $(gpio_list 40 46 0); };"
	linedisp=$(dirname "$(find /sys/devices/platform/theirs -name message)")
	plug c mm5450 clock=23 data=24 enable=25
	panel c 1 ''
	describe ltm-8530 'display-width-chars = <1>;'
}

# store ATTRIBUTE FILE: on both, with the same outcome, and the same read back.
store() {
	same "the outcome of writing $1" "$(dd if="$2" of="$linedisp/$1" 2>&1 | sed 's/.*: //')" \
		"$(dd if="$2" of="$display/$1" 2>&1 | sed 's/.*: //')"
	holds "$1 reads the same" "$(xxd "$linedisp/$1")" = "$(xxd "$display/$1")"
}

digits_agree() {
	settle
	read -r theirs <"$sim/theirs/glass"
	after 0 shows "$theirs"
}

test_every_ascii_character_on_a_digit() {
	two_digits
	same 'where the default fonts differ, from 1' '67 69 83' \
		"$(cmp -l "$linedisp/map_seg7" "$display/map_seg7" | awk '{ print $1 }' | xargs)"
	dd if="$linedisp/map_seg7" of="$display/map_seg7" bs=128 status=none
	attribute scroll_step_ms "$(cat "$linedisp/scroll_step_ms")"
	put charset raw
	for row in $(seq 32 126); do
		printf '%b\n' "\\0$((row / 64))$((row / 8 % 8))$((row % 8))" >/tmp/value
		cat /tmp/value >"$linedisp/message"
		cat /tmp/value >"$display/message"
		digits_agree
	done
}

test_seeded_sysfs_writes() {
	two_digits
	echo 0 >/tmp/value
	store scroll_step_ms /tmp/value
	awk 'BEGIN {
		srand(6961)
		for (i = 0; i < 60; i++) {
			text = ""
			for (n = int(rand() * 8); n >= 0; n--)
				text = text sprintf("%c", 65 + int(rand() * 26))
			print int(rand() * 6), text
		}
	}' >/tmp/writes
	while read -r kind text; do
		row="$kind $text"
		case $kind in
		0)
			yes "$text" | head -c 128 >/tmp/value
			store map_seg7 /tmp/value
			;;
		1)
			echo "$text" >/tmp/value
			store map_seg7 /tmp/value
			store scroll_step_ms /tmp/value
			;;
		esac
		echo "$text" >/tmp/value
		store message /tmp/value
		digits_agree
	done </tmp/writes
}

test_both_scroll_alike() {
	two_digits
	put charset raw
	for directory in "$linedisp" "$display"; do
		echo 2000 >"$directory/scroll_step_ms"
		echo 1234 >"$directory/message"
	done
	sleep 1
	for row in 1 2 3 4 1 2; do
		after 40 reads $row
		digits_agree
		usleep 1950000
	done
}

test_listed_differences_of_sysfs() {
	two_digits
	echo 0 >"$linedisp/scroll_step_ms"
	for directory in "$linedisp" "$display"; do
		echo 1. >"$directory/message"
	done
	shows bc theirs
	shows bc.

	for directory in "$linedisp" "$display"; do
		echo ° >"$directory/message"
	done
	# Its font ends at 127; beyond that it lights the bits of -EINVAL.
	shows bdfg theirs
	shows abfg

	printf '1\n\n' >"$linedisp/message"
	message '1\n'
	same 'mainline drops one newline' 3 "$(wc -c <"$linedisp/message")"
	same 'we drop all' 2 "$(wc -c <"$display/message")"

	echo 1 >"$linedisp/scroll_step_ms"
	refused 'Invalid argument' put scroll_step_ms 1
	echo 0 >"$linedisp/scroll_step_ms"

	echo 1 >"$linedisp/message"
	for directory in "$linedisp" "$display"; do
		yes | tr -d '\n' | dd bs=128 count=1 iflag=fullblock of="$directory/map_seg7" status=none
	done
	shows bc theirs
	shows adefg

	dd if=/dev/zero bs=4096 count=1 of="$linedisp/message" status=none
	refused 'Message too long' dd if=/dev/zero bs=4096 count=1 of="$display/message"
}

modprobe hd44780
run_tests
