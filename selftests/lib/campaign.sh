# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Seeded faults against the display "d". The caller sets $TEXT to the bytes
# that it has sent, and $OTHER to some that make a different picture.
. /selftests/lib/lab.sh

# "faults=" on the kernel's command line lengthens it, as "make stress" does.
STRIKES=${faults:-40}

# Sets $random to a number below the argument.
seed=1
roll() {
	seed=$(((seed * 1103515245 + 12345) % 2147483648))
	random=$((seed / 65536 % $1))
}

# Sets $seen to the glass and to the rest of what a user can see.
see() {
	IFS= read -r seen <"$sim/c/glass"
	while read -r key value; do
		case $key in
		duty | level | scanning | cursor | backlight | lines) seen="$seen, $key $value" ;;
		esac
	done <"$sim/c/state"
}

# campaign EDGES PIN...: EDGES is how many a refresh has. Each fault strikes at
# rest, in an update or in a refresh; a refresh period later, and the time for
# the frame, all must be as before.
campaign() {
	edges=$1
	shift
	# "frame_ms=" is for a kernel with slow checkers. The period leaves room to look
	# between two refreshes, as an LCD's cursor moves during one.
	frame=$((${frame_ms:-0} > FRAME_MS ? frame_ms : FRAME_MS))
	REFRESH_MS=$((5 * frame)) PERIOD_US=$((6 * frame * 1000))
	put refresh_ms $REFRESH_MS
	usleep $PERIOD_US
	see
	healthy=$seen harmed=0

	for _ in $(seq "$STRIKES"); do
		# The pins take turns.
		pin=$1
		shift
		set -- "$@" "$pin"
		roll "$edges"
		after=$random
		roll 8
		case $random in
		0 | 1 | 2) row="stray $after $pin" ;;
		3 | 4) row="lose $after" ;;
		5) row="cut $after" ;;
		6) row="spoil $seed" ;;
		7) row='play vdd=0 +1000 vdd=1' ;;
		esac

		# A fault that waits for an edge meets the update, or else the refresh.
		put refresh_ms $REFRESH_MS
		tell c "$row"
		if [ $((seed / 256 % 2)) -eq 0 ]; then
			send "$OTHER"
			usleep 10000
			send "$TEXT"
			usleep 10000
		fi
		see
		[ "$seen" != "$healthy" ] || {
			usleep $PERIOD_US
			see
		}
		[ "$seen" = "$healthy" ] || harmed=$((harmed + 1))

		tell c reset
		put refresh_ms $REFRESH_MS
		usleep $PERIOD_US
		see
		same "what $MODULE shows" "$healthy" "$seen"
	done
	row=
	holds "the faults did harm to $MODULE" $harmed -ge $((STRIKES / 4))
	tell c reset
	# Let a chip that was just cut finish powering up.
	put refresh_ms 0
	usleep 260000
}
