#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LCD heals within one refresh, after each fault of a campaign on each bus.
. /selftests/lib/campaign.sh

# lcd_campaign EDGES PIN...
lcd_campaign() {
	TEXT='\r21.5°C Ä \03 right!\033[Lx9;' OTHER='\rsomething € else'
	send "\033[LG3000a1f1f1f0e0400;\033[LC$TEXT"
	campaign "$@"
	shows "[21.5°C {0a000e111f111100} {000a1f1f1f0e0400} right]${BLANK#*]}"
	has cursor '9,0 line'
}

test_each_family_heals() {
	for part in $FAMILIES; do
		family "$part"
		[ "$KIND" = lcd ] || continue
		build_fast "$part" "$EXTRAS"
		# shellcheck disable=SC2086 # a list of words
		lcd_campaign ${FAULTS:?}
		start_again
	done
}

test_lcd_on_8_lines_heals() {
	plug_part c ltn111 d0=0 d1=1 d2=2 d3=3
	describe ltn111 "$LCD_WIDE"
	lcd_campaign 280 e
}

run_tests
