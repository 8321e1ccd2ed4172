#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stress.sh [short]
#
# Runs the long fault campaigns on the exact clock. Then runs the suites on a kernel with every
# checker on and 2 CPUs, and reports line coverage. That kernel is some 15 times slower, so it
# gets fewer random streams. The short form has fewer faults, suites, cycles and allocations.
set -eu

faults=1000
[ "${1:-}" != short ] || faults=200
TEST_APPEND=faults=$faults TEST_TIMEOUT=1200 scripts/test/test.sh faults-lcd faults-led

export TEST_CONFIG=scripts/kernel/stress.config TEST_CPUS=2 TEST_TIMEOUT=3600
export TEST_APPEND='frame_ms=90 streams=10 slow=10'

if [ "${1:-}" = short ]; then
	TEST_APPEND="$TEST_APPEND cycles=10 stride=11" TEST_TIMEOUT=600
	exec scripts/test/test.sh stress/races stress/allocations life controllers suppliers nodes kunit
fi

scripts/test/test.sh stress/ kunit text/ chips/ life/ overlays/ tool/ simulator/
scripts/test/coverage.sh "build/$(basename "$(scripts/kernel/test-kernel.sh $TEST_CONFIG)")"
