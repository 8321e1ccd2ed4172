#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "auxdisplay add" refuses, and what it says about the wires.
. selftests/lib/add-host.sh

# rows: each is the file, the arguments, and why they are refused, if they are.
rows() {
	while IFS='|' read -r file arguments why; do
		row="$file|$arguments"
		has_text "$file"
		# shellcheck disable=SC2086 # a command line
		if [ -n "$why" ]; then
			turned_down "$why" $arguments
		else
			succeeds auxdisplay add --dry-run $arguments
		fi
	done
}

test_usage() {
	for row in 'add --yes' 'add --fast' 'remove a b' 'remove --dry-run' 'list --yes'; do
		# shellcheck disable=SC2086 # a command line
		auxdisplay $row 2>/dev/null && status=0 || status=$?
		same 'the status' 2 "$status"
	done
	prints dtoverlay=tm1637,points auxdisplay add tm1637 --dry-run -- points
}

test_a_wrong_overlay_parameter_or_value() {
	rows <<-'END'
		|lcd|no overlay "lcd"
		|../overlays/tm1637|no overlay
		|tm1637,points|put blanks between
		|dtoverlay=tm1637,points|leave "dtoverlay=" out
		|tm1637 mode|needs a value, as in mode=terminal
		|tm1637 addr=27|no parameter "addr"
		|tm1637 points points=off|given twice
		|tm1637 points=maybe|points cannot be "maybe"
		|tm1637 points=off rotate=180 retain=y speed=250000 brightness=8|
		|tm1637 rotate=90|rotate cannot be
		|tm1637 mode=fast|one of terminal, lines
		|tm1637 pin_clk|needs a number
		|tm1637 pin_clk=on|needs a number
		|tm1637 pin_clk=010|needs a number
		|tm1637 pin_clk=4294967301|needs a number
		|tm1637 pin_clk=28|0 to 27
		|tm1637 pin_clk=24|pin_clk and pin_dio are both 24
		|tm1637 speed=999|1000 to 250000
		|tm1637 brightness=9|0 to 8
		|tm1637 digits=6|1 to 4
		|tm1637 digits=6 points|
		|tm1638 speed=1250000|1000 to 1000000
		|pt6961 speed=1250000 pin_stb2 digits=14|
		|max7219 modules=17|1 to 16
		|max7219 modules=2 digits=15|a multiple of 2
		|max7219 dig0=up|one of left, right
		|max7219-spi cs=2|0 to 1
		|max7219-matrix wiring=fc17|one of fc16, generic, icstation, parola
		|max7219-matrix mode=terminal|only mode=lines
		|lcd1602 rom=a01|one of a00, a02, 0b, cyrillic
		|lcd1602 brightness=2|0 to 1
		|lcd1602 pwm brightness=255 pin_bl=off|
		|lcd2004 display_width=40|1 to 20
		|lcd2004 display_width=40 pin_en2|
		|lcd1602-i2c addr=0x30|addr must be
		|lcd1602-i2c addr=3F|
		|lcd1602-i2c pin_bl=8|0 to 7
		|lcd1602-i2c pin_rs=4|both 4
		|ht16k33-7 addr=0x27|0x70 to 0x77
		|tm1637 label=.a|a label is
		|tm1637 label=a/b|a label is
		|tm1637 label|a label is
		|tm1637 label=123456789012345678901234567890123|a label is
	END
}

# shellcheck disable=SC2016 # it must not be expanded
test_what_is_typed_stays_text() {
	cd "$pi"
	for row in 'a,points' 'a
dtoverlay=x' 'a points' "a$(printf '\r')b" "a'b" 'a"b' '$(: >ran)' '`: >ran`' 'a;: >ran' \
		'a\054b' 'a:points' '*' ''; do
		turned_down 'a parameter' tm1637 "label=$row"
		turned_down '' "tm1637$row-"
	done
	printf '%s\n' 'dtoverlay=x;:>ran' 'dtoverlay=$(:>ran)' 'overlay_prefix=$(:>ran)"`:>ran`' \
		dtoverlay=x >"$config"
	succeeds add tm1637
	holds 'nothing ran' ! -e ran
}

