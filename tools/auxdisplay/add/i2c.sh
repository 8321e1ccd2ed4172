# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Finding a display on an I2C bus, without writing to any chip.

I2C=/sys/bus/i2c/devices

# Sets $adapter to the name of $bus, such as i2c-1, or fails if that is off.
find_adapter() {
	[ -z "${chosen_adapter:-}" ] || { adapter=$chosen_adapter && return; }
	find_bus_node
	for adapter in "$I2C"/i2c-*; do
		# shellcheck disable=SC3013 # dash and BusyBox have it
		if [ "$adapter/of_node" -ef "$bus_node" ]; then
			adapter=${adapter##*/}
			return
		fi
	done
	return 1
}

# client_at ADDRESS: sets $client, and fails if the kernel has no device there.
client_at() {
	client=$I2C/${adapter#i2c-}-$(printf %04x "$1")
	[ -e "$client" ]
}

# Fails if the bus stays off, as it does if another function has its pins. The line of a display
# on it switches it on at each boot.
offer_bus() {
	find_adapter && return
	[ "${bus:?}" = '&i2c1' ] && [ -n "$bus_node" ] && [ "${dry_run:?}" = no ] || return
	case ${running_claims?} in
	*"GPIO "[23]"${TAB:?}"*) return 1 ;;
	esac
	[ -z "${bus_was_offered:-}" ] || return
	bus_was_offered=yes
	agrees 'The I2C bus is off. Switch it on, to look for a display with SDA and SCL?' || return
	command -v dtparam >/dev/null && dtparam i2c_arm=on && comes_true find_adapter && return

	case ${old_lines?} in
	*"[all]${TAB}dtparam=i2c_arm=on") ;;
	*) append_lines dtparam=i2c_arm=on ;;
	esac
	echo 'The bus needs a reboot. Run this command again after it.'
	exit 0
}

# Prints those of $addresses at which a chip answers that no device has, or fails if it cannot look.
# With -r, i2cdetect only reads; it shows UU, and asks nothing, where a driver has the address.
answering() {
	command -v i2cdetect >/dev/null || return
	[ -e "/dev/$adapter" ] || [ "$dry_run" = yes ] || modprobe -q i2c-dev || :
	for range in ${addresses:?}; do
		table=$(i2cdetect -y -r "${adapter#i2c-}" "${range%-*}" "${range#*-}") || return
		while read -r row cells; do
			[ "${row%:}" != "$row" ] || continue
			for cell in $cells; do
				case $cell in
				[0-7][0-9a-f]) client_at "0x$cell" || echo "0x$cell" ;;
				esac
			done
		done <<-END
			$table
		END
	done
}

cannot_look() {
	echo 'I cannot look at the I2C bus; that needs i2cdetect, from the package i2c-tools.'
}

# is_the_display ADDRESS: asks about each only once.
is_the_display() {
	! is_in "$1" "${offered:-}" || return
	offered="${offered:-} $1"
	[ "$addresses" = "$BACKPACK_ADDRESSES" ] && chip="an LCD's backpack" || chip='an HT16K33'
	echo "A chip answers at $1. That may be $chip, but other chips have this address too."
	agrees "Is the chip at $1 the display?"
}

# offer_chips ADDRESS...: sets $found to the setting for the first that is the display.
offer_chips() {
	for candidate; do
		found=addr=$candidate
		make_plan "$found"
		[ -n "$same$clash" ] || ! is_the_display "$candidate" || return 0
	done
	return 1
}

# Unless the owner has named the address, it is that of a chip which answers, if there is one.
# shellcheck disable=SC2034 # see add.sh and causes.sh
settle_address() {
	address_is_open=no address_is_sure=yes
	[ -n "$addresses" ] && [ "${asking:?}" = yes ] && ! is_given addr || return 0
	address_is_open=yes address_is_sure=no
	usual=$(printf 0x%02x "${address:?}")
	offer_bus || return 0
	chips=$(answering) || { cannot_look && return; }

	! is_in "$usual" "$chips" || chips="$usual $chips"
	# shellcheck disable=SC2086 # a list of addresses
	if offer_chips $chips; then
		[ "$candidate" = "$usual" ] || settings="$settings $found"
		address_is_sure=yes
	elif is_in "$usual" "${offered:-}"; then
		die "another chip has the address $usual; name the display's with addr="
	fi
	make_plan
}

# Without an overlay: sets $overlay and $settings to a display that is found, or fails.
find_display() {
	bus='&i2c1'
	offer_bus || return
	for addresses in "$BACKPACK_ADDRESSES" "$HT16K33_ADDRESSES"; do
		chips=$(answering) || { cannot_look && return 1; }
		for candidate in $chips; do
			is_the_display "$candidate" || continue
			choose 'Which display is it?' "$(overlays_at "$addresses")"
			overlay=${answer:?} settings=" addr=$candidate"
			return
		done
	done
	[ -n "${offered:-}" ] || echo 'No new display answers on the I2C bus.'
	return 1
}

# overlays_at [ADDRESSES]: prints the rows of those whose chips can have them, or of all on I2C.
overlays_at() {
	overlay_rows | while IFS=${TAB:?} read -r overlay description; do
		describe_overlay
		[ -z "$addresses" ] || [ "${1:-$addresses}" != "$addresses" ] ||
			printf '%s\t%s\n' "$overlay" "$description"
	done
}
