#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What a step of the scroll costs on dot matrices, in emulated time.
. /selftests/lib/figures.sh
. /selftests/lib/lab.sh

STEPS=100

# busy: sets $busy to the microseconds that the CPU is not idle in the time for those steps.
busy() {
	tell c reset
	read -r before <$helper/busy-us
	usleep $((STEPS * 40000))
	read -r after <$helper/busy-us
	busy=$((after - before))
}

# steps PART MODULES CHARACTERS [PROPERTIES]: sets $cpu to the nanoseconds for one.
steps() {
	plug_part c "$1"
	tell c matrix fc16 "$2"
	describe "$1" "maxim,matrix-wiring = \"fc16\"; maxim,chain-length = <$2>; ${4:-}"
	put refresh_ms 0
	busy
	idle=$busy
	message "$(yes 'Quick brown fox, 21 ' | tr -d '\n' | head -c "$3")"
	usleep 500000
	busy
	cpu=$(((busy - idle) * 1000 / STEPS))
	look clocks
	holds 'it scrolls' "$value" -ge $((STEPS * 16 * $2))
	look call-ns
}

# on_spi MODULES CHARACTERS: a real controller shifts the bits without the CPU.
on_spi() {
	steps max7219-spi "$@"
	cpu=$((cpu - value / STEPS))
	start_again
}

test_a_step_on_spi() {
	on_spi 4 20
	short=$cpu
	figure 'Matrix on SPI, a step on 4 modules' "CPU $((cpu / 1000)) us (target 100)" \
		$((cpu <= 100000))
	on_spi 4 1000
	long=$cpu
	figure 'Matrix on SPI, 1000 characters against 20' "$(ratio $cpu $short) (target 1.05)" \
		$((cpu * 100 <= short * 105))
	on_spi 16 1000
	figure 'Matrix on SPI, a module of 16 against one of 4' \
		"$(ratio $((cpu / 4)) $long) (target 1.20)" $((cpu * 10 / 4 <= long * 12))
}

test_a_step_on_gpios() {
	steps max7219-matrix 4 1000
	four=$cpu
	figure 'Matrix on GPIOs, a step on 4 modules' "CPU $((cpu / 1000)) us"
	start_again
	steps max7219-matrix 16 1000
	figure 'Matrix on GPIOs, a module of 16 against one of 4' \
		"$(ratio $((cpu / 4)) $four) (target 1.20)" $((cpu * 10 / 4 <= four * 12))
}

# 100 ns a clock, and LOAD high for 50 ns between two rows
test_a_frame_on_gpios() {
	build_fast max7219-matrix
	put refresh_ms 0
	tell c reset
	printf %s 'Every row of these dots changes~' | tr e '\377' >"$display/pixels"
	settle
	has clocks 512
	look_span c
	look call-ns
	floor=$((512 * 100 + 7 * 50 + value))
	figure 'Matrix on GPIOs, a frame of 512 clocks' \
		"$((span / 1000)) us, floor $((floor / 1000)): $(ratio $((span + floor / 100)) $floor) (target 1.10)" \
		$((span * 10 <= floor * 11))
}

run_tests
