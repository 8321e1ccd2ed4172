#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: apply-overlays.sh TREE <config.txt
#
# Applies the dtoverlay= lines of a config.txt to a compiled device tree, as a
# Raspberry Pi's firmware does. It knows only the kinds of parameter that our
# overlays use, and needs only dtc's tools.
set -eu
. scripts/lib/host.sh

tree=$1
overlay=$tree.dtbo

# The path of the node with a phandle
node_path() {
	dtc -q -O dts "$overlay" | awk -v want="$(printf '<0x%02x>;' "$1")" '
		/{$/ { path[depth + 1] = depth ? path[depth] "/" $1 : ""; depth++ }
		/^\t*};$/ { depth-- }
		$1 == "phandle" && $3 == want { print path[depth] }'
}

# A line "PHANDLE TARGET" for each thing that a parameter sets
targets() {
	fdtget -t bu "$overlay" /__overrides__ "$1" | awk '{
		for (i = 1; i <= NF; i++) {
			printf "%d ", (($i * 256 + $(i + 1)) * 256 + $(i + 2)) * 256 + $(i + 3)
			for (i += 4; $i; i++)
				printf "%c", $i
			print ""
		}
	}'
}

# rename OLD NEW: a node, and the paths in the fixups with it
rename() {
	dtc -q -O dts "$overlay" | sed -e "s|^\(\t*\)$1 {|\1$2 {|" -e "s|/$1\([:/]\)|/$2\1|g" |
		dtc -q -I dts -o "$overlay.new" -O dtb
	mv "$overlay.new" "$overlay"
}

# set_cell NODE PROPERTY:OFFSET[{KEY=VALUE,...}] VALUE: a table that starts with a comma
# lets through the values that it lacks.
set_cell() {
	property=${2%%:*} offset=${2#*:}
	cell=$(echo "$offset" | tr '{,}' '[\n*]' | sed -n "s/^$3=//p")
	case $cell/$offset in
	/*'{'[!,]*) die "$3 is not in the table of $2" ;;
	esac
	offset=${offset%%\{*}
	# shellcheck disable=SC2046 # a list of numbers
	fdtput -t u "$overlay" "$1" "$property" $(fdtget -d 0 -t u "$overlay" "$1" "$property" |
		awk -v n=$((offset / 4 + 1)) -v cell="${cell:-$3}" '{ $n = cell; print }')
}

set_parameter() {
	fdtget "$overlay" /__overrides__ "$1" >/dev/null 2>&1 || die "$name has no parameter $1"
	targets "$1" | while read -r phandle target; do
		node=$(node_path "$phandle")
		case $target in
		+*) rename __dormant__ __overlay__ ;;
		name) rename "${node##*/}" "$2" ;;
		*:*) set_cell "$node" "$target" "$2" ;;
		*) fdtput -t s "$overlay" "$node" "$target" "$2" ;;
		esac
	done
}

sed -n 's/^dtoverlay=//p' | tr , ' ' | while read -r name parameters; do
	case $name$parameters in
	*[!-A-Za-z0-9_=\ ]*) die "cannot handle the characters in: $name $parameters" ;;
	esac
	cp "build/overlays/$name.dtbo" "$overlay"
	for parameter in $parameters; do
		case $parameter in
		*=*) set_parameter "${parameter%%=*}" "${parameter#*=}" ;;
		*) set_parameter "$parameter" true ;;
		esac
	done
	fdtoverlay -i "$tree" -o "$tree" "$overlay"
	rm "$overlay"
done
