# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What $overlay with $settings comes to, and whether it may be added. make_plan sets:
#
#   lines          for config.txt
#   all_settings   those, with the mode and the label that were added
#   new_label, new_place
#   bus, address   of its chip, if that is on a bus; the Pi's usual ones are &i2c1 and &spi0
#   wires          lines of a GPIO and the pin that it goes to
#   values         NAME=NUMBER for each parameter; the number is missing if the overlay sets none
#   words          lines of a parameter and the words that it takes, but for its default
#   same, alike    a sentence, if config.txt has this display, or has it at another address
#   clash          a sentence, if something else has what it needs
#   way_out        what to do about that, if it is more than to choose another
#   blocked        not empty if a display that has no line has that, until the next boot

# Nothing that could end a setting or a line gets past this.
take_settings() {
	settings=
	for setting; do
		case $setting in
		*,*) die 'a parameter cannot hold a comma; put blanks between parameters' ;;
		'' | *= | =* | *[!A-Za-z0-9_.@/=-]*)
			die 'a parameter is NAME or NAME=VALUE, of letters, digits and _ . - @ /'
			;;
		esac
		settings="$settings $setting"
	done
}

# is_given PARAMETER
is_given() {
	case "$settings " in
	*" $1 "* | *" $1="*) ;;
	*) return 1 ;;
	esac
}

# has_points SETTINGS
has_points() {
	case "$1 " in
	*' points '* | *' points='[1yt]* | *' points=on'*) ;;
	*) return 1 ;;
	esac
}

# make_plan [SETTING...]: with those added
# shellcheck disable=SC2034 # the other parts read them
make_plan() {
	plan=$(
		export overlay parameter_rows running_claims i2c1_path LONGEST_LINE
		export settings="$settings $*"
		study_lines -f "${parts:?}/add/claims.awk" -f "$parts/add/gpio-lines.awk" \
			-f "$parts/add/values.awk" -f "$parts/add/plan.awk"
	) || die 'awk failed'

	lines='' wires='' values='' words='' symbols='' same='' alike='' clash='' blocked=''
	way_out=''
	while IFS=${TAB:?} read -r key content; do
		case $key in
		refusal) die "$content" ;;
		line) lines=${lines:+$lines$NEWLINE}$content ;;
		wire) wires=$wires$content$NEWLINE ;;
		words) words=$words$NEWLINE$content ;;
		value) values="$values $content" ;;
		symbol) symbols="$symbols $content" ;;
		settings) all_settings=$content ;;
		label) new_label=$content ;;
		place) new_place=$content ;;
		bus) bus=$content ;;
		address) address=$content ;;
		same) same=$content ;;
		alike) alike=$content ;;
		clash) clash=${clash:-$content} ;;
		way_out) way_out=$content ;;
		blocked) blocked=$content ;;
		esac
	done <<-END
		$plan
	END
	[ -n "${config?}" ] || look_at_client
}

# look_up PARAMETER DEFAULT: sets $number.
look_up() {
	case $values in
	*" $1="[0-9]*) number=${values#*" $1="} number=${number%% *} ;;
	*) number=$2 ;;
	esac
}

# The firmware would pass over a line that names what its tree lacks.
check_tree() {
	[ -d "$TREE" ] || return 0
	for symbol in $symbols; do
		[ -e "$TREE/__symbols__/$symbol" ] ||
			die "$overlay cannot apply: the device tree lacks the label \"$symbol\""
	done
	case $bus in
	'' | '&'*) ;;
	/*) [ -d "$TREE$bus" ] || die "the device tree has no bus at $bus" ;;
	*) die 'i2c-path needs a path in the device tree, which starts with /' ;;
	esac
}

check_clashes() {
	[ -n "$clash" ] || [ -z "$bus" ] || [ -z "$config" ] || look_at_seat
	[ ! -e "$LEDS/$new_label" ] || [ -e "$LEDS/$new_label/message" ] ||
		clash="an LED has the name $new_label already" way_out=
	[ -z "$clash" ] || die "$clash; ${way_out:-choose another, or take that away}"
}
