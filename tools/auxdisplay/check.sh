# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay check: a lamp test, through the files that the group may write.

# shellcheck source=tools/auxdisplay/check-matrix.sh
. "${parts:?}/check-matrix.sh"

STEP_SECONDS=0.2

# In the order of restoring. The text is read in the charset, and a brightness of 0 would
# take a trigger off.
SETTINGS='charset align scroll_step_ms map_seg7 map_seg14 message pixels brightness trigger'

# copy FROM TO: in one write, as sysfs needs it.
copy() {
	dd if="$1" of="$2" bs=4096 2>/dev/null
}

# save_led DIRECTORY
save_led() {
	copies=$saved/${1##*/}
	mkdir -p "$copies/of-trigger"

	# What nobody may write is a report, and no setting.
	for name in $(cd "$1" && find . -maxdepth 1 -type f -perm -200 ! -name uevent | cut -c 3-); do
		file=$1/$name
		case " $SETTINGS " in
		*" $name "*)
			need_to_write "$file"
			copy "$file" "$copies/$name" || die "cannot read $file"
			;;
		*)
			# Some of a trigger's files are commands, which cannot be read.
			copy "$file" "$copies/of-trigger/$name" || :
			;;
		esac
	done
	# A picture would replace the text.
	! grep -qs . "$copies/message" || rm -f "$copies/pixels"
	[ ! -e "$1/trigger" ] || sed 's/.*\[\(.*\)\].*/\1/' "$1/trigger" >"$copies/trigger"
}

# A trigger makes its files anew, and udev takes a moment to give them to the group.
restore_trigger_file() {
	for _ in 1 2 3 4 5; do
		if [ "$(cat "$1")" = "$(cat "$2")" ] || copy "$1" "$2"; then
			return
		fi
		sleep $STEP_SECONDS
	done
	return 1
}

# restore_led DIRECTORY
restore_led() {
	copies=$saved/${1##*/}

	for name in $SETTINGS; do
		[ ! -e "$copies/$name" ] || copy "$copies/$name" "$1/$name" || lost="$lost $1/$name"
	done
	for file in "$copies"/of-trigger/*; do
		name=${file##*/}
		[ -s "$file" ] || continue
		restore_trigger_file "$file" "$1/$name" || lost="$lost $1/$name"
	done
}

# each_icon FUNCTION
each_icon() {
	for icon in "${display:?}/device/leds/${label:?}":*; do
		[ ! -e "$icon" ] || "$1" "$LEDS/${icon##*/}"
	done
}

# A message takes an LCD's ROM codes for Windows-1252; only a terminal gives them back.
# This code makes one of the device node in either mode.
restore_rom_codes() {
	text=$saved/$label/message
	has_segments || cmp -s "$text" "$display/message" ||
		{ printf '\033[2J' && cat "$text"; } >"/dev/lcd-$label" || lost="$lost /dev/lcd-$label"
}

end_check() {
	lost=
	if [ "$changed" = yes ]; then
		restore_led "$display"
		restore_rom_codes
		each_icon restore_led
	fi
	rm -rf "$saved"
	[ -z "$lost" ] || die "cannot restore$lost"
}

# This takes its trigger off too.
switch_off() {
	put "$1/brightness" 0
}

switch_on() {
	put "$1/brightness" "$(cat "$1/max_brightness")"
}

step() {
	put "$display/message" "$1"
	sleep $STEP_SECONDS
}

# shape BITS: as a font has it, with the high byte first
shape() {
	[ "$segments" -eq 7 ] || put_byte $(($1 >> 8))
	put_byte $(($1 & 255))
}

# put_byte NUMBER
put_byte() {
	printf %b "\\0$(($1 >> 6))$(($1 >> 3 & 7))$(($1 & 7))"
}

# All is blank, except that the letters from "a" on are each a segment, then the point, and that
# "z" is all of those. Sets $letters to the former.
load_font() {
	letters=$(echo a b c d e f g h i j k l m n o | cut -d ' ' -f "1-$((segments + 1))")
	for code in $(seq 0 127); do
		case $((code >= 97 && code <= 97 + segments)):$code in
		1:*) shape $((1 << (code - 97))) ;;
		*:122) shape $(((2 << segments) - 1)) ;;
		*) shape 0 ;;
		esac
	done >"$saved/.font"
	font=$display/map_seg$segments
	copy "$saved/.font" "$font" || die "cannot write $font"
}

walk_digits() {
	segments=$(segment_count)
	[ "$segments" -eq 7 ] && last=g || last=m
	echo "Each digit from the left: segments a to $last, the point and the colon"
	load_font

	# Only a half digit shows these without the font.
	blanks=$(repeat "${width:?}" ' ')
	for text in - + 1 ' .'; do
		step "$text$blanks"
	done

	blanks=
	while [ ${#blanks} -lt "$width" ]; do
		for text in $letters ' :'; do
			# A colon would move to a wired one if the text left it room.
			step "$blanks$text$(repeat $((width - ${#blanks} - 1)) ' ')"
		done
		blanks="$blanks "
	done
	everything=$(repeat "$width" z)
}

walk_cells() {
	echo 'Each cell from the top left, with all its dots'
	put "$display/charset" utf-8
	block=█

	above=
	while [ ${#above} -lt "${height:?}" ]; do
		blanks=
		while [ ${#blanks} -lt "$width" ]; do
			step "$above$blanks$block"
			blanks="$blanks "
		done
		above=$above$NEWLINE
	done
	everything=$(repeat "$height" "$(repeat "$width" "$block")$NEWLINE")
}

# The ROM cannot be read, but code E0 is another letter in each.
show_rom() {
	cat <<-END
		The character ROM: which letter fills the first row? Add this to the dtoverlay= line:
		  α  Greek alpha     rom=a00, which is the default
		  à  a with a grave  rom=a02
		  β  Greek beta      rom=0b
		  Д  Cyrillic De     rom=cyrillic
	END
	put "$display/charset" raw
	put "$display/message" "$(repeat "$width" "$(printf '\340')")"
	sleep 5
}

flash_icon() {
	printf 'Icon %s\n' "${1##*/}"
	switch_on "$1"
	sleep 1
	switch_off "$1"
}

run_check() {
	changed=no
	saved=$(mktemp -d) || die 'cannot make a directory for the settings'
	at_exit end_check
	save_led "$display"
	each_icon save_led

	changed=yes
	each_icon switch_off
	switch_off "$display"
	put "$display/message" ''
	put "$display/align" left
	put "$display/scroll_step_ms" 0
	if has_dots; then
		check_matrix
		return
	fi
	switch_on "$display"

	if has_segments; then
		walk_digits
	else
		walk_cells
	fi
	put "$display/message" ''
	each_icon flash_icon

	echo 'All together'
	each_icon switch_on
	put "$display/message" "$everything"
	sleep 2
	has_segments || show_rom
}
