# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay clock: hours and minutes, placed to suit the display.

# Prints how many cells come before the best mark for the time: a colon rather than a
# point, then the nearest to the middle. Prints nothing if none has two digits on each side.
best_mark() {
	has_segments || return 0

	# Modules that were loaded before an upgrade may lack the file.
	{ cat "${display:?}/digit_marks" 2>/dev/null || repeat "${width:?}" .; } | awk '{
		for (before = 2; before <= length - 2; before++) {
			mark = substr($0, before, 1)
			off = 2 * before - length
			cost = (off < 0 ? -off : off) + (mark == ":" ? 0 : length)
			if (mark != "-" && (!best || cost < least)) {
				best = before
				least = cost
			}
		}
		if (best)
			print best
	}'
}

# Prints the format for date(1). But on a matrix, it fills the row, so that "align" cannot move it.
time_format() {
	if has_dots; then
		# Two modules have room for four narrow digits, and one scrolls.
		[ "$(module_count)" -eq 2 ] && echo %H%M || echo %H:%M
		return
	elif [ "$width" -lt 4 ]; then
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
	! has_dots || put "$display/align" "$own_align"
	exit 0
}

run_clock() {
	need_to_write "$display/message"
	format=$(time_format)
	own_align=$(cat "$display/align")
	trap stop_clock HUP INT TERM
	! has_dots || put "$display/align" center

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
