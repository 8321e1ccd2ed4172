# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The owner of the chip "c", who runs the tool, sits through "auxdisplay map"
# and knows only the glass.
. /selftests/lib/lab.sh

mkdir -p /etc
echo 'user:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
echo 'auxdisplay:x:1000:' >/etc/group
chmod 1777 /tmp

as_user() {
	su user -c "exec auxdisplay $*"
}

# What the udev rule does
give_to_group() {
	find "${display:?}"*/ -maxdepth 1 -type f -perm -200 \
		-exec chgrp 1000 {} + -exec chmod g+w {} +
}

# start COMMAND...: in the background as the user
start() {
	# Whoever looks before the job has run must not find the last one's output.
	: >/tmp/output
	give_to_group
	su user -c "exec auxdisplay $*" >/tmp/output &
	job=$!
}

# was_shown FRAME...
was_shown() {
	for frame; do
		grep -qxF -- "$frame" "$sim/c/film" || fail "never shown: $frame"
	done
}

# exits STATUS TEXT COMMAND...: with that in its output, which is left in $output.
exits() {
	expected=$1 part_of_it=$2
	shift 2
	output=$("$@" 2>&1) && status=0 || status=$?
	same "the status of $*, after: $output" "$expected" "$status"
	case $output in
	*"$part_of_it"*) ;;
	*) fail "$*" "expected: $part_of_it" "     got: $output" ;;
	esac
}

# stop SIGNAL STATUS: ends the background $job.
stop() {
	kill "-$1" "${job:?}"
	wait "$job" && status=0 || status=$?
	same "the status after $1" "$2" "$status"
}

# wire NAME...: a PT6961 with that panel
wire() {
	plug c pt6961 clk=17 din=27 stb=22 dout=5
	tell c panel "$@"
}

# shuffled DIGIT: its segments and point, in an order that is nobody's default
shuffled() {
	echo "$1e $1. $1b $1g $1a $1d $1f $1c"
}

# Sets $answer to the next of $KEYS, a list of NAME/ROW/COLUMN, and holds that key down.
next_key() {
	[ -z "$held" ] || tell c release "$held"
	# shellcheck disable=SC2086 # a list
	set -- $keys_left
	answer='' held=''
	[ $# -gt 0 ] || return 0

	answer=${1%%/*} held=$(echo "${1#*/}" | tr / ' ')
	shift
	keys_left=$*
	[ -z "$held" ] || tell c press "$held"
}

# Reads the questions and prints the answers. A line "N TEXT" in /tmp/slips has TEXT typed
# as the Nth answer, in place of the true one.
own() {
	keys_left=${KEYS:-} held='' count=0 fourteen=''
	: >/tmp/question
	while IFS= read -r line; do
		printf '%s\n' "$line" >>/tmp/dialogue
		printf '%s\n' "${line#> }" >>/tmp/question
		case ${line#> } in
		*' -g1 g2- '*) fourteen=1 && continue ;;
		How\ many* | What\ is* | Is\ any* | Does\ the* | Not\ found* | Write\ the*) ;;
		Name\ a\ key* | Go\ on*) ;;
		*) continue ;;
		esac

		count=$((count + 1))
		answer=$(sed -n "s/^$count //p" /tmp/slips)
		[ $count -lt 200 ] || answer=quit
		[ -n "$answer" ] || case $line in
		*Name\ a\ key*) next_key ;;
		*)
			read -r glass <"$sim/c/glass"
			answer=$(awk -v glass="$glass" -v fourteen="$fourteen" \
				-f /selftests/lib/owner.awk /tmp/question)
			;;
		esac
		: >/tmp/question
		echo $count >/tmp/answer-count
		printf '%s\n' "$answer" | tee -a /tmp/dialogue
	done
}

# interview [SLIP...]: runs the tool in /tmp/map, for the display $LABEL if that is set.
# Sets $status, and $answers to their number.
interview() {
	rm -rf /tmp/map
	mkdir /tmp/map
	come_back "$@"
}

# come_back [SLIP...]: likewise, among the files that the last run has left.
come_back() {
	rm -f /tmp/dialogue /tmp/typed
	mkfifo /tmp/typed
	printf '%s\n' "$@" >/tmp/slips
	# shellcheck disable=SC2094 # a FIFO
	{
		cd /tmp/map || exit
		auxdisplay map ${LABEL:+"$LABEL"} 2>&1 && echo 0 >/tmp/status || echo $? >/tmp/status
	} </tmp/typed | own >/tmp/typed
	read -r status </tmp/status
	read -r answers </tmp/answer-count
}

# map_in MOST-ANSWERS [SLIP...]: an interview that ends well
map_in() {
	most=$1
	shift
	interview "$@"
	[ "$status" = 0 ] || fail "map ended with $status" "$(tail -n 30 /tmp/dialogue)"
	echo "# figure: $answers answers: $(echo "${test#test_}" | tr _ ' ')"
	holds "$answers answers are few enough" "$answers" -le "$most"
}

# map_and_reboot MOST-ANSWERS [SLIP...]: the whole round, up to the new overlay on a cold chip.
map_and_reboot() {
	map_in "$@"
	echo >$helper/remove
	tell c play vdd=0 +1000 vdd=1
	echo /tmp/map/*.dtbo >$helper/apply
	settle
}

# said TEXT [TIMES]: the tool printed that on so many lines, by default one.
said() {
	same "lines with: $1" "${2:-1}" "$(grep -cF -- "$1" /tmp/dialogue)"
}
