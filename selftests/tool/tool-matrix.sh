#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The auxdisplay tool on a dot matrix.
. /selftests/lib/owner.sh

DARK=$(printf '%016d' 0)

# board WIRING MODULES PARAMETERS: that board, and a node with those words of config.txt
board() {
	plug c max7219 clk=11 din=10 load=8
	tell c matrix "$1" "$2"
	describe max7219 "maxim,chain-length = <$2>; $(echo "$3" | sed 's/,/ /g
		s/wiring=\([a-z0-9]*\)/maxim,matrix-wiring = "\1";/
		s/rotate/rotation = <180>;/; s/reverse/maxim,reverse-chain;/')"
}

# The glass, with no blanks between its bytes
dots() {
	tr -d ' ' <"$sim/c/glass"
}

dots_are() {
	same 'the dots' "$1" "$(dots)"
}

# Each row is the board, whether it is upside down, and the parameters that it has at first.
test_the_pattern_of_check_leads_to_the_parameters() {
	while read -r row; do
		# shellcheck disable=SC2086 # a row of the table
		set -- $row
		board "$1" 2 "$3"
		: >/tmp/output
		auxdisplay check >/tmp/output &
		job=$!
		within 10000 await 1 grep -q 'at the right' /tmp/output
		settle
		seen=$(dots)
		wait $job
		found=$(awk -v glass="$seen" -v turned="$2" \
			-f /selftests/lib/owner-matrix.awk /tmp/output)
		start_again

		board "$1" 2 "$found"
		# The dot x = 1, y = 2
		printf '\0\4\0\0\0\0\0\0\0\0\0\0\0\0\0\0' >"$display/pixels"
		[ "$2" = 0 ] && dot=0004000000000000$DARK || dot=${DARK}0000000000002000
		eventually dots_are "$dot"
		start_again
	done <<-END
		fc16 1 wiring=fc16
		generic 0 wiring=parola,reverse
		parola 1 wiring=generic,rotate
	END
}

test_check_stays_dim_and_restores_a_text_or_a_picture() {
	board fc16 2 wiring=fc16
	message Hi
	put brightness 1
	settle
	before=$(dots)
	tell c film
	start check
	within 10000 await 1 grep -qs 'modules=2' /tmp/output
	attribute brightness 3
	wait $job
	same 'each module lit alone' 2 "$(tr -d ' ' <"$sim/c/film" | sort -u |
		grep -cx -e "ffffffffffffffff$DARK" -e "${DARK}ffffffffffffffff")"
	eventually dots_are "$before"
	attribute message Hi
	attribute brightness 1

	printf '0123456789:;<=>?' >"$display/pixels"
	exits 0 '' as_user check
	eventually dots_are 303132333435363738393a3b3c3d3e3f
}

test_the_clock_stands_still_in_the_middle() {
	for row in 2:1234 4:12:34; do
		board fc16 "${row%%:*}" wiring=fc16
		put align center
		message "${row#*:}"
		settle
		time=$(dots)
		message ''
		put align right
		date -s 12:34:00 >/dev/null
		start clock
		within 10000 eventually dots_are "$time"
		tell c film
		after 1000 filmed "$(cat "$sim/c/glass")"
		stop TERM 0
		attribute align right
		start_again
	done
}

test_list_and_map_on_spi() {
	load_overlay max7219-matrix-spi
	exits 0 'max7219-matrix-spi  maxim,max7219  5x1' auxdisplay list
	exits 1 'map has no use on the dot matrix' auxdisplay map
	start_again

	apply "$(node_for max7219-spi 'maxim,matrix-wiring = "fc61";')"
	exits 1 'd (maxim,max7219): its probe failed: error -22: maxim,matrix' auxdisplay list
}

run_tests
