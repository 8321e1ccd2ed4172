#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The figures of Documentation/performance.md: speed in the guest, then sizes.
set -eu
. scripts/lib/host.sh

out=build/sizes

# struct_size MODULE NAME
struct_size() {
	aarch64-linux-gnu-readelf --debug-dump=info $out/drivers/*/"$1.ko" | awk -v name="$2" '
		/DW_TAG_/ { structure = /DW_TAG_structure_type/; named = 0 }
		structure && /DW_AT_name/ { named = $NF == name }
		named && /DW_AT_byte_size/ { print $NF; exit }'
}

# What kmalloc() hands out for so many bytes
slab() {
	bytes=64
	while [ $bytes -lt "$1" ]; do
		bytes=$((2 * bytes))
	done
	echo $bytes
}

code_size() {
	aarch64-linux-gnu-size $out/drivers/*/"$1.ko" | awk 'NR == 2 { print $1 }'
}

TEST_TIMEOUT=900 scripts/test/test.sh bench/speed bench/i2c bench/matrix
build_modules "$(scripts/kernel/test-kernel.sh)" $out KCFLAGS=-g

core=$(slab "$(struct_size textdisp textdisp)")
# A segment display also keeps its digits; here, nine.
panel=$(slab $((9 * $(struct_size textdisp textdisp_digit))))

DESCRIPTIONS=selftests/families
. scripts/qemu/boards.sh
for part in $FAMILIES; do
	family "$part"
	name=$MODULE digits=0
	[ "$KIND" != segments ] || digits=$panel
	printf '%s: %d bytes for each display (target 8192), %d of code with the core (target 81920)\n' \
		"$part" $((core + $(slab "$(struct_size "$name" "$name")") + digits)) \
		$(($(code_size textdisp) + $(code_size "$name")))
done
