#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "auxdisplay add" and "remove" do to config.txt, as owners have it, and when things go wrong.
. selftests/lib/add-host.sh

LINE=dtoverlay=tm1637,mode=lines

# Each row is the file, and what is added to it.
test_the_line_goes_under_all_and_the_rest_stays() {
	has_text '[pi4]\narm_boost=1\n' "$boot/more.txt"
	has_text '[all]\n' "$boot/all.txt"
	while IFS='|' read -r row added; do
		has_text "$row"
		prints 'A reboot is needed' add tm1637
		is_text "$row$added"
		is_text "$row" "$config.auxdisplay-old"
	done <<-END
		|$LINE\n
		a=1\n[all]\n|$LINE\n
		a=1\r\n[ALL]\r\n|$LINE\r\n
		a=1|\n$LINE\n
		a=1\r\n# last|\r\n$LINE\r\n
		a=1\r\nb=2\r|\n$LINE\r\n
		[all]\n[cm4]\notg_mode=1\n|[all]\n$LINE\n
		[cm4]\r\n#[all]|\r\n[all]\r\n$LINE\r\n
		[none]\ndtoverlay=tm1637\n|[all]\n$LINE\n
		#dtoverlay=tm1637\n  # dtoverlay=tm1637-6\n|$LINE\n
		\0357\0273\0277[cm4]\n|[all]\n$LINE\n
		[all]\ninclude more.txt\n|[all]\n$LINE\n
		[pi5]\ninclude all.txt\n|[all]\n$LINE\n
		include absent.txt\ninclude config.txt\n|$LINE\n
		# \0377\0 \t%s \$(x) \n\n\n|$LINE\n
	END
}

test_a_file_whose_lines_cannot_be_read_is_left_alone() {
	for row in 'UTF-16|\0377\0376a\0=\0b\0\n\0' 'UTF-16|\0376\0377\0a\0=\0b\0\n' \
		'CR alone|# mine\rdtoverlay=tm1637\r'; do
		has_text "${row#*|}"
		refused "${row%|*}" add tm1637
		refused "${row%|*}" auxdisplay remove --yes
		is_text "${row#*|}"
	done
}

test_the_same_command_again_changes_nothing() {
	for row in tm1637 'tm1637 pin_clk=5 pin_dio=6' 'max7219 label=x mode=terminal' \
		'lcd2004-i2c addr=3f' lcd1602-i2c; do
		# shellcheck disable=SC2086 # a command line
		succeeds add $row
		before=$(cat "$config" "$config.auxdisplay-old")
		# shellcheck disable=SC2086 # a command line
		prints 'is there already' add $row
		same 'the files' "$before" "$(cat "$config" "$config.auxdisplay-old")"
	done
	same 'the lines' 5 "$(wc -l <"$config")"
	prints 'lcd2004-i2c is there already, in line 4' add lcd2004-i2c addr=0x3F
}

# Each row is the file, the arguments, and the line.
test_a_label_is_added_where_two_would_merge_or_share_one() {
	their_overlay hd44780-lcd '&{/} { auxdisplay { compatible = "hit,hd44780"; }; };'
	has_text 'dtoverlay=lcd1602\n' "$boot/more.txt"
	has_text 'dtoverlay=max7219,label=tm1637\ndtoverlay=pt6961:label=tm1637-2' "$boot/two.txt"
	while IFS='|' read -r row arguments line; do
		has_text "$row\n"
		# shellcheck disable=SC2086 # a command line
		succeeds add $arguments
		is_text "$row\ndtoverlay=$line,mode=lines\n"
	done <<-'END'
		dtoverlay=tm1637|max7219|max7219
		dtoverlay=tm1637,pin_clk=5,pin_dio=6|tm1637|tm1637,label=tm1637-2
		dtoverlay=tm1637,pin_clk=5,pin_dio=6\ndtparam=label=a|tm1637|tm1637
		dtoverlay=max7219,label=tm1637|tm1637|tm1637,label=tm1637-2
		include two.txt|tm1637|tm1637,label=tm1637-3
		dtoverlay=hd44780-lcd|lcd1602|lcd1602,label=lcd1602
		include more.txt|lcd2004-i2c|lcd2004-i2c,label=lcd2004-i2c
		dtoverlay=ht16k33-7|ht16k33-7 addr=71|ht16k33-7,addr=71,label=ht16k33-7-2
		dtoverlay=ht16k33-7|ht16k33-14 addr=71|ht16k33-14,addr=71
	END
}

