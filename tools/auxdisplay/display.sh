# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Finding a display, writing to it, and reporting errors.

LEDS=/sys/class/leds
NEWLINE='
'

warn() {
	printf 'auxdisplay: %s\n' "$*" >&2
}

die() {
	warn "$@"
	exit 1
}

misused() {
	warn "$*; see \"auxdisplay --help\""
	exit 2
}

# Prints the label of each display on a line.
labels() {
	for misc in /sys/class/misc/lcd-*; do
		[ ! -e "$LEDS/${misc##*/lcd-}/message" ] || printf '%s\n' "${misc##*/lcd-}"
	done
}

# use_display LABEL: sets $label, its LED's directory $display, its $node, $width and $height.
# One that was made by new_device has no node.
# shellcheck disable=SC2034 # the commands read them
use_display() {
	label=$1
	display=$LEDS/$label
	node=
	[ ! -e "$display/device/of_node" ] || node=$(readlink -f "$display/device/of_node")
	read -r width <"$display/num_chars"
	# Modules that were loaded before an upgrade may lack the file.
	height=$(cat "$display/num_rows" 2>/dev/null) || height=$(cell_or 1 "$node/display-height-chars")
}

# choose_display [LABEL]
choose_display() {
	all=$(labels)
	if [ $# -eq 0 ]; then
		case $all in
		'') die 'there is no display; "auxdisplay list" says why' ;;
		*"$NEWLINE"*) misused "name a display: $(printf %s "$all" | tr '\n' ' ')" ;;
		esac
		set -- "$all"
	fi

	case $1 in
	'' | *"$NEWLINE"*) misused 'that is not a label' ;;
	esac
	printf '%s\n' "$all" | grep -qxF -- "$1" ||
		die "there is no display \"$1\"; \"auxdisplay list\" shows those there are"
	use_display "$1"
}

has_segments() {
	[ -e "$display/map_seg7" ] || [ -e "$display/map_seg14" ]
}

# Prints how many a digit has.
segment_count() {
	[ -e "$display/map_seg14" ] && echo 14 || echo 7
}

has_dots() {
	[ -e "$display/pixels" ]
}

# Prints how many 8×8 a matrix has. The size that sysfs states is not the file's.
module_count() {
	od -An -v -tu1 "$display/pixels" | awk '{ columns += NF } END { print columns / 8 }'
}

# driver_of DEVICE
driver_of() {
	basename "$(readlink "$1/driver")"
}

# no_backpack_at ADDRESS PREFIX: the advice, with that before the other usual address
no_backpack_at() {
	[ $(($1)) -eq $((0x27)) ] && other=0x3f || other=0x27
	printf 'no backpack answers at 0x%02x; check its wires, or try %s\n' "$1" "$2$other"
}

# why_no_answer DEVICE: one on an I2C bus is named after its address, as in 1-0027.
why_no_answer() {
	device=$(readlink -f "$1")
	if [ -e "$device/of_node/philips,backpack" ]; then
		backpack=$(node_of "$(cells "$device/of_node/philips,backpack")")
		echo "$(no_backpack_at "$(cells "$backpack/reg")" addr=), and reboot"
	elif [ ! -e "/sys/bus/i2c/devices/${device##*/}" ]; then
		echo 'it does not answer; check its wires and its supply'
	elif [ "$(driver_of "$device")" = ltn111 ]; then
		no_backpack_at "0x${device##*-}" ''
	else
		printf 'it does not answer at 0x%02x; check its wires, supply and jumpers\n' \
			"0x${device##*-}"
	fi
}

# transfer_trouble LABEL: prints a line if its last frame did not reach it.
transfer_trouble() {
	# Modules that were loaded before an upgrade may lack the file.
	error=$(cat "$LEDS/$1/transfer_error" 2>/dev/null) || return 0
	case $error in
	0) ;;
	-6 | -121) printf '%s: %s\n' "$1" "$(why_no_answer "$LEDS/$1/device")" ;;
	*) printf '%s: its last transfer failed with error %s\n' "$1" "$error" ;;
	esac
}

need_to_write() {
	[ -w "$1" ] || die "no permission to write $1; join the group auxdisplay, and log in again"
}

# put FILE VALUE
put() {
	printf '%s\n' "$2" >"$1" || die "cannot write $1"
}

# repeat COUNT TEXT
repeat() {
	left=$1
	while [ $((left -= 1)) -ge 0 ]; do
		printf %s "$2"
	done
}

# Lines up the fields that tabs part.
align_columns() {
	awk -F '\t' '
		{
			for (i = 1; i <= NF; i++) {
				field[NR, i] = $i
				if (length($i) > widest[i])
					widest[i] = length($i)
			}
			last = NF
		}
		END {
			for (row = 1; row <= NR; row++) {
				for (i = 1; i < last; i++)
					printf "%-" widest[i] "s  ", field[row, i]
				print field[row, last]
			}
		}'
}

# at_exit FUNCTION: runs it however the program ends, and lets no signal cut it short.
at_exit() {
	# shellcheck disable=SC2064 # the name is known now
	trap "trap '' HUP INT PIPE QUIT TERM; $1" EXIT
	trap 'exit 1' HUP INT PIPE QUIT TERM
}
