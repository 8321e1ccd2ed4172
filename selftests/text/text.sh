#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Text shows as it was typed, through both interfaces.
. /selftests/lib/lab.sh

A_UMLAUT='{0a000e111f111100}'
BACKSLASH='{0010080402010000}'
TILDE='{0000081502000000}'
EURO='{07081e081e080700}'

# both TEXT: as a message and then on the device node, each time followed by the check.
both() {
	row=$1
	shift
	message 8
	settle
	message "$row"
	"$@"
	message 8
	settle
	send "$row\n"
	"$@"
}

test_points_commas_and_colons() {
	shipped tsm5x34
	both 1... reads 1._._._
	both .5 reads _.5__
	both 3,14 reads 3.14_
	both 12:34 reads 12.34
	both -.5 reads -.5__
	both '1 .2' reads 1_.2_
}

test_degrees_accents_and_the_rest_on_segments() {
	shipped tsm5x34
	both 21°C shows 'abdeg bc abfg adef'
	message 21°C
	after 2000 shows 'abdeg bc abfg adef'
	both '21\0260C' shows 'abdeg bc abfg adef'
	both ÄÉÇ reads AEC_
	both 'A\0314\0210E\0314\0201.1' reads AE.1_
	both 1€漢2 shows 'bc adefg abcf abdeg'
}

test_half_digit() {
	shipped ltm-8529
	both 5 shows '_ acdfg'
	both 1 shows '_ bc'
	both -5 shows 'g acdfg'
	both -1 shows 'g bc'
	both 15 shows 'bc acdfg'
	both -1.5 shows 'bcg. acdfg'
	both +19 shows 'bcghj abcdfg'
	both ' 5' shows '_ acdfg'
	message +19
	after 2000 shows 'bcghj abcdfg'

	send '25\n'
	after 2000 reads _-
	message 25
	after 40 reads _2
	after 540 reads _5
}

test_rom_characters() {
	shipped ltn111
	both '°µΩäöüßñ¥→←ｱﾝπ÷█' shows '[°µΩäöüßñ¥→←ｱﾝπ÷█]'
	both '\0316\0274\0342\0204\0246' shows '[µΩ              ]'
}

test_drawn_characters() {
	shipped ltn111
	both '\\~€Ä' shows "[$BACKSLASH$TILDE$EURO$A_UMLAUT            ]"
	both 'ĉħ漢😀' shows '[ch??            ]'
}

test_composed_decomposed_and_byte_by_byte_are_the_same() {
	shipped ltn111
	expected="[äöüß°$A_UMLAUT          ]"
	decomposed='a\0314\0210o\0314\0210u\0314\0210ß°A\0314\0210'
	both äöüß°Ä shows "$expected"
	both "$decomposed" shows "$expected"
	for row in äöüß°Ä "$decomposed"; do
		send '\f'
		lcd-write "$lcd" --bytes "$(printf '%b' "$row")"
		shows "$expected"
	done
}

test_bytes_that_are_not_utf8() {
	shipped ltn111
	send '21\0337C\n'
	shows '[21°C            ]'
	message '21\0260C \0304\0337'
	shows "[21°C ${A_UMLAUT}ß         ]"
}

test_an_unfinished_character_ends_at_close_and_fsync() {
	shipped ltn111
	exec 3>"$lcd"
	printf '1\337' >&3
	shows '[1°              ]'
	exec 3>&-
	shows '[1°              ]'
	same 'at fsync' '[1°ä             ]' \
		"$(lcd-write "$lcd" "$(printf '\341')" --fsync --print "$sim/c/glass")"
	start_again

	shipped tsm5x34
	lcd-write "$lcd" "$(printf '1\311')"
	reads 1E__
}

test_a_file_as_other_systems_save_it() {
	shipped ltn111
	printf 'Caf\303\251 21\302\260C\n' >/tmp/clean
	printf 'Caf\303\251 21\302\260C' >/tmp/no-newline
	printf 'Caf\303\251 21\302\260C\r\n' >/tmp/crlf
	printf 'Caf\303\251 21\302\260C\r' >/tmp/cr
	printf '\357\273\277Caf\303\251 21\302\260C\r\n' >/tmp/windows
	printf 'Cafe\314\201 21\302\260C\n' >/tmp/decomposed
	printf 'Caf\303\251\302\24021\302\260C\n' >/tmp/no-break-space
	printf 'Caf\351 21\260C\r\n' >/tmp/latin1
	expected='[Caf{02040e111f100e00} 21°C       ]'

	for row in clean no-newline crlf cr windows decomposed no-break-space; do
		for file in "$display/message" "$lcd"; do
			message old
			cat /tmp/$row >"$file"
			shows "$expected"
		done
	done
	cat /tmp/latin1 >"$display/message"
	shows "$expected"
}

test_utf16_is_refused_with_its_cause() {
	shipped ltn111
	message old
	for row in '\0377\0376H\0i\0' '\0376\0377\0H\0i'; do
		printf '%b' "$row" >/tmp/utf16
		refused 'Invalid or incomplete multibyte' dd if=/tmp/utf16 of="$display/message"
		refused 'Invalid or incomplete multibyte' dd if=/tmp/utf16 of="$lcd"
		shows '[old             ]'
	done
	logged 'UTF-16 byte-order mark' 4

	# Later in the stream they are ROM codes.
	lcd-write "$lcd" a "$(printf '\377\376')"
	shows '[a█{fe}             ]'
}

test_slots_run_out_and_are_freed() {
	shipped ltn111
	message 'àáâãèéêëìÄ\0134'
	settle
	same 'the last three fall back' 'iA¥     ]' "$(sed 's/.*}//' "$sim/c/glass")"
	same 'eight are drawn' 8 "$(tr '{' '\n' <"$sim/c/glass" | grep '}' | sort -u | wc -l)"
	message 'Ä\0134'
	shows "[$A_UMLAUT$BACKSLASH              ]"
}

test_a_programs_slots_are_its_own_until_released() {
	shipped ltn111
	for release in 'send \033[LI' 'message x'; do
		row=$release
		send '\fÄ'
		for slot in 0 1 2 3 4 5 6; do
			send "\033[LG${slot}0${slot}0${slot};"
		done
		send '€\06'
		shows "[${A_UMLAUT}E{0606000000000000}             ]"
		send '\033[LG71f;\07'
		shows '[AE{0606000000000000}{1f00000000000000}            ]'
		$release
		send '\fÄ€'
		shows "[$A_UMLAUT$EURO              ]"
	done
}

test_unknown_sequences_eat_no_text() {
	shipped ltn111
	for row in '\033[31mred\033[0m text' '\033[38;2;255;255;255;48;2;100;100;100mred text' \
		'\033(Bred\033[m\033[?25l text' '\033[L?red\033[K text' '\033[Lx\033[Hred text'; do
		send "\f$row\n"
		shows '[red text        ]'
	done
}

run_tests
