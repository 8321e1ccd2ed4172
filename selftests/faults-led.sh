#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LED chips heal within one refresh, after each fault of a campaign.
. /selftests/lib/campaign.sh

test_pt6961_heals() {
	build pt6961 'default-brightness = <3>;'
	TEXT='\r1234567' OTHER='\r7.6.5.4.3.2.1.'
	send $TEXT
	campaign 330 clk stb din
	reads 1234567
	has duty 4
}

test_mm5450_heals() {
	build tsm5x34
	TEXT='\r1.234' OTHER='\r8.8.8.8.'
	send $TEXT
	campaign 160 clock
	reads 1.234
}

# On the slow boards a stray pulse would be too short to be seen.
test_tm1637_heals() {
	plug_part c tm1637-points
	tell c lines 0 0
	describe tm1637 'default-brightness = <3>; clock-frequency = <20000>;'
	TEXT='\r1.234' OTHER='\r8.8.8.8.'
	send $TEXT
	campaign 220 clk dio
	reads 1.234
	has duty 4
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
