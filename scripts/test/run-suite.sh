#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run-suite.sh KERNEL DIRECTORY SUITE
#
# Boots the guest in DIRECTORY for one suite, and prints its verdict. Comments
# at the top of a suite can ask for more:
#   # dtoverlay=...   a line of config.txt
#   # append: ...     more for the kernel's command line
#   # qemu: ...       options in place of the exact clock of -icount shift=0
# TEST_APPEND, TEST_CPUS and TEST_TIMEOUT, in seconds, apply to every suite.
set -eu
. scripts/lib/host.sh
. scripts/qemu/guest.sh

kernel=$1 out=$2 file=selftests/$3.sh suite=${3##*/}
log=$out/logs/$suite.log
start=$(date +%s)

append=$(sed -n 's/^# append: //p' "$file")
options=$(sed -n 's/^# qemu: //p' "$file")
# A kernel that is slowed by its checkers would never get done on a faster clock.
[ -z "${TEST_CONFIG:-}" ] || options=${options%-icount*}
options="${options:--icount shift=0,sleep=off} -smp ${TEST_CPUS:-1}"

# shellcheck disable=SC2086 # lists of options
{
	sed 's/^# //' "$file" | virt_tree "$out/logs/$suite.dtb" $options
	timeout --foreground "${TEST_TIMEOUT:-300}" qemu-system-aarch64 $virt $options \
		-serial "file:$log" -kernel "$kernel/arch/arm64/boot/Image" \
		-initrd "$out/root.cpio" -dtb "$out/logs/$suite.dtb" \
		-append "console=ttyAMA0 loglevel=1 panic=-1 panic_on_warn=1 oops=panic
			hung_task_panic=1 run=/$file $append ${TEST_APPEND:-}" </dev/null ||
		echo 'Bail out! QEMU failed or timed out' >>"$log"
}

verdict "$out" "$suite" "$start"
