# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A Raspberry Pi's boot partition: where it is, what its config.txt says, and where the
# firmware looks for overlays. The package's scripts use this too.

# The firmware ignores the rest of a line.
LONGEST_LINE=98

# Prints where it is mounted, or fails. Beside /boot/firmware, /boot/config.txt is only a note.
boot_partition() {
	if [ -e /boot/firmware/config.txt ] || [ -d /boot/firmware/overlays ]; then
		echo /boot/firmware
	elif [ -d /boot/overlays ] || { [ -e /boot/config.txt ] && [ ! -d /boot/firmware ]; }; then
		echo /boot
	else
		return 1
	fi
}

# Where dtoverlay= lines belong. Plain Debian writes config.txt anew with each kernel.
config_file() {
	if grep -qs raspi-firmware-custom /etc/kernel/postinst.d/z50-raspi-firmware; then
		echo /etc/default/raspi-firmware-custom
	else
		echo "$(boot_partition || echo /boot/firmware)/config.txt"
	fi
}

# config_lines [FILE]: prints each setting and heading of config.txt, and of the files that it
# includes, as four fields with tabs between: the file, the number of the line, the heading that it
# is under, and as much of its text as the firmware reads. A byte order mark is left out.
# shellcheck disable=SC2120 # "auxdisplay add" names a file
config_lines() {
	boot=$(boot_partition) || return 0
	awk -v boot="$boot" -v first="${1:-$boot/config.txt}" -v longest=$LONGEST_LINE '
		function read(file,    text, number) {
			if (open[file]++)
				return
			while ((getline text <file) > 0) {
				if (!number++)
					sub(/^\357\273\277/, "", text)
				text = substr(text, 1, longest)
				gsub(/[ \t\r]+/, " ", text)
				gsub(/^ | $/, "", text)
				if (match(text, /^\[[^]]*\]/))
					heading = tolower(substr(text, 1, RLENGTH))
				if (heading != "[none]" && text ~ /^include /)
					read(boot "/" substr(text, 9))
				else if (text ~ (heading == "[none]" ? "^[[]" : "^[^#]"))
					print file "\t" number "\t" heading "\t" text
			}
			close(file)
			open[file] = 0
		}
		BEGIN {
			heading = "[all]"
			read(first)
		}'
}

# setting_values NAME DEFAULT: prints "HEADING<tab>VALUE" for each value that it can have.
# A line under [all] replaces those before it. Which other heading applies depends on the board.
setting_values() {
	config_lines | awk -F '\t' -v name="$1=" -v values="[all]\t$2" '
		index($4, name) == 1 {
			values = ($3 == "[all]" ? "" : values "\n") $3 "\t" substr($4, length(name) + 1)
		}
		END { print values }'
}

# Prints, a line each, what the firmware may put before the name of an overlay's file. It heeds
# os_prefix only if it finds a README there. A system to try, under [tryboot], is often absent.
overlay_places() {
	boot=$(boot_partition) || return 0
	tab=$(printf '\t')
	setting_values overlay_prefix overlays/ | while IFS=$tab read -r _ folder; do
		setting_values os_prefix '' | while IFS=$tab read -r heading system; do
			if [ -e "$boot/$system${folder}README" ]; then
				printf '%s\n' "$boot/$system$folder"
			elif [ "$heading" != '[tryboot]' ]; then
				printf '%s\n' "$boot/$folder"
			fi
		done
	done | sort -u
}

# Prints all the places that an overlay must be in to last. For each kernel, Ubuntu's
# flash-kernel makes new/ from nothing, and adds the overlays that are in a folder of its own.
lasting_places() {
	overlay_places
	if [ -d /etc/flash-kernel ] && setting_values os_prefix '' | cut -f 2 | grep -q .; then
		echo /etc/flash-kernel/dtbs/overlays/
	fi
}
