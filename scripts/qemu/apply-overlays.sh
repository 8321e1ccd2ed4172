#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: apply-overlays.sh TREE <config.txt
#
# Applies the dtoverlay= lines of a config.txt to a compiled device tree, as a
# Raspberry Pi's firmware of 2023 does, which is stricter than today's. It knows only
# the kinds of parameter that our overlays use, and needs only dtc's tools. If DTMERGE
# names the Pi's own dtmerge, that does the work. OVERLAYS names their folder.
set -eu
. scripts/lib/host.sh

tree=$1
overlay=$tree.dtbo
folder=${OVERLAYS:-build/overlays}
NEWLINE='
'

# The start of an awk program that keeps the path of the current line's node in "here"
# shellcheck disable=SC2016 # awk expands it
PATHS='
	/{$/ { here = path[depth + 1] = depth ? path[depth] "/" $1 : ""; depth++ }
	/^\t*};$/ { here = path[--depth] }'

# Sets $paths to a line "PHANDLE PATH" for each node that has one, and an empty line before them.
find_paths() {
	paths=$(echo && dtc -q -O dts "$overlay" | awk "$PATHS"'
		$1 == "phandle" { print substr($3, 4, length($3) - 5), here }')
}

# A line "PHANDLE TARGET" for each thing that a parameter sets, with the phandle as dtc prints it
targets() {
	fdtget -t bu "$overlay" /__overrides__ "$1" 2>/dev/null | awk '{
		for (i = 1; i <= NF; i++) {
			printf "%02x ", (($i * 256 + $(i + 1)) * 256 + $(i + 2)) * 256 + $(i + 3)
			for (i += 4; $i; i++)
				printf "%c", $i
			print ""
		}
	}'
}

# rename PATH NAME: a node, and its paths in the fixups with it
rename() {
	dtc -q -O dts "$overlay" | awk -v old="$1" -v name="$2" -v new="${1%/*}/$2" "$PATHS"'
		/{$/ && (here == old || here == "/__local_fixups__" old) { $1 = name }
		here == "/__fixups__" { gsub(old "/", new "/"); gsub(old ":", new ":") }
		{ print }' | dtc -q -I dts -o "$overlay.new" -O dtb
	mv "$overlay.new" "$overlay"
	find_paths
}

# look_up VALUE TABLE: the first "KEY=" or "=" gives another value; "," lets it through.
look_up() {
	echo "$2" | tr , '\n' | awk -F = -v key="$1" '
		NF > 1 && ($1 == key "" || $1 == "") { found = $2; exit }
		!NF { found = key }
		END { print found }' | grep . || die "$1 is not in {$2}"
}

number() {
	case $1 in
	on | true | y | yes) echo 1 ;;
	off | false | n | no) echo 0 ;;
	*) printf '%u\n' "$1" 2>/dev/null || die "invalid override value '$1'" ;;
	esac
}

# set_cell NODE PROPERTY OFFSET NUMBER
set_cell() {
	# shellcheck disable=SC2046 # a list of numbers
	fdtput -t u "$overlay" "$1" "$2" $(fdtget -d 0 -t u "$overlay" "$1" "$2" |
		awk -v n=$(($3 / 4 + 1)) -v cell="$4" '{ $n = cell; print }')
	[ "$2" != reg ] || rename "$1" "$(basename "${1%@*}")@$(printf %x "$4")"
}

# set_flag NODE PROPERTY NUMBER
set_flag() {
	fdtput "$overlay" "$1" "$2"
	[ "$3" -ne 0 ] || fdtput -d "$overlay" "$1" "$2"

	# A reference that was there is not to be filled in.
	for symbol in $(fdtget -p "$overlay" /__fixups__); do
		[ "$(fdtget "$overlay" /__fixups__ "$symbol")" != "$1:$2:0" ] ||
			fdtput -d "$overlay" /__fixups__ "$symbol"
	done
}

# set_target PHANDLE TARGET VALUE
set_target() {
	node=${paths#*"$NEWLINE$1 "} target=$2 value=$3
	node=${node%%"$NEWLINE"*}

	if [ "$1" = 00 ]; then
		# Even a switch that has no use for its value takes only a number or a word for one.
		value=$(number "$value")
		for switch in $(echo "$target" | sed 's/[^0-9]/ &/g'); do
			case $switch in
			+*) awake=1 ;;
			=*) awake=$value ;;
			!*) awake=$((!value)) ;;
			*) die "cannot handle the target $target" ;;
			esac
			set -- __dormant__ __overlay__
			[ "$awake" -ne 0 ] || set -- __overlay__ __dormant__
			rename "/fragment@${switch#?}/$1" "$2"
		done
		return
	fi

	case $target in
	*\{*\}) value=$(look_up "$value" "$(echo "${target#*\{}" | tr -d '}')") target=${target%%\{*} ;;
	*=*) value=${target#*=} target=${target%%=*} ;;
	esac
	case $target in
	*[:?]*) value=$(number "$value") ;;
	esac
	case $target in
	name) rename "$node" "$value" ;;
	*:*) set_cell "$node" "${target%:*}" "${target#*:}" "$value" ;;
	*\?) set_flag "$node" "${target%?}" "$value" ;;
	*) fdtput -t s -- "$overlay" "$node" "$target" "$value" ;;
	esac
}

set_parameter() {
	its_targets=$(targets "$1")
	[ -n "$its_targets" ] || die "$name has no parameter $1"
	while read -r phandle each; do
		set_target "$phandle" "$each" "$2"
	done <<-END
		$its_targets
	END
}

sed -n 's/^dtoverlay=//p' | tr , ' ' | while read -r name parameters; do
	case $name$parameters in
	*[!-A-Za-z0-9_=@/\ ]*) die "cannot handle the characters in: $name $parameters" ;;
	esac
	if [ -n "${DTMERGE:-}" ]; then
		# shellcheck disable=SC2086 # a list of words
		"$DTMERGE" "$tree" "$tree" "$folder/$name.dtbo" $parameters
		continue
	fi

	cp "$folder/$name.dtbo" "$overlay"
	find_paths
	for parameter in $parameters; do
		case $parameter in
		*=*) set_parameter "${parameter%%=*}" "${parameter#*=}" ;;
		*) set_parameter "$parameter" true ;;
		esac
	done
	# The Pi keeps a target's phandle; fdtoverlay would replace it with the fragment's.
	for fragment in $(fdtget -l "$overlay" /); do
		fdtput -d "$overlay" "/$fragment/__overlay__" phandle 2>/dev/null || :
	done
	fdtoverlay -i "$tree" -o "$tree" "$overlay"
	rm "$overlay"
done
