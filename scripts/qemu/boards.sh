# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The parts as the simulator knows them. Each family has a description in selftests/families/,
# which sets these. All that concerns one part is about the first.
#
#   MODULE      its driver
#   PARTS       for each part: its name, its compatible and the simulator's model
#   GPIOS       the properties for the lines of its overlay, and for its size
#   PINS        the model's pins on those lines
#   BLANK       its glass with nothing on it
#   SHOWS_123   and with that text
#   FAULTS      the edges of a refresh, and the pins on which a stray pulse does harm
#
# These may be left out:
#
#   KIND        "lcd" or "dots", if it has no segments
#   BUS         the label of its bus, if it is not on GPIOs
#   REG         its address there, if its node is a child of that bus
#   FRAME_MS    the time for a whole frame, if that is more than 20 ms
#   BESIDE      other pins for when all families are there, as the overlay names them after "pin_"
#   EXTRAS      properties for all else that it can have, such as keys; an icon is named "beat"
#   FASTEST     those for its highest speed
#   FAST_BOARD  a command that makes the model's board fit for that
#   FLOORS      benchmarks at that speed: a name, two texts, the clocks between them, and the
#               nanoseconds that the datasheet needs for those
#   TARGETS     benchmarks at its default speed: a name, two texts, and the most microseconds
#   wire_glass  a function of a chip and its part, which says what each output lights

sim=/sys/kernel/debug/textdisp-sim/gpio-sim

# tell CHIP COMMAND...
tell() {
	told=$1
	shift
	echo "$*" >"$sim/$told/control"
}

# plug CHIP MODEL PIN=LINE...
plug() {
	echo "plug $*" >"$sim/control"
}

# panel CHIP DIGIT-COUNT AFTER-EACH [MORE...]: whole digits in the order a to g and point.
panel() {
	names='' n=0
	while [ $((n += 1)) -le "$2" ]; do
		names="$names ${n}a ${n}b ${n}c ${n}d ${n}e ${n}f ${n}g $n. $3"
	done
	told=$1
	shift 3
	tell "$told" panel "$names" "$@"
}

# grids CHIP DIGIT...: the digit on each grid or "-", with a to g and the point on its first pins.
grids() {
	told=$1 names=''
	shift
	for n; do
		[ "$n" = - ] || names="$names ${n}a ${n}b ${n}c ${n}d ${n}e ${n}f ${n}g $n."
		names="$names /"
	done
	tell "$told" panel "$names"
}

# read_description FILE
# shellcheck disable=SC2034,SC2317 # for those who include this
read_description() {
	unset MODULE PARTS GPIOS PINS BLANK SHOWS_123 FAULTS
	KIND=segments BUS='' REG='' FRAME_MS=20
	BESIDE='' EXTRAS='' FASTEST='' FAST_BOARD=reset FLOORS='' TARGETS=''
	wire_glass() { :; }
	# shellcheck source=/dev/null
	. "$1"
}

# family PART: reads the description of its family, and sets $COMPATIBLE and $MODEL.
# shellcheck disable=SC2034,SC2086 # for those who include this; a list of words
family() {
	case $part_files in
	*" $1="*) described=${part_files#*" $1="} ;;
	*) echo "no family has the part $1" >&2 && return 1 ;;
	esac
	read_description "${described%% *}"
	described=$1
	set -- $PARTS
	while [ "$1" != "$described" ]; do
		shift 3
	done
	COMPATIBLE=$2 MODEL=$3
}

# Sets $FAMILIES to the first part of each, and $ON_GPIOS to those without a bus.
# shellcheck disable=SC2086 # a list of words
find_families() {
	FAMILIES='' ON_GPIOS='' part_files=''
	for described in "${DESCRIPTIONS:-/lib/families}"/*.sh; do
		read_description "$described"
		set -- $PARTS
		FAMILIES="$FAMILIES $1"
		[ -n "$BUS" ] || ON_GPIOS="$ON_GPIOS $1"
		while [ $# -gt 0 ]; do
			part_files="$part_files $1=$described"
			shift 3
		done
	done
}

# plug_part CHIP PART [PIN=LINE...]: on the lines of the part's overlay, unless told otherwise.
plug_part() {
	chip=$1 part=$2
	shift 2
	family "$part" && plug "$chip" "$MODEL" "${PINS?}" "$@" && wire_glass "$chip" "$part"
}

# Plugs in the first part of each family, as a chip of that name.
plug_all() {
	for each in $FAMILIES; do
		family "$each" && plug_part "$each" "$each" "$BESIDE" || return
	done
}

# overlays_for_all [PARAMETERS]: prints the lines of config.txt for those.
overlays_for_all() {
	for each in $FAMILIES; do
		family "$each" || return
		# Two LCDs without a label would merge.
		echo "dtoverlay=$each${BUS:+,label=$each}$(echo "$BESIDE" | sed 's/ *\([^ ]\{1,\}\)/,pin_\1/g')${1:+,$1}"
	done
}

# What udev does at boot: load the module for each device's compatible.
load_by_alias() {
	for alias in /sys/bus/[ips]*/devices/*/modalias; do
		read -r alias <"$alias" || continue
		modprobe -q "$alias" || :
	done
}

find_families
