#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each family starts from its overlay, and goes dark in the middle of a scroll.
#
# all families
. /selftests/lib/together.sh

test_one_of_each_family() {
	for row in $FAMILIES; do
		echo 123 >"/dev/lcd-$row"
		shows_123 "$row" "$row"
	done
}

run_tests

for part in $FAMILIES; do
	family "$part"
	use "$part"
	put scroll_step_ms 10
	message 12345678901234567890
	at_shutdown "$part" "$BLANK"
done
