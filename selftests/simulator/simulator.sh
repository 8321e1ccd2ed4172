#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The simulator itself. Each limit is driven once at its edge and once a
# nanosecond past it; the LCD is also fed recordings of real firmware.
. /selftests/lib/limits.sh

# Each chip has had its power for long.
setup='play +300000000'

# The clocks of a byte, up to its last rise
byte() {
	for i in 0 1 2 3 4 5 6 7; do
		printf '+500 din=%d clk=0 +500 clk=1 ' $(($1 >> i & 1))
	done
}

# A command and its data
transfer() {
	printf '+1000 stb=0 '
	for value; do
		byte "$value"
	done
	printf '+1000 stb=1 '
}

test_pt6961_timing() {
	limit pt6961 clock-low 400 'stb=0 clk=0' clk=1
	limit pt6961 clock-high 400 'stb=0 clk=0 +500 clk=1' clk=0
	limit pt6961 data-setup 100 'stb=0 clk=0 +500 din=1' clk=1
	limit pt6961 data-hold 100 'stb=0 clk=0 +500 clk=1' din=1
	limit pt6961 strobe-pulse 1000 'stb=0 +1000 stb=1' stb=0
	limit pt6961 clock-to-strobe 1000 "stb=0 $(byte 0x40)" stb=1
	limit pt6961 read-wait 1000 "stb=0 $(byte 0x42)" clk=0
	limit pt6961 dout-delay 300 "stb=0 $(byte 0x42) +1000 clk=0" 'dout=?'
	# With no key down, DOUT is first let go for bit 6, which is undefined.
	six=$(for _ in 0 1 2 3 4 5; do printf 'clk=0 +500 clk=1 +500 '; done)
	limit pt6961 dout-rise 1500 "stb=0 $(byte 0x42) +1000 $six clk=0" 'dout=?'
	limit pt6961 power-up 199992000 'vdd=0 vdd=1' "stb=0 $(byte 0x40)"
}

test_pt6961_protocol() {
	counts pt6961 'stb=0 clk=0 +500 clk=1 +1000 stb=1' partial-byte
	counts pt6961 "$(transfer 0x01)" command
	counts pt6961 "$(transfer 0x48)" command
	counts tm1638 "$(transfer 0x00)" command
	counts tm1620 "$(transfer 0x42)" command
	counts pt6961 "$(transfer 0x40 0x00)" stray-data
	counts pt6961 "$(transfer 0x42) $(transfer 0xc0 0x00)" stray-data
	counts pt6961 "$(transfer 0xcd 0x00)"
	counts pt6961 "$(transfer 0xcd 0x00 0x00)" address
	counts pt6961 "dout=1 stb=0 $(byte 0x42) +1000 clk=0" contention
	keys="stb=0 $(byte 0x42) +1000 $(byte 0) $(byte 0) $(byte 0) $(byte 0) $(byte 0)"
	counts pt6961 "$keys"
	counts pt6961 "$keys +500 clk=0" read-length
}

test_relatives_have_their_own_timing() {
	limit pt6964 clock-low 400 'stb=0 clk=0' clk=1
	limit tm1618 clock-period 600 'stb=0 clk=0 +500 clk=1 +400 clk=0' clk=1
	for model in tm1620 tm1628 tm1638; do
		limit $model clock-low 500 'stb=0 clk=0' clk=1
	done
	for model in tm1628 tm1638; do
		limit $model read-wait 2000 "stb=0 $(byte 0x42)" clk=0
	done
}

test_pt6961_follows_its_commands() {
	plug c pt6961
	tell c play +300000000 "$(transfer 0xc0 1 0 0 0 0 0 0 0 0 0 0 0x08 0x80 0x08)"
	shows ''
	tell c play "$(transfer 0x8b)"
	shows '0,0 6,7'
	has duty 10
	tell c play "$(transfer 0x03)"
	shows '0,0 6,7'
	tell c play "$(transfer 0x02)"
	shows ''
	tell c play "$(transfer 0x88) $(transfer 0x44) $(transfer 0xc2 0x02 0x04)"
	shows '0,0 1,2 5,11'
}

test_mm5450_timing() {
	limit mm5450 clock-high 950 clock=1 clock=0
	limit mm5450 clock-low 950 'clock=1 +1100 clock=0' clock=1
	limit mm5450 clock-period 1000 'clock=1 +1000 clock=0' clock=1
	limit mm5450 data-setup 300 data=1 clock=1
	limit mm5450 data-hold 300 clock=1 data=1
	limit mm5450 enable-setup 400 'enable=1 +1000 enable=0' clock=1
}

# clock_in BIT...
clock_in() {
	for bit; do
		tell c play "data=$bit" +1000 clock=1 +1000 clock=0
	done
}

test_mm5450_latches_with_the_36th_clock() {
	plug c mm5450
	clock_in 0 0 0 1 1 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1
	shows ''
	clock_in 0
	shows '1 3 34'

	# Deselected, it takes ones for zeros.
	clock_in 1 0 1
	tell c play enable=1
	# shellcheck disable=SC2046 # 33 ones
	clock_in $(yes 1 | head -n 33)
	shows 2
}

# The strobe of a byte on all eight lines
strobe() {
	for i in 0 1 2 3 4 5 6 7; do
		printf 'd%d=%d ' $i $(($1 >> i & 1))
	done
	printf 'e=1 +500 e=0 '
}

