#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The package's life, from install to purge. It and a later version of it are in /srv.
. selftests/install/chroot.sh

arch=$(dpkg --print-architecture)
share=/usr/share/gpio-auxdisplay

kernel_hooks() {
	run-parts --regex auxdisplay --exit-on-error --arg="$first" /etc/kernel/postinst.d
}

test_the_package_installs() {
	succeeds apt_get install /srv/first.deb
}

test_dkms_builds_and_indexes_the_modules() {
	has_modules "$first" dkms
}

test_dkms_leaves_out_a_kernel_before_6_1() {
	refused BUILD_EXCLUSIVE dkms build -k 5.15.0 \
		--kernelsourcedir "/lib/modules/$first/build" "$(dkms status | sed 's/,.*//')"
}

test_dkms_builds_the_rest_for_a_kernel_without_i2c() {
	mkdir /tmp/bare
	grep -v '^CONFIG_I2C=' "/lib/modules/$first/build/.config" >/tmp/bare/.config
	# shellcheck disable=SC2016 # bash expands it
	same 'the modules' "$(shipped_modules | sed 's|.*/||; /ht16k33a/d' | xargs)" \
		"$(kernel_source_dir=/tmp/bare bash -c \
			'. /usr/src/gpio-auxdisplay-*/dkms.conf && echo "${BUILT_MODULE_NAME[@]}"')"
}

test_the_tool_runs() {
	succeeds auxdisplay --help
}

test_the_tool_and_the_rule_know_each_driver_that_was_built() {
	modules=$(find "/lib/modules/$first/updates/dkms" -name '*.ko*' ! -name 'textdisp.*')
	for module in $modules; do
		row=$(modinfo -F name "$module")
		modinfo -F alias "$module" | sed -n "s/^of:N\*T\*C\([^*]*\)$/\1 $row/p" >>/tmp/aliases
		succeeds grep "DRIVERS==.*[\"|]${row}[\"|]" /usr/lib/udev/rules.d/60-gpio-auxdisplay.rules
	done
	same 'the parts' "$(grep -v -e -backpack /tmp/aliases | sort)" "$(sort $share/parts)"
}

test_the_overlays_are_on_the_boot_partition() {
	same_overlays $share/overlays
}

test_anothers_overlay_of_the_same_name_stays() {
	succeeds grep -x theirs "$folder/tm1638.dtbo"
}

test_a_member_of_gpio_joins_auxdisplay() {
	in_group pi 1
}

test_other_users_do_not() {
	in_group other 0
}

test_make_uninstall_leaves_the_package_alone() {
	refused 'apt purge' make uninstall
}

test_a_second_kernels_headers_install() {
	succeeds apt_get install "linux-headers-rt-$arch"
}

test_dkms_builds_for_a_later_kernel() {
	has_modules "$(basename /lib/modules/*-rt-*)" dkms
}

test_a_kernel_upgrade_puts_lost_overlays_back() {
	rm -r "$folder"
	kernel_hooks
	succeeds diff -r $share/overlays "$folder"
}

test_a_kernel_upgrade_keeps_an_edited_overlay() {
	add_foreign_overlays
	echo corrected >"$folder/ltm-0340em-02.dtbo"
	prints "keeping your $folder/ltm-0340" kernel_hooks
}

# DKMS takes the last of /boot/config-* for the newest kernel, and by itself builds for no other.
test_the_package_upgrades() {
	gpasswd --delete pi auxdisplay >/dev/null
	touch "/boot/config-$first"
	succeeds apt_get install /srv/later.deb
	rm "/boot/config-$first"
}

test_an_upgrade_builds_for_every_kernel_with_headers() {
	has_modules "$first" dkms
	has_modules "$(basename /lib/modules/*-rt-*)" dkms
	succeeds dkms remove gpio-auxdisplay/99 -k "$(basename /lib/modules/*-rt-*)"
	succeeds apt_get purge --autoremove "linux-headers-rt-$arch"
	rm -rf /lib/modules/*-rt-*
}

test_dkms_has_the_new_version_alone() {
	same 'the status' 'gpio-auxdisplay/99 installed' "$(dkms status | sed 's/,.*://')"
}

test_an_upgrade_renews_an_overlay() {
	prints later fdtget "$folder/ltn111.dtbo" / model
}

test_an_upgrade_drops_an_overlay_that_is_no_longer_shipped() {
	holds 'it is gone' ! -e "$folder/ltm-8530.dtbo"
}

test_an_upgrade_keeps_an_edited_overlay() {
	succeeds grep -x corrected "$folder/ltm-0340em-02.dtbo"
}

test_an_upgrade_does_not_let_a_user_back_in() {
	in_group pi 0
}

test_an_upgrade_brings_a_family_that_only_kbuild_names() {
	prints /updates/dkms/newcomer.ko modinfo -k "$first" -n newcomer
	succeeds grep -x 'test,newcomer newcomer' $share/parts
	succeeds grep 'DRIVERS==.*|newcomer"' /usr/lib/udev/rules.d/60-gpio-auxdisplay.rules
}

test_the_package_can_be_removed() {
	succeeds apt_get remove gpio-auxdisplay
}

test_removal_takes_the_modules() {
	refused 'not found' modinfo -k "$first" textdisp
}

test_the_kernel_hook_is_harmless_after_removal() {
	succeeds kernel_hooks
}

test_removal_leaves_the_owners_overlays_and_no_others() {
	same 'the overlays' 'foreign corrected theirs' "$(cat "$folder"/* | xargs)"
}

test_the_package_can_be_purged() {
	rm -f "$folder/ltm-0340em-02.dtbo"
	succeeds apt_get purge gpio-auxdisplay
}

test_after_purge_all_is_as_before() {
	as_before
}

groupadd --system gpio
useradd -G gpio pi
useradd other
mkdir -p "$folder"
touch /boot/firmware/config.txt
add_foreign_overlays
apt_get update >/dev/null
snapshot >/tmp/before
run_tests
