# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The commands of the demo's shell.
. /demo/bench.sh

PS1='\w # '

clear() {
	printf '\033[%dH\033[J' "$SHELL_ROW"
}

watch_only() {
	echo "$*" >/tmp/watched
}

hint() {
	cat <<-'END'
		echo 3.14159265 > tm1637/message       a long message scrolls
		echo timer > pt6961::colon/trigger     icons are LEDs; also ::play
		press                                  presses the PT6961's key
		tell ltn111 spoil 1                    noise, which heals within 5 s
		watch_only tm1637 ltn111               if the window has no room for all
	END
}

hint
