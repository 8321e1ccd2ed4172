# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Making a guest for QEMU: its files, its device tree, and the verdict on its console.

need_guest_tools() {
	need qemu-system-aarch64:qemu-system-arm dtc:device-tree-compiler cpio:cpio depmod:kmod \
		aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu
	quietly build/dtbs.log make dtbs
}

fetch_busybox() {
	refresh_index arm64
	unpack arm64 busybox-static "${cache:?}/busybox" '*/bin/busybox'
}

# new_root DIRECTORY: BusyBox, and the scripts that all guests have.
new_root() {
	if [ -z "${BUSYBOX:-}" ]; then
		on_debian || die "set BUSYBOX to a statically linked BusyBox for arm64"
		cached "$cache/busybox" fetch_busybox
		BUSYBOX=$(find "$cache/busybox" -type f -name busybox)
	fi

	rm -rf "$1"
	mkdir -p "$1/bin" "$1/dev" "$1/lib" "$1/proc" "$1/sys" "$1/tmp"
	cp "$BUSYBOX" "$1/bin/busybox"
	ln -s busybox "$1/bin/sh"
	cp scripts/qemu/init "$1/"
	cp scripts/qemu/boards.sh "$1/lib/"
	cp -r selftests/families "$1/lib/"
	families >"$1/lib/drivers"
}

# add_modules ROOT KERNEL DIRECTORY...: all the modules in those, for that kernel's build.
add_modules() {
	modules_root=$1
	release=$(kernel_release "$2")
	shift 2
	mkdir -p "$modules_root/lib/modules/$release"
	find "$@" -name '*.ko' -exec cp -t "$modules_root/lib/modules/$release" {} +
	quietly "$modules_root.log" env PATH="$PATH:/usr/sbin:/sbin" \
		depmod -b "$modules_root" "$release"
}

# sim_root ROOT KERNEL MODULES: a new root with the drivers, the simulator and that kernel's modules.
sim_root() {
	built=${1%/*}/$(realpath "$2" | digest)
	build_modules "$2" "$built" CONFIG_TEXTDISP_SIM=m
	new_root "$1"
	add_modules "$1" "$2" "$built" "$3"
}

# pack_root DIRECTORY: into DIRECTORY.cpio
pack_root() {
	(cd "$1" && find . | cpio -o -H newc -R 0:0 --quiet) >"$1.cpio"
}

# For one CPU; more take -smp.
virt='-M virt -cpu cortex-a53 -m 512 -nic none -display none -no-reboot'

# virt_tree FILE QEMU-OPTION... <config.txt: the board, the simulator and the overlays.
virt_tree() {
	tree=$1
	shift
	# shellcheck disable=SC2086 # a list of options
	quietly "$tree.log" qemu-system-aarch64 $virt -M dumpdtb="$tree" "$@"
	dtc -q -I dtb -O dts -o "$tree.dts" "$tree"
	cat "$tree.dts" scripts/qemu/sim.dtsi | dtc -q -@ -I dts -O dtb -o "$tree"
	scripts/qemu/apply-overlays.sh "$tree"
}

# config_for_all [PARAMETERS]: prints a line of config.txt for each family. With NO_BUSES
# set, it leaves out those on I2C and SPI.
config_for_all() (
	DESCRIPTIONS=selftests/families
	. scripts/qemu/boards.sh
	[ -z "${NO_BUSES:-}" ] || FAMILIES=$ON_GPIOS
	overlays_for_all "$@"
)

# config_of SUITE: prints the lines of config.txt that the comments of that file ask for.
config_of() {
	sed -n 's/^# dtoverlay=/dtoverlay=/p' "$1"
	! grep -q '^# all families' "$1" || config_for_all "$(sed -n 's/^# all families: //p' "$1")"
}

# verdict DIRECTORY SUITE START-TIME: judges the console of one boot.
verdict() {
	tr -d '\r' <"$1/logs/$2.log" | awk -v suite="$2" -v seconds=$(($(date +%s) - $3)) \
		-v count="$1/logs/$2.count" -f scripts/test/verdict.awk
}

# total DIRECTORY SUITE...: prints the closing line. A suite without a verdict has failed.
total() {
	logs=$1/logs
	shift
	for suite; do
		cat "$logs/${suite##*/}.count" || echo 0 1 0
	done | awk '
		{ passed += $1; failed += $2; skipped += $3 }
		END {
			printf "%d passed, %d failed%s\n", passed, failed,
				skipped ? ", " skipped " skipped" : ""
			exit failed || !passed
		}'
}
