#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Starts "make demo" without a terminal, and looks for what its tour types on the displays.
set -eu
. scripts/lib/host.sh
. scripts/qemu/guest.sh

# drawn ROW...: each is part of a line, and the lines follow each other.
drawn() {
	awk 'BEGIN { rows = ARGC - 1; ARGC = 1 }
		found < rows { found = index($0, ARGV[found + 1]) ? found + 1 : 0 }
		END { exit found < rows }' "$@" <build/demo.log
}

quietly build/demo.log make demo

drawn '│ 12.5 ' || die 'the LCD does not show 12.5; see build/demo.log'
drawn '│        ━━━   ━━━  ' \
	'│     ┃     ┃ ┃     ' \
	'│        ━━━   ━━━  ' \
	'│     ┃ ┃         ┃ ' \
	'│        ━━━ ● ━━━  ' || die 'no segment display shows 12.5; see build/demo.log'
drawn '│        ━━━   ━━━        │' '│     ┃     ┃●    ┃ ┃   ┃ │' ||
	die 'no clock shows 12:34; see build/demo.log'
drawn '│  ━━━                     ━━━   ━━━   ━━━   ━━━  │' \
	'│     ┃     ┃ ┃   ┃     ┃ ┃     ┃   ┃     ┃ ┃     │' ||
	die 'no display shows 3.1415926; see build/demo.log'
drawn '│  ▄█   ▄▀▀▀▄   █▀▀▀▀ ' || die 'no matrix shows 12.5; see build/demo.log'
for overlay in $(config_for_all | sed 's/.*overlay=//; s/,.*//'); do
	drawn "┌ /dev/lcd-$overlay " || die "$overlay is not drawn; see build/demo.log"
done
drawn '│ ▒▒d▒ - K▒▒▒...   ' || die 'the LCD does not show Łódź – Київ…; see build/demo.log'
say 'The demo shows what is typed'
