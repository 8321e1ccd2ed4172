#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stress.sh [short]
#
# Runs the suites on a kernel with every checker on and 2 CPUs, then reports
# line coverage. That kernel is some 15 times slower, so the seeded campaigns
# are shorter than in "make test". The short form has fewer suites, cycles and allocations.
set -eu

export TEST_CONFIG=scripts/kernel/stress.config TEST_CPUS=2 TEST_TIMEOUT=3600 TEST_APPEND='frame_ms=90 faults=100 streams=10'

if [ "${1:-}" = short ]; then
	TEST_APPEND="$TEST_APPEND cycles=10 stride=11" TEST_TIMEOUT=600
	exec scripts/test/test.sh stress/races stress/allocations life controllers suppliers nodes kunit
fi

# shellcheck disable=SC2046 # a list of names
scripts/test/test.sh $(printf '%s\n' selftests/stress/*.sh selftests/*.sh | sed 's|^selftests/||; s|\.sh$||')
scripts/test/coverage.sh "build/$(basename "$(scripts/kernel/test-kernel.sh $TEST_CONFIG)")"
