#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: demo.sh [PICTURE]
#
# Boots Debian's stock kernel with one simulated display of each family. With
# KERNEL_SRC set, it boots a kernel built from there instead. With PICTURE, it only
# draws some of the displays into that SVG file.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh
. scripts/qemu/guest.sh

out=build/demo
root=$out/root

need_guest_tools
if [ -n "${KERNEL_SRC:-}" ] || ! on_debian; then
	headers=$(scripts/kernel/test-kernel.sh)
	image=$headers/arch/arm64/boot/Image modules=$headers/drivers
else
	stock=$(scripts/kernel/stock-kernel.sh)
	headers=$stock/headers image=$stock/Image modules=$stock/modules
fi

say "Building the drivers against that kernel's headers"
sim_root "$root" "$headers" "$modules"
cp -r scripts/demo "$root/"
pack_root "$root"

config_for_all | virt_tree "$out/virt.dtb"
dtc -q -I dts -O dtb -o "$out/panel.dtbo" scripts/demo/panel.dts
fdtoverlay -i "$out/virt.dtb" -o "$out/virt.dtb" "$out/panel.dtbo"

# boot SCRIPT QEMU-COMMAND...
boot() {
	script=$1
	shift
	say "Booting Linux $release in QEMU"
	# shellcheck disable=SC2086 # a list of options
	"$@" $virt -kernel "$image" -initrd "$root.cpio" -dtb "$out/virt.dtb" \
		-append "console=ttyAMA0 loglevel=0 panic=-1 run=/demo/$script"
}

if [ $# -eq 1 ]; then
	boot pose.sh timeout 300 qemu-system-aarch64 -icount shift=0,sleep=off -serial stdio \
		</dev/null | tr -d '\r' | awk -f scripts/demo/svg.awk >"$out/picture.svg"
	mv "$out/picture.svg" "$1"
elif [ -t 0 ] && [ -t 1 ]; then
	# Whatever ends QEMU, the whole screen scrolls again afterwards.
	trap 'printf "\0337\033[r\0338\n"' EXIT
	boot "shell.sh size=$(stty size | tr ' ' x)" qemu-system-aarch64 -serial mon:stdio
else
	# On the exact clock, a busy host cannot make the tour draw before the text is there.
	boot tour.sh timeout 300 qemu-system-aarch64 -icount shift=0,sleep=off -serial stdio \
		</dev/null | tr -d '\r' | tee "$out/tour.txt"
	grep -q '^That was the tour' "$out/tour.txt" || die "the tour did not finish"
fi
