#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: layers.sh DIRECTORY
#
# Holds the core, as built in that directory, to Documentation/architecture.md:
# each part includes and calls only itself and the parts before it. The
# simulator's files have no such order, but no circle either.
set -eu
. scripts/lib/host.sh

LAYERS='text render board . user main'
# All that the pure stages may take from the kernel
PURE='bitops|bits|bsearch|ctype|errno|kernel|kstrtox|map_to_(7|14)segment|minmax|nls|overflow|slab|string|types'

cd drivers/core
! grep -r '#include' text render | grep -vE "\"[a-z0-9-]+\.h\"|\"\.\./text/|<linux/($PURE)\.h>" ||
	die 'a pure stage includes what it must not know'

# Each line is "FILE needs|has NAME", for a symbol or a header.
{
	find . -name '*.[ch]' ! -name '*.mod.c' | while read -r file; do
		echo "$file has $(realpath "$file")"
		sed -n 's/^#include "\(.*\)"/\1/p' "$file" | while read -r header; do
			echo "$file needs $(realpath "${file%/*}/$header")"
		done
	done
	cd "../../$1/drivers/core"
	find . -name '*.o' ! -name 'textdisp.*' -exec aarch64-linux-gnu-nm -gA {} + |
		awk '{ sub(/:.*/, "", $1); print $1, ($(NF - 1) == "U" ? "needs" : "has"), $NF }'
} | awk -v layers="$LAYERS" '
	function layer(file,    part) {
		if (split(file, part, "/") > 2)
			return rank[part[2]]
		return rank[file ~ /main/ ? "main" : "."]
	}
	BEGIN {
		for (i = split(layers, name, " "); i; i--)
			rank[name[i]] = i
	}
	$2 == "has" { home[$3] = $1 }
	$2 == "needs" { needs[$1, $3] = 1 }
	END {
		for (pair in needs) {
			split(pair, side, SUBSEP)
			if (side[2] in home && layer(side[1]) < layer(home[side[2]])) {
				print side[1] " needs " side[2] ", from " home[side[2]]
				wrong = 1
			}
		}
		exit wrong
	}' || die 'a part of the core reaches into a later one'

# No files of the simulator call each other in a circle.
cd "../../$1/drivers/sim"
find . -name '*.o' ! -name 'textdisp-*' -exec aarch64-linux-gnu-nm -gA {} + | awk '
	{ sub(/:.*/, "", $1) }
	$(NF - 1) == "U" { needs[$1, $NF] = 1; next }
	{ home[$NF] = $1 }
	END {
		for (pair in needs)
			if (split(pair, side, SUBSEP) && side[2] in home)
				print side[1], home[side[2]]
	}' | tsort >/dev/null || die 'files of the simulator call each other in a circle'