test_what_does_not_fit_98_characters_goes_on_further_lines() {
	first=dtoverlay=lcd2004,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_rs=17,pin_en=27
	first=$first,label=abcdefghijklmn
	same 'its length' 98 ${#first}
	# shellcheck disable=SC2046 # a command line
	succeeds add $(echo "${first#*=}" | tr , ' ') rom=a02
	is_text "$first\ndtparam=rom=a02,mode=lines\n"

	has_text ''
	# shellcheck disable=SC2046 # a command line
	succeeds add $(echo "${first#*=}o" | tr , ' ')
	is_text "${first%,*}\ndtparam=label=abcdefghijklmno,mode=lines\n"
	turned_down 'too long' lcd1602-i2c "i2c-path=/$(printf %081d 0)"
}

test_the_end_of_a_line_that_is_too_long_does_not_count() {
	# shellcheck disable=SC2046 # a list of numbers
	has_text "dtoverlay=tm1637$(printf ',retain%.0s' $(seq 12)),pin_clk=5,pin_dio=6\n"
	turned_down 'has GPIO 23' tm1637-6
	succeeds add tm1637-6 pin_clk=5 pin_dio=6
}

test_a_dry_run_only_prints() {
	program id 'echo 1000'
	prints "$LINE" auxdisplay add --dry-run tm1637
	turned_down 'needs root' tm1637
	is_text ''
	same 'the files' 'config.txt overlays' "$(cd "$boot" && echo *)"
}

test_plain_debian_gets_the_line_in_its_own_file() {
	custom=$pi/etc/default/raspi-firmware-custom
	mkdir -p "$pi/etc/kernel/postinst.d" "$pi/etc/default"
	echo "cat $custom" >"$pi/etc/kernel/postinst.d/z50-raspi-firmware"
	prints update-initramfs add tm1637
	is_text "[all]\n$LINE\n" "$custom"
	prints 'is there already' add tm1637
	prints update-initramfs auxdisplay remove --yes
	is_text '[all]\n' "$custom"
	is_text ''
}

test_a_link_and_the_files_mode_stay() {
	mv "$config" "$boot/real.txt"
	ln -s real.txt "$config"
	chmod 640 "$boot/real.txt"
	succeeds add tm1637
	is_text "$LINE\n" "$boot/real.txt"
	same 'the mode' 640 "$(stat -c %a "$boot/real.txt")"
}

# The package has made the group since the owner logged in.
test_the_owner_is_told_how_to_get_the_right_to_write() {
	prints 'usermod -aG auxdisplay USER", and log in again' add tm1637
}

test_an_overlay_that_the_firmware_lacks_is_named() {
	rm "$boot/overlays/tm1637.dtbo"
	prints "$boot/overlays/tm1637.dtbo is missing" add tm1637
}

# Each row is the file, the label, and what is left. O stands for dtoverlay, and P for dtparam.
test_remove_takes_the_line_and_its_parameters() {
	their_overlay vc4 '/ { fragment@0 { target-path = "/"; v: __overlay__ { }; };
		__overrides__ { audio = <&v>, "audio?"; brightness = <&v>, "level:0"; }; };'
	their_overlay a-map '&{/} { text-displays { a { label = "a b"; }; }; };'
	sed 's/O=/dtoverlay=/g; s/P=/dtparam=/g' >"$scratch/rows" <<-'END'
		a=1\r\nO=tm1637\r\n# \0377\0\r\nb=2||a=1\r\n# \0377\0\r\nb=2
		#O=tm1637\nO=tm1637|tm1637|#O=tm1637\n
		O=tm1637\nO=tm1637\n# x\nP=label=b\n|b|O=tm1637\n# x\n
		O=tm1637,label=b\nO=tm1637\n|tm1637|O=tm1637,label=b\n
		O=lcd1602\nP=rom=a02\nP=spi=on\nP=retain\n|lcd1602|P=spi=on\n
		O=tm1637\r\nP=a=&/\\1,points,spi=on\r\n||P=a=&/\\1,spi=on\r\n
		O=tm1637\nP=points # yes, really\n||
		O=tm1637 # or, label=b\na=1\n|tm1637|a=1\n
		O=tm1637\n\tP=points, spi=on\t# a,\tretain\r\n||\tP=spi=on\t# a,\tretain\r\n
		O=tm1637\nO=vc4\nP=brightness=1\n||O=vc4\nP=brightness=1\n
		O=tm1637\nO=\nP=points\n||O=\nP=points\n
		O=vc4\nO=tm1637\nP=audio=on\n||O=vc4\nO=\nP=audio=on\n
		[pi4]\nO=tm1637\n[pi5]\nO=tm1637,points\n||[pi4]\n[pi5]\n
		O=a-map\nO=ht16k33-7,label=a\n|a b|O=ht16k33-7,label=a\n
		O=ht16k33-7\nO=ht16k33-14,addr=71\n|ht16k33-7|O=ht16k33-14,addr=71\n
	END
	while IFS='|' read -r row label left; do
		has_text "$row"
		succeeds auxdisplay remove --yes ${label:+"$label"}
		is_text "$left"
		is_text "$row" "$config.auxdisplay-old"
	done <"$scratch/rows"
}

