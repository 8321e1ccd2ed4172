#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: coverage.sh DIRECTORY
#
# Adds up the gcov counts in the logs of a stress run, and prints the share of
# the lines in drivers/ that ran. Those that did not go to DIRECTORY/uncovered.
set -eu

out=$1

grep -l "^# gcov: " "$out"/logs/*.log | while read -r log; do
	find "$out/modules" -name '*.gcda' -delete
	sed -n 's/^# gcov: //p' "$log" | tr -d '\r' | base64 -d | tar -xzm -C "$out/modules"
	find "$out/modules" -name '*.gcda' -exec aarch64-linux-gnu-gcov -t {} + 2>/dev/null
done | awk -F : -v uncovered="sort -t: -k1,1 -k2,2n >$out/uncovered" '
	$3 == "Source" { file = $4; ours = sub(/.*\/modules\/drivers\//, "", file) && file !~ /\.\./ }
	ours && $1 ~ /^ *([0-9]+|#####)/ && NF > 2 { ran[file ":" ($2 + 0)] += $1 !~ /#/ }
	END {
		for (line in ran) {
			folder = substr(line, 1, index(line, "/"))
			lines[folder]++
			lines[""]++
			hit[folder] += ran[line] > 0
			hit[""] += ran[line] > 0
			if (!ran[line])
				print "drivers/" line | uncovered
		}
		for (folder in lines)
			printf "drivers/%-8s %5.1f %% of %d lines\n", folder,
				100 * hit[folder] / lines[folder], lines[folder]
	}' | sort
echo "The lines that never ran are listed in $out/uncovered."
