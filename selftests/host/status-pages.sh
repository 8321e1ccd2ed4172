#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "auxdisplay status" writes, and for how long. Plain files stand for the display and the
# sensors, and functions for ip(8), uname(1) and sleep(1).
. selftests/lib/ktap.sh

export LC_ALL=C
parts=tools/auxdisplay
. tools/auxdisplay/display.sh
. tools/auxdisplay/status.sh
SENSORS=$scratch/class LOADAVG=$scratch/loadavg display=$scratch/display label=front

UP='<BROADCAST,MULTICAST,UP,LOWER_UP> mtu 1500 state UP'
IPV6=2001:db8:1234:5678:9abc:def0:1234:5678

ip() {
	cat "$scratch/ip $*"
}

uname() {
	printf '%s\n' "$name"
}

# Notes the page, does what is $meanwhile, and takes the display away after the last page.
sleep() {
	printf '%s %s\n' "$1" "$(tr '\r' / <"$display/message")" >>"$scratch/pages"
	${meanwhile:-:}
	[ "$(wc -l <"$scratch/pages")" -lt "$wanted" ] || mv "$display" "$display.gone"
}

# network DEFAULT-DEVICE ADDRESS...: each as "ip -o address" prints it. Only docker0 has no cable.
network() {
	printf '%s\n' '1: lo: <LOOPBACK,UP,LOWER_UP> mtu 65536' "2: eth0: $UP" "3: wlan0: $UP" \
		'4: docker0: <NO-CARRIER,BROADCAST,MULTICAST,UP> mtu 1500 state DOWN' \
		>"$scratch/ip -o link"
	: >"$scratch/ip -4 route"
	: >"$scratch/ip -6 route"
	[ -z "$1" ] || echo "default via ::1 dev ${1#*:} metric 100" >"$scratch/ip -${1%:*} route"
	shift
	printf '%s \\       valid_lft forever\n' '1: lo    inet 127.0.0.1/8 scope host lo' \
		'1: lo    inet6 ::1/128 scope host' "$@" >"$scratch/ip -o address"
}

home_network() {
	network 4:eth0 '2: eth0    inet 192.0.2.23/24 brd 192.0.2.255 scope global dynamic eth0'
}

# sensor FOLDER NAME-FILE NAME VALUE-FILE VALUE
sensor() {
	mkdir -p "$SENSORS/$1"
	echo "$3" >"$SENSORS/$1/$2"
	echo "$5" >"$SENSORS/$1/$4"
}

a_pi() {
	name=raspberrypi
	home_network
	sensor thermal/thermal_zone0 type cpu-thermal temp 48312
	echo '0.42 0.30 0.10 1/150 900' >"$LOADAVG"
}

# glass WIDTH HEIGHT [DIGIT-MARKS|dots]
glass() {
	width=$1 height=$2
	rm -rf "$display" "$display.gone"
	mkdir "$display"
	: >"$display/message"
	echo utf-8 >"$display/charset"
	echo 500 >"$display/scroll_step_ms"
	case ${3:-} in
	dots) : >"$display/pixels" && echo 40 >"$display/scroll_step_ms" ;;
	?*) echo "$3" >"$display/digit_marks" ;;
	esac
}

# pages PAGE...: the first ones, with "/" between rows
pages() {
	wanted=$#
	: >"$scratch/pages"
	refused 'the display "front" has gone' run_status
	same 'the pages' "$(printf '[%s]' "$@")" \
		"$(sed 's/^[0-9]* \(.*\)/[\1]/' "$scratch/pages" | tr -d '\n')"
}

# stays PAGE MILLISECONDS: at least, and less than twice that and 5 s
stays() {
	read -r seconds _ <<-END
		$(sed -n "$1p" "$scratch/pages")
	END
	holds "page $1 is seen whole" $((seconds * 1000)) -ge "$2"
	holds "page $1 makes way" $((seconds * 1000)) -lt $((2 * $2 + 5000))
}

after_test() {
	:
}

clean_up() {
	rm -rf "$SENSORS" "$LOADAVG" "$scratch"/ip*
}

test_lcds_show_together_what_fits() {
	a_pi
	glass 20 4
	pages 'raspberrypi/192.0.2.23/CPU 48.3°C/Load 0.42' \
		'raspberrypi/192.0.2.23/CPU 48.3°C/Load 0.42'
	stays 1 2000
	glass 40 2
	pages 'raspberrypi  192.0.2.23  CPU 48.3°C/Load 0.42'
	glass 16 2
	pages raspberrypi/192.0.2.23 'CPU 48.3°C/Load 0.42' raspberrypi/192.0.2.23
	glass 8 1
	pages raspberrypi 192.0.2.23 48.3°C 'L 0.42' raspberrypi
}