test_what_another_line_has() {
	their_overlay w1 '&{/} { w: onewire { gpios = <&gpio 4 0>; }; };
		/ { __overrides__ { gpiopin = <&w>, "gpios:4"; }; };'
	their_overlay pwm '&gpio { pwm_pins { brcm,pins = <18 19>; }; };'
	their_overlay dac '&i2s_clk_producer { status = "okay"; };'
	their_overlay adc '/ { f: fragment@0 { target = <&i2c_arm>; bus: __overlay__ { }; };
		fragment@1 { target = <&bus>;
			__dormant__ { a: adc@48 { compatible = "a"; reg = <72>; }; }; };
		__overrides__ { ads = <0>, "+1"; addr = <&a>, "reg:0";
			i2c0 = <&f>, "target:0=", <&i2c0>; }; };'
	head -c 200 "$boot/overlays/w1.dtbo" >"$boot/overlays/cut.dtbo"
	has_text 'dtoverlay=tm1637-6\n' "$boot/more.txt"
	rows <<-END
		a=1\ndtoverlay=tm1637|ltm-8530|line 2 of $config has GPIO 23
		dtoverlay=tm1637|tm1637 points|has GPIO 23
		dtoverlay=lcd1602-i2c,label=a|lcd2004-i2c|run "sudo auxdisplay remove a" first
		dtparam=spi=on|max7219-matrix|SPI0 is on, so add max7219-matrix-spi
		dtparam=spi=on|tm1637 pin_clk=8|has GPIO 8 already; choose another
		dtoverlay=tm1637,pin_clk=5\ndtparam=pin_dio=6|ltm-8530|
		include more.txt|tm1637|line 1 of $boot/more.txt has GPIO 23
		[pi4]\ndtoverlay=tm1637|tm1637|has GPIO 23
		dtoverlay=lcd1602|tm1637 pin_clk=12|
		dtoverlay=lcd1602,pin_bl|tm1637 pin_clk=12|has GPIO 12
		dtoverlay=tm1637,label=a|max7219 label=a|has the label a
		dtoverlay=w1|pt6961 pin_stb2|has GPIO 4
		dtoverlay=w1,gpiopin=26|pt6961 pin_stb2|
		dtoverlay=w1\ndtparam=gpiopin=23|tm1637|has GPIO 23
		dtoverlay=pwm|lcd1602|has GPIO 19
		dtoverlay=dac|lcd1602|has GPIO 19
		dtoverlay=cut\ndtoverlay=absent|tm1637|
		dtparam=audio=on,spi=on|max7219|has GPIO 10
		dtparam=spi=on\ndtparam=spi=off|max7219|
		dtparam=spi=on\ndtoverlay=max7219-spi|max7219-matrix-spi cs=1|
		dtoverlay=max7219-spi|max7219-matrix-spi|has chip select 0
		dtoverlay=max7219-spi|ltm-8530 pin_enable2|has GPIO 7
		dtoverlay=max7219|max7219-spi cs=1|has GPIO 10
		dtparam=i2c_arm=on|tm1637 pin_clk=3|has GPIO 3
		dtparam=i2c_arm=on\ndtoverlay=ht16k33-7|lcd1602-i2c|
		dtoverlay=tm1637,pin_clk=3|lcd1602-i2c|has GPIO 3
		dtoverlay=lcd2004-i2c,addr=39|lcd1602-i2c|has the address 0x27
		dtoverlay=lcd2004-i2c,i2c-path=/other|lcd1602-i2c|
		dtoverlay=adc,addr=0x27|lcd1602-i2c|
		dtoverlay=adc,ads,i2c0,addr=0x27|lcd1602-i2c|
		dtoverlay=adc,ads,addr=0x27|lcd1602-i2c|has the address 0x27
	END
}

# The firmware sets these pins itself, so no device tree tells of them.
test_what_a_gpio_line_has() {
	rows <<-END
		a=1\ngpio=23=op,dh|tm1637|line 2 of $config has GPIO 23
		gpio=4,24=dl,op # the fan\r\n|tm1637|has GPIO 24
		gpio=4,20-23,26=op|tm1637|has GPIO 23
		gpio=4-22,25-27=op|tm1637|
		gpio=0-27=a2|lcd1602-i2c|has GPIO 2
		gpio=0-99999999999=op|tm1637|has GPIO 23
		gpio=2,3=a0|lcd1602-i2c|
		gpio=2,3=a0|tm1637 pin_clk=3|has GPIO 3
		gpio=7-11=a0|max7219-spi|
		gpio=12,13=a0|lcd1602|has GPIO 13
		gpio=23,24=ip,pu|tm1637|
		gpio=23=op\ngpio=23=pu|tm1637|line 1 of $config has GPIO 23
		gpio=23=op\ngpio=20-25=ip|tm1637|
		gpio=23=op\n[pi5]\ngpio=23=ip|tm1637|has GPIO 23
		#gpio=23=op\n[none]\ngpio=24=op|tm1637|
		gpio=\ngpio==op\ngpio=23|tm1637 pin_clk=0|
	END
}

