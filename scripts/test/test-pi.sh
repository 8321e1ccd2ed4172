#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the suites of selftests/pi/ on QEMU's Raspberry Pi 3, with Debian's stock
# kernel and the board's own device tree.
set -eu
. scripts/lib/host.sh
. scripts/lib/debian.sh
. scripts/qemu/guest.sh

out=build/pi
root=$out/root

# The board cannot power off, so QEMU is stopped once the guest has tried.
# Its CPUs spin until Linux starts them, which is slow if each has a thread of its own.
boot() {
	timeout 180 qemu-system-aarch64 -M raspi3b -accel tcg,thread=single \
		-nic none -display none -no-reboot \
		-serial "file:$console" -kernel "$stock/Image" -initrd "$root.cpio" -dtb "$out/pi.dtb" \
		-append "console=ttyAMA0 loglevel=1 panic=-1 run=/$1" </dev/null 2>"$out/qemu.log" &
	while kill -0 $! 2>/dev/null && ! grep -qs 'reboot: Power' "$console"; do
		sleep 1
	done
	kill $! 2>/dev/null || :
	wait
}

need_guest_tools
stock=$(scripts/kernel/stock-kernel.sh)

say "Building the modules and the guest"
sim_root "$root" "$stock/headers" "$stock/modules"
cp -r selftests "$root/"
pack_root "$root"
rm -rf $out/logs
mkdir $out/logs

for file in selftests/pi/*.sh; do
	suite=$(basename "$file" .sh)
	set -- "$@" "$suite"
	console=$out/logs/$suite.log

	# The simulator is there to decode the trace; no display is on its lines.
	# QEMU's board has neither I2C nor SPI.
	cp "$stock/rpi-3-b.dtb" $out/pi.dtb
	fdtput -c $out/pi.dtb /gpio-sim
	fdtput -t s $out/pi.dtb /gpio-sim compatible gpio-auxdisplay-sim
	NO_BUSES=yes config_of "$file" | scripts/qemu/apply-overlays.sh $out/pi.dtb

	start=$(date +%s)
	boot "$file"
	verdict "$out" "$suite" "$start"
done

total "$out" "$@"
