# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Waveforms for a model with CLK and DIO. A byte has its bits in $BIT_ORDER.
. /selftests/lib/limits.sh

BIT_ORDER='0 1 2 3 4 5 6 7'

# bits LEVEL...: a clock for each, with $t between any two edges
t=+2000
bits() {
	for level; do
		printf 'clk=0 %s dio=%s %s clk=z %s ' "$t" "$level" "$t" "$t"
	done
}

# Its eight clocks, without that of the acknowledge
byte() {
	for i in $BIT_ORDER; do
		case $(($1 >> i & 1)) in
		0) bits 0 ;;
		1) bits z ;;
		esac
	done
}

# A start, a command and its data, and a stop
transfer() {
	printf 'dio=0 %s ' "$t"
	for value; do
		byte "$value"
		bits z
	done
	bits 0
	printf 'dio=z %s ' "$t"
}
