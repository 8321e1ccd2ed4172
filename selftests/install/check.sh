# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Each check prints one line for test-install.sh to count. A failure shows its output as well.

# check NAME COMMAND...
check() {
	checked=$1
	shift
	if "$@" >"${TMPDIR:-/tmp}/output" 2>&1; then
		echo "ok - $checked"
	else
		echo "not ok - $checked"
		tail -n 20 "${TMPDIR:-/tmp}/output" | sed 's/^/# /'
	fi
}

said_it() {
	printf '%s\n' "$said"
	case $said in *"$wanted"*) ;; *) return 1 ;; esac
}

# prints TEXT COMMAND...: whether it succeeds, and with that in its output.
prints() {
	wanted=$1
	shift
	said=$("$@" 2>&1) && said_it
}

# refuses TEXT COMMAND...: whether it fails, and with that in its output.
refuses() {
	wanted=$1
	shift
	! said=$("$@" 2>&1) && said_it
}

not() {
	! "$@"
}
