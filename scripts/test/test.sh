#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: test.sh [SUITE...]
#
# Builds a guest with the tests in it, boots it once for each suite, and adds
# up the results. A suite is a file below selftests/, named without its ".sh", and in one of
# the $SUBJECTS also without its folder. A name that ends in "/" is all of that folder.
# TEST_CONFIG names a file of further options for the kernel.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh
. scripts/qemu/guest.sh

SUBJECTS='text/ chips/ life/ overlays/ tool/ simulator/'
captures=${CAPTURES:-../shared/captures}

# The guest compiles the device tree nodes of its tests, with the kernel's own dtc.
build_dtc() {
	dtc_source=$kernel/source/scripts/dtc
	quietly "$kernel/guest-dtc.log" aarch64-linux-gnu-gcc -static -O2 -s -DNO_YAML \
		-I"$dtc_source" -I"$dtc_source/libfdt" -I"$kernel/scripts/dtc" \
		-o "$kernel/guest-dtc/dtc" "$kernel"/scripts/dtc/dtc-*.c "$dtc_source/checks.c" \
		"$dtc_source/data.c" "$dtc_source/dtc.c" "$dtc_source/flattree.c" \
		"$dtc_source/fstree.c" "$dtc_source/livetree.c" "$dtc_source/srcpos.c" \
		"$dtc_source/treesource.c" "$dtc_source/util.c"
}

fetch_interpreters() {
	refresh_index arm64
	unpack arm64 dash "$cache/interpreters" '*/bin/dash'
	unpack arm64 mawk "$cache/interpreters" '*/bin/mawk'
	unpack arm64 libc6 "$cache/interpreters" '*-gnu/ld-linux-*' '*/lib[cm].so.6'
}

# The tool runs on dash and mawk, as on a Pi. BusyBox serves too, but is much slower.
add_tool() {
	cp -r tools/auxdisplay "$root/"
	cp tools/setup/firmware-overlays "$root/auxdisplay/"
	ln -s ../overlays "$root/auxdisplay/"
	cp Documentation/overlays.md "$root/auxdisplay/overlay-tables"
	parts_table >"$root/auxdisplay/parts"
	ln -s ../auxdisplay/auxdisplay "$root/bin/"

	on_debian || return 0
	cached "$cache/interpreters" fetch_interpreters
	find "$cache/interpreters" -name dash -exec cp {} "$root/bin/" \; \
		-o -name mawk -exec cp {} "$root/bin/awk" \; -o -name '*.so.*' -exec cp {} "$root/lib/" \;
	sed -i '1s|/sh$|/dash|' "$root/auxdisplay/auxdisplay" "$root/auxdisplay/firmware-overlays"
}

build_guest() {
	say "Building the modules and the guest"
	build_modules "$kernel" "$out/modules" CONFIG_TEXTDISP_SIM=m CONFIG_TEXTDISP_TESTS=m \
		GCOV_PROFILE=y
	cached "$kernel/guest-dtc" build_dtc

	new_root "$root"
	add_modules "$root" "$kernel" "$out/modules" "$kernel/drivers"
	cp -r selftests build/overlays "$root/"
	add_tool
	# The simulator's buses are on already, and a running kernel warns if a status is set.
	for overlay in "$root"/overlays/*.dtbo; do
		fdtput -d "$overlay" /fragment@14/__overlay__ status 2>/dev/null || continue
		fdtput -d "$overlay" /fragment@12/__overlay__ status 2>/dev/null || :
	done
	cp -r Documentation "$root/manual"
	cat kunit/*.c | grep -c '^kunit_test_suite(' >"$root/kunit-suites"
	cp "$kernel/guest-dtc/dtc" "$root/bin/"
	for tool in selftests/tools/*.c; do
		aarch64-linux-gnu-gcc -static -O2 -s -Wall -Wextra -Werror \
			-o "$root/bin/$(basename "$tool" .c)" "$tool"
	done
	[ ! -d "$captures" ] || scripts/test/convert-captures.sh "$captures" "$root/captures"
	pack_root "$root"
}

# suite_files NAME
suite_files() {
	for folder in '' $SUBJECTS; do
		case $1 in
		*/) ls "selftests/$1"*.sh && return ;;
		*) ls "selftests/$folder$1.sh" && return ;;
		esac
	done 2>/dev/null
	die "selftests/ has no suite $1"
}

need_guest_tools
need libc.a:libc6-dev-arm64-cross unzip:unzip
kernel=$(scripts/kernel/test-kernel.sh ${TEST_CONFIG:+"$TEST_CONFIG"})
out=build/${kernel##*/}
root=$out/root

# The slow ones go first, so that none is left to run alone at the end.
# shellcheck disable=SC2046,SC2048,SC2086 # lists of names
{
	files=$(for name in ${*:-kunit $SUBJECTS host/}; do suite_files "$name"; done)
	set -- $({ grep -l '^# slow$' $files || : && grep -L '^# slow$' $files; } |
		sed 's|^selftests/||; s|\.sh$||')
}

build_guest
rm -rf "$out/logs"
mkdir "$out/logs"

say "Booting Linux $release for each of $# suites; logs are in $out/logs"
printf '%s\n' "$@" | xargs -P "$(nproc)" -n 1 scripts/test/run-suite.sh "$kernel" "$out" || :

total "$out" "$@"
