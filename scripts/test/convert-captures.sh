#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: convert-captures.sh FROM TO
#
# Turns sigrok recordings of a 4-bit HD44780 bus into waveforms for the
# simulator. In a sample, bit 0 is RS, bit 1 is E, and bits 2 to 5 are D4 to D7.
set -eu

mkdir -p "$2"
for capture in "$1"/*.sr; do
	rate=$(unzip -p "$capture" metadata | sed -n 's/^samplerate=//p')
	# od leaves out the samples that repeat.
	unzip -p "$capture" 'logic-1-*' | od -Ad -w1 -tu1 | awk -v rate="$rate" '
		BEGIN {
			split(rate, part, " ")
			ns = (part[2] == "MHz" ? 1e3 : 1e6) / part[1]
		}
		function bit(n) { return int($2 / 2 ^ n) % 2 }
		NF == 2 {
			# Where E falls in the same sample as the rest changes, it fell first.
			printf "+%.0f %s rs=%d d4=%d d5=%d d6=%d d7=%d e=%d%s", ($1 - last) * ns,
				bit(1) ? "" : "e=0", bit(0), bit(2), bit(3), bit(4), bit(5), bit(1),
				++steps % 16 ? " " : "\n"
			last = $1
		}
		END { print "" }' >"$2/$(basename "$capture" .sr)"
done
