#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Tests the package and "make install" in a throwaway Debian, and the udev rule and a FAT
# boot partition in QEMU. The host gets only the tools that this takes.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh
. scripts/qemu/guest.sh

on_debian || die "this test needs a Debian host"
[ "$(id -u)" -eq 0 ] || die "please run as root, for chroot and mount"

# What is mounted in a namespace of its own is gone however the test ends.
[ "${1:-}" = unshared ] || exec unshare --mount "$0" unshared

need_guest_tools
need mmdebstrap:mmdebstrap lintian:lintian

out=$PWD/build/test-install
root=$out/ram/root guest=$out/ram/guest
suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
rm -rf "$out/logs"
mkdir -p "$out/ram" "$out/logs"
mount -t tmpfs -o mode=1777 tmpfs "$out/ram"
export TMPDIR="$out/ram"

# mmdebstrap does not read how the host's apt reaches the mirror.
apt-config dump | grep -iE '^Acquire::(Check-|https?::Proxy)' >"$out/apt.conf" || :
uri=$(mirror)

bootstrap() {
	say "Making a Debian $suite root, once"
	quietly "$base.log" mmdebstrap --aptopt="$out/apt.conf" "$@" \
		"$suite" "$base/root.tar" "$uri"
}

# debian_root DIRECTORY MMDEBSTRAP-OPTION...
debian_root() {
	directory=$1
	shift
	base=$cache/root-$(echo "$suite $*" | digest)
	cached "$base" bootstrap "$@"
	tar -xf "$base/root.tar" -C "$directory" --keep-directory-symlink
}

fetch_modules() {
	find_suite "${KERNEL_VERSION:-6.12}"
	unpack arm64 "linux-image-$release-unsigned" "$extra" '*/fs/fat/*' '*/nls_cp437.ko*' \
		'*/nls_ascii.ko*' '*/loop.ko*' '*/leds-gpio.ko*'
	find "$extra" -name '*.xz' -exec unxz {} +
}

copy_sources() {
	mkdir -p "$1"
	tar -c --exclude=./.git --exclude=./build . | tar -x --no-same-owner -C "$1"
}

# A family of one empty driver, of which only Kbuild is told
add_family() {
	mkdir drivers/newcomer
	echo 'obj-m += newcomer.o' >drivers/newcomer/Kbuild
	cat >drivers/newcomer/newcomer.c <<-'END'
		#include <linux/mod_devicetable.h>
		#include <linux/module.h>
		static const struct of_device_id ids[] = { { .compatible = "test,newcomer" }, { } };
		MODULE_DEVICE_TABLE(of, ids);
		MODULE_LICENSE("GPL");
	END
	cat >>Kbuild <<-'END'
		CONFIG_TEXTDISP_NEWCOMER := m
		obj-$(CONFIG_TEXTDISP_NEWCOMER) += drivers/newcomer/
	END
}

# A version in which two overlays have changed, one is gone, and a family is new.
later_package() (
	copy_sources "$TMPDIR/later"
	cd "$TMPDIR/later"
	sed -i '1s/(.*)/(99)/' debian/changelog
	echo '/ { model = "later"; };' |
		tee -a dts/ltn111-overlay.dts >>dts/ltm-0340em-02-overlay.dts
	rm dts/ltm-8530-overlay.dts
	add_family
	later=$(scripts/install/deb.sh)
	cp "$later" "$root/srv/later.deb"
)

# judge SUITE COMMAND...: the verdict on a suite that runs outside a guest.
judge() {
	judged=$1 start=$(date +%s)
	shift
	"$@" >"$out/logs/$judged.log" 2>&1 </dev/null && echo '# finished' >>"$out/logs/$judged.log"
	verdict "$out" "$judged" "$start"
}

in_root() {
	chroot "$root" env -C /srv/origin -u TMPDIR -u MAKEFLAGS -u XDG_CACHE_HOME HOME=/root \
		LC_ALL=C PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive ON_HOST=yes "$@"
}

test_package() {
	judge lintian env ON_HOST=yes selftests/install/lintian.sh

	mkdir "$root"
	headers=linux-headers-$(dpkg --print-architecture)
	debian_root "$root" --variant=apt --include="dkms,udev,git,device-tree-compiler,$headers"
	cp /etc/resolv.conf /etc/hosts "$root/etc"
	mount -t proc proc "$root/proc"
	copy_sources "$root/srv/origin"
	cp "$deb" "$root/srv/first.deb"
	later_package
	judge package in_root selftests/install/package.sh
	judge local in_root selftests/install/local.sh
}

test_guest() {
	stock=$(scripts/kernel/stock-kernel.sh)
	build_modules "$stock/headers" build/test-install/modules CONFIG_TEXTDISP_SIM=m

	for directory in bin lib sbin; do
		mkdir -p "$guest/usr/$directory"
		ln -s "usr/$directory" "$guest/$directory"
	done
	debian_root "$guest" --variant=extract --architectures=arm64 \
		--include=udev,kmod,dash,coreutils,diffutils,findutils,util-linux,busybox-static
	rm -rf "${guest:?}/usr/share"
	mkdir -p "$guest/proc" "$guest/run" "$guest/sys" "$guest/tmp"
	dpkg-deb --fsys-tarfile "$deb" | tar -x -C "$guest"
	printf '%s:x:%d:%d::/:/bin/sh\n' root 0 0 pi 1000 1000 other 1001 1001 >"$guest/etc/passwd"
	printf '%s\n' root:x:0: auxdisplay:x:999:pi pi:x:1000: other:x:1001: >"$guest/etc/group"
	cp -r scripts/qemu/init selftests "$guest"
	cp -r scripts/qemu/boards.sh selftests/families "$guest/lib"
	add_modules "$guest" "$stock/headers" "$out/modules" "$stock/modules"
	extra=$cache/modules-$release
	cached "$extra" fetch_modules
	add_modules "$guest" "$stock/headers" "$extra"
	pack_root "$guest"

	tree=$out/virt.dtb
	printf 'dtoverlay=%s\n' ltn111 pt6961 tsm5x34 max7219-matrix-spi | virt_tree "$tree"
	fdtput -t s -- "$tree" /tsm5x34 label "-it's \"\$x\" *;%k"
	fdtput -p -t s "$tree" /leds compatible gpio-leds
	fdtput -p "$tree" /leds/foreign gpios "$(fdtget "$tree" /gpio-sim phandle)" 4 0

	say "Booting Linux $release in QEMU"
	start=$(date +%s)
	# shellcheck disable=SC2086 # a list of options
	timeout 300 qemu-system-aarch64 $virt -serial "file:$out/logs/guest.log" \
		-kernel "$stock/Image" -dtb "$tree" -initrd "$guest.cpio" \
		-append "console=ttyAMA0 loglevel=1 panic=-1 panic_on_warn=1 oops=panic
			run=/selftests/install/guest.sh" ||
		echo 'Bail out! QEMU failed or timed out' >>"$out/logs/guest.log"
	verdict "$out" guest "$start"
}

deb=$(scripts/install/deb.sh)
test_guest </dev/null &
test_package </dev/null &
wait
total "$out" lintian package local guest
