#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each allocation of each probe fails in turn. "stride=" on the kernel's command
# line takes only every so many.
. /selftests/lib/lab.sh

# each_allocation FILE TEXT COMMAND: writes until no allocation is left to fail.
each_allocation() {
	row=0
	while [ $((row += ${stride:-1})) -lt 2000 ]; do
		result=0
		lcd-write "$1" --fail $row "$2" 2>>/tmp/errors || result=$?
		[ $result -ne 3 ] || break
		same 'the outcome of injecting it' 0 $result
		$3
	done
	holds 'some failed' "$(grep -c 'Cannot allocate memory' /tmp/errors)" -ge 1
	rm /tmp/errors
}

# The kernel does without some of what it allocates, so a probe may still succeed.
unbind() {
	[ ! -e "$driver/$device" ] || echo "$device" >"$driver/unbind"
	holds 'nothing is left' ! -e /dev/lcd-d -a ! -e /dev/lcd -a ! -e $leds/d
}

# survives PART PROPERTIES
survives() {
	build "$@"
	take_driver d
	each_allocation "$driver/bind" "$device" unbind
	holds 'it makes many' "$row" -gt 30
	quiet_icon
	message 123
	shows_123 "$1"
}

test_each_family_with_all_that_it_can_have() {
	for part in $FAMILIES; do
		family "$part"
		survives "$part" "$EXTRAS }; &d { $SUPPLY"
		start_again
	done
}

test_a_panel_of_digits_and_icons() {
	survives pt6961 "$(digits "$(on_grid 0)" "$(on_grid 1)" "$(on_grid 2)")
		leds { a { reg = <4 0>; function = \"a\"; }; b { reg = <4 1>; function = \"b\"; }; };"
}

still_123() {
	reads 123
}

test_a_long_message() {
	build ltm-8522
	put scroll_step_ms 0
	message 123
	stride=1
	each_allocation "$display/message" "123$(seq -s '' 100)" still_123
}

test_lines() {
	build ltm-8522 'linux,text-mode = "lines";'
	message 123
	stride=1
	each_allocation "$lcd" "$(printf '123\033[H')" still_123
}

echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
run_tests
