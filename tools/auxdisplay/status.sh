# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay status: the machine's name, address, temperature and load. This file finds them
# out, and status.awk makes pages of them.

SENSORS=/sys/class
LOADAVG=/proc/loadavg

# Prints the address that others most likely reach the machine by, if it has any.
own_address() {
	for question in '-4 route' '-6 route' '-o link' '-o address'; do
		ip "${question% *}" "${question#* }" 2>/dev/null || :
	done | awk '
		$1 == "default" && !way_out && !/ linkdown/ && match($0, / dev [^ ]+/) {
			way_out = substr($0, RSTART + 5, RLENGTH - 5)
		}
		/<.*LOWER_UP/ { connected[$1] = 1 }
		$3 !~ /^inet6?$/ || !($1 in connected) || / (tentative|deprecated) / { next }
		{
			# A cable straight to a laptop has only such an address.
			improvised = $4 ~ /^169\.254\./
			cost = 8 * improvised + 4 * ($2 != way_out) + 2 * ($3 == "inet6")
			cost += index($0, " temporary ") > 0
		}
		(improvised || / scope global /) && (best == "" || cost < least) {
			best = $4
			least = cost
		}
		END {
			sub(/\/.*/, "", best)
			print best
		}'
}

# Prints it in thousandths of a degree, if a sensor is known to be the CPU's.
cpu_temperature() {
	for sensor in "$SENSORS"/thermal/thermal_zone*/type "$SENSORS"/hwmon/*/name; do
		{ read -r sensor_name <"$sensor"; } 2>/dev/null || continue
		case ${sensor##*/}:$sensor_name in
		type:cpu* | type:soc* | type:x86_pkg_temp) reading=temp ;;
		name:coretemp | name:k10temp) reading=temp1_input ;;
		*) continue ;;
		esac
		! cat "${sensor%/*}/$reading" 2>/dev/null || return 0
	done
}

# Whether a point between two digits takes next to no room, wherever it is
has_narrow_points() {
	has_dots || grep -qs '^[.:]*$' "${display:?}/digit_marks"
}

# status_page NUMBER: prints the seconds for that page, the next one's number, and its rows.
status_page() {
	host=$(uname -n) address=$(own_address) temperature=$(cpu_temperature) \
		load=$(cut -d ' ' -f 1 "$LOADAVG" 2>/dev/null) \
		awk -v page="$1" -v width="${width:?}" -v height="${height:?}" \
		-v dots="$(! has_dots || echo 1)" -v step_ms="$(cat "$display/scroll_step_ms")" \
		-v narrow_points="$(! has_narrow_points || echo 1)" \
		-v charset="$(cat "$display/charset")" -f "${parts:?}/status.awk"
}

# What is no longer kept up to date would mislead.
stop_status() {
	[ -z "${!:-}" ] || kill $! 2>/dev/null || :
	put "$display/message" ''
	exit 0
}

run_status() {
	need_to_write "$display/message"
	trap stop_status HUP INT TERM

	next_page=0
	while [ -e "$display" ]; do
		page=$(status_page "$next_page") || die 'awk failed'
		seconds=${page%% *} page=${page#* }
		next_page=${page%% *}
		put "$display/message" "${page#* }"
		# A signal interrupts only a sleep that is in the background.
		sleep "$seconds" &
		wait $! || :
	done
	die "the display \"${label:?}\" has gone"
}