test_hd44780_timing() {
	limit hd44780 enable-pulse 450 e=1 e=0
	limit hd44780 enable-cycle 550 'rw=1 +140 e=1 +450 e=0' e=1
	limit hd44780 rs-setup 140 rs=1 e=1
	limit hd44780 rw-setup 140 rw=1 e=1
	limit hd44780 data-setup 195 'e=1 +450 d7=0' e=0
	limit hd44780 data-hold 10 'e=1 +450 e=0' d7=0
	limit hd44780 address-hold 10 'e=1 +450 e=0' rs=1
	counts hd44780 'e=1 +450 rs=1' address-hold
	limit hd44780 read-delay 320 'rw=1 +140 e=1' 'd7=?'
	counts hd44780 'd7=1 rw=1 +140 e=1' contention
	limit hd44780 power-up 40000000 'vdd=0 vdd=1' e=1
	limit hd44780 wake-up 4100000 "$(strobe 0x30)" e=1
	limit hd44780 wake-up 100000 "$(strobe 0x30) +4100000 $(strobe 0x30)" e=1
}

test_hd44780_execution_times_at_190_khz() {
	limit hd44780 busy 52631 "$(strobe 0x80)" e=1
	limit hd44780 busy 2157894 "$(strobe 0x01)" e=1
	limit hd44780 busy 2157894 "$(strobe 0x02)" e=1
}

test_hd44780_ignores_what_comes_while_it_is_busy() {
	plug c hd44780
	tell c oscillator 250000
	tell c play +50000000 "$(strobe 0x0c) +1000 rs=1 +39000 $(strobe 0x41) +40000" \
		"$(strobe 0x42) +39999 $(strobe 0x43)"
	shows '[AB              ]'
	has breaches busy=1
	tell c reset
}

test_right_half_of_split_glass_needs_two_lines() {
	plug c hd44780
	tell c play +50000000 "$(strobe 0x0c) +60000 $(strobe 0xc0) +60000 rs=1 +200 $(strobe 0x41)"
	shows '[                ]'
	tell c play +60000 rs=0 +200 "$(strobe 0x38)"
	shows '[        A       ]'
}

test_hd44780_goes_on_in_the_next_line_from_an_address_past_the_end() {
	for row in '0xa8:[    ][AB  ]' '0xe8:[AB  ][    ]'; do
		plug c hd44780
		tell c glass 4 2
		tell c play +50000000 "$(strobe 0x0c) +60000 $(strobe 0x38) +60000 $(strobe "${row%:*}")" \
			"+60000 rs=1 +200 $(strobe 0x41) +60000 $(strobe 0x42)"
		shows "${row#*:}"
		has breaches address=1
		echo unplug >"$sim/control"
	done
}

test_slow_gpio_calls_do_not_hide_a_missing_delay() {
	[ ! -e /sys/kernel/debug/kmemleak ] || skip 'the checkers make GPIO calls too uneven'
	plug c pt6961 clk=60 din=61 stb=62
	tell c play stb=0 +1000
	echo 1 >$helper/hasty
	look breaches
	holds 'set-up was counted' "${value#*data-setup=1}" != "$value"
	tell c reset
}

test_a_call_with_interrupts_off_is_counted() {
	plug c mm5450 enable=60
	echo 2 >$helper/hasty
	look breaches
	holds 'it was counted' "${value#*atomic=}" != "$value"
	tell c reset
}

# replay NAME: on a 20x4 module at the 270 kHz that such firmware is written for
replay() {
	[ -f "/captures/hd44780-$1" ] || skip 'the recordings are not there'
	plug c hd44780
	tell c glass 20 4
	tell c oscillator 270000
	tell c play +50000000
	while read -r steps; do
		tell c play "$steps"
	done <"/captures/hd44780-$1"
	# The samples are too far apart to judge the timing by.
	tell c reset
	IFS= read -r glass <"$sim/c/glass"
}

# row_starts NUMBER TEXT
row_starts() {
	seen=$(echo "$glass" | cut -d '[' -f $(($1 + 2)))
	holds "row $1 is $seen" "${seen#"$2"}" != "$seen"
}

test_recording_blink() {
	replay blink
	row_starts 0 'hello, world!   '
	has blink 1
}

test_recording_power() {
	replay power
	look ddram-00
	same 'the text' "$(printf 'hello, world!' | xxd -p)" "$(echo "$value" | cut -c 1-26)"
	has on 0
}

test_recording_shiftcursor() {
	replay shiftcursor
	row_starts 0 'Hello, World?   '
}

test_recording_scroll() {
	replay scroll
	row_starts 0 'd!              '
	has shift 11
}

test_recording_customcharacter() {
	replay customcharacter
	look cgram
	row_starts 0 "I {000a1f1f1f0e0400} Arduino! {$(echo "$value" | cut -c 17-32)}"
}

test_recording_20x4() {
	replay test_204
	row_starts 1 abcdefghijklmnop
	row_starts 2 uvwxyzABCDEFGHIJKLMN
}

test_a_helper_fails_for_a_part_that_no_family_has() {
	for row in 'plug_part c' shows_123 is_blank build describe shipped; do
		refused 'no family has' sh -ec ". /selftests/lib/lab.sh; $row tm9999"
	done
}

run_tests
