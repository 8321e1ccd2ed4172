# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Reading the properties of the live device tree, each of which is a file.

TREE=/sys/firmware/devicetree/base

# cells [FILE]: prints each on a line.
cells() {
	od -An -v -tu1 "$@" | awk '{
		for (i = 1; i < NF; i += 4) {
			high = $i * 256 + $(i + 1)
			printf "%.0f\n", (high * 256 + $(i + 2)) * 256 + $(i + 3)
		}
	}'
}

# cell_or DEFAULT FILE
cell_or() {
	if [ -e "$2" ]; then
		cells "$2"
	else
		echo "$1"
	fi
}

# compatibles NODE: prints each on a line, the most exact first.
compatibles() {
	tr '\0' '\n' <"$1/compatible"
}

# is_enabled NODE
is_enabled() {
	[ ! -e "$1/status" ] || grep -q ^ok "$1/status"
}

# is_on_a_bus NODE: whether it is a child of an I2C or SPI bus, whose addresses have no size
is_on_a_bus() {
	[ -e "$1/reg" ] && [ "$(cell_or 1 "${1%/*}/#size-cells")" -eq 0 ]
}

# Prints a line "PHANDLE NODE" for each node that has one.
phandle_table() {
	files=$(find "$TREE" -name phandle)
	echo "$files" | tr '\n' '\0' | xargs -0 cat | cells | files=$files awk '
		NR == 1 { split(ENVIRON["files"], file, "/phandle(\n|$)") }
		{ print $0, file[NR] }'
}

# node_of PHANDLE
node_of() {
	phandle_table | sed -n "s/^$1 //p" | grep . ||
		die "no node of the device tree has the phandle $1"
}

# stands_for FILE NODE: whether that file of __symbols__ is there, and names the node
stands_for() {
	[ -e "$1" ] || return
	read -r path <"$1" || :
	[ "$TREE$path" = "$2" ]
}

# symbol_of NODE: a label that an overlay can use for it, if it has any. Where there is a
# choice it is one that every model of the Pi has.
symbol_of() {
	for symbol in "$TREE/__symbols__/gpio" "$TREE"/__symbols__/i2c[0-9] \
		"$TREE"/__symbols__/spi[0-9] "$TREE"/__symbols__/*; do
		if stands_for "$symbol" "$1"; then
			echo "${symbol##*/}"
			return
		fi
	done
}
