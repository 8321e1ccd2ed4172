#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: convert-captures.sh FROM TO
#
# Turns sigrok recordings of a MAX7219's bus or a 4-bit HD44780 bus into waveforms
# for the simulator.
set -eu

mkdir -p "$2"
for capture in "$1"/*.sr; do
	# The pin on each bit of a sample, and the one that clocks the others in
	case ${capture##*/} in
	max7219*) pins='- load din clk' clock=clk ;;
	*) pins='rs e d4 d5 d6 d7' clock=e ;;
	esac
	rate=$(unzip -p "$capture" metadata | sed -n 's/^samplerate=//p')
	# od leaves out the samples that repeat.
	unzip -p "$capture" 'logic-1-*' | od -Ad -w1 -tu1 |
		awk -v rate="$rate" -v pins="$pins" -v clock=$clock '
		BEGIN {
			split(rate, part, " ")
			ns = (part[2] == "MHz" ? 1e3 : 1e6) / part[1]
			count = split(pins, pin, " ")
		}
		NF == 2 {
			rest = ""
			for (i = 1; i <= count; i++) {
				step = " " pin[i] "=" int($2 / 2 ^ (i - 1)) % 2
				if (pin[i] == clock)
					edge = step
				else if (pin[i] != "-")
					rest = rest step
			}
			# Within one sample, the clock falls before the rest changes, and rises after.
			printf "+%.0f%s%s", ($1 - last) * ns, edge ~ /0$/ ? edge rest : rest edge,
				++steps % 16 ? " " : "\n"
			last = $1
		}
		END { print "" }' >"$2/$(basename "$capture" .sr)"
done
