#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The shell examples of the manual's pages on text, as bash would write them. An example ends
# with a comment that has the rows which it gives.
. /selftests/lib/lab.sh

# The recipes sleep for seconds.
POLL_MS=100

# set_up MODE: the manual's display, and what its examples read
set_up() {
	plug_part c ltn111
	tell c glass 16 2
	apply "$(node_for ltn111 "display-height-chars = <2>; linux,text-mode = \"$1\";" lcd1602)"
	started lcd1602

	cd /tmp || return
	echo 48312 >temp
	printf '%s\n' Started 'Copied /home' 'Copied /etc' >backup.log
	date -s '2030-01-01 12:34:00' >/dev/null
	cat >prelude <<-'END'
		set -e
		echo() { command echo "$@" | by-lines; }
		printf() { command printf "$@" | by-lines; }
		mpc() { [ "$1" = current ] && echo 'Miles Davis - So What' || echo 0:42; }
	END
}

# examples PAGE CONDITION: makes a script of each one whose "##" section or "###" recipe meets that
# condition of awk, and lists it with its rows in /tmp/examples.
examples() {
	awk '
		/^## / { section = substr($0, 4); recipe = "" }
		/^### / { recipe = substr($0, 5) }
		/^```/ && code { print "none [the example before line " NR " has no rows]"; code = "" }
		/^```/ { in_shell = $0 == "```sh"; next }
		!in_shell || !('"$2"') { next }
		{ sub("/sys/class/thermal/thermal_zone0/", "/tmp/"); code = code $0 "\n" }
		match($0, /# \[.*\]$/) {
			printf ". /tmp/prelude\n%s", code >("/tmp/line-" NR)
			print "/tmp/line-" NR, substr($0, RSTART + 2)
			code = ""
		}' "/manual/$1" >/tmp/examples
}

# rows ROWS: the page leaves out the blanks at their ends, and has a heart for its glyph.
rows() {
	within 7000 shows "$(echo "$1" | awk -F '[][]' '{
		for (i = 2; i <= 4; i += 2) {
			cells = $i
			gsub(/°|█|♥/, "x", cells)
			sub(/♥/, "{000a1f1f1f0e0400}", $i)
			printf "[%s%s]", $i, substr("                ", length(cells) + 1)
		}
	}')"
}

# start SCRIPT: many run for ever, so each gets a process group to be stopped by.
start() {
	row=$1
	send '\f'
	settle
	setsid sh "$1" 2>/tmp/errors &
	job=$!
	trap 'kill -TERM -"$job" 2>/dev/null || :' EXIT
}

stop() {
	kill -TERM -"$job" 2>/dev/null || :
	wait "$job" 2>/dev/null || :
	trap - EXIT
	same 'what it complained of' '' "$(cat /tmp/errors)"
}

# run_examples COUNT: there are at least so many.
run_examples() {
	holds 'there are examples' "$(wc -l </tmp/examples)" -ge "$1"
	while read -r script expected; do
		start "$script"
		rows "$expected"
		stop
	done </tmp/examples
}

# start_recipe NAME: its last example, up to the rows that the page gives
start_recipe() {
	set_up lines
	examples text.md "recipe == \"$1\""
	last=$(tail -n 1 /tmp/examples)
	start "${last%% *}"
	rows "${last#* }"
}

test_every_recipe() {
	set_up lines
	examples text.md 'section == "Recipes"'
	run_examples 7
}

test_the_other_examples_in_both_modes() {
	for mode in terminal lines; do
		set_up $mode
		examples characters.md 1
		run_examples 3
		examples text.md 'section && section != "Recipes"'
		run_examples 4
		start_again
	done
}

test_the_first_example_chooses_the_mode() {
	set_up terminal
	examples text.md '!section'
	run_examples 1
	attribute mode lines
}

test_the_reading_stays_in_its_place() {
	start_recipe 'A reading'
	echo 9000 >/tmp/temp
	rows '[9.0°C][]'
	stop
}

test_the_clock_goes() {
	start_recipe 'A clock'
	date -s '2030-01-01 23:59:59' >/dev/null
	rows '[00:00][]'
	stop
}

test_the_title_scrolls_to_its_end() {
	start_recipe 'A song title over a time'
	rows '[ Davis - So What][0:42]'
	stop
}

test_the_log_follows_its_file() {
	start_recipe 'A log'
	echo Done >>/tmp/backup.log
	rows '[Copied /etc][Done]'
	stop
}

test_a_message_by_lines_keeps_only_the_last() {
	set_up terminal
	printf 'first\nsecond\n' | by-lines >"$display/message"
	rows '[second][]'
}

run_tests
