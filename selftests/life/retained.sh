#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# With "retain", each family keeps a text that was written in the last moment.
#
# all families: retain
. /selftests/lib/together.sh

test_each_family_starts_blank() {
	for row in $FAMILIES; do
		is_blank "$row" "$row"
	done
}

run_tests

for part in $FAMILIES; do
	family "$part"
	at_shutdown "$part" "$SHOWS_123"
done
for part in $FAMILIES; do
	echo 123 >"$leds/$part/message"
done
