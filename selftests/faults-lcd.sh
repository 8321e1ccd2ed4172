#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LCD heals within one refresh, after each fault of a campaign on each bus.
. /selftests/lib/campaign.sh

# lcd_campaign EDGES
lcd_campaign() {
	TEXT='\r21.5°C Ä \03 right!\033[Lx9;' OTHER='\rsomething € else'
	send "\033[LG3000a1f1f1f0e0400;\033[LC$TEXT"
	campaign "$1" e
	shows '[21.5°C {0a000e111f111100} {000a1f1f1f0e0400} right]'
	has cursor '9,0 line'
}

test_lcd_on_4_lines_heals() {
	plug_part c ltn111 bl=12
	describe ltn111 'backlight-gpios = <&gpio 12 0>;'
	lcd_campaign 560
}

test_lcd_on_8_lines_heals() {
	plug_part c ltn111 d0=0 d1=1 d2=2 d3=3
	describe ltn111 "$LCD_WIDE"
	lcd_campaign 280
}

run_tests
