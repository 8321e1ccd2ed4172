# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A Pi in the guest, and an owner who sits through "auxdisplay add" and knows only the glass of "c".
. /selftests/lib/owner.sh

boot=/boot/firmware config=/boot/firmware/config.txt

new_pi() {
	mkdir -p $boot /tmp/loaded
	ln -sfn /overlays $boot/overlays
	echo '[all]' >$config
}

# legible TEXT: whether the glass shows that.
legible() {
	read -r glass <"$sim/c/glass"
	echo "The glass is $glass" >>/tmp/dialogue
	case $glass in
	"[$1 "*) ;;
	'['*) return 1 ;;
	# A colon may be one output, and not two.
	*' '*) spell "$1" && [ "$glass" = "$(echo "${spelled:?}" | tr -s :)" ] ;;
	# The owner of a matrix can tell the picture from one that is turned or mirrored.
	*) [ "$glass" = "$(od -An -v -tx1 "$leds"/*/pixels | tr -d ' \n')" ] ;;
	esac
}

# Reads the questions and prints the answers. The owner has the display $OWNS at $OWNS_AT, and
# types $LEAVES_WITH in place of answer number $LEAVES_AT.
answer_add() {
	count=0
	while IFS= read -r line; do
		printf '%s\n' "$line" >>/tmp/dialogue
		case ${line#> } in
		'Does the display show "'*)
			line=${line#*\"}
			legible "${line%%\"*}" && answer=y || answer=n
			;;
		"Is the chip at ${OWNS_AT:-} "* | 'Is it wired'*) answer=y ;;
		'Which display'*) answer=${OWNS:?} ;;
		*'(y or n)') answer=n ;;
		*) continue ;;
		esac

		count=$((count + 1))
		[ $count -lt 30 ] || answer=quit
		[ $count -ne "${LEAVES_AT:-0}" ] || case ${LEAVES_WITH:?} in
		EOF) exec cat >>/tmp/dialogue ;;
		HUP) kill -HUP "$(cat /tmp/pid)" && continue ;;
		*) answer=$LEAVES_WITH ;;
		esac
		echo "$answer" >>/tmp/dialogue
		echo "$answer"
	done
}

# sit_through STATUS ARGUMENT...: of "auxdisplay add"
sit_through() {
	expected=$1
	shift
	: >/tmp/dialogue
	# shellcheck disable=SC2094 # a FIFO
	{
		sh -c 'echo $$ >/tmp/pid && exec auxdisplay add "$@"' - "$@" 2>&1 &&
			echo 0 >/tmp/status || echo $? >/tmp/status
	} </tmp/typed | answer_add >/tmp/typed
	read -r status </tmp/status
	[ "$status" = "$expected" ] || fail "add ended with $status" "$(tail -n 30 /tmp/dialogue)"
}

# added LINE: all that config.txt has gained
added() {
	same 'config.txt' "[all]${1:+ $1}" "$(xargs <$config)"
}

nothing_is_left() {
	added ''
	same 'what is loaded' '' "$(ls /tmp/loaded)"
	same 'the displays' '/dev/lcd-*' "$(echo /dev/lcd-*)"
}

clean_up() {
	echo >$helper/remove
	unplug
	rm -f /tmp/loaded/*
	new_pi
}

mkfifo /tmp/typed
cp /selftests/lib/add-dtoverlay.sh /bin/dtoverlay
new_pi
