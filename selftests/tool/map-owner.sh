#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay map" with an owner who slips, or leaves and comes back.
# slow
. /selftests/lib/owner.sh

test_map_an_mm5450_with_slips_of_the_owner() {
	plug_part c tsm5x34
	tell c panel "$(shuffled 2) $(shuffled 4) $(shuffled 3) $(shuffled 1) - bell"
	describe mm5450 'pwms = <&gpio 0 1000000 0>;'
	# shellcheck disable=SC2016 # for the tool to leave alone
	map_and_reboot 32 '1 back' '2 0' '5 1a' '6 back' '8 9a' '9 2e' '10 x"; }; a { b = "' \
		'11 $(touch /tmp/map/ran)' '12 a\n*/'
	said 'Not taken' 6
	same 'the files' 'd-map-overlay.dts d-map.dtbo' "$(cd /tmp/map && echo *)"
	echo 1 >$leds/d::bell/brightness
	message 12.34
	shows 'bc abdeg. abcdg bcfg | bell'
	attribute max_brightness 255
	cd /tmp/map || exit
	exits 1 'already there' auxdisplay map
}

test_map_looks_again_for_a_segment_that_was_overlooked() {
	wire "$(shuffled 2) / $(shuffled 1)"
	describe pt6961 'dout-gpios = <&gpio 5 0>;'
	KEYS='warp/ up/'
	map_and_reboot 60 '2 -'
	said 'Not found: 2e.'
	said 'give a code'
	said 'no key was pressed'
	message 26
	reads 26
}

# start_map [LINE...]: as the $job, with an owner who types those and then keeps it waiting
start_map() {
	rm -f /tmp/typed /tmp/asked
	mkfifo /tmp/typed
	exec 6<>/tmp/typed
	[ $# -eq 0 ] || printf '%s\n' "$@" >&6
	auxdisplay map </tmp/typed >/tmp/asked 2>&1 &
	job=$!
}

# is_asked COUNT: so many questions have come.
is_asked() {
	within 20000 eventually questions_are "$1"
}

questions_are() {
	same 'the questions' "$1" "$(grep -c '^> ' /tmp/asked)"
}

test_map_brings_the_text_back() {
	build ltm-8522
	message 123
	interview '3 quit'
	same 'the status and the files' '1 d-map.answers' "$status $(ls /tmp/map)"
	reads 123

	cd /tmp/map || exit
	rm d-map.answers
	exits 1 'input has ended' auxdisplay map
	reads 123

	start_map
	is_asked 1
	shows "abcdefg. abcdefg. abcdefg. | $(seq -s ' ' 25 34)"
	stop TERM 1
	reads 123
	same 'the files without an answer' '' "$(ls)"
}

test_map_goes_on_where_it_was_quit() {
	build ltm-8530
	interview
	in_one_go=$answers
	mv /tmp/map/d-map-overlay.dts /tmp/expected

	interview '6 quit'
	said 'kept in d-map.answers'
	come_back '1 quit'
	come_back '1 what' '3 back'
	said 'earlier run, 5 in all' 2
	said 'How many digits' 0
	# The offer twice, "back", and the answer that it took back are extra.
	same 'the status and the answers' "0 $((in_one_go - 5 + 4))" "$status $answers"
	succeeds cmp /tmp/expected /tmp/map/d-map-overlay.dts
	same 'the files' 'd-map-overlay.dts d-map.dtbo' "$(cd /tmp/map && echo *)"
}

# types LINE...: to a run that then meets the end of its input
types() {
	printf '%s\n' "$@" | auxdisplay map
}

test_map_keeps_its_answers_however_it_ends() {
	build ltm-8530
	cd "$(mktemp -d)" || exit
	exits 1 'kept in d-map.answers' types 2 1a 9z

	count=2
	for row in TERM:1:1b HUP:1:1c KILL:137:1d; do
		start_map y "${row##*:}"
		is_asked 3
		# shellcheck disable=SC2046 # the signal and the status
		stop $(echo "${row%:*}" | tr : ' ')
		exits 1 "earlier run, $((count += 1)) in all" auxdisplay map
	done

	exits 1 'How many digits' types n
	same 'the files after a no' '' "$(ls)"
}

test_map_refuses_the_answers_for_another_chip() {
	build ltm-8530
	cd "$(mktemp -d)" || exit
	exits 1 'kept in' types 2 1a
	cp d-map.answers /tmp/expected

	for row in ltm-8522: 'ltm-8530:enable-gpios = <&gpio 4 1>;'; do
		start_again
		describe "${row%:*}" "${row#*:}"
		exits 1 'd-map.answers is not for this chip' types y
		succeeds cmp /tmp/expected d-map.answers
	done

	start_again
	describe ltm-8530 'display-width-chars = <1>;'
	exits 1 '2 in all' auxdisplay map
	ln -sf /tmp/expected d-map.answers
	exits 1 'move it away' types y
}

run_tests
