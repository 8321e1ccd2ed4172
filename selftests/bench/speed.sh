#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The figures of Documentation/performance.md, in emulated time.
. /selftests/lib/figures.sh
. /selftests/lib/lab.sh

us() {
	printf '%d.%d us' $(($1 / 1000)) $(($1 / 100 % 10))
}

# Sets $busy to the microseconds that the CPU is not idle, for the command and 20 ms after.
busy_with() {
	read -r before <$helper/busy-us
	"$@"
	usleep 20000
	read -r after <$helper/busy-us
	busy=$((after - before))
}

# cpu PREPARE COMMAND [CHIP]: sets $cpu to the median of 9 runs, less that of doing nothing,
# and $span to the median of their times on that chip's wires.
cpu() {
	idle='' runs='' spans=''
	for _ in 1 2 3 4 5 6 7 8 9; do
		$1
		rest
		busy_with :
		idle="$idle $busy"
		for control in "$sim"/*/control; do
			[ ! -e "$control" ] || echo reset >"$control"
		done
		busy_with "$2"
		runs="$runs $busy"
		if [ $# -eq 3 ]; then
			look_span "$3"
			spans="$spans $span"
		fi
	done
	span=$(median "$spans")
	cpu=$(($(median "$runs") - $(median "$idle")))
}

median() {
	echo "$1" | xargs -n 1 | sort -n | sed -n 5p
}

old_line() { echo "$old" >"$lcd"; }
new_line() { echo "$new" >"$lcd"; }

hundred_lines() {
	n=100
	while [ $((n += 1)) -le 200 ]; do
		echo "$n of 200 lines"
	done >"$lcd"
}

# versus COMMAND: sets $cpu and $span for ours, and $their_ each for mainline.
versus() {
	lcd=/dev/lcd
	cpu old_line "$1" theirs
	their_cpu=$cpu their_span=$span

	use "${display##*/}"
	cpu old_line "$1" c
}

# faster WHAT THEIRS OURS UNIT TARGET: the target in hundredths
faster() {
	figure "$1" "$3 $4, mainline $2: $(ratio "$2" "$3") times (target $(ratio "$5" 100))" \
		$(($2 * 100 >= $3 * $5))
}

# a_new_line_on_both PROPERTIES: sets up both LCDs, and times that.
a_new_line_on_both() {
	modprobe hd44780
	mainline_lcd 16 1
	build ltn111 "$1"
	put refresh_ms 0
	sleep 5

	old=abcdefghijklmnop new=0123456789ABCDEF
	versus new_line
	shows "[$new]"
}

test_lcd_beside_mainline() {
	a_new_line_on_both 'philips,addressing = "split";'
	faster 'LCD, a new line: on the wire' $((their_span / 1000)) $((span / 1000)) us 260
	faster 'LCD, a new line: CPU' $their_cpu $cpu us 1000

	new=abcdefghijkXmnop
	versus new_line
	faster 'LCD, one character: on the wire' $((their_span / 1000)) $((span / 1000)) us 3000

	versus hundred_lines
	shows '[200 of 200 lines]'
	faster 'LCD, 100 lines: CPU' $their_cpu $cpu us 3000
	rmmod hd44780
}

# The overlay ltn111 does not say how the glass is addressed, so it writes the right half twice.
test_lcd_of_either_glass_beside_mainline() {
	a_new_line_on_both ''
	figure 'LCD, either glass: on the wire' \
		"$((span / 1000)) us: $(ratio "$their_span" "$span") times"
	figure 'LCD, either glass: CPU' "$cpu us: $(ratio "$their_cpu" "$cpu") times"
	rmmod hd44780
}

test_the_overlay_lcd1602_beside_mainline() {
	modprobe hd44780
	mainline_lcd 16 2
	plug_part c ltn111
	tell c glass 16 2
	echo /overlays/lcd1602.dtbo >$helper/apply
	use lcd1602
	put refresh_ms 0
	sleep 5

	old=$(printf '\033[Habcdefghijklmnop') new=$(printf '\033[H0123456789ABCDEF')
	versus new_line
	shows '[0123456789ABCDEF][                ]'
	faster 'lcd1602, a new line: on the wire' $((their_span / 1000)) $((span / 1000)) us 260
	faster 'lcd1602, a new line: CPU' $their_cpu $cpu us 1000
	rmmod hd44780
}

