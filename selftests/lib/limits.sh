# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Playing a waveform into a model, to see what it counts.
. /selftests/lib/lab.sh

# counts MODEL WAVEFORM [BREACH]: that once, and no other; $setup is a command that comes first.
counts() {
	row="$1: $2"
	plug c "$1"
	tell c "${setup:-reset}"
	tell c play "$2"
	has breaches "${3:+$3=1}"
	echo unplug >"$sim/control"
}

# limit MODEL BREACH NANOSECONDS BEFORE AFTER
limit() {
	counts "$1" "$4 +$3 $5"
	counts "$1" "$4 +$(($3 - 1)) $5" "$2"
}
