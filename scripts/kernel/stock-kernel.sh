#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Gets Debian's stock arm64 kernel of the series in KERNEL_VERSION, unless it is
# cached, and prints its directory. In there are:
#   Image      the kernel
#   headers/   to build modules against, with this host's tools
#   modules/   the few of its own modules that a guest needs
#   rpi-3-b.dtb
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh

version=${KERNEL_VERSION:-6.12}
stock=$cache/stock-$version

fetch_headers() {
	headers=linux-headers-$release
	common=$(dependency arm64 "$headers" -common)
	tools=$(dependency arm64 "$headers" linux-kbuild)
	host=$(dpkg --print-architecture)

	unpack arm64 "$headers" "$stock" './usr/src/*'
	unpack arm64 "$common" "$stock" './usr/src/*'
	[ "$host" = arm64 ] || refresh_index "$host"
	unpack "$host" "$tools" "$stock"

	sed -i "s| /usr/src/| $stock/usr/src/|" "$stock/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$stock/headers"
}

fetch_image() {
	unpack arm64 "linux-image-$release-unsigned" "$stock/image" './boot/vmlinuz-*' \
		'*/bcm2837-rpi-3-b.dtb' '*/kernel/drivers/input/*' '*/kernel/drivers/leds/*'
	mv "$stock"/image/boot/vmlinuz-* "$stock/Image"
	find "$stock/image" -name '*.dtb' -exec mv {} "$stock/rpi-3-b.dtb" \;

	mkdir "$stock/modules"
	for module in evdev matrix-keymap ledtrig-heartbeat ledtrig-timer; do
		find "$stock/image" -name "$module.ko*" -exec mv -t "$stock/modules" {} +
	done
	find "$stock/modules" -name '*.xz' -exec unxz {} +
	rm -r "$stock/image"
}

fetch_stock() {
	say "Looking up Debian's Linux $version for arm64"
	find_suite "$version"
	# The signed images and the meta-packages can be days behind the headers.
	release=$(private_apt arm64 apt-cache search -n "^linux-headers-$version\\..*-arm64\$" |
		sed -En 's/^linux-headers-([^ ]*[0-9]-arm64) .*/\1/p' | sort -V | tail -n 1)
	[ -n "$release" ] || die "Debian has no headers for Linux $version on arm64"

	fetch_headers
	fetch_image
}

on_debian || die "Debian's stock kernel can be had on Debian only"
need xz:xz-utils
cached "$stock" fetch_stock
echo "$stock"
