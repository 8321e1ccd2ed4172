# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A Pi made of plain files, for "auxdisplay add" on the host. The copy of the tool that runs here
# has all its paths below $pi, and a PATH without anything that could reach the host's hardware.
. selftests/lib/ktap.sh
. scripts/lib/drivers.sh

pi=$(realpath "$scratch")/pi
boot=$pi/boot/firmware config=$pi/boot/firmware/config.txt tree=$pi/sys/firmware/devicetree/base
PROGRAMS='awk basename cat cp cut dirname find flock fold grep head mv od paste readlink rm sed
	sort tail tr xargs'

# program NAME TEXT: a script in place of that
program() {
	rm -f "$pi/bin/$1"
	printf '#!/bin/sh\n%s\n' "$2" >"$pi/bin/$1"
	chmod +x "$pi/bin/$1"
}

install_tool() {
	mkdir -p "$pi/tool" "$pi/programs"
	cp -r tools/auxdisplay/* build/overlays "$pi/tool/"
	cp Documentation/overlays.md "$pi/tool/overlay-tables"
	parts_table >"$pi/tool/parts"
	find "$pi/tool" -name '*.sh' -exec sed -Ei \
		"s#([ =\"])(/boot|/etc/|/sys/|/dev/lcd-|/dev/[$])#\\1$pi\\2#g" {} +
	for name in $PROGRAMS; do
		ln -s "$(command -v "$name")" "$pi/programs/"
	done
}

# new_pi: with an empty config.txt, and no device tree
new_pi() {
	rm -rf "${pi:?}/boot" "${pi:?}/etc" "${pi:?}/sys" "${pi:?}/bin"
	mkdir -p "$boot" "$pi/sys"
	cp -r build/overlays "$boot/"
	cp -a "$pi/programs" "$pi/bin"
	program id 'echo 0'
	program sync :
	: >"$config"
}

auxdisplay() {
	env PATH="$pi/bin" "$pi/tool/auxdisplay" "$@"
}

add() {
	auxdisplay add --yes "$@"
}

# has_text TEXT [FILE]: config.txt becomes that, with the escapes of printf's %b.
has_text() {
	printf '%b' "$1" >"${2:-$config}"
}

# is_text TEXT [FILE]: byte for byte
is_text() {
	same "${2:-config.txt}" "$(printf '%b' "$1" | sed -n 'l 0' && printf '%b' "$1" | wc -c)" \
		"$(sed -n 'l 0' "${2:-$config}" && wc -c <"${2:-$config}")"
}

# turned_down ERROR ARGUMENT...: add fails, and changes no file.
turned_down() {
	before=$(cat "$config" && ls "$boot")
	why=$1
	shift
	refused "$why" add "$@"
	same 'the partition' "$before" "$(cat "$config" && ls "$boot")"
}

# their_overlay NAME SOURCE: one of the Pi's own
their_overlay() {
	printf '/dts-v1/; /plugin/; %s' "$2" | dtc -q -o "$boot/overlays/$1.dtbo" -O dtb
}

# property PATH BYTES: in the running system's tree, with the escapes of printf's %b
property() {
	mkdir -p "$tree${1%/*}"
	printf '%b' "$2" >"$tree$1"
}

after_test() {
	:
}

clean_up() {
	new_pi
}

install_tool
new_pi
