# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Reading the properties of the live device tree, each of which is a file, and finding
# the lines that it was made from.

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

# node_of PHANDLE
node_of() {
	phandles=$(find "$TREE" -name phandle)
	place=$(echo "$phandles" | tr '\n' '\0' | xargs -0 cat | cells | sed -n "/^$1\$/=")
	[ -n "$place" ] || die "no node of the device tree has the phandle $1"
	echo "$phandles" | sed -n "${place}s|/phandle\$||p"
}

# symbol_of NODE: a label that an overlay can use for it, if it has any. Where there is a
# choice it is "gpio", which every model of the Pi has.
symbol_of() {
	for symbol in "$TREE/__symbols__/gpio" "$TREE"/__symbols__/*; do
		[ -e "$symbol" ] || continue
		read -r path <"$symbol" || :
		if [ "$TREE$path" = "$1" ]; then
			echo "${symbol##*/}"
			return
		fi
	done
}

boot_folder() {
	if [ ! -e /boot/firmware/config.txt ] && [ -e /boot/config.txt ]; then
		echo /boot
	else
		echo /boot/firmware
	fi
}

# Where dtoverlay= lines belong. Plain Debian writes config.txt anew with each kernel.
config_file() {
	if grep -qs raspi-firmware-custom /etc/kernel/postinst.d/z50-raspi-firmware; then
		echo /etc/default/raspi-firmware-custom
	else
		echo "$(boot_folder)/config.txt"
	fi
}