# Every call is a transfer there, and nothing is read back.
test_calls_on_an_expander() {
	modprobe hd44780
	sim=$expander
	mainline_lcd 16 1 expander
	sleep 5
	on_expander ltn111 'philips,addressing = "split";'
	put refresh_ms 0
	for new in abcdefghijklmnop '0123456789ABCDEF a new line' '0123456789AxCDEF one character'; do
		sleep 1
		tell c reset
		tell theirs reset
		echo "${new%% *}" | tee /dev/lcd >"$lcd"
		sleep 1
		shows "[${new%% *}]"
		shows "[${new%% *}]" theirs
		look calls theirs
		their_calls=$value
		look calls
		[ "$new" = "${new#* }" ] || figure "LCD, ${new#* }: calls to an expander" \
			"$value, mainline $their_calls" $((value < their_calls))
	done
	rmmod hd44780
}

# each_row COLUMNS FUNCTION PART WORD...: calls it with the part and each row of such a table.
each_row() {
	columns=$1 action=$2 measured=$3
	shift 3
	while [ $# -gt 0 ]; do
		old=$2 new=$3 what="$measured, $(echo "$1" | tr - ' ')"
		"$action" "$measured" "$4" "${5:-}"
		start_again
		shift "$columns"
	done
}

expander_calls() {
	on_expander "$1"
	put refresh_ms 0
	old_line
	rest
	tell c reset
	new_line
	rest
	look clocks
	clocks=$value
	look calls
	figure "$what: calls to an expander" "$value for $clocks clocks"
}

# shellcheck disable=SC2086 # lists of words
test_calls_of_the_led_chips_on_an_expander() {
	for each in $FAMILIES; do
		family "$each"
		each_row 5 expander_calls "$each" $FLOORS
		each_row 4 expander_calls "$each" $TARGETS
	done
}

# near_floor PART CLOCKS DATASHEET-NS
near_floor() {
	build_fast "$1"
	put refresh_ms 0
	cpu old_line new_line c
	reads "$new"
	has clocks "$2"
	look calls
	calls=$value
	look call-ns
	floor=$(($3 + value))
	rounded_up=$(ratio $((span + floor / 100)) $floor)
	figure "$what: $2 clocks" "$(us "$span"), floor $(us $floor): $rounded_up (target 1.10)" \
		$((span * 10 <= floor * 11))
	figure '' "datasheet $(us "$3"), $calls calls of $((value / calls)) ns, CPU $cpu us"
}

# on_the_wire PART MOST-US
on_the_wire() {
	build "$1"
	put refresh_ms 0
	cpu old_line new_line c
	reads "$new"
	figure "$what: on the wire" "$((span / 1000)) us (target $2), CPU $cpu us" \
		$((span <= $2 * 1000))
}

# shellcheck disable=SC2086 # lists of words
test_each_family_on_the_wire() {
	for each in $FAMILIES; do
		family "$each"
		each_row 5 near_floor "$each" $FLOORS
		each_row 4 on_the_wire "$each" $TARGETS
	done
}

# With the 10 kΩ and 100 pF of the datasheet
test_tm1637_at_250_khz() {
	plug_part c tm1637
	tell c lines 1200 60
	describe tm1637 'clock-frequency = <250000>;'
	put refresh_ms 0
	old=1234 new=5678
	cpu old_line new_line c
	reads $new
	has breaches ''
	figure 'TM1637 at 250 kHz, four digits' "$((span / 1000)) us on the wire, CPU $cpu us"
}

test_latency_and_probe() {
	for part in $FAMILIES; do
		build "$part"
		put refresh_ms 0
		send '888\r'
		rest
		tell c reset
		# shellcheck disable=SC2046 # two numbers
		set -- $(lcd-write "$lcd" --time "$(printf '123\r')")
		shows_123 "$part"
		look first-ns
		figure "$part: write() returns" "$(us "$2") (target 20)" $(($2 < 20000))
		# On a bus, the simulator does not see when a transfer starts. Lines wait for more.
		[ -n "$BUS" ] || [ "$KIND" = dots ] ||
			figure "$part: from write() to the first edge" \
				"$(us $((value - $1))) (target 100)" $((value - $1 < 100000))

		before=$(cat $helper/worked)
		tell c reset
		send '123\r'
		sleep 10
		look edges
		woken=$(($(cat $helper/worked) != before))
		figure "$part: the same text, then 10 s idle" "$value edges, $woken wake-ups" \
			$((value + woken == 0))

		take_driver d
		# shellcheck disable=SC2046 # two numbers
		set -- $(lcd-write "$driver/bind" --time "$device")
		figure "$part: probe" "$(us "$2") (target 5000)" $(($2 < 5000000))
		start_again
	done
}

test_write_while_a_slow_bus_is_busy() {
	on_expander ltn111
	sleep 1
	# shellcheck disable=SC2046 # two numbers
	set -- $(lcd-write "$lcd" abcdefghijklmnop --time "$(printf '\n0123456789ABCDEF')")
	figure 'write() while an expander is busy' "$(us "$2") (target 20)" $(($2 < 20000))
	shows '[0123456789ABCDEF]'
}

slab_kib() {
	awk '/^(Slab|VmallocUsed):/ { sum += $2 } END { print sum }' /proc/meminfo
}

# long_writes WHAT GLASS: each is a single write() of copies of /tmp/one.
long_writes() {
	for mb in 1 100; do
		for _ in $(seq $mb); do
			cat /tmp/one
		done >/tmp/all
		before=$(slab_kib) most=0
		read -r start <$helper/busy-us
		dd if=/tmp/all of="$lcd" bs=${mb}000000 2>/dev/null &
		while [ -e /proc/$! ]; do
			now=$(slab_kib)
			most=$((now - before > most ? now - before : most))
			usleep 500000
		done
		read -r end <$helper/busy-us
		shows "$2"
		figure "A write() of $mb MB of $1" \
			"$(((end - start) / mb / 1000)) ns a byte, kernel memory up by $most KiB"
	done
	rm /tmp/all
}

# A megabyte is 90909 of these lines, and the first 1 of the next.
test_writes_of_1_and_100_mb() {
	build ltn111
	seq 1000000000 1999999999 | head -c 1000000 >/tmp/one
	long_writes ASCII '[1000090908      ]'
}

test_writes_of_1_and_100_mb_of_lines() {
	build ltn111 'linux,text-mode = "lines";'
	seq 1000000000 1999999999 | head -c 1000000 >/tmp/one
	long_writes 'ASCII, as lines' '[1               ]'
}

# Here it is 40000 lines of 25 bytes. The ROM has some of the letters as Latin ones.
test_writes_of_1_and_100_mb_of_cyrillic() {
	build ltn111 'philips,character-rom = "cyrillic";'
	tell c rom cyrillic
	seq 100 40099 | sed 's/.*\(..\)/Температура\1/' >/tmp/one
	long_writes Cyrillic '[Teмпepaтypa99   ]'
}

# No chips are plugged in for these, as the simulator's own cost grows with their number.
all_old() { for node in $nodes; do echo "$old" >"$node"; done; }
all_new() { for node in $nodes; do echo "$new" >"$node"; done; }

# per WHAT COUNT: beside $alone
per() {
	figure "$1" \
		"$((cpu / $2)) us each, $alone alone: $(ratio "$cpu" $(($2 * alone))) (target 1.20)" \
		$((cpu * 10 <= $2 * alone * 12))
	holds 'there was something to measure' "$alone" -gt 0
}

no_refresh() {
	rest
	for display in "$leds"/d*; do
		put refresh_ms 0
	done
}

test_16_displays() {
	old=12 new=34
	for count in 1 16; do
		alone=${cpu:-}
		two_wire_displays $count
		no_refresh
		nodes=$(echo /dev/lcd-*)
		cpu all_old all_new
		start_again
	done
	per 'CPU for 16 displays at once' 16
}

test_10_stacked_modules() {
	for count in 1 10; do
		alone=${cpu:-}
		old=$(seq $count | sed 's/.*/123/' | xargs | tr -d ' ')
		new=$(echo "$old" | tr 123 456)
		describe ltm-8522 "enable-gpios = $(gpio_list 30 $((29 + count)) 1);"
		no_refresh
		cpu old_line new_line
		start_again
	done
	per 'CPU for 10 stacked modules' 10
}

test_a_chain_of_16() {
	for count in 1 16; do
		alone=${cpu:-}
		old=$(seq $count | sed 's/.*/12341234/' | xargs | tr -d ' ')
		new=$(echo "$old" | tr 1234 5678)
		describe max7219 "maxim,chain-length = <$count>;"
		no_refresh
		cpu old_line new_line
		start_again
	done
	per 'CPU for a chain of 16 MAX7219' 16
}

run_tests
