# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Looking at the simulator's chips. Unless one is named, it is the chip "c".
. /selftests/lib/ktap.sh
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

POLL_MS=20
# Less than the period of the refresh, which would mend what a write has left undone
patience_ms=2000

# await TIMES CONDITION...: polls until it has held so often in a row, or the deadline is past.
# "slow=" on the kernel's command line puts that off, for a kernel with checkers.
await() {
	times=$1 in_a_row=0 polls=$((patience_ms * ${slow:-1} / POLL_MS))
	shift
	while :; do
		"$@" && in_a_row=$((in_a_row + 1)) || in_a_row=0
		[ $in_a_row -lt "$times" ] && [ $((polls -= 1)) -ge 0 ] || return 0
		usleep $((POLL_MS * 1000))
	done
}

passes() {
	("$@") >/dev/null 2>&1
}

# eventually CHECK...: any check that takes its own look
eventually() {
	await 1 passes "$@"
	"$@"
}

# within MILLISECONDS CHECK...: with that deadline
within() {
	usual_ms=$patience_ms patience_ms=$1
	shift
	"$@"
	patience_ms=$usual_ms
}

# after MILLISECONDS CHECK...: a single look, for a test of time itself
after() {
	[ "$1" -eq 0 ] || usleep $(($1 * 1000))
	shift
	within 0 "$@"
}

# Sets $now_ms, to within 10.
read_clock() {
	read -r uptime _ </proc/uptime
	now_ms=$((${uptime%.*} * 1000 + 1${uptime#*.}0 - 1000))
}

start_clock() {
	read_clock
	start_ms=$now_ms
}

# at MILLISECONDS CHECK...: like after, but from start_clock on, so that a series does not drift.
at() {
	read_clock
	left_ms=$((start_ms + $1 - now_ms))
	shift
	after $((left_ms > 0 ? left_ms : 0)) "$@"
}

# Returns once each display has started, and has been sent all that it has to show.
settle() {
	for node in /dev/lcd-*; do
		[ ! -c "$node" ] || dd if=/dev/null of="$node" conv=notrunc,fsync 2>/dev/null || :
	done
}

# glass_is EXPECTED CHIP: sets $glass.
glass_is() {
	IFS= read -r glass <"$sim/$2/glass"
	[ "$glass" = "$1" ]
}

# shows EXPECTED [CHIP]: the glass comes to be that, as the simulator describes it, and stays.
shows() {
	await 2 glass_is "$1" "${2:-c}"
	same "the glass of ${2:-c}" "$1" "$glass"
}

# Sets $spelled to the segments of a text, in which "_" is a blank digit.
spell() {
	spelled='' rest=$1
	while [ -n "$rest" ]; do
		case $rest in
		0*) shape=' abcdef' ;; 1*) shape=' bc' ;; 2*) shape=' abdeg' ;;
		3*) shape=' abcdg' ;; 4*) shape=' bcfg' ;; 5*) shape=' acdfg' ;;
		6*) shape=' acdefg' ;; 7*) shape=' abc' ;; 8*) shape=' abcdefg' ;;
		9*) shape=' abcdfg' ;; A*) shape=' abcefg' ;; C*) shape=' adef' ;;
		E*) shape=' adefg' ;; H*) shape=' bcefg' ;; -*) shape=' g' ;;
		_[.:]*) shape=' ' ;; _*) shape=' _' ;; .*) shape=. ;; :*) shape=:: ;;
		*) fail "cannot spell $rest" ;;
		esac
		spelled=$spelled$shape rest=${rest#?}
	done
	spelled=${spelled# }
}

# reads TEXT [CHIP]: the digits read as that.
reads() {
	spell "$1"
	shows "$spelled" "${2:-c}"
}

# shows_123 PART [CHIP]: for the first part of a family
shows_123() {
	family "$1"
	shows "${SHOWS_123:?}" "${2:-c}"
}

# is_blank PART [CHIP]: likewise
is_blank() {
	family "$1"
	shows "${BLANK:?}" "${2:-c}"
}

# look KEY [CHIP]: sets $value from the chip's state.
look() {
	while read -r key value; do
		[ "$key" != "$1" ] || return 0
	done <"$sim/${2:-c}/state"
	fail "the state of ${2:-c} has no $1"
}

# state_is KEY TEST EXPECTED CHIP
state_is() {
	look "$1" "$4"
	test "$value" "$2" "$3"
}

# has KEY EXPECTED [CHIP]
has() {
	await 1 state_is "$1" = "$2" "${3:-c}"
	same "$1 of ${3:-c}" "$2" "$value"
}

# Sets $span to the nanoseconds from the first edge to the last, of a chip or "c".
look_span() {
	look first-ns "$@"
	span=$value
	look last-ns "$@"
	span=$((value - span))
}

# filmed FRAME...: all that chip "c" has shown since it was told to film.
filmed() {
	same 'the film' "$(printf '%s\n' "$@")" "$(cat "$sim/c/film")"
}
