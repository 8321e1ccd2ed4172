#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "make install" by root in a user's clone, on the system that package.sh has left.
. selftests/install/chroot.sh

as_pi() {
	setpriv --reuid pi --regid pi --init-groups env HOME=/tmp/pi "$@"
}

all_is_the_users() {
	same "root's files in the clone" '' "$(find . ! -user pi)"
	same 'the copies left' '' "$(find /tmp -maxdepth 1 -name 'tmp.*')"
}

test_make_install_names_missing_headers() {
	refused 'no kernel headers' make install KVER=0
}

test_make_install_asks_for_root() {
	refused 'as root' as_pi make install
}

test_make_install_refuses_a_prefix_with_a_blank() {
	refused PREFIX make install PREFIX='/opt/a b'
}

test_make_install_works_from_a_clone() {
	succeeds make install KVER="$first"
}

test_it_leaves_nothing_of_roots_in_the_clone() {
	all_is_the_users
}

test_it_indexes_the_modules() {
	has_modules "$first" gpio-auxdisplay
}

test_its_tool_runs() {
	succeeds /usr/local/bin/auxdisplay --help
}

test_it_leaves_the_clone_clean() {
	changes=$(as_pi git status --porcelain --ignored)
	same 'the changes' '' "$changes"
}

test_its_overlays_are_in_boot_overlays() {
	succeeds as_pi make dtbs
	same_overlays build/overlays
	rm -r build
}

test_it_lets_a_member_of_gpio_in() {
	in_group pi 1
}

test_make_uninstall_works() {
	succeeds make uninstall
	all_is_the_users
}

test_after_make_uninstall_all_is_as_before() {
	as_before
}

test_make_install_takes_kdir_prefix_and_destdir() {
	succeeds make install KDIR="../../lib/modules/$first/build" PREFIX=/opt/aux DESTDIR=../../tmp/stage
}

test_the_rule_follows_prefix() {
	succeeds grep '"/opt/aux/share/' /tmp/stage/etc/udev/rules.d/*.rules
}

test_the_unit_follows_prefix() {
	succeeds grep =/opt/aux/bin/ /tmp/stage/etc/systemd/system/*.service
}

test_nothing_changes_outside_destdir() {
	as_before
}

test_make_uninstall_empties_destdir() {
	make -s uninstall PREFIX=/opt/aux DESTDIR=/tmp/stage
	same 'the files' '' "$(find /tmp/stage ! -type d)"
}

test_make_dtbs_installs_dtc() {
	succeeds apt_get purge device-tree-compiler
	prints 'Installing with apt-get: device-tree-compiler' make dtbs
	holds 'an overlay is built' -s build/overlays/ltn111.dtbo
	rm -r build
}

test_elsewhere_than_on_debian_make_install_names_what_is_missing() {
	rm /etc/os-release /usr/bin/dtc
	refused 'please install: dtc' make install KVER="$first"
}

test_elsewhere_than_on_debian_make_dtbs_names_what_is_missing() {
	refused 'please install: dtc' make dtbs
}

git init -q -b main
git add .
git -c user.name=test -c user.email=test@test.invalid commit -q -m Test
git clone -q file:///srv/origin /srv/clone
chown -R pi: /srv/clone
cd /srv/clone || exit

# Older systems mount the boot partition on /boot.
mv "$folder" /boot
rm -r /boot/firmware
folder=/boot/overlays
snapshot >/tmp/before
run_tests
