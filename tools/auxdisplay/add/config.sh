# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Reading and changing the file that a Pi boots from. Whatever happens, it stays whole.

# shellcheck disable=SC2034 # the other parts read it
TAB=$(printf '\t')
CR=$(printf '\r')

# An editor on another system may have saved it so that we would see none of its lines.
check_plain_text() {
	case $(od -An -tx1 -N 2 "$config") in
	' ff fe' | ' fe ff') die "$config is in UTF-16; save it as plain text or UTF-8" ;;
	esac
	! head -n 1 "$config" | grep -aq "${CR}[^$CR]" ||
		die "the lines of $config end in CR alone; save it with LF or CRLF"
}

# Sets $config to the file that takes our lines, or fails if the machine has none.
find_config() {
	config=$(config_file)
	[ -e "$config" ] || { [ "${config##*/}" != config.txt ] && boot_partition >/dev/null; } ||
		return
	[ ! -e "$config" ] || check_plain_text
	old_lines=$(config_lines "$config")
	firmware_place=$(overlay_places)
	firmware_place=${firmware_place%%"$NEWLINE"*}
}

# Sets $our_overlays to their names, and $our_place to the start of their paths.
find_overlays() {
	our_overlays=$(overlay_names | tr '\n' ' ')
	our_place=${parts:?}/overlays/
	[ -d "$our_place" ] || our_place=$parts/../../build/overlays/
}

# study_lines -f PROGRAM...: runs it on the entries of the file.
study_lines() {
	printf '%s' "${old_lines:+$old_lines$NEWLINE}" |
		our_overlays=$our_overlays our_place=$our_place firmware_place=${firmware_place:-} \
			awk -f "$parts/add/dtb.awk" -f "$parts/add/loader.awk" \
			-f "$parts/add/merged.awk" -f "$parts/add/lines.awk" "$@"
}

need_root() {
	[ "$(id -u)" -eq 0 ] || die "${command:?} needs root; put sudo before it"
}

# need_to_replace FILE
need_to_replace() {
	[ -w "${1%/*}" ] || die "cannot write to ${1%/*}; is it mounted read-only?"
}

# The lines were read before the owner was asked, which may be long ago.
begin_editing() {
	exec 9<"${config%/*}"
	flock 9 2>/dev/null || :
	[ "$(config_lines "$config")" = "$old_lines" ] ||
		die "$config has changed meanwhile, and is left as it is; run this again"
}

drop_draft() {
	[ -z "${draft:-}" ] || rm -f "$draft"
}

# write_whole TARGET COMMAND...: its output takes that name only once it is all on the disk.
write_whole() {
	target=$1
	shift
	rm -f "$draft" && { [ ! -e "$original" ] || cp -p "$original" "$draft"; } &&
		"$@" >"$draft" && sync "$draft" && mv -f "$draft" "$target"
}

# replace_file FILE COMMAND...: with what that prints
replace_file() {
	original=$(readlink -f "$1")
	draft=$original.auxdisplay-new
	shift
	failure="cannot write $original, which is left as it was; is the partition full?"
	[ ! -e "$original" ] || write_whole "$original.auxdisplay-old" cat "$original" ||
		die "$failure"
	write_whole "$original" "$@" || die "$failure"
	sync -f "$original" || die "$original may not have reached the disk; check it"
}

# Whether a line at the end of the file would apply to every board. An included file may end
# under a heading, and plain Debian puts its own lines before ours.
ends_under_all() {
	printf '%s\n' "$old_lines" | config=$config awk -F '\t' '
		BEGIN { last = own = ENVIRON["config"] ~ /config\.txt$/ ? "[all]" : "" }
		$4 ~ /^\[/ { last = $3 }
		$4 ~ /^\[/ && $1 == ENVIRON["config"] { own = $3 }
		END { exit last != "[all]" || own != "[all]" }'
}

# with_lines LINES: prints the file with those after it, and with the line ends that it has.
with_lines() {
	ending=
	if [ -s "$config" ]; then
		cat "$config" || return
		IFS= read -r first <"$config" || :
		[ "${first%"$CR"}" = "$first" ] || ending=$CR
		last=$(tail -c 1 "$config" && echo .) || return
		case $last in
		"$NEWLINE.") ;;
		"$CR.") echo ;;
		*) echo "$ending" ;;
		esac || return
	fi
	ends_under_all || set -- "[all]$NEWLINE$1"
	printf '%s\n' "$1" | sed "s/\$/$ending/"
}

# append_lines LINES
append_lines() {
	begin_editing
	replace_file "$config" with_lines "$1"
	report_change "$config"
}

# report_change FILE
report_change() {
	printf 'Wrote %s.' "$1"
	[ ! -e "$original.auxdisplay-old" ] ||
		printf ' The old one is %s.' "$original.auxdisplay-old"
	echo
	[ "${1##*/}" != raspi-firmware-custom ] ||
		echo 'Run "sudo update-initramfs -u -k all" now, which puts it into config.txt.'
}
