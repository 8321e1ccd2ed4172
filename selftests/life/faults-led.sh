#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LED chips heal within one refresh, after each fault of a campaign.
. /selftests/lib/campaign.sh

# Each is at half its brightness, which no chip starts with.
test_each_family_heals() {
	TEXT='\r123\n' OTHER='\r8.8.8.\n'
	for part in $FAMILIES; do
		family "$part"
		[ "$KIND" != lcd ] || continue
		build_fast "$part"
		put brightness $((($(cat "$display/max_brightness") + 1) / 2))
		send "$TEXT"
		# shellcheck disable=SC2086 # a list of words
		campaign ${FAULTS:?}
		shows_123 "$part"
		start_again
	done
}

test_the_far_max7219_of_a_chain_heals() {
	plug_part c max7219
	tell c behind 1
	describe max7219 'default-brightness = <3>; maxim,chain-length = <2>;
		clock-frequency = <10000000>;'
	TEXT='\r12345678' OTHER='\r8.7.6.5.4.3.2.1.'
	send $TEXT
	campaign 950 clk load din
	reads 12345678
	has duty 5
}

run_tests
