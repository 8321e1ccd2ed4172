#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: local.sh install|uninstall, with KDIR, PREFIX and DESTDIR set as in the Makefile
#
# With DESTDIR it only places files: the module index, the groups and the boot partition are
# those of the system that the files go to.
set -eu

PATH=$PATH:/usr/sbin:/sbin
umask 022
checkout=$PWD
KDIR=${KDIR:+$(realpath -m "$KDIR")} DESTDIR=${DESTDIR:+$(realpath -m "$DESTDIR")}

# The work is done in a copy, as the checkout's owner could not remove what root builds.
# After a failure the copy stays if it holds a log.
copy=$(mktemp -d)
trap '[ $? -ne 0 ] && ls "$copy"/build/*.log >/dev/null 2>&1 || rm -rf "$copy"' EXIT
trap 'rm -rf "$copy"; exit 1' HUP INT TERM
cp -R scripts "$copy"
cd "$copy"
. scripts/lib/host.sh
. scripts/install/files.sh

install_all() {
	[ -e "$KDIR/include/generated/utsrelease.h" ] ||
		die "no kernel headers in $KDIR: install them, or set KVER or KDIR"
	need gcc:gcc dtc:device-tree-compiler depmod:kmod cmp:diffutils groupadd:passwd
	release=$(kernel_release "$KDIR")

	say "Building for Linux $release"
	(cd "$checkout" && copy_product "$copy")
	quietly "$copy/build/install.log" make -j"$(nproc)" KDIR="$KDIR" modules dtbs
	for module in $(shipped_modules); do
		# A family is left out if the kernel lacks its bus.
		[ -e "$module.ko" ] || continue
		install -D -m 644 -t "$DESTDIR/lib/modules/$release/updates/gpio-auxdisplay" "$module.ko"
	done
	install_files
	[ -z "$DESTDIR" ] || return 0

	depmod "$release"
	"$share/add-group"
	"$share/firmware-overlays" install
	say "Installed for Linux $release alone; run this again after a kernel upgrade"
}

uninstall_all() {
	for modules in "$DESTDIR"/lib/modules/*/updates/gpio-auxdisplay; do
		[ -d "$modules" ] || continue
		rm -r "$modules"
		rmdir --ignore-fail-on-non-empty "${modules%/*}"
		[ -n "$DESTDIR" ] || depmod "$(basename "${modules%/updates/*}")"
	done
	remove_files
	[ -z "$DESTDIR" ] || return 0

	"$checkout/tools/setup/firmware-overlays" remove
	if [ -e /var/lib/gpio-auxdisplay/made-group ] && getent group auxdisplay >/dev/null; then
		groupdel auxdisplay
	fi
	rm -rf /var/lib/gpio-auxdisplay
}

# It is written into the udev rule and the systemd unit, which have no quoting in common.
case $PREFIX in
[!/]* | *[!-A-Za-z0-9_./+]*) die "PREFIX must be an absolute path of letters, digits and -_./+" ;;
esac

if [ -z "$DESTDIR" ]; then
	[ "$(id -u)" -eq 0 ] || die "please run as root: sudo make $1"
	! dpkg-query -S /usr/share/gpio-auxdisplay >/dev/null 2>&1 ||
		die "the package is installed; first run: apt purge gpio-auxdisplay"
fi
"$1_all"
