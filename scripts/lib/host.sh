# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What every script on the host needs. They all run from the top of the tree.
. scripts/lib/drivers.sh

mkdir -p build

# Progress goes to standard error, so that a script can print a path as its result.
say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# quietly LOG COMMAND...: shows a command's output only if it fails.
quietly() {
	log=$1
	shift
	"$@" >"$log" 2>&1 </dev/null && return
	tail -n 40 "$log" >&2
	die "this step failed; all its output is in $log"
}

# A short name for whatever comes on standard input.
digest() {
	sha256sum | cut -c 1-12
}

on_debian() {
	command -v apt-get >/dev/null && grep -qsxE 'ID=(debian|raspbian)' /etc/os-release
}

# A command, a header of the host, a library of the cross compiler, or clang's sanitizers
have() {
	case $1 in
	*.h) gcc -E -include "$1" -x c /dev/null >/dev/null 2>&1 ;;
	*.a) aarch64-linux-gnu-gcc -print-file-name="$1" 2>/dev/null | grep -q / ;;
	libclang_rt) { find "$(clang -print-resource-dir)/" -name '*fuzzer*.a' | grep -q .; } 2>/dev/null ;;
	*) PATH=$PATH:/usr/sbin:/sbin command -v "$1" >/dev/null ;;
	esac
}

# need WHAT:PACKAGE...: installs the Debian package of each thing that is missing.
need() {
	missing='' packages=''
	for pair; do
		have "${pair%:*}" && continue
		missing="$missing ${pair%:*}"
		packages="$packages ${pair#*:}"
	done
	[ -n "$missing" ] || return 0
	on_debian || die "please install:$missing (Debian has them in:$packages)"

	say "Installing with apt-get:$packages"
	sudo=
	if [ "$(id -u)" -ne 0 ]; then
		sudo -v || die "please run as root: apt-get install$packages"
		sudo=sudo
	fi
	# A source that is out of reach need not hold what we want.
	$sudo apt-get update >build/apt.log 2>&1 || :
	# shellcheck disable=SC2086 # a list of words
	quietly "$PWD/build/apt.log" $sudo env DEBIAN_FRONTEND=noninteractive \
		apt-get install -o DPkg::Lock::Timeout=300 -y --no-install-recommends $packages
}

# kbuild KERNEL ARGUMENT...: runs make in a kernel tree, for the guest.
kbuild() {
	make -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- -C "$@"
}

# kernel_release KERNEL
kernel_release() {
	sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$1/include/generated/utsrelease.h"
}

# module_sources DIRECTORY...: what kbuild needs to build those, without its own leavings.
module_sources() {
	find Kbuild "$@" -name Kbuild -o -name '*.[ch]' ! -name '*.mod.c'
}

# copy_product DIRECTORY: all that the package and "make install" are built from.
copy_product() {
	{
		module_sources drivers
		find Documentation/overlays.md LICENSE Makefile debian dts scripts tools -type f
	} | xargs cp --parents -t "$1"
}

# link_sources DIRECTORY: a tree of links, which keeps the objects for each kernel apart.
link_sources() {
	mkdir -p "$1"
	find "$1" -type l -delete
	module_sources drivers kunit selftests | while read -r source; do
		mkdir -p "$1/$(dirname "$source")"
		ln -s "$PWD/$source" "$1/$source"
	done
}

# make_modules KERNEL DIRECTORY ARGUMENT...
make_modules() {
	modules_kernel=$1 modules_dir=$PWD/$2
	shift 2
	# Debian's headers ask for their own compiler by version, and for pahole.
	quietly "$modules_dir.log" kbuild "$modules_kernel" M="$modules_dir" \
		CC="\$(CROSS_COMPILE)gcc" CONFIG_DEBUG_INFO_BTF_MODULES= "$@" modules
}

# build_modules KERNEL DIRECTORY ARGUMENT...
build_modules() {
	link_sources "$2"
	make_modules "$@"
}

# no_warnings LOG
no_warnings() {
	! grep -iE -A 3 'warning:|error:' "$1" >&2 || die "the build has warnings; see $1"
}

# stand_in_for_kernel DIRECTORY: headers with which the core's pure stages build for the host.
# The kernel's font is a header for user space too.
stand_in_for_kernel() {
	mkdir -p "$1/linux"
	for header in bitops bits bsearch ctype kernel kstrtox minmax module nls overflow slab \
		string types; do
		echo "#include \"$PWD/kunit/fuzz/kernel.h\"" >"$1/linux/$header.h"
	done
	# The headers that the kernel exports need their own types.
	echo '#include_next <linux/types.h>' >>"$1/linux/types.h"
}
