# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The parts as the simulator knows them: which chip, on which lines, and what
# each of its outputs lights, as the datasheets' tables have it.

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

# grids CHIP DIGIT...: the digit on each grid, with a to g and the point on its first outputs.
grids() {
	told=$1 names=''
	shift
	for n; do
		names="$names ${n}a ${n}b ${n}c ${n}d ${n}e ${n}f ${n}g $n. /"
	done
	tell "$told" panel "$names"
}

# plug_part CHIP PART [PIN=LINE...]: on the lines of the part's overlay, unless told otherwise.
plug_part() {
	chip=$1 part=$2
	shift 2

	case $part in
	ltn111) plug "$chip" hd44780 rs=20 e=21 d4=6 d5=13 d6=19 d7=26 "$@" ;;
	pt6961 | ltm-0340em-02) plug "$chip" pt6961 clk=17 din=27 stb=22 dout=5 "$@" ;;
	tm1638*) plug "$chip" tm1638 clk=17 din=27 stb=22 dout=27 "$@" ;;
	max72*) plug "$chip" "$part" clk=11 din=10 load=8 "$@" ;;
	tm1637*)
		plug "$chip" tm1637 clk=23 dio=24 "$@"
		# The slow kind of board
		tell "$chip" lines 120000 6000
		;;
	ltm-85* | tsm5x34) plug "$chip" mm5450 clock=23 data=24 enable=25 "$@" ;;
	*) echo "plug_part does not know $part" >&2 && return 1 ;;
	esac

	case $part in
	pt6961) panel "$chip" 7 / ;;
	tm1638) panel "$chip" 8 'led /' ;;
	max72*) grids "$chip" 8 7 6 5 4 3 2 1 ;;
	tm1637-points) grids "$chip" 1 2 3 4 ;;
	tm1637-6) grids "$chip" 3 2 1 6 5 4 ;;
	tm1637)
		tell "$chip" panel 1a 1b 1c 1d 1e 1f 1g / 2a 2b 2c 2d 2e 2f 2g 2: / \
			3a 3b 3c 3d 3e 3f 3g / 4a 4b 4c 4d 4e 4f 4g
		;;
	tm1638-qyf)
		tell "$chip" panel "$(for s in a b c d e f g .; do
			echo "8$s 7$s 6$s 5$s 4$s 3$s 2$s 1$s /"
		done | xargs)"
		;;
	ltm-8522) panel "$chip" 3 '' ;;
	ltm-8530) panel "$chip" 2 '' ;;
	tsm5x34) panel "$chip" 4 '' ext1 ext2 ;;
	ltm-8529) tell "$chip" panel 1b 1c 1g 1h 1j 1. 2a 2b 2c 2d 2e 2f 2g 2. ;;
	ltm-0340em-02)
		tell "$chip" panel \
			1a 2a 3a 4a 5a 6a 7a 8a 9a 1. 8. / 1b 2b 3b 4b 5b 6b 7b 8b 9b 2. 9. / \
			1c 2c 3c 4c 5c 6c 7c 8c 9c 3. / 1d 2d 3d 4d 5d 6d 7d 8d 9d 4. / \
			1e 2e 3e 4e 5e 6e 7e 8e 9e 5. / 1f 2f 3f 4f 5f 6f 7f 8f 9f 6. / \
			1g 2g 3g 4g 5g 6g 7g 8g 9g 7.
		;;
	esac
}

# What udev does at boot: load the module for each device's compatible.
load_by_alias() {
	for alias in /sys/bus/platform/devices/*/modalias; do
		read -r alias <"$alias"
		modprobe -q "$alias" || :
	done
}
