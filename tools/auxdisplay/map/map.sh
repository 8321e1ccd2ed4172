# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay map: the terminal, the panel and the files. What to ask is decided in
# map-dialogue.awk, from all the answers so far, so taking one back is only dropping it.

DEBUGFS=/sys/kernel/debug
KEY_WAIT_SECONDS=15

name_seven() {
	cat <<-'END'
		   aaa       2a     segment a of the second digit from the left
		  f   b      2.     the point after that digit
		   ggg       2:     the colon after it, or one of its dots
		  e   c      1+     the upright of a half digit's plus; its minus is 1g
		   ddd  .    play   an icon, by a name of your choice
		             -      nothing
	END
}

name_fourteen() {
	cat <<-'END'
		   ---a---       2a     segment a of the second digit from the left
		  |\  |  /|      2g1    the left half of its middle bar
		  f h i j b      2.     the point after that digit
		  |  \|/  |      2:     the colon after it, or one of its dots
		   -g1 g2-       play   an icon, by a name of your choice
		  |  /|\  |      -      nothing
		  e k l m c
		  |/  |  \|
		   ---d---  .
	END
}

introduce() {
	printf 'Parts of the panel will light up. Say what you see:\n\n'
	if [ "$segments" -eq 7 ]; then
		name_seven
	else
		name_fourteen
	fi
	cat <<-'END'

		"back" takes the last answer back, as often as you like. "quit" stops for now,
		and keeps the answers.

	END
}

# Sets $verb, $lit and $text to the three parts of the dialogue's reply.
consult() {
	reply=$(printf '%s\n' "$answers" | awk -v output_list="$outputs" -v has_keys="$has_keys" \
		-v SEGMENTS="$segments" -f "${wizard:?}/map-answers.awk" -f "$wizard/map-chip.awk" \
		-f "$wizard/map-wiring.awk" -f "$wizard/map-guess.awk" \
		-f "$wizard/map-search.awk" -f "$wizard/map-confirm.awk" \
		-f "$wizard/map-keys.awk" -f "$wizard/map-nodes.awk" \
		-f "$wizard/map-dialogue.awk") || die 'awk failed'
	verb=${reply%%"$NEWLINE"*} reply=${reply#*"$NEWLINE"}
	lit=${reply%%"$NEWLINE"*} text=${reply#*"$NEWLINE"}
}

# Drops the last answer that was typed, and the key press that followed it.
take_back() {
	answers=${answers%"$NEWLINE>"*}
}

# prompt QUESTION: sets $answer, unless the owner leaves.
prompt() {
	printf '%s\n> ' "$1"
	read -r answer || die 'the input has ended; no overlay was written'
	case $answer in
	[Qq]uit | QUIT) die 'no overlay was written' ;;
	esac
}

read_answer() {
	prompt "$text"
	case $answer in
	[Bb]ack | BACK)
		[ -n "$answers" ] || echo 'There is nothing to take back.'
		take_back
		;;
	*) answers="$answers$NEWLINE>$answer" ;;
	esac
}

read_key() {
	printf '%s\n' "$text"
	tries=$((KEY_WAIT_SECONDS * 20)) pressed=
	while [ -z "$pressed" ] && [ $((tries -= 1)) -ge 0 ]; do
		sleep 0.05
		pressed=$(cat "$raw/keys") || pressed=
	done
	answers="$answers$NEWLINE@$(echo "$pressed" | xargs)"
}

# Leaves the panel's nodes in $text.
interview() {
	while consult; do
		case $verb in
		done) return ;;
		error)
			printf 'Not taken: %s\n' "$text"
			take_back
			;;
		ask)
			save_answers
			put "$raw/outputs" "$lit"
			read_answer
			;;
		press) read_key ;;
		esac
	done
}

leave() {
	mention_saved || :
	put "$raw/outputs" text
}

write_files() {
	source=$head$NEWLINE$(overlay_tail "$text")
	if ! printf '%s\n' "$source" >"$overlay-overlay.dts"; then
		printf '%s\n' "$source"
		die "cannot write $overlay-overlay.dts; its text is above"
	fi
	printf '\nWrote %s-overlay.dts' "$overlay"

	if command -v dtc >/dev/null; then
		dtc -q -I dts -O dtb -o "$overlay.dtbo" "$overlay-overlay.dts" ||
			die "dtc cannot compile $overlay-overlay.dts"
		echo " and $overlay.dtbo. To use it:"
	else
		echo '. To use it, install the package device-tree-compiler, then:'
		echo "  dtc -q -I dts -O dtb -o $overlay.dtbo $overlay-overlay.dts"
	fi

	places=$(lasting_places)
	printf '%s\n' "${places:-/boot/firmware/overlays/}" | while IFS= read -r place; do
		printf '  sudo cp %s %s\n' "$overlay.dtbo" "$place$overlay.dtbo"
	done
	if [ -n "${node?}" ]; then
		echo "In $(config_file), replace this display's dtoverlay= line with"
	else
		echo "In place of the write to new_device, add to $(config_file)"
	fi
	echo "  dtoverlay=$overlay"
	echo 'and reboot. It takes no parameters: the pins and the label are in the overlay.'
}

run_map() {
	! has_dots || die "map has no use on the dot matrix \"${label:?}\";" \
		'"auxdisplay check" shows which parameters it needs'
	has_segments || die "\"$label\" is a character LCD, which has no wiring to map"
	[ "$(id -u)" -eq 0 ] || die 'map needs root'
	raw=$DEBUGFS/textdisp/$label
	[ -e "$raw/outputs" ] ||
		die "$raw/outputs is missing; try \"mount -t debugfs none $DEBUGFS\""

	# Whatever can fail does so now, and not after the last answer.
	overlay=$(plain_name "$label")-map
	[ -w . ] || die 'the overlay goes into the current directory, which cannot be written'
	for file in "$overlay-overlay.dts" "$overlay.dtbo"; do
		if [ -e "$file" ] || [ -L "$file" ]; then
			die "$file is already there; move it away first"
		fi
	done
	choose_indent
	head=$(overlay_head) || exit 1
	outputs=$(tr '\n' , <"$raw/outputs")
	segments=$(segment_count) has_keys=0
	[ ! -e "$raw/keys" ] || has_keys=1

	chip=$(printf '%s\n' "$head" | grep -E '^[[:space:]]*(compatible|reg|[a-z-]*-gpios?) = ')
	load_answers "$overlay.answers" "$chip $outputs $segments $has_keys"

	at_exit leave
	introduce
	offer_to_go_on
	interview
	write_files
	answers=
	save_answers
}
