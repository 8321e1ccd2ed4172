# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Which wire goes to which pin of the Pi's header.

# By GPIO, from 0
HEADER_PINS='27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13'

# Prints a line "GPIO NAME" for each wire that carries a signal.
signals() {
	case ${bus?} in
	'&i2c1') printf '%s\n' '2 SDA' '3 SCL' ;;
	'&spi0') printf '%s\n' '11 CLK' '10 DIN' "$((8 - ${address:?})) LOAD or CS" ;;
	esac
	printf %s "${wires?}"
}

print_wiring() {
	if [ -z "${config?}" ] || [ "${bus#/}" != "$bus" ]; then
		echo "Connect the display's SDA and SCL to the bus ${chosen_adapter:-$bus}."
	fi
	if [ -n "$config" ]; then
		echo 'With the power off, connect:'
		{
			printf 'DISPLAY\tPI\tHEADER PIN\n%s\n' "${supply:?}"
			signals | awk -v header="$HEADER_PINS" '
				BEGIN { split(header, pin, " ") }
				{ print substr($0, length($1) + 2) "\tGPIO " $1 "\t" pin[$1 + 1] }'
		} | align_columns | sed 's/^/  /'
	fi
	printf '%s\n' "${five_volts:?}" | tr -s '\t\n' '  ' | fold -s -w 80 | sed 's/ $//'
	printf '\n\n'
}
