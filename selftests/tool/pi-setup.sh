#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The tool and the package's scripts on the boot partitions and device trees of real systems.
# slow
. /selftests/lib/owner.sh

boot=/boot/firmware
# Tests mount over it, as a running kernel lets no label change.
symbols=/sys/firmware/devicetree/base/__symbols__
UBUNTU='[all] os_prefix=current/ [tryboot] os_prefix=new/ [all] kernel=vmlinuz'

# partition LINES FILE...: a new one, with those words as the lines of its config.txt
partition() {
	# shellcheck disable=SC2114 # it is the guest's
	rm -rf /boot /etc/flash-kernel /var/lib/gpio-auxdisplay
	mkdir -p $boot
	echo "$1" | tr ' ~' '\n ' >$boot/config.txt
	shift
	for file; do
		mkdir -p "$(dirname "$file")"
		touch "$file"
	done
}

firmware_overlays() {
	"${tool:-/auxdisplay}/firmware-overlays" "$@"
}

# copies_are PLACE...
copies_are() {
	same 'the copies' "$*" \
		"$(find /boot /etc -name '*tm1637.dtbo' | sed 's/tm1637.dtbo$//' | sort | xargs)"
}

# Each row is config.txt, the other files, and where the firmware looks.
test_overlays_go_where_the_firmware_looks() {
	# Two overlays are enough to show where they all go.
	cp -r /auxdisplay /tmp/two
	rm /tmp/two/overlays
	mkdir /tmp/two/overlays
	cp /overlays/tm1637*.dtbo /tmp/two/overlays/
	tool=/tmp/two

	while IFS='|' read -r row files places; do
		# shellcheck disable=SC2086 # a list of files
		partition "$row" $files
		echo os_prefix=other/ >$boot/more.txt
		before=$(find /boot /etc | sort)
		firmware_overlays install
		copies_are "$places"
		firmware_overlays remove
		same 'what is left' "$before" "$(find /boot /etc | sort)"
	done <<-END
		||$boot/overlays/
		$UBUNTU|$boot/current/overlays/README|$boot/current/overlays/
		$UBUNTU|$boot/current/overlays/README $boot/new/overlays/README|$boot/current/overlays/ $boot/new/overlays/
		$UBUNTU|$boot/current/vmlinuz|$boot/overlays/
		$UBUNTU|$boot/current/overlays/README /etc/flash-kernel/dtbs/x|$boot/current/overlays/ /etc/flash-kernel/dtbs/overlays/
		kernel=vmlinuz|/etc/flash-kernel/dtbs/x|$boot/overlays/
		#os_prefix=a/ [none] os_prefix=a/|$boot/a/overlays/README|$boot/overlays/
		os_prefix=a/ os_prefix=b-$(printf '\r')|$boot/a/overlays/README $boot/b-overlays/README|$boot/b-overlays/
		[pi5] os_prefix=a/|$boot/a/overlays/README|$boot/a/overlays/ $boot/overlays/
		overlay_prefix=dt/ os_prefix=a/|$boot/a/dt/README|$boot/a/dt/
		overlay_prefix=dt-||$boot/dt-
		include~config.txt include~more.txt|$boot/other/overlays/README|$boot/other/overlays/
	END
}

