# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The values that a driver would refuse, where the limit depends on the overlay or on other values.

# within PARAMETER LEAST MOST
within() {
	look_up "$1" "$2"
	[ $((${number:?} >= $2 && number <= $3)) -eq 1 ] || die "$1 must be $2 to $3 here"
}

# is_set PARAMETER
is_set() {
	look_up "$1" ''
	[ -n "$number" ]
}

# digits_within MOST: on each module, and the modules share them evenly
digits_within() {
	look_up modules 1
	modules=$number
	! is_set pin_stb2 && ! is_set pin_enable2 || modules=2
	within digits "$modules" $(($1 * modules))
	[ $((number % modules)) -eq 0 ] || die "digits must be a multiple of $modules here"
}

check_lcd() {
	look_up display_height 1
	rows=$number cells=80
	if is_set pin_en2; then
		within display_height 4 4
		cells=160
	fi
	within display_width 1 $((cells / (rows == 3 ? 4 : rows)))
}

check_address() {
	for range in ${addresses?}; do
		[ "${address:?}" -lt $((${range%-*})) ] || [ "$address" -gt $((${range#*-})) ] ||
			return 0
	done
	die "addr must be in $(echo "$addresses" | sed 's/ / or /; s/-/ to /g')"
}

check_limits() {
	overlay_facts "${overlay:?}"
	! has_points "${settings?}" || most_digits=6
	! is_set pwm || brightest=255
	case ${kinds:?} in
	*,LCD,*) check_lcd ;;
	*,matrix,*) ! is_in mode=terminal "$settings" || die 'a matrix has only mode=lines' ;;
	*) digits_within "${most_digits:?}" ;;
	esac
	within brightness 0 "${brightest:?}"
	within cs 0 1
	[ -z "$addresses" ] || check_address
}
