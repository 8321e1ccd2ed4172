# SPDX-License-Identifier: GPL-2.0-only
#
# Takes what config_lines prints, and sorts it into entries: each dtoverlay= line, with those
# settings of the dtparam= lines after it that are parameters of its overlay.
#
#   entry_overlay[E], entry_settings[E], entry_line[E]
#   line_file[L], line_number[L], line_heading[L], line_text[L]
#   line_entry[L]     the entry that a line belongs to or follows
#   line_own[L]       whether it has any of that entry's settings
#   line_others[L]    its settings that are for the Pi's own tree, each after a comma

function is_ours(overlay) {
	return index(" " ENVIRON["our_overlays"] " ", " " overlay " ")
}

function open_overlay(overlay) {
	overrides = 0
	return read_overlay(is_ours(overlay) ? "our_place" : "firmware_place", overlay)
}

function build(overlay, settings) {
	open_overlay(overlay)
	give_all(settings)
	merge()
}

function line_name(line) {
	return "line " line_number[line] " of " line_file[line]
}

function take_settings(settings,    setting, count, i) {
	count = split(settings, setting, ",")
	for (i = 1; i <= count; i++) {
		sub(/^ /, "", setting[i])
		sub(/ .*/, "", setting[i])
		if (has(overrides, name_in(setting[i]))) {
			entry_settings[entries] = entry_settings[entries] " " setting[i]
			line_own[NR] = 1
		} else if (setting[i] != "") {
			line_others[NR] = line_others[NR] "," setting[i]
		}
	}
}

BEGIN { FS = "\t" }

{
	line_file[NR] = $1
	line_number[NR] = $2
	line_heading[NR] = $3
	line_text[NR] = $4
	sub(/ #.*/, "", $4)
}

$4 ~ /^(dtoverlay|device_tree_overlay)=/ {
	entry_line[++entries] = NR
	match(value_in($4), /^[^,: ]*/)
	entry_overlay[entries] = substr(value_in($4), 1, RLENGTH)
	open_overlay(entry_overlay[entries])
	take_settings(substr(value_in($4), length(entry_overlay[entries]) + 2))
}

$4 ~ /^(dtparam|device_tree_param)=/ { take_settings(value_in($4)) }

{ line_entry[NR] = entries }