test_remove_keeps_the_end_of_a_line_that_is_too_long() {
	others=a=$(printf %080d 0),i2c_arm_baudrate=400000
	has_text "dtoverlay=tm1637\ndtparam=points,$others\n"
	succeeds auxdisplay remove --yes
	is_text "dtparam=$others\n"
}

test_remove_follows_an_include() {
	has_text 'include more.txt\ndtparam=points\na=1\n'
	has_text 'b=2\ndtoverlay=tm1637\n' "$boot/more.txt"
	succeeds auxdisplay remove --yes tm1637
	is_text 'include more.txt\na=1\n'
	is_text 'b=2\n' "$boot/more.txt"
}

test_remove_does_not_guess() {
	refused 'has no display' auxdisplay remove --yes
	has_text 'dtoverlay=tm1637\ndtoverlay=max7219\n'
	refused 'name a display: tm1637 max7219' auxdisplay remove --yes
	refused 'no display "tm.*"' auxdisplay remove --yes 'tm.*'
	refused 'not a label' auxdisplay remove --yes ''
	refused 'the input has ended' auxdisplay remove tm1637
	echo n | refused 'nothing was written' auxdisplay remove tm1637
	is_text 'dtoverlay=tm1637\ndtoverlay=max7219\n'
	printf 'what\ny\n' | succeeds auxdisplay remove tm1637
	is_text 'dtoverlay=max7219\n'
}

test_a_file_that_changes_during_the_dialogue_is_left_alone() {
	has_text 'dtoverlay=tm1637\n'
	program flock "printf 'a=1\ndtoverlay=tm1637\n' >'$config'"
	refused 'has changed meanwhile' auxdisplay remove --yes
	is_text 'a=1\ndtoverlay=tm1637\n'
}

test_each_file_is_on_the_disk_before_it_gets_its_name() {
	program sync "echo sync \"\$@\" >>'$pi/steps'"
	program mv "echo mv \"\$2\" \"\$3\" >>'$pi/steps'; exec '$pi/programs/mv' \"\$@\""
	succeeds add tm1637
	same 'the steps' 'sync N mv N C-old sync N mv N C sync -f C' \
		"$(sed "s|$config|C|g; s|[.]auxdisplay||g; s|C-new|N|g" "$pi/steps" | xargs)"
}

# each_step FAULT OLD NEW ARGUMENT...: runs the tool once for each program that it starts after
# taking its lock, with the fault in place of that program.
each_step() {
	fault=$1 old=$2 new=$3 step=0
	shift 3
	program flock "read -r step <'$pi/step'; echo \$step >'$pi/left'"
	for name in cat cp mv rm sed sync tail; do
		real="exec '$pi/programs/$name'"
		[ $name != sync ] || real=:
		program $name "read -r left <'$pi/left'
			[ \$left = far ] || echo \$((left - 1)) >'$pi/left'
			[ \$left != 1 ] || { $fault; }
			$real \"\$@\""
	done
	program auxdisplay "echo \$\$ >'$pi/pid'; exec '$pi/tool/auxdisplay' \"\$@\""

	left=0
	while [ "$left" -le 0 ]; do
		row="$fault, at step $((step += 1))"
		has_text "$old"
		echo $step >"$pi/step"
		echo far >"$pi/left"
		if env PATH="$pi/bin" auxdisplay "$@" >/dev/null 2>&1; then
			is_text "$new"
		else
			printf '%b' "$old" | cmp -s - "$config" || is_text "$new"
		fi
		[ ! -e "$config.auxdisplay-old" ] || is_text "$old" "$config.auxdisplay-old"
		read -r left <"$pi/left"
	done
	is_text "$new"
	holds 'there are steps' "$step" -gt 10
	same 'the files' 'config.txt config.txt.auxdisplay-old overlays' "$(cd "$boot" && echo *)"
}

test_a_kill_or_a_failure_at_each_step_leaves_the_old_file_or_the_new() {
	killing="read -r pid <'$pi/pid'; kill -9 \$pid; exit 1"
	for harm in "$killing" 'printf half; exit 1' 'exit 1'; do
		new_pi
		each_step "$harm" '[cm4]\na=1' "[cm4]\na=1\n[all]\n$LINE\n" add --yes tm1637
		new_pi
		each_step "$harm" "a=1\n$LINE\nb=2" 'a=1\nb=2' remove --yes
	done
}

run_tests
