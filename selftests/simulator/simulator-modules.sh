#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The simulator's TM1637 and MAX7219. Each limit is driven once at its edge and once a
# nanosecond past it; the MAX7219 is also fed a recording of real firmware.
. /selftests/lib/two-wire.sh

test_tm1637_timing() {
	limit tm1637 clock-low 400 clk=0 clk=z
	limit tm1637 clock-high 1000 'clk=0 +1000 clk=z' clk=0
	limit tm1637 clock-period 1000 'clk=0 +1000 clk=z +1000 clk=0' clk=z
	limit tm1637 data-setup 100 'clk=0 +1000 dio=0' clk=z
	limit tm1637 data-hold 100 'clk=0 +1000 clk=z' dio=0
	# Keys are read below 250 kHz.
	limit tm1637 clock-period 2001 "dio=0 $t $(byte 0x42) $(bits z) clk=0" clk=z
}

test_tm1637_limits_count_from_when_a_slow_line_has_arrived() {
	setup='lines 120000 6000'
	limit tm1637 clock-low 6400 clk=0 clk=z
	limit tm1637 clock-high 121000 'clk=0 +10000 clk=z' clk=0
	limit tm1637 clock-high 7000 'clk=0 +10000 clk=1' clk=0
	limit tm1637 data-hold 6000 clk=0 dio=0
	limit tm1637 data-setup 120100 'clk=0 +6000 dio=0 +6000 dio=z' clk=z
	limit tm1637 start-stop 6000 dio=0 clk=0
	limit tm1637 start-stop 120000 'dio=0 +6000 dio=z' dio=0
}

test_tm1637_protocol() {
	counts tm1637 "$(transfer 0x40) $(transfer 0x44) $(transfer 0x42 0xff) $(transfer 0x8f)"
	counts tm1637 "$(transfer 0x48)" command
	counts tm1637 "$(transfer 0x00)" command
	counts tm1637 "$(transfer 0x40 0)" stray-data
	counts tm1637 "$(transfer 0x42 0xff) $(transfer 0xc0 0)" stray-data
	counts tm1637 "$(transfer 0xc5 0)"
	counts tm1637 "$(transfer 0xc5 0 0)" address
	counts tm1637 "dio=0 $t $(bits 0) dio=z"
	counts tm1637 "dio=0 $t $(bits 0 0) dio=z" partial-byte
	counts tm1637 "dio=0 $t $(byte 0x40) clk=0 $t dio=1" contention
}

test_tm1637_acknowledges_from_the_eighth_fall_to_the_ninth() {
	plug c tm1637
	tell c play "dio=0 $t $(byte 0x8f)"
	for row in +0:1 'clk=0 +100:0' "$t clk=z $t:0" 'clk=0 +300:1'; do
		tell c play "${row%:*}"
		has dio "${row#*:}"
	done
}

test_tm1637_follows_its_commands() {
	plug c tm1637
	tell c play "$(transfer 0xc0 1 0 0 0 0 0x80) $(transfer 0x8b)"
	shows '0,0 5,7'
	has duty 10
	tell c play "$(transfer 0x44) $(transfer 0xc2 0x02 0x04)"
	shows '0,0 2,2 5,7'
	tell c play "$(transfer 0x87)"
	shows ''
}

# As owners of the slow boards report. The shorter of the two is still out of specification.
test_tm1637_on_a_slow_board_misses_delays_of_50_us_and_takes_100() {
	for row in 50000:14 100000:1; do
		plug_part c tm1637
		t=+${row%:*}
		tell c play "$(transfer 0x88)"
		has duty ${row#*:}
		look breaches
		holds 'it was counted' "${value#*clock-high}" != "$value"
		unplug
	done
}

# clocks COUNT VALUE: its last so many bits, for a MAX7219
clocks() {
	i=$1
	while [ $((i -= 1)) -ge 0 ]; do
		printf 'din=%d +50 clk=1 +50 clk=0 ' $(($2 >> i & 1))
	done
}

# words WORD...: each with a load of its own
words() {
	for word; do
		printf 'load=0 %s load=1 +50 ' "$(clocks 16 "$word")"
	done
}

test_max7219_timing() {
	for model in max7219 max7221; do
		limit $model clock-high 50 'load=0 +25 clk=1' clk=0
		limit $model clock-low 50 'load=0 +25 clk=1 +50 clk=0' clk=1
		limit $model data-setup 25 'load=0 +25 din=1' clk=1
		limit $model load-pulse 50 "load=0 $(clocks 16 0) load=1" load=0
	done
	limit max7219 load-to-clock 50 "load=0 $(clocks 16 0) +50 load=1" clk=1
	limit max7221 select-setup 25 load=0 clk=1
}

test_max7219_protocol() {
	counts max7219 "load=0 $(clocks 15 0) load=1" word-length
	counts max7219 "load=0 $(clocks 17 0) load=1" word-length
	counts max7219 "load=0 $(clocks 32 0) load=1"
	counts max7219 "$(words 0x0d00)" register
	counts max7219 "$(words 0x0e00)" register
	counts max7219 "$(words 0x0b03 0x0c01)"
	counts max7219 "$(words 0x0b02 0x0c01)" overload
	setup='behind 1'
	counts max7219 "$(words 0)" word-length
}

test_max7219_follows_its_registers() {
	plug_part c max7219
	tell c play "$(words 0x0140 0x0281 0x0300 0xf403 0x0b03)"
	reads ________
	tell c play "$(words 0x0a03 0x0c01)"
	shows '_ _ _ _ fg _ g. a'
	has duty 7
	tell c play "$(words 0x090a)"
	shows '_ _ _ _ abcdg _ bc. a'
	tell c play "$(words 0x0c00 0x0f01)"
	reads 8.8.8.8.8.8.8.8.
	has duty 31
}

test_only_the_max7219_shifts_while_load_is_high() {
	for row in max7219:1 max7221:0; do
		plug c ${row%:*}
		tell c play "$(words 0) $(clocks 16 0x0f01) load=0 +50 load=1"
		has test ${row#*:}
		unplug
	done
}

test_the_max7221_has_its_own_duty() {
	plug c max7221
	for row in 0:2 14:30 15:30; do
		tell c play "$(words 0x0b07 0x0c01 $((0x0a00 + ${row%:*})))"
		has duty ${row#*:}
	done
}

test_a_short_frame_gives_the_far_max7219_an_old_word() {
	plug c max7219
	tell c behind 1
	tell c play "load=0 $(clocks 32 0x0f000f01) load=1 +50"
	has test 0
	tell c play "$(words 0)"
	has test 1
	tell c reset
}

# It has a lamp test, a word of 8 bits, one of 24, and one for register 0D. It starts with
# LOAD low, whose first rise is a word of no bits.
test_recording_max7219() {
	[ -f /captures/max7219 ] || skip 'the recordings are not there'
	plug_part c max7219
	tell c film
	while read -r steps; do
		tell c play "$steps"
	done </captures/max7219
	has registers 05010f03020b0001ff040701
	has test 0
	reads 10E23_15
	spell 8.8.8.8.8.8.8.8.
	holds 'all was lit' -n "$(grep -xF "$spelled" "$sim/c/film")"
	has breaches 'word-length=3 register=1'
	tell c reset
}

run_tests
