#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Dot matrices with MAX7219s, and that chip on SPI.
. /selftests/lib/lab.sh

statistics=/sys/class/spi_master/spi0/statistics
# No turn or mirror of it, or of any of its four modules, is the same.
PICTURE=ff09090100000000000102040810204080c0e0f0f8fcfeff0000001f11110103
UPSIDE_DOWN=c0808888f8000000ff7f3f1f0f070301020408102040800000000000809090ff
DARK=0000000000000000000000000000000000000000000000000000000000000000

# pixels HEX
pixels() {
	echo "$1" | xxd -r -p >/tmp/pixels
	dd if=/tmp/pixels of="$display/pixels" bs=256 status=none
}

# matrix WIRING MODULES [PROPERTIES]
matrix() {
	plug_part c max7219-matrix
	tell c matrix "$1" "$2"
	describe max7219-matrix "maxim,matrix-wiring = \"$1\"; maxim,chain-length = <$2>; ${3:-}"
}

on_spi() {
	plug c max7219 clk=56 din=57 load=58
	tell c matrix fc16 4
	load_overlay max7219-matrix-spi
}

test_the_overlay_on_gpios() {
	shipped max7219-matrix
	echo 123 >/dev/lcd
	shows_123 max7219-matrix
	attribute brightness 3
	attribute max_brightness 16
	has duty 5
	attribute num_chars 5
	attribute num_rows 1
	attribute scroll_step_ms 40
	put align right
	shows "${SHOWS_123#??????????????????????????????????}${SHOWS_123%??????????????????????????????}"
}

test_its_mode_is_always_lines() {
	build max7219-matrix
	attribute mode lines
	refused 'Invalid argument' put mode terminal
	logged 'mode must be lines on a dot matrix'
	put mode lines
	send '888\033[2J\033[H1\033[5G2\b3'
	shows_123 max7219-matrix
}

test_each_wiring_upright_and_upside_down() {
	for row in fc16 generic icstation parola; do
		matrix "$row" 4
		pixels $PICTURE
		shows $PICTURE
		start_again
		matrix "$row" 4 'rotation = <180>;'
		pixels $PICTURE
		shows $UPSIDE_DOWN
		start_again
	done
}

test_reverse_swaps_the_modules_alone() {
	matrix fc16 4 'maxim,reverse-chain;'
	pixels $PICTURE
	shows "$(echo $PICTURE | fold -w 16 | tac | tr -d '\n')"
}

test_each_length_of_a_chain() {
	for row in $(seq 16); do
		matrix generic "$row"
		picture=$(echo $PICTURE$UPSIDE_DOWN$UPSIDE_DOWN$PICTURE | cut -c 1-$((16 * row)))
		pixels "$picture"
		shows "$picture"
		start_again
	done
}

test_a_picture_stays_until_the_next_text() {
	build max7219-matrix
	message 'a text that scrolls'
	pixels $PICTURE
	after 6000 shows $PICTURE
	same 'what is read' $PICTURE "$(xxd -p -c 32 "$display/pixels")"
	attribute message ''

	for row in "${PICTURE%??}" "${PICTURE}00"; do
		refused 'Invalid argument' pixels "$row"
	done
	logged 'pixels takes 32 bytes in one write, not 33'
	shows $PICTURE

	echo 123 >>"$lcd"
	shows_123 max7219-matrix
	same 'what is read' "$SHOWS_123" "$(xxd -p -c 32 "$display/pixels")"
	pixels $PICTURE
	: >"$lcd"
	shows $DARK
}

test_only_a_matrix_has_pixels() {
	build max7219
	holds 'digits have none' ! -e "$display/pixels"
	start_again
	build max7219-matrix
	holds 'dots have no font of segments' ! -e "$display/map_seg7" -a ! -e "$display/digit_marks"
}

test_it_ranks_between_lcds_and_segments() {
	plug_all
	beside ltm-8522
	beside max7219-matrix
	echo 123 >/dev/lcd
	shows_123 max7219-matrix max7219-matrix
	beside ltn111
	echo 123 >/dev/lcd
	shows_123 ltn111 ltn111
}