test_readings_are_sized_to_stand_still() {
	a_pi
	while read -r row; do
		# shellcheck disable=SC2086 # a row of the table
		set -- $row
		glass "$1" 1 "$2"
		pages raspberrypi 192.0.2.23 "$(echo "$3" | tr _ ' ')" "$(echo "$4" | tr _ ' ')"
	done <<-END
		16 ................ CPU_48.3°C Load_0.42
		8 ........ 48.3°C Load_0.42
		4 .:.. 48°C L0.42
		4 -:-- 48°C L0.4
		3 ... 48° L0.4
		2 .. 48 0.4
		5 dots 48.3°C L_0.42
		2 dots CPU_48.3°C Load_0.42
		1 . CPU_48.3°C 0
	END
}

test_what_scrolls_is_seen_whole() {
	a_pi
	network 6:eth0 "2: eth0    inet6 $IPV6/64 scope global"
	glass 16 2
	pages "raspberrypi/$IPV6"
	stays 1 $(((38 - 16 + 1) * 500))
	glass 4 1 -:--
	echo 2000 >"$display/scroll_step_ms"
	pages raspberrypi "$IPV6"
	stays 1 $(((11 - 4 + 1) * 2000))
	stays 2 $(((38 - 4 + 1) * 2000))
	glass 5 1 dots
	pages raspberrypi "$IPV6"
	stays 2 $(((38 * 6 - 32 + 1) * 40))
}

test_it_heeds_the_settings_of_the_display() {
	a_pi
	glass 4 1 ....
	echo 0 >"$display/scroll_step_ms"
	echo raw >"$display/charset"
	pages rasp berr ypi 192. 0.2. 23 48.3C L0.42 rasp
}

test_it_leaves_out_what_the_machine_lacks() {
	name=pi.example.org
	glass 16 2
	pages pi pi
	a_pi
	network '' '4: docker0    inet 172.17.0.1/16 scope global docker0'
	sensor thermal/thermal_zone0 type acpitz temp 27800
	glass 16 2
	pages 'raspberrypi/Load 0.42' 'raspberrypi/Load 0.42'
	sensor hwmon/hwmon2 name k10temp temp1_input 61000
	sensor thermal/thermal_zone1 type x86_pkg_temp temp -5300
	glass 20 4
	pages 'raspberrypi/CPU -5.3°C/Load 0.42'
	rm "$SENSORS/thermal/thermal_zone1/temp"
	glass 20 4
	pages 'raspberrypi/CPU 61.0°C/Load 0.42'
}

test_a_late_network_shows_once_it_is_there() {
	a_pi
	network ''
	glass 20 4
	meanwhile=home_network
	pages 'raspberrypi/CPU 48.3°C/Load 0.42' 'raspberrypi/192.0.2.23/CPU 48.3°C/Load 0.42'
}

test_it_picks_the_address_that_others_can_reach() {
	wired='2: eth0    inet 192.0.2.23/24 scope global eth0'
	improvised='2: eth0    inet 169.254.7.8/16 scope link eth0'
	network 4:wlan0 "$wired" '3: wlan0    inet6 2001:db8::1/64 scope global' \
		'3: wlan0    inet 198.51.100.7/24 scope global wlan0'
	same 'on the way out' 198.51.100.7 "$(own_address)"
	network '' '2: eth0    inet6 fe80::1/64 scope link'
	same 'with only a cable' '' "$(own_address)"
	network '' "$improvised"
	same 'on a cable to a laptop' 169.254.7.8 "$(own_address)"
	network 6:wlan0 "$improvised" \
		'3: wlan0    inet6 2001:db8::1/64 scope global temporary dynamic' \
		'3: wlan0    inet6 2001:db8::2/64 scope global deprecated dynamic' \
		'3: wlan0    inet6 2001:db8::3/64 scope global tentative' \
		'3: wlan0    inet6 2001:db8::4/64 scope global dynamic mngtmpaddr'
	same 'with IPv6 alone' 2001:db8::4 "$(own_address)"
}

test_a_name_stays_text() {
	# shellcheck disable=SC2016 # for the tool to leave alone
	name=$(printf '%s\r\033' '-n %s\t$(id)|')
	glass 20 4
	# shellcheck disable=SC2016
	pages '-n %s\t$(id)|??'
}

test_the_service_may_ask_for_addresses() {
	unit=$parts/auxdisplay-status@.service
	succeeds grep -x 'ExecStart=/usr/bin/auxdisplay status -- %i' $unit
	succeeds grep -x DynamicUser=yes $unit
	succeeds grep '^RestrictAddressFamilies=.*AF_NETLINK' $unit
	same 'what would hide a fact' '' \
		"$(grep -E '^(PrivateNetwork|ProcSubset|ProtectKernelTunables)=' $unit)"
}

run_tests
