#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: test-kernel.sh [CONFIG]
#
# Builds the test kernel, unless it is cached, and prints its build directory.
# The source is the tree that KERNEL_SRC names, or Debian's for the series in
# KERNEL_VERSION. CONFIG is a file of further options.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh

version=${KERNEL_VERSION:-6.12}
package=linux-source-$version

fetch_source() {
	find_suite "$version"
	unpack arm64 "$package" "$tree" "./usr/src/$package.tar.xz"
	say "Unpacking the kernel source"
	tar -xf "$tree/usr/src/$package.tar.xz" -C "$tree" --strip-components=1
	rm -r "$tree/usr/src"
}

build_kernel() {
	say "Building a test kernel in $kernel (5 to 10 minutes on 2 cores, once)"
	echo "$options" >"$kernel/wanted.config"
	quietly "$kernel.log" kbuild "$tree" O="$kernel" tinyconfig
	(cd "$kernel" && quietly "$kernel.log" "$tree/scripts/kconfig/merge_config.sh" \
		-m .config wanted.config)
	quietly "$kernel.log" kbuild "$kernel" olddefconfig
	for dropped in $(echo "$options" | grep ^CONFIG_ | grep -vxFf "$kernel/.config"); do
		name=${dropped#CONFIG_}
		! grep -rqx --include='Kconfig*' "[a-z]*config ${name%=*}" "$tree" ||
			die "this kernel has the option $dropped, but does not accept it"
	done
	quietly "$kernel.log" kbuild "$kernel" Image modules \
		CFLAGS_delay.o="-Wa,$PWD/scripts/kernel/no-yield.s"
}

need gcc:gcc aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu bc:bc bison:bison flex:flex \
	perl:perl xz:xz-utils stdio.h:libc6-dev

if [ -n "${KERNEL_SRC:-}" ]; then
	[ -f "$KERNEL_SRC/scripts/kconfig/merge_config.sh" ] ||
		die "KERNEL_SRC=$KERNEL_SRC is not a Linux source tree"
	tree=$(realpath "$KERNEL_SRC")
else
	on_debian || die "set KERNEL_SRC to an unpacked Linux source tree, 6.1 or later"
	tree=$cache/$package
	cached "$tree" fetch_source
fi

options=$(grep -h CONFIG_ scripts/kernel/kernel.config "$@" | LC_ALL=C sort)
kernel=$cache/kernel-$({
	echo "$tree" "$options"
	head -n 6 "$tree/Makefile"
	aarch64-linux-gnu-gcc --version
} | digest)
cached "$kernel" build_kernel
echo "$kernel"
