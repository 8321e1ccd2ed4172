#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the drivers in every way that we support. A warning is a failure.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh

# against NAME KERNEL
against() {
	say "Building against $1"
	rm -rf build/matrix
	build_modules "$2" build/matrix W=1 CONFIG_TEXTDISP_SIM=m
	no_warnings build/matrix.log
}

arm32() {
	quietly "$inside.log" kbuild "$inside" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- "$@"
}

# A kernel tree of its own, with the two lines that Documentation/building.md asks for
make_tree() {
	cp -R "$kernel/source/." "$inside"
	echo 'source "drivers/auxdisplay/gpio/Kconfig"' >>"$inside/drivers/auxdisplay/Kconfig"
	echo 'obj-y += gpio/' >>"$inside/drivers/auxdisplay/Makefile"
}

build_inside() {
	say "Building into a kernel for 32-bit ARM (3 minutes on 2 cores, once)"
	inside=$cache/arm32-$(realpath "$kernel/source" | digest)
	cached "$inside" make_tree
	ours=drivers/auxdisplay/gpio
	rm -rf "${inside:?}/$ours"
	mkdir "$inside/$ours"
	cp -R Kbuild Kconfig drivers "$inside/$ours"

	arm32 allnoconfig KCONFIG_ALLCONFIG="$PWD/scripts/kernel/arm32.config"
	arm32 prepare
	arm32 W=1 $ours/
	no_warnings "$inside.log"
	arm32 vmlinux
	for driver in pt6961_keys_probe mm5450_probe ltn111_probe sim_probe; do
		grep -q " $driver\$" "$inside/System.map" || die "$driver is not in the kernel"
	done
	arm32 M=$ours clean
}

need aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu arm-linux-gnueabihf-gcc:gcc-arm-linux-gnueabihf

for version in 6.1 6.12; do
	stock=$(KERNEL_VERSION=$version scripts/kernel/stock-kernel.sh)
	against "Debian's headers for Linux $version" "$stock/headers"
done

kernel=$(KERNEL_VERSION=7.3 scripts/kernel/test-kernel.sh)
against 'Linux 7.3' "$kernel"

kernel=$(scripts/kernel/test-kernel.sh)
build_inside
say "All builds are clean"