test_what_the_running_system_has() {
	for row in gpio=/gpio pwm=/pwm i2c1=/i2c spi0=/spi spidev0=/spi/spidev@0 \
		spidev1=/spi/spidev@1; do
		property "/__symbols__/${row%=*}" "${row#*=}\0"
	done
	property /gpio/phandle '\0\0\0\01'
	property /gpio/gpio-controller ''
	property /gpio/sound/phandle '\0\0\0\02'
	property /gpio/sound/brcm,pins '\0\0\0\022\0\0\0\023'
	property /i2s@0/pinctrl-0 '\0\0\0\02'
	property /gpio/wires/phandle '\0\0\0\03'
	property /gpio/wires/pins 'gpio2\0gpio3\0'
	property /i2c/pinctrl-0 '\0\0\0\03'
	property /i2c/expander@20/compatible 'microchip,mcp23017\0'
	property /spi/spidev@0/compatible 'spidev\0'
	property /spi/can@1/compatible 'microchip,mcp2515\0'
	property /fan/gpios '\0\0\0\01\0\0\0\016\0\0\0\0'
	property /idle/gpios '\0\0\0\01\0\0\0\017\0\0\0\0'
	property /idle/status 'disabled\0'
	property /tm1637/compatible 'titanmec,tm1637\0'
	property /tm1637/clk-gpios '\0\0\0\01\0\0\0\027\0\0\0\0'
	mkdir -p "$pi/sys/class/leds/ACT"
	rows <<-'END'
		|lcd1602|I2S, /i2s@0 has GPIO 19
		|tm1637 pin_clk=2|I2C1, /i2c has GPIO 2
		|tm1637 pin_clk=14|/fan has GPIO 14
		|tm1637 pin_clk=15|
		|tm1637 label=ACT|an LED has the name ACT
		|max7219-spi|
		|max7219-spi cs=1|/spi/can@1 has chip select 1
		|lcd1602-i2c|
		|lcd1602-i2c addr=20|/i2c/expander@20 has the address 0x20
		|lcd1602-i2c addr=20 i2c-path=/i2c|has the address 0x20
		|lcd1602-i2c i2c-path=/none|no bus at /none
	END

	# A display that has no line is gone after a reboot.
	program dtoverlay 'echo it was loaded'
	same 'the end' 'A reboot is needed' \
		"$(add tm1637 | grep -o -e 'A reboot is needed' -e loaded)"
	rm "$tree/__symbols__/pwm"
	turned_down 'lacks the label "pwm"' ltn111
}

# wires ARGUMENT...: prints the table's rows for signals.
wires() {
	auxdisplay add --dry-run "$@" |
		sed -n 's/^  \(.*[^ ]\)  *GPIO \([0-9]*\)  */\1=\2@/p' | xargs
}

test_each_wire_has_its_header_pin() {
	same 'the wires' 'CLK=23@16 DIO or DAT=24@18' "$(wires tm1637)"
	same 'the wires' 'CLK=0@27 DIO or DAT=27@13' "$(wires tm1637 pin_clk=0 pin_dio=27)"
	same 'the wires' 'RS=20@38 E=21@40 D4=6@31 D5=13@33 D6=19@35 D7=26@37 backlight=12@32' \
		"$(wires lcd1602 pin_bl)"
	same 'the wires' 'CLK=11@23 DIN=10@19 LOAD or CS=8@24' "$(wires max7219)"
	same 'the wires' 'CLK=11@23 DIN=10@19 LOAD or CS=7@26' "$(wires max7219-spi cs=1)"
	same 'the wires' 'SDA=2@3 SCL=3@5' "$(wires lcd1602-i2c)"
}

