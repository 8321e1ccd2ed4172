# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A machine with no config.txt: a display on I2C is made by new_device, and by udev at each boot.

create_client() {
	printf '%s 0x%02x\n' "${overlay:?}" "${address:?}" >"$I2C/${adapter:?}/new_device" || return
	# shellcheck disable=SC2034 # see trial.sh
	loaded=yes
}

# delete_client ADAPTER ADDRESS
delete_client() {
	printf '0x%02x\n' "$2" >"$I2C/$1/delete_device"
}

# Sets $chosen_adapter to the one that i2c-path names, or that the owner does. It takes that
# setting away, as there is no overlay to give it to.
choose_adapter() {
	buses=$(for each in "$I2C"/i2c-*; do
		[ ! -e "$each/new_device" ] || printf '%s\t%s\n' "${each##*/}" "$(cat "$each/name")"
	done)
	[ -n "$buses" ] || die 'this machine has neither a config.txt nor an I2C bus'

	rest=
	for setting in $settings; do
		case $setting in
		i2c-path=*) named=${setting#*=} ;;
		addr=*) rest="$rest $setting" ;;
		*) die 'without a config.txt, the only parameters are addr and i2c-path' ;;
		esac
	done
	settings=$rest

	if [ -n "${named:-}" ]; then
		is_in "$named" "$(printf '%s\n' "$buses" | cut -f 1)" ||
			die "there is no bus $named; name one as in i2c-path=${buses%%"${TAB:?}"*}"
		chosen_adapter=$named
	elif [ "${buses%"$NEWLINE"*}" = "$buses" ]; then
		chosen_adapter=${buses%%"$TAB"*}
	elif [ "${asking:?}" = yes ]; then
		choose 'Which bus is the display on?' "$buses"
		chosen_adapter=${answer:?}
	else
		die "there are several I2C buses; name one as in i2c-path=${buses%%"$TAB"*}"
	fi
	adapter=$chosen_adapter
}

# Sets $same or $clash if a device has the address, and $new_label as the driver will.
# shellcheck disable=SC2034 # see plan.sh
look_at_client() {
	if client_at "$address"; then
		read -r user <"${client:?}/name"
		clash="the device $user has the address $(printf 0x%02x "$address") already"
		[ "$user" != "$overlay" ] || same="$overlay is there already"
	fi
	new_label=$overlay
	[ ! -e "$LEDS/$overlay" ] || new_label=$overlay-${client##*/}
}

# A bus may have another number after a reboot, so the rule goes by its name if it can.
print_rule() {
	read -r name <"$I2C/$adapter/name"
	match="ATTR{name}==\"$(printf %s "$name" | tr -c 'A-Za-z0-9 _.:@()/-' '?')\""
	[ "$(cat "$I2C"/i2c-*/name | grep -cxF -- "$name")" -eq 1 ] ||
		match="KERNEL==\"$adapter\", $match"
	echo 'To start it at each boot, put this line into /etc/udev/rules.d/70-auxdisplay.rules:'
	printf 'ACTION=="add", SUBSYSTEM=="i2c", %s, ATTR{new_device}="%s 0x%02x"\n' \
		"$match" "$overlay" "$address"
}

remove_client() {
	choose_display "$@"
	client=$(readlink -f "${display:?}/device")
	client=${client##*/}
	[ -z "${node?}" ] || die "${label:?} comes from the device tree, and there is no config.txt"
	need_root
	[ "$asking" = no ] || agrees "Stop $label?" || die 'nothing was changed'
	delete_client "i2c-${client%-*}" "0x${client#*-}" || die "cannot stop $label"
	echo "Stopped $label. If a udev rule starts it at each boot, take that away too."
}
