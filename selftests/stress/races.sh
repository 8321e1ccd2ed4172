#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Ten writers race the unbinding and binding of a display of each family.
# The CPUs run side by side, which they do not under -icount.
# qemu: -accel tcg,thread=multi
. /selftests/lib/lab.sh

# For each display; "cycles=" on the kernel's command line shortens it.
CYCLES=${cycles:-200}

# until_stopped COMMAND...: for each display in turn. Errors are expected.
until_stopped() {
	while [ ! -e /tmp/stop ]; do
		for label in $FAMILIES; do
			use "$label"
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

# Several files are open at once, in whichever mode they have met. A shell's ">" will not do:
# it would make a plain file of a node that has just gone.
modes() {
	put mode lines && lcd-write "$lcd" "$(printf 'one\ntwo')" --append "$(seq 100)" \
		--truncate --append 1 --pause "$(printf '\b4\303')" && put mode terminal
}

primary() {
	lcd-write /dev/lcd --bytes 0123456789 --fsync
}

triggers() {
	put trigger heartbeat && echo timer >"$display::beat/trigger" && put brightness 1
}

reading() {
	cat "$display/message" /sys/kernel/debug/textdisp/pt6961/keys >/dev/null &&
		echo text >/sys/kernel/debug/textdisp/ltm-8522/outputs
}

# cycle LABEL
cycle() {
	device=$(realpath "$leds/$1/device") driver=$(realpath "$leds/$1/device/driver")
	for _ in $(seq "$CYCLES"); do
		echo "${device##*/}" >"$driver/unbind"
		[ ! -e "$leds/$1" ] || return
		echo "${device##*/}" >"$driver/bind"
		[ -e "$leds/$1" ] || return
		echo >>"/tmp/cycles-$1"
		usleep 50000
	done
}

test_writers_race_unbind_and_bind() {
	plug_all
	for label in $FAMILIES; do
		family "$label"
		tell "$label" "$FAST_BOARD"
		# The console opens what has a key of a keyboard, so that it is polled.
		beside "$label" "$(echo "$EXTRAS" | sed 's/keymap = <0x100>/keymap = <30>/')"
	done

	for writer in scroll scroll stream stream modes modes primary triggers triggers reading; do
		until_stopped $writer &
	done
	(
		for label in $FAMILIES; do
			cycle "$label" &
		done
		wait
	)

	for row in $FAMILIES; do
		same 'the times that it went and came' "$CYCLES" "$(wc -l <"/tmp/cycles-$row")"
	done

	# Each kind of writer gets through, at the latest now that the displays stay.
	for row in scroll stream modes primary triggers reading; do
		within 10000 await 1 test -s /tmp/worked-$row
		holds 'it got through' -s /tmp/worked-$row
	done
	touch /tmp/stop
	wait

	for row in $FAMILIES; do
		use "$row"
		put trigger none
		quiet_icon
		put brightness 1
		lcd-write "$lcd" "$(printf '\f123')" --fsync
		shows_123 "$row" "$row"
	done

	# The simulator can time edges only under -icount.
	echo >$helper/remove
	unplug
}

run_tests
