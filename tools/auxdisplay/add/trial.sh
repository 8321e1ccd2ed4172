# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Starting a display without a reboot, and stopping it again.

# comes_true COMMAND...: udev has to load the module first.
comes_true() {
	polls=25
	until "$@"; do
		[ $((polls -= 1)) -gt 0 ] || return
		sleep 0.2
	done
}

# A labelled node goes under /text-displays, and a running kernel cannot add both at once.
# Only as a "simple-pm-bus" does such a parent take children later.
bring_parent() {
	[ ! -e "$TREE/text-displays" ] || return 0
	command -v dtc >/dev/null && workshop=$(mktemp -d) || return
	echo '/dts-v1/; /plugin/; &{/} { text-displays { compatible = "simple-pm-bus"; }; };' |
		dtc -q -I dts -O dtb -o "$workshop/text-displays.dtbo" &&
		dtoverlay "$workshop/text-displays.dtbo" && parent_loaded=yes
	rm -r "$workshop"
	[ -e "$TREE/text-displays" ]
}

# Whether the running system has room for it
can_start() {
	[ -n "${config?}" ] || return 0
	[ -z "${blocked?}" ] && [ ! -e "$LEDS/${new_label:?}" ] &&
		[ ! -e "$TREE/${new_place:?}" ] && command -v dtoverlay >/dev/null
}

# Every version of dtoverlay takes the path of a file, and parameters as further arguments.
load_overlay() {
	case $new_place in
	/text-displays/*) bring_parent || return ;;
	esac
	# shellcheck disable=SC2086 # a list of words, which take_settings has checked
	dtoverlay "${our_place:?}${overlay:?}.dtbo" ${all_settings:?} && loaded=yes
}

has_started() {
	[ -e "/dev/lcd-$new_label" ] && [ -e "$LEDS/$new_label/message" ]
}

# Before November 2023, dtoverlay left the controller out of a pin that a parameter brings along.
is_half_loaded() {
	cat "$TREE/$new_place"/*-gpios "$TREE/$new_place/pwms" 2>/dev/null | cells |
		grep -qx $((0xffffffff))
}

# Fails, and leaves nothing loaded, if it does not start. Then $trouble may say why.
# shellcheck disable=SC2034 # the callers read it
start_display() {
	trouble=
	if [ -n "$config" ]; then
		load_overlay || return
	else
		create_client || return
	fi
	if ! comes_true has_started; then
		trouble=$(failures | awk -v own="$new_label (" 'index($0, own) == 1')
		! is_half_loaded || trouble='this dtoverlay is too old to load such a line'
		stop_display
		return 1
	fi
	use_display "$new_label"
}

stop_display() {
	[ "${loaded:-no}" = yes ] || return 0
	loaded=no
	if [ -n "$config" ]; then
		dtoverlay -r "$overlay"
	else
		delete_client "${adapter:?}" "${address:?}"
	fi || die "cannot unload $overlay; it goes at the next boot"
}

keep_display() {
	loaded=no parent_loaded=no
}

end_trial() {
	stop_display
	[ "${parent_loaded:-no}" = no ] || dtoverlay -r text-displays || :
	parent_loaded=no
}

# Sets $test_text, and returns once the display has been sent it.
show_test_text() {
	choose_test_text
	put "${display:?}/message" "${test_text:?}"
	dd if=/dev/null of="/dev/lcd-$new_label" conv=notrunc,fsync 2>/dev/null || :
}
