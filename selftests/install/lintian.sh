#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The package as Debian's own checker sees it. This runs on the host.
. selftests/lib/ktap.sh

test_lintian_has_no_complaint() {
	succeeds lintian --allow-root --fail-on error,warning,info --display-info build/deb/*.changes
}

run_tests
