# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# On the Raspberry Pi, the drivers use the BCM2835's own GPIO driver. What that
# traces is played into a simulated chip, on the pins that a test names.
. /selftests/lib/glass.sh

tracing=/sys/kernel/tracing

gpio_base() {
	sed -n 's/.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' /sys/kernel/debug/gpio
}

# write_out LABEL TEXT
write_out() {
	echo "$2" | dd of="/dev/lcd-$1" conv=fsync status=none
}

# traced LABEL TEXT PART PIN=GPIO...: writes the text, and plays all since boot into "c".
traced() {
	write_out "$1" "$2"
	shift 2
	replay "$@"
}

# replay PART PIN=GPIO...: of two lines for one pin, the later counts.
replay() {
	plug_part c "$1"
	# An open-drain line is let go by making it an input, and is low as an output.
	case $GPIOS in
	*' 6>'*) levels='in=z out=0' ;;
	*) levels='set0=0 set1=1' ;;
	esac
	shift

	# The trace is too coarse for the timing, so each step gets ample time.
	awk -v pins="$*" -v base="$(gpio_base)" -v levels="$levels" '
		BEGIN {
			count = split(pins, pair, "[ =]")
			for (i = 1; i < count; i += 2)
				line[pair[i]] = pair[i + 1]
			for (pin in line)
				name[base + line[pin]] = pin
			for (i = split(levels, pair, "[ =]"); i > 0; i -= 2)
				level[pair[i - 1]] = pair[i]
		}
		NF > 2 && $(NF - 2) in name {
			event = $(NF - 1) == "set" ? "set" $NF : $(NF - 1)
			if (event in level)
				printf "+3000000 %s=%s%s", name[$(NF - 2)], level[event],
					++steps % 100 ? " " : "\n"
		}
		END { print "" }' $tracing/trace >/tmp/steps

	tell c play +300000000
	while read -r steps; do
		tell c play "$steps"
	done </tmp/steps
}

after_test() {
	:
}

clean_up() {
	echo unplug >"$sim/control"
}

mount -t tracefs tracefs $tracing
echo 8192 >$tracing/buffer_size_kb
echo 1 >$tracing/events/gpio/gpio_value/enable
echo 1 >$tracing/events/gpio/gpio_direction/enable
load_by_alias
dmesg >/tmp/boot.log
# The trace must not end in the middle of a refresh.
for file in /sys/class/leds/*/refresh_ms; do
	echo 0 >"$file"
done
