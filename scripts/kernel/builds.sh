#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: builds.sh [KERNEL...]
#
# Builds the drivers in every way that we support, or against those prepared arm64
# kernels alone. A warning is a failure.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh

out=build/matrix

# A source for each header, which includes nothing else
add_lone_headers() {
	mkdir -p $out/alone
	find drivers selftests -name '*.h' | while read -r header; do
		name=$(echo "${header%.h}" | tr / -)
		echo "#include \"../$header\"" >"$out/alone/$name.c"
		case $header in
		*/board/i2c.h) echo "always-\$(CONFIG_I2C) += $name.o" ;;
		*) echo "always-y += $name.o" ;;
		esac
	done >$out/alone/Makefile
}

# against NAME KERNEL: also notes what the kernel's headers answered to Kbuild's questions.
against() {
	say "Building against $1"
	rm -rf $out
	add_lone_headers
	link_sources $out
	cp --remove-destination Kbuild $out/
	echo 'obj-m += alone/' >>$out/Kbuild
	if [ -e "$2/Module.symvers" ]; then
		make_modules "$2" $out W=1 CONFIG_TEXTDISP_SIM=m
	else
		# A kernel that is only prepared has no symbols to link against.
		make_modules "$2" $out W=1 CONFIG_TEXTDISP_SIM=m KBUILD_MODPOST_WARN=1
		sed -i '/^WARNING: .*\(undefined!\|unresolved symbol\|Module.symvers\)/d' $out.log
	fi
	no_warnings $out.log
	head -n 1 $out/alone/.drivers-compat.o.cmd >>$out.answers
}

# A question with a slip in it would get "no" from every kernel.
check_answers() {
	sed -n 's/.*call textdisp-ask,\([A-Z_]*\),.*/HAVE_\1/p' Kbuild | while read -r question; do
		grep -qw -- "-D$question" $out.answers || die "no kernel says yes to $question"
		grep -qvw -- "-D$question" $out.answers || die "no kernel says no to $question"
	done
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

	{
		cat scripts/kernel/arm32.config
		families | tr '[:lower:]' '[:upper:]' | sed 's/.*/CONFIG_TEXTDISP_&=y/'
	} | sort -u >$out.config
	arm32 allnoconfig KCONFIG_ALLCONFIG="$PWD/$out.config"
	arm32 prepare
	arm32 W=1 $ours/
	no_warnings "$inside.log"
	arm32 vmlinux
	for driver in $(families) pt6961_keys sim; do
		grep -q " ${driver}_probe\$" "$inside/System.map" || die "$driver is not in the kernel"
	done
	arm32 M=$ours clean
}

need aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu arm-linux-gnueabihf-gcc:gcc-arm-linux-gnueabihf

rm -f $out.answers
for kernel; do
	against "$kernel" "$kernel"
done
[ $# -eq 0 ] || exit 0

for version in 6.1 6.12; do
	stock=$(KERNEL_VERSION=$version scripts/kernel/stock-kernel.sh)
	against "Debian's headers for Linux $version" "$stock/headers"
done

kernel=$(KERNEL_VERSION=7.3 scripts/kernel/test-kernel.sh)
against 'Linux 7.3' "$kernel"
check_answers

kernel=$(scripts/kernel/test-kernel.sh)
build_inside
say "All builds are clean"
