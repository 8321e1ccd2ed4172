# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Looking at the simulator's chips. Unless one is named, it is the chip "c".
. /selftests/lib/ktap.sh
# shellcheck source=scripts/qemu/boards.sh
. /lib/boards.sh

# Time for the worker to send a frame; and for a chip to power up before that
settle() {
	usleep 40000
}

power_up() {
	usleep 260000
}

# shows EXPECTED [CHIP]: the glass, as the simulator describes it.
shows() {
	settle
	shows_now "$@"
}

shows_now() {
	IFS= read -r glass <"$sim/${2:-c}/glass"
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

# shows_123 PART [CHIP]: for tests that go through a part of each family
shows_123() {
	case $1 in
	pt6961) reads 123____ "${2:-c}" ;;
	tm1637) reads 123_ "${2:-c}" ;;
	max7219) reads 123_____ "${2:-c}" ;;
	ltm-8522) reads 123 "${2:-c}" ;;
	ltn111) shows '[123             ]' "${2:-c}" ;;
	*) fail "shows_123 does not know $1" ;;
	esac
}

# look KEY [CHIP]: sets $value from the chip's state.
look() {
	while read -r key value; do
		[ "$key" != "$1" ] || return 0
	done <"$sim/${2:-c}/state"
	fail "the state of ${2:-c} has no $1"
}

# has KEY EXPECTED [CHIP]
has() {
	look "$1" "${3:-c}"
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
