#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in the throwaway Debian, from a copy of the sources in /srv/origin. The package and a later
# version of it are in /srv.
set -u
[ "$PWD" = /srv/origin ] || { echo "this wrecks a system; use make test-install" >&2; exit 1; }
. selftests/install/check.sh

arch=$(dpkg --print-architecture)
first=$(ls /lib/modules)
folder=/boot/firmware/overlays
shipped=/usr/share/gpio-auxdisplay/overlays

apt_get() {
	apt-get -y --no-install-recommends "$@"
}

# Every name, and the content of all that is configuration, less the package tools' own records.
snapshot() {
	find / -xdev \( -path /srv -o -path /tmp -o -path /root -o -path /var/cache \
		-o -path /var/log -o -path /var/lib/apt -o -path /var/lib/dpkg \
		-o -path '/var/lib/dkms/mok.*' -o -name 'modules.*' \) -prune -o -print | sort
	find /boot /etc -type f ! -name '*-' -exec md5sum {} + | sort
}

as_before() {
	snapshot | diff /tmp/before -
}

# has_modules RELEASE FOLDER
has_modules() {
	for module in textdisp pt6961 mm5450 ltn111; do
		prints "/updates/$2/$module.ko" modinfo -k "$1" -n "$module" || return
	done
	prints textdisp.ko modprobe -S "$1" --show-depends 'of:NlcdT(null)Cphilips,ltn111'
}

in_group() {
	id -nG "$1" | grep -w auxdisplay
}

same_overlays() {
	diff -r -x foreign.dtbo -x tm1638.dtbo "$1" "$folder"
}

kernel_hooks() {
	run-parts --regex auxdisplay --exit-on-error --arg="$first" /etc/kernel/postinst.d
}

groupadd --system gpio
useradd -G gpio pi
useradd other
mkdir -p "$folder"
touch /boot/firmware/config.txt
echo foreign >"$folder/foreign.dtbo"
echo theirs >"$folder/tm1638.dtbo"
apt_get update >/dev/null
snapshot >/tmp/before

check "the package installs" apt_get install /srv/first.deb
check "DKMS builds and indexes the modules for $first" has_modules "$first" dkms
check "DKMS leaves out a kernel before 6.1" refuses BUILD_EXCLUSIVE dkms build -k 5.15.0 \
	--kernelsourcedir "/lib/modules/$first/build" "$(dkms status | sed 's/,.*//')"
check "the tool runs" auxdisplay --help
check "the overlays are on the boot partition" same_overlays "$shipped"
check "another's overlay of the same name stays" grep -x theirs "$folder/tm1638.dtbo"
check "a member of gpio joins auxdisplay" in_group pi
check "other users do not" not in_group other
check "make uninstall leaves the package alone" refuses "apt purge" make uninstall

check "a second kernel's headers install" apt_get install "linux-headers-rt-$arch"
check "DKMS builds for a later kernel" has_modules "$(basename /lib/modules/*-rt-*)" dkms
apt_get purge --autoremove "linux-headers-rt-$arch" >/dev/null 2>&1
rm -rf /lib/modules/*-rt-*

rm -r "$folder"
kernel_hooks
check "a kernel upgrade puts lost overlays back" diff -r "$shipped" "$folder"
echo foreign >"$folder/foreign.dtbo"
echo theirs >"$folder/tm1638.dtbo"
echo corrected >"$folder/ltm-0340em-02.dtbo"
check "a kernel upgrade keeps an edited overlay" prints "keeping your $folder/ltm-0340" kernel_hooks

gpasswd --delete pi auxdisplay >/dev/null
check "the package upgrades" apt_get install /srv/later.deb
check "DKMS has the new version alone" \
	test "$(dkms status | sed 's/,.*://')" = "gpio-auxdisplay/99 installed"
check "an upgrade renews an overlay" prints later fdtget "$folder/ltn111.dtbo" / model
check "an upgrade drops an overlay that is no longer shipped" test ! -e "$folder/ltm-8530.dtbo"
check "an upgrade keeps an edited overlay" grep -x corrected "$folder/ltm-0340em-02.dtbo"
check "an upgrade does not let a user back in" not in_group pi

check "the package can be removed" apt_get remove gpio-auxdisplay
check "removal takes the modules" not modinfo -k "$first" textdisp
check "the kernel hook is harmless after removal" kernel_hooks
check "removal leaves the owner's overlays and no others" \
	test "$(cat "$folder"/* | xargs)" = "foreign corrected theirs"
rm -f "$folder/ltm-0340em-02.dtbo"
check "the package can be purged" apt_get purge gpio-auxdisplay
check "after purge, all is as before" as_before

git init -q -b main
git add .
git -c user.name=test -c user.email=test@test.invalid commit -q -m Test
git clone -q file:///srv/origin /srv/clone
cd /srv/clone || exit

# Older systems mount the boot partition on /boot.
mv "$folder" /boot
rm -r /boot/firmware
folder=/boot/overlays
snapshot >/tmp/before

check "make install names missing headers" refuses "no kernel headers" make install KVER=0
check "make install asks for root" refuses "as root" \
	setpriv --reuid pi env HOME=/tmp/pi sh -c 'cp -r . ~ && make -C ~ install'
check "make install refuses a PREFIX with a blank" refuses PREFIX make install PREFIX='/opt/a b'

check "make install works from a clone" make install KVER="$first"
check "it indexes the modules" has_modules "$first" gpio-auxdisplay
check "its tool runs" /usr/local/bin/auxdisplay --help
check "its overlays are in /boot/overlays" same_overlays build/overlays
check "it lets a member of gpio in" in_group pi
check "it leaves the clone clean" test -z "$(git status --porcelain)"
check "make uninstall works" make uninstall
check "after make uninstall, all is as before" as_before

check "make install takes KDIR, PREFIX and DESTDIR" \
	make install KDIR="/lib/modules/$first/build" PREFIX=/opt/aux DESTDIR=/tmp/stage
check "the rule follows PREFIX" grep '"/opt/aux/share/' /tmp/stage/etc/udev/rules.d/*.rules
check "the unit follows PREFIX" grep =/opt/aux/bin/ /tmp/stage/etc/systemd/system/*.service
check "nothing changes outside DESTDIR" as_before
make -s uninstall PREFIX=/opt/aux DESTDIR=/tmp/stage
check "make uninstall empties DESTDIR" test -z "$(find /tmp/stage ! -type d)"

rm /etc/os-release /usr/bin/dtc
check "elsewhere than on Debian, make install names what is missing" \
	refuses "please install: dtc" make install KVER="$first"

echo "# finished"
