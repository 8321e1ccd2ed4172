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

run_tests
