#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Bash completion, with a folder in place of /sys/class/misc.
. selftests/lib/ktap.sh

tool=$PWD/tools/auxdisplay/auxdisplay
mkdir -p "$scratch/misc"
sed "s|/sys/class/misc|$scratch/misc|" tools/auxdisplay/completion.bash >"$scratch/completion"

# offers WORD...: prints what is offered for the last, and "nospace" if no blank is to follow.
offers() {
	# shellcheck disable=SC2016 # bash expands it
	bash -uc '. "$0"
		compopt() { COMPREPLY+=("$2"); }
		COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
		read -r _ _ function _ < <(complete -p auxdisplay)
		"$function" "$1"
		printf "%s\n" "${COMPREPLY[*]}"' "$scratch/completion" "$tool" "$@" 2>&1
}

# completes EXPECTED WORD...
completes() {
	expected=$1
	shift
	same "the offer for: $*" "$expected" "$(offers "$@")"
}

after_test() {
	:
}

clean_up() {
	rm -f "$scratch"/misc/*
}

test_commands_and_options() {
	completes 'add check clock list map overlays remove status' ''
	completes 'check clock' c
	completes '--help --yes --dry-run' add --
	completes '--help --yes' remove -
	completes --help status -
	completes '' list ''
	for row in $("$tool" --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'); do
		completes "$row" "$row"
	done
}

test_every_overlay() {
	all=$(find dts -name '*-overlay.dts' | sed 's|dts/||; s/-overlay.dts//' | sort)
	same 'the overlays' "$all" "$(offers add '' | tr ' ' '\n' | sort)"
	completes 'tm1637 tm1637-6' overlays tm1637
	completes 'lcd2004-i2c' add --yes --dry-run lcd2004-
	completes '' overlays tm1637 ''
}

test_parameters() {
	same 'those of tm1637' \
		'brightness= digits= label= mode= pin_clk= pin_dio= points retain rotate speed=' \
		"$(offers add tm1637 '' | tr ' ' '\n' | sort | xargs)"
	completes 'addr= nospace' add --yes lcd1602-i2c label = front a
	completes points add tm1637 po
	completes '' add tm1637 label =
	completes '' add tm1637 label = r
	completes '' add nonsense ''
}

test_labels_stay_text() {
	completes '' check ''
	# shellcheck disable=SC2016 # for bash to leave alone
	for label in front 'a b' '$(false)*' -x; do
		touch "$scratch/misc/lcd-$label"
	done
	for row in check clock map remove status; do
		completes front "$row" f
	done
	completes '' check front ''
	completes 'a\ b' status 'a\ '
	completes 'a b' status '"a'
	completes 'a b' status "'a "
	completes '\$\(false\)\*' status '\$'
	completes '' status '"$'
	completes -x status -- -
}

run_tests
