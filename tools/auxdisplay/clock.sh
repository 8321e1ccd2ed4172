# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay clock: hours and minutes, placed to suit the display.

# Prints "REG MARK" for each full digit of the digits node: ":", "." or "-" for neither.
wired_marks() {
	for digit in "${node:?}"/digits/*/; do
		# A half digit has 0 for segments a, d, e and f.
		case $(cells "$digit/segments" | xargs) in
		0\ *\ 0\ 0\ 0\ *) [ "$(wc -c <"$digit/segments")" -gt 28 ] || continue ;;
		esac

		mark=-
		[ ! -e "$digit/decimal-point" ] || mark=.
		[ ! -e "$digit/colon" ] || mark=:
		echo "$(cells "$digit/reg") $mark"
	done
}

# Prints how many cells come before the best mark for the time: a colon rather than a
# point, then the nearest to the middle. Prints nothing if none has two digits on each side.
best_mark() {
	has_segments || return 0

	# Every built-in layout has points.
	if [ ! -d "$node/digits" ] || grep -qs disabled "$node/digits/status"; then
		echo $((${width:?} / 2))
		return
	fi

	# The driver takes an LED of this name for the colon, unless a digit has one.
	middle=0
	if cat "$node"/leds/*/function 2>/dev/null | tr '\0' '\n' | grep -qx colon &&
		! wired_marks | grep -q :; then
		middle=$((width / 2))
	fi

	turned=$(cell_or 0 "$node/rotation")
	wired_marks | sort -n | awk -v width="$width" -v turned="$turned" -v middle="$middle" '
		NR == middle { $2 = ":" }
		$2 != "-" && NR >= 2 && NR <= width - 2 {
			before = turned ? width - NR : NR
			off = 2 * before - width
			cost = (off < 0 ? -off : off) + ($2 == ":" ? 0 : width)
			if (!best || cost < least) {
				best = before
				least = cost
			}
		}
		END { if (best) print best }'
}

# Prints the format for date(1). It fills the row, so that "align" cannot move it.
time_format() {
	if [ "$width" -lt 4 ]; then
		# It scrolls, and one blank is gap enough.
		echo '%H:%M '
		return
	fi

	before=$(best_mark)
	if [ -n "$before" ]; then
		time=%H:%M length=4 indent=$((before - 2))
	elif [ "$width" -eq 4 ]; then
		time=%H%M length=4 indent=0
	else
		time=%H:%M length=5 indent=$(((width - 5) / 2))
		# On a digit of its own, a dash reads better than the font's colon.
		! has_segments || time=%H-%M
	fi
	echo "$(repeat $indent ' ')$time$(repeat $((width - indent - length)) ' ')"
}

# A clock that has stopped would show the wrong time.
stop_clock() {
	put "${display:?}/message" ''
	exit 0
}

run_clock() {
	need_to_write "$display/message"
	format=$(time_format)
	trap stop_clock HUP INT TERM

	# It looks every second: a Pi has no battery, so its time jumps when the network comes up.
	shown=
	while [ -e "$display" ]; do
		now=$(date "+$format")
		[ "$now" = "$shown" ] || put "$display/message" "$now"
		shown=$now
		sleep 1
	done
	die "the display \"${label:?}\" has gone"
}