# The chips are slow here, so that a refresh between two steps would hold up the second.
test_steps_are_even_through_refreshes_and_the_same_text() {
	[ -z "${slow:-}" ] || skip 'with its checkers, this kernel takes too long for a frame'
	build max7219-matrix 'clock-frequency = <100000>;'
	put refresh_ms 130
	send 'Grüße, 21.5°C\n'
	settle
	tell c reset
	last=0
	for row in $(seq 40); do
		until state_is edges -gt 0 c; do
			usleep 1000
		done
		look first-ns
		[ "$row" -le 2 ] ||
			holds 'a step follows the last after 40 ms' $(((value - last + 500000) / 1000000)) -eq 40
		last=$value
		usleep 12000
		send 'Grüße, 21.5°C\n'
		tell c reset
	done
}

test_wrong_properties_are_named() {
	rejected max7219-matrix 'maxim,matrix-wiring = "fc17";' \
		'maxim,matrix-wiring = "fc17" is not one of: fc16 generic icstation parola'
	rejected max7219-matrix 'maxim,chain-length = <17>;' 'chain-length = 17 is not within 1 to 16'
	rejected max7219-matrix 'maxim,chain-length = <0>;' 'chain-length = 0 is not within 1 to 16'
	rejected max7219-matrix 'rotation = <90>;' 'rotation = 90 is not 0 or 180'
	rejected max7219-matrix 'linux,text-mode = "terminal";' 'must be "lines" on a dot matrix'
	rejected max7219 'maxim,dig0 = "top";' 'maxim,dig0 = "top" is not one of: left right'
	rejected max7219-spi 'spi-max-frequency = <10000001>;' 'spi-max-frequency = 10000001 is not'
}

test_dig0_says_where_the_digits_are() {
	while read -r side count grids; do
		row="$side $count"
		plug_part c max7219
		# shellcheck disable=SC2086 # a list of digits
		grids c $grids
		describe max7219 "maxim,dig0 = \"$side\"; display-width-chars = <$count>;"
		message "$(echo 12345678 | cut -c "1-$count")"
		reads "$(echo 12345678 | cut -c "1-$count")"
		start_again
	done <<-END
		left 4 1 2 3 4
		right 4 4 3 2 1
		right 5 5 4 3 2 1
		left 8 1 2 3 4 5 6 7 8
		right 8 8 7 6 5 4 3 2 1
	END
}

test_a_chain_of_digits_with_the_nearest_on_the_left() {
	plug_part near max7219
	plug_part far max7219
	tell far behind 1
	describe max7219 'maxim,chain-length = <2>; maxim,reverse-chain;'
	message 0123456789
	reads 01234567 near
	reads 89______ far
}

# counted FILE COMMAND...: sets $value to what the command adds to that figure of the bus.
counted() {
	file=$statistics/$1
	shift
	read -r before <"$file"
	"$@"
	settle
	read -r value <"$file"
	value=$((value - before))
}

test_on_spi_a_picture_is_one_message_of_the_rows_that_changed() {
	on_spi
	put refresh_ms 0
	counted messages pixels $PICTURE
	same 'the messages' 1 $value
	shows $PICTURE
	counted bytes pixels "7e${PICTURE#??}"
	same 'the bytes for two rows' 16 $value
	counted messages pixels "7e${PICTURE#??}"
	same 'the messages for no change' 0 $value
}

# A MAX7219 shifts whatever is on the bus, selected or not.
test_on_spi_beside_another_on_the_other_chip_select() {
	on_spi
	plug_part other max7219-spi load=59
	apply '}; &spi0 { b@1 { compatible = "maxim,max7221"; reg = <1>; label = "b"; };'
	started b
	put scroll_step_ms 10
	message 012345678901234567890
	echo 123 >/dev/lcd-max7219-matrix-spi
	after 6000 shows_123 max7219-matrix
	message 123
	shows_123 max7219-spi other
}

test_on_spi_the_module_loads_by_itself() {
	rmmod max7219
	plug_part c max7219-spi
	echo /overlays/max7219-spi.dtbo >$helper/apply
	load_by_alias
	started max7219-spi
	echo 123 >/dev/lcd
	shows_123 max7219-spi
}

run_tests
