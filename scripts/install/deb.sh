#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the Debian package and prints its path. That happens in a copy of the sources, as
# dpkg-buildpackage writes into the tree that it builds and into the directory above.
set -eu
. scripts/lib/host.sh

need dpkg-buildpackage:dpkg-dev dh:debhelper dh_dkms:dh-dkms dtc:device-tree-compiler

umask 022
copy=build/deb/gpio-auxdisplay
rm -rf build/deb build/gpio-auxdisplay_*.deb
mkdir -p "$copy"
copy_product "$copy"

say "Building the package"
quietly build/deb.log env -C "$copy" -u MAKEFLAGS \
	dpkg-buildpackage --no-sign --ignore-builtin-builddeps
cp build/deb/*.deb build/
echo build/gpio-auxdisplay_*.deb