test_every_overlay_can_be_added_and_is_told_about_5_volts() {
	for row in build/overlays/*.dtbo; do
		row=$(basename "$row" .dtbo)
		prints "dtoverlay=$row,mode=lines" auxdisplay add --dry-run "$row"
		holds 'there are wires' "$(echo "${printed:?}" | grep -c '^  .* GPIO [0-9]')" -ge 2
		holds 'it speaks of 5 V' "$(echo "$printed" | grep -c '^[^ ].*5 V')" -ge 1
	done
}

# The one of 2023 leaves a reference open, and the probe then fails.
test_a_display_that_dtoverlay_cannot_start_waits_for_the_reboot() {
	program sleep :
	program dtoverlay 'exit 1'
	prints 'A reboot is needed' add tm1637

	program dtoverlay "echo \$1 >'$pi/last'
		$(command -v mkdir) -p '$tree/auxdisplay'
		printf '\377\377\377\377' >'$tree/auxdisplay/backlight-gpios'"
	prints 'too old' add lcd1602 pin_bl
	is_text '-r\n' "$pi/last"
	is_text 'dtoverlay=tm1637,mode=lines\ndtoverlay=lcd1602,pin_bl,mode=lines\n'
}

test_without_a_bus_the_list_is_offered() {
	printf '0\nnonsense\ntsm5x34\n' | prints 'TM1637 module of 6 digits' auxdisplay add
	is_text 'dtoverlay=tsm5x34,mode=lines\n'
	echo 1 | succeeds auxdisplay add
	is_text 'dtoverlay=tsm5x34,mode=lines\ndtoverlay=lcd1602-i2c,mode=lines\n'
}

test_a_bus_that_is_off_is_switched_on_if_the_owner_agrees() {
	property /__symbols__/i2c1 '/i2c\0'
	property /i2c/status 'disabled\0'
	printf 'n\nquit\n' | refused 'Which display is it?' auxdisplay add
	is_text ''

	program dtparam "echo \"\$@\" >'$pi/switched'
		$(command -v mkdir) -p '$pi/sys/bus/i2c/devices/i2c-1'
		$(command -v ln) -s '$tree/i2c' '$pi/sys/bus/i2c/devices/i2c-1/of_node'"
	printf 'y\nquit\n' | refused 'the package i2c-tools' auxdisplay add
	is_text 'i2c_arm=on\n' "$pi/switched"
	is_text ''

	rm -r "$pi/bin/dtparam" "$pi/sys/bus"
	for row in once again; do
		echo y | prints 'needs a reboot' auxdisplay add
		is_text 'dtparam=i2c_arm=on\n'
	done

	has_text 'dtoverlay=tm1637,pin_clk=2\n'
	echo y | refused 'has GPIO 2' auxdisplay add lcd1602-i2c
	is_text 'dtoverlay=tm1637,pin_clk=2\n'
}

test_without_config_txt_the_bus_is_named_and_a_rule_is_printed() {
	rm -r "$boot"
	refused 'neither a config.txt nor an I2C bus' add lcd1602-i2c
	buses=$pi/sys/bus/i2c/devices
	mkdir -p "$buses/i2c-0" "$buses/i2c-3" "$buses/i2c-4" "$buses/3-0070"
	for row in i2c-0=twin 'i2c-3=a "b" *' i2c-4=twin 3-0070=pca9548; do
		echo "${row#*=}" | tee "$buses/${row%=*}/new_device" >"$buses/${row%=*}/name"
	done

	refused 'several I2C buses' add lcd1602-i2c
	refused 'no bus i2c-1' add lcd1602-i2c i2c-path=i2c-1
	refused 'only a display on I2C' add tm1637
	refused 'only parameters are' add lcd1602-i2c i2c-path=i2c-3 rom=a02
	refused 'pca9548 has the address 0x70' add ht16k33-7 i2c-path=i2c-3
	prints 'SUBSYSTEM=="i2c", ATTR{name}=="a ?b? ?", ATTR{new_device}="lcd1602-i2c 0x3f"' \
		auxdisplay add --dry-run lcd1602-i2c addr=3f i2c-path=i2c-3
	printf 'i2c-4\nht16k33-14\n' |
		prints 'KERNEL=="i2c-4", ATTR{name}=="twin", ATTR{new_device}="ht16k33-14 0x70"' \
			auxdisplay add --dry-run
}

run_tests