# As flash-kernel does it: new/ is made from nothing, is tried, and becomes current/.
test_overlays_outlast_a_kernel_update_of_ubuntu() {
	partition "$UBUNTU" $boot/current/overlays/README /etc/flash-kernel/dtbs/x
	firmware_overlays install
	mkdir -p $boot/new/overlays
	cp /etc/flash-kernel/dtbs/overlays/* $boot/current/overlays/README $boot/new/overlays/
	mv $boot/current $boot/old
	mv $boot/new $boot/current
	succeeds cmp /overlays/tm1637.dtbo $boot/current/overlays/tm1637.dtbo

	firmware_overlays remove
	copies_are ''
}

test_what_0_2_0_left_on_ubuntu_is_still_removed() {
	partition "$UBUNTU" $boot/current/overlays/README /var/lib/gpio-auxdisplay/made-folder
	for folder in $boot/overlays /var/lib/gpio-auxdisplay/overlays; do
		mkdir "$folder"
		cp /selftests/released/0.2.0/tm1637.dtbo "$folder/"
	done
	firmware_overlays install
	succeeds cmp /overlays/tm1637.dtbo $boot/current/overlays/tm1637.dtbo
	firmware_overlays remove
	same 'what is left' 'config.txt current' "$(cd $boot && echo *)"
}

test_the_note_in_boot_is_not_taken_for_the_partition() {
	partition '' /boot/config.txt
	rm $boot/config.txt
	prints 'no Raspberry Pi boot partition' firmware_overlays install
	rmdir $boot
	firmware_overlays install
	copies_are /boot/overlays/
}

test_list_names_an_overlay_that_the_firmware_will_not_find() {
	partition "$UBUNTU dtoverlay=tm1637,points dtoverlay=w1-gpio" $boot/current/overlays/README \
		$boot/overlays/tm1637.dtbo
	exits 1 "$boot/current/overlays/tm1637.dtbo is missing; " auxdisplay list
	same 'the lines' 1 "$(echo "$output" | wc -l)"
	firmware_overlays install
	exits 1 "$boot/config.txt has a line for one. Reboot" auxdisplay list
	sed -i /tm1637/d $boot/config.txt
	exits 1 "$boot/config.txt needs a dtoverlay= line" auxdisplay list
}

test_list_follows_an_include() {
	shipped ltn111
	partition 'dtoverlay=tm1637 include~usercfg.txt' $boot/overlays/tm1637.dtbo
	printf '\ndtoverlay=tm1637\n' >$boot/usercfg.txt
	exits 0 "lines 1 of $boot/config.txt and 2 of $boot/usercfg.txt have merged" auxdisplay list
}

test_map_names_each_place_for_its_overlay() {
	partition "$UBUNTU" $boot/current/overlays/README /etc/flash-kernel/dtbs/x
	build ltm-8530
	interview
	said 'sudo cp' 2
	said "sudo cp d-map.dtbo $boot/current/overlays/d-map.dtbo"
	said 'sudo cp d-map.dtbo /etc/flash-kernel/dtbs/overlays/d-map.dtbo'
}

test_list_says_that_a_tree_lacks_the_labels() {
	partition ''
	for row in gpio i2c1 pwm; do
		mount -t tmpfs none $symbols
		(cd $symbols && touch gpio i2c1 pwm && rm $row)
		told=$(auxdisplay list 2>&1) || :
		umount $symbols
		exits 0 "no overlay can apply here, as the device tree lacks the label \"$row\"" echo "$told"
	done
}

# Each row is an overlay of ours, a node and its pins as a Pi's tree has them, and the complaint.
test_list_names_a_function_that_has_the_same_pins() {
	partition ''
	cp -r $symbols /tmp/
	mount --bind /tmp/__symbols__ $symbols
	for symbol in spi0=/spi@0 spi1=/spi@1 uart2=/serial@2 i2c5=/i2c@5; do
		printf '%s\0' "${symbol#*=}" >"$symbols/${symbol%=*}"
	done

	while IFS='|' read -r part row group complaint; do
		shipped "$part"
		# The status keeps the simulator's I2C bus from taking the group for a chip.
		apply "}; &gpio { group: group { status = \"disabled\"; $group }; };
			&{/} { $row pinctrl-0 = <&group>; };"
		same 'the complaint' "${complaint:+auxdisplay: $part: it shares $complaint}" \
			"$(auxdisplay list 2>&1 >/dev/null | sed 's/;.*//')"
		start_again
	done <<-'END'
		max7219|spi@0 {|brcm,pins = <9 10 11>;|GPIOs 10, 11 with SPI0, /spi@0
		max7219|spi@0 { status = "okay";|pins = "gpio7", "gpio8";|GPIO 8 with SPI0, /spi@0
		max7219|spi@0 { status = "disabled";|brcm,pins = <9 10 11>;|
		max7219|spi@1 {|brcm,pins = <19 20 21>;|
		ltn111|spi@1 {|brcm,pins = <19 20 21>;|GPIOs 19, 20, 21 with SPI1, /spi@1
		ltn111|i2s@3 {|brcm,pins = <18 19 20 21>;|GPIOs 19, 20, 21 with I2S, /i2s@3
		ltn111|i2c@5 {|brcm,pins = <12 13>;|GPIO 13 with I2C5, /i2c@5
		pt6961|serial@2 {|tx { pins = "gpio4"; }; rx { pins = "gpio5"; };|GPIO 5 with UART2, /serial@2
		pt6961|onewire@11 {|brcm,pins = <17>;|GPIO 17 with 1-Wire, /onewire@11
		pt6961|fan {|brcm,pins = <27>;|GPIO 27 with /fan
	END
	umount $symbols
}

run_tests
