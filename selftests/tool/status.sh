#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "auxdisplay status" on the glass, and without root. ../host/status-pages.sh has its rules.
. /selftests/lib/owner.sh

hostname pi
echo '0.42 0.30 0.10 1/50 90' >/tmp/loadavg
mount --bind /tmp/loadavg /proc/loadavg
rm -f /bin/ip
cat >/bin/ip <<-'END'
	#!/bin/sh
	cat "/tmp/ip $*"
END
chmod +x /bin/ip
echo '2: eth0: <BROADCAST,UP,LOWER_UP> mtu 1500' >'/tmp/ip -o link'

connect() {
	echo '2: eth0    inet 192.0.2.34/24 scope global eth0' >'/tmp/ip -o address'
}

test_an_lcd_with_a_late_network() {
	build ltn111 'display-height-chars = <2>;'
	tell c glass 16 2
	start status
	within 10000 shows '[pi              ][Load 0.42       ]'
	connect
	within 10000 shows '[pi  192.0.2.34  ][Load 0.42       ]'
	stop TERM 0
	shows '[                ][                ]'
	same 'the sleeps that are left' '' "$(pidof sleep)"
}

test_four_digits_scroll_the_address_to_its_end() {
	connect
	build tsm5x34
	tell c film
	start status
	within 20000 shows 'def abcdef. bcfg abdeg'
	stop TERM 0
	for text in 192.0. 0.2.34; do
		spell $text
		was_shown "$spelled"
	done
}

run_tests
