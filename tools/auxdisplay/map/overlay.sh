# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The source of an overlay that keeps what a display's node has, apart from its panel.

# Makes a name safe for a file, a label and a line of config.txt.
plain_name() {
	printf %s "$1" | tr -c 'A-Za-z0-9_-' _ | sed 's/^-/_/'
}

# Prints the strings on the input as the device tree's source has them.
quote_strings() {
	od -An -v -tu1 | awk '{
		for (i = 1; i <= NF; i++) {
			if (!open)
				printf "%s\"", (strings++ ? ", " : "")
			open = $i + 0
			if (!open)
				printf "\""
			else if (open < 32 || open > 126 || open == 34 || open == 92)
				printf "\\x%02x", open
			else
				printf "%c", open
		}
	}'
}

# references FILE CELLS-PROPERTY: phandles, each with as many cells as its node asks for.
references() {
	counter=$2 comma=
	# shellcheck disable=SC2046 # a list of numbers
	set -- $(cells "$1")

	while [ $# -gt 0 ]; do
		provider=$(node_of "$1") || exit
		shift
		reference=$(symbol_of "$provider")
		if [ -z "$reference" ]; then
			reference=node_$(plain_name "${provider##*/}" | tr - _)
			warn "${provider#"$TREE"} has no label; give it the label $reference"
		fi

		printf '%s<&%s' "$comma" "$reference"
		count=$(cell_or 0 "$provider/$counter")
		while [ $((count -= 1)) -ge 0 ]; do
			printf ' %s' "$1"
			shift
		done
		printf '>'
		comma=', '
	done
}

# property FILE
property() {
	printf '%s\t\t%s' "$indent" "${1##*/}"
	if [ "$(wc -c <"$1")" -gt 0 ]; then
		printf ' = '
		case ${1##*/} in
		compatible | status | linux,default-trigger | linux,text-mode | *-names) quote_strings <"$1" ;;
		*-gpios | *-gpio) references "$1" '#gpio-cells' ;;
		pwms) references "$1" '#pwm-cells' ;;
		*-supply | pinctrl-[0-9]*) references "$1" '#no-cells' ;;
		*)
			if [ $(($(wc -c <"$1") % 4)) -eq 0 ]; then
				printf '<%s>' "$(cells "$1" | xargs)"
			else
				printf '[%s]' "$(od -An -v -tx1 "$1" | xargs)"
			fi
			;;
		esac
	fi
	echo ';'
}

# The name of a node: the label, with each byte that a name cannot have in hex after a "+".
node_name() {
	printf %s "$1" | od -An -v -tu1 | awk '{
		for (i = 1; i <= NF; i++) {
			byte = sprintf("%c", $i + 0)
			printf "%s", byte ~ /^[A-Za-z0-9_-]$/ ? byte : sprintf("+%02x", $i)
		}
	}'
}

# The node goes where dts/common.dtsi puts a labelled one, and brings that parent along.
# Only as a "simple-pm-bus" does it find its child if the overlay is tried without a reboot.
open_own_node() {
	printf '%s\n' '&{/} {' '	text-displays {' \
		'		compatible = "simple-pm-bus", "simple-bus";' \
		'' "		$(node_name "${label:?}") {"
}

# open_child BUS NAME: switches the bus on, and keeps off what has made way, such as a spidev.
open_child() {
	symbol=$(symbol_of "$1")
	printf '&%s {\n' "${symbol:-"{${1#"$TREE"}}"}"
	printf '\t%s\n' '#address-cells = <1>;' '#size-cells = <0>;' 'status = "okay";'
	for sibling in "$1"/*"@${2##*@}"; do
		is_enabled "$sibling" ||
			printf '\n\t%s {\n\t\tstatus = "disabled";\n\t};\n' "${sibling##*/}"
	done
	printf '\n\t%s {\n' "$2"
}

# All but the panel. The owner names the digits as they are mounted, so their order goes too.
kept_properties() {
	property "$node/compatible"
	for file in "$node"/*; do
		case ${file##*/} in
		compatible | label | name | phandle | linux,phandle) ;;
		display-width-chars | rotation | maxim,dig0 | linux,keymap) ;;
		*) [ -d "$file" ] || property "$file" ;;
		esac
	done
}

# Only an HT16K33 has segments and can be made by new_device.
open_client() {
	client=$(readlink -f "${display:?}/device")
	[ -e "${client%/*}/of_node" ] ||
		die "map writes an overlay, and the bus of \"$label\" is in no device tree"
	address=$(printf %x "0x${client##*-}")
	open_child "$(readlink -f "${client%/*}/of_node")" "ht16k33@$address"
	printf '\t\t%s\n' 'compatible = "holtek,ht16k33a";' "reg = <0x$address>;"
}

# Sets $indent, as a node of its own is one level deeper than the child of a bus.
choose_indent() {
	indent=
	[ -z "${node?}" ] || is_on_a_bus "$node" || indent=$(printf '\t')
}

# All up to the panel
overlay_head() {
	printf '%s\n' '// Written by "auxdisplay map"' '/dts-v1/;' '/plugin/;' '' \
		'/ {' '	compatible = "brcm,bcm2835";' '};' ''
	if [ -z "$node" ]; then
		open_client
	elif is_on_a_bus "$node"; then
		open_child "${node%/*}" "${node##*/}"
	else
		open_own_node
	fi
	[ -z "$node" ] || kept_properties
	printf '%s\t\tlabel = %s;\n' "$indent" "$(printf '%s\0' "$label" | quote_strings)"
}

# overlay_tail PANEL: an owner who named no key keeps the key map that there was.
overlay_tail() {
	case $1 in
	*linux,keymap*) ;;
	*) [ ! -e "$node/linux,keymap" ] || property "$node/linux,keymap" ;;
	esac
	printf '%s\n' "$1" | sed "s/^./$indent&/"
	[ -z "$indent" ] || printf '\t\t};\n'
	printf '\t};\n};\n'
}
