#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run-suite.sh KERNEL DIRECTORY SUITE
#
# Boots the guest in DIRECTORY for one suite, or runs one of selftests/host/ as it is,
# and prints its verdict. Comments at the top of a suite can ask for more:
#   # dtoverlay=...   a line of config.txt
#   # all families    one for each family; after a colon, with those parameters
#   # overlays: ...   the folder that those come from, in place of build/overlays
#   # append: ...     more for the kernel's command line
#   # qemu: ...       options in place of the exact clock of -icount shift=0
#   # reboot: ...     a suite to boot next, with the overlay that this one has printed
#                     in base64, on lines that start with "# overlay: "
# TEST_APPEND, TEST_CPUS and TEST_TIMEOUT, in seconds, apply to every suite.
set -eu
. scripts/lib/host.sh
. scripts/qemu/guest.sh

kernel=$1 out=$2 suite=${3##*/}
log=$out/logs/$suite.log tree=$out/logs/$suite.dtb
start=$(date +%s)

# boot FILE [OVERLAY]
# shellcheck disable=SC2086 # lists of options
boot() {
	append=$(sed -n 's/^# append: //p' "$1")
	options=$(sed -n 's/^# qemu: //p' "$1")
	# A kernel that is slowed by its checkers would never get done on a faster clock.
	[ -z "${TEST_CONFIG:-}" ] || options=${options%-icount*}
	options="${options:--icount shift=0,sleep=off} -smp ${TEST_CPUS:-1}"

	OVERLAYS=$(sed -n 's/^# overlays: //p' "$1")
	export OVERLAYS
	config_of "$1" | virt_tree "$tree" $options
	[ $# -eq 1 ] || fdtoverlay -i "$tree" -o "$tree" "$2"
	# QEMU translates a library anew for each address that it is loaded at, hence norandmaps.
	timeout --foreground "${TEST_TIMEOUT:-300}" qemu-system-aarch64 $virt $options \
		-chardev "file,id=console,path=$log,append=on" -serial chardev:console \
		-kernel "$kernel/arch/arm64/boot/Image" -initrd "$out/root.cpio" -dtb "$tree" \
		-append "console=ttyAMA0 loglevel=1 panic=-1 panic_on_warn=1 oops=panic
			hung_task_panic=1 norandmaps run=/$1 $append ${TEST_APPEND:-}" </dev/null ||
		echo 'Bail out! QEMU failed or timed out' >>"$log"
}

case $3 in
host/*)
	mkdir "$out/logs/$suite"
	ON_HOST=yes TMPDIR=$out/logs/$suite "selftests/$3.sh" >"$log" 2>&1 &&
		echo '# finished' >>"$log"
	;;
*) boot "selftests/$3.sh" ;;
esac

next=$(sed -n 's/^# reboot: //p' "selftests/$3.sh")
if [ -n "$next" ]; then
	sed -n 's/^# overlay: //p' "$log" | tr -d '\r' | base64 -d >"$tree.kept"
	boot "selftests/$next.sh" "$tree.kept"
fi

verdict "$out" "$suite" "$start"
