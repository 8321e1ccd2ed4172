#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every linter, with the test kernel's own scripts. Any complaint is a failure.
set -eu
. scripts/lib/host.sh

sources() {
	find .ci debian drivers dts kunit scripts selftests tools -type f "$@" | LC_ALL=C sort
}

need shellcheck:shellcheck sparse:sparse
kernel=$(scripts/kernel/test-kernel.sh)
tools=$kernel/source/scripts

say shellcheck
sources -exec grep -lE '^#!/bin/sh|^# shellcheck shell=(ba)?sh' {} + | xargs shellcheck -x

say "the wizard's state"
awk -f scripts/lint/wizard.awk tools/auxdisplay/map/*.awk

say 'checkpatch.pl --strict'
sources \( -name '*.[ch]' -o -name '*.dts*' -o -name Kbuild \) ! -name '*.mod.c' |
	xargs -n 20 -P "$(nproc)" "$tools/checkpatch.pl" --strict --no-tree --terse --no-summary \
		--show-types -f Kconfig

say kernel-doc
"$tools/kernel-doc" -none -Werror drivers/*/*.h drivers/*/*/*.h

say 'sparse, with W=1'
build_modules "$kernel" build/lint W=1 C=2 CONFIG_TEXTDISP_SIM=m
no_warnings build/lint.log

say layers
scripts/lint/layers.sh build/lint

say dt-schema
scripts/lint/bindings.sh "$kernel/source"
