#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Eight writers race the unbinding and binding of a display of each family.
# The CPUs run side by side, which they do not under -icount.
# qemu: -accel tcg,thread=multi
. /selftests/lib/lab.sh

# For each of the five displays; "cycles=" on the kernel's command line shortens it.
CYCLES=${cycles:-200}

# until_stopped COMMAND...: for each display in turn. Errors are expected.
until_stopped() {
	while [ ! -e /tmp/stop ]; do
		for label in p m l t x; do
			use $label
			! "$@" || echo >>"/tmp/worked-$1"
		done
		usleep 100000
	done 2>/dev/null
}

scroll() {
	put scroll_step_ms 10 && put refresh_ms 100 && message "$(seq -s Ä 100)"
}

stream() {
	[ -c "$lcd" ] && lcd-write "$lcd" 1.2 --fsync "$(printf '\033[L-\033[L*\033[L+\337')" \
		--o-sync --bytes 'é€'
}

primary() {
	lcd-write /dev/lcd --bytes 0123456789 --fsync
}

triggers() {
	put trigger heartbeat && echo timer >$leds/m::ext1/trigger && put brightness 1
}

reading() {
	cat "$display/message" /sys/kernel/debug/textdisp/p/keys >/dev/null &&
		echo text >/sys/kernel/debug/textdisp/m/outputs
}

# cycle LABEL DRIVER
cycle() {
	for _ in $(seq "$CYCLES"); do
		echo "$1" >"/sys/bus/platform/drivers/$2/unbind"
		[ ! -e "$leds/$1" ] || return
		echo "$1" >"/sys/bus/platform/drivers/$2/bind"
		[ -e "$leds/$1" ] || return
		echo >>"/tmp/cycles-$1"
		usleep 50000
	done
}

test_writers_race_unbind_and_bind() {
	plug_part p pt6961
	plug_part m tsm5x34
	plug_part l ltn111 bl=12
	plug_part t tm1637 clk=30 dio=31
	tell t lines 0 0
	plug_part x max7219
	apply "p { compatible = \"princeton,pt6961\"; $PT_LINES dout-gpios = <&gpio 5 0>;
		linux,keymap = <30>; poll-interval = <10>; };
	       m { compatible = \"three-five,tsm5034\"; $MM_LINES pwms = <&gpio 0 1000 0>; };
	       l { compatible = \"philips,ltn111\"; $LCD_LINES backlight-gpios = <&gpio 12 0>; };
	       t { compatible = \"titanmec,tm1637\"; clk-gpios = <&gpio 30 6>;
		dio-gpios = <&gpio 31 6>; };
	       x { compatible = \"maxim,max7219\"; $MAX_LINES };"

	for writer in scroll scroll stream stream primary triggers triggers reading; do
		until_stopped $writer &
	done
	(
		cycle p pt6961 &
		cycle m mm5450 &
		cycle l ltn111 &
		cycle t tm1637 &
		cycle x max7219 &
		wait
	)

	for row in p m l t x; do
		same 'the times that it went and came' "$CYCLES" "$(wc -l </tmp/cycles-$row)"
	done

	# Each kind of writer gets through, at the latest now that the displays stay.
	for row in scroll stream primary triggers reading; do
		for _ in $(seq 60); do
			[ -s /tmp/worked-$row ] || sleep 1
		done
		holds 'it got through' -s /tmp/worked-$row
	done
	touch /tmp/stop
	wait

	for label in p m l t x; do
		use $label
		put trigger none
		[ $label != m ] || echo none >$leds/m::ext1/trigger
		put brightness 1
		lcd-write "$lcd" "$(printf '\f123')" --fsync
	done
	reads 123____ p
	reads 123_ m
	reads 123_ t
	reads 123_____ x
	shows '[123             ]' l

	# The simulator can time edges only under -icount.
	echo >$helper/remove
	unplug
}

run_tests
