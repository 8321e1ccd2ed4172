# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Runs each function of a suite whose name starts with test_, in a shell of its
# own that stops at the first error, and prints the results as KTAP.

SKIPPED=77
scratch=${TMPDIR:-/tmp}

# kernel_log ARGUMENT...: a suite that runs on the host has no business with its kernel.
kernel_log() {
	[ -n "${ON_HOST:-}" ] || dmesg "$@"
}

# A test that goes through a table keeps its place here, for the message of a failure.
export row=

fail() {
	printf '# %s\n' "$@"
	exit 1
}

skip() {
	echo "$*" >"$scratch/skip-reason"
	exit $SKIPPED
}

# same WHAT EXPECTED ACTUAL
same() {
	[ "$2" = "$3" ] || fail "$1${row:+, in the row: $row}" "expected: $2" "     got: $3"
	asserted=yes
}

# holds WHAT EXPRESSION...: as test(1) reads it
holds() {
	claim=$1
	shift
	test "$@" || fail "$claim${row:+, in the row: $row}" "not true: $*"
	asserted=yes
}

# refused ERROR COMMAND...: it fails, with that in its message.
refused() {
	error=$1
	shift
	if message=$("$@" 2>&1); then
		fail "$* was accepted"
	fi
	case $message in
	*"$error"*) asserted=yes ;;
	*) fail "$*" "expected: $error" "     got: $message" ;;
	esac
}

# prints TEXT COMMAND...: it succeeds, with that in its output.
prints() {
	wanted=$1
	shift
	printed=$("$@" 2>&1) || fail "$* failed" "$(printf '%s\n' "$printed" | tail -n 20)"
	case $printed in
	*"$wanted"*) asserted=yes ;;
	*) fail "$*" "expected: $wanted" "     got: $printed" ;;
	esac
}

succeeds() {
	prints '' "$@"
}

# logged TEXT [TIMES]: the kernel's log has that on so many lines, by default one.
logged() {
	same "lines in the log with: $1" "${2:-1}" "$(dmesg | grep -cF -- "$1")"
}

# A suite may replace these two. The first is part of each test that has passed so far; the
# second follows every test.
after_test() {
	:
}

clean_up() {
	:
}

run_test() {
	asserted=no
	set -e
	"$1"
	[ $asserted = yes ] || fail "the test asserted nothing"
	after_test
}

run_tests() {
	tests=$(sed -n 's/^\(test_[a-z0-9_]*\)() {$/\1/p' "$0")
	number=0

	# shellcheck disable=SC2086 # a list of names
	set -- $tests
	echo 'KTAP version 1'
	echo "1..$#"

	for test; do
		kernel_log -c >/dev/null
		(run_test "$test") </dev/null
		result=$?
		description="$((number += 1)) $(echo "${test#test_}" | tr _ ' ')"

		# Whatever the kernel has to complain about, the host wants to see.
		if [ $result -ne 0 ] && [ $result -ne $SKIPPED ]; then
			kernel_log | tail -n 20 | sed 's/^/# /'
		fi
		clean_up
		kernel_log | grep -E 'BUG:|WARNING:|UBSAN:|ERROR: memory leak' && result=1

		case $result in
		0) echo "ok $description" ;;
		"$SKIPPED") echo "ok $description # SKIP $(cat "$scratch/skip-reason")" ;;
		*) echo "not ok $description" ;;
		esac
	done
}
