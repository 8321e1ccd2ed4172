# SPDX-License-Identifier: GPL-2.0-only
#
# Finds the lines of the display $unwanted, or of the only one if that is empty. It prints
# "label<tab>LABEL" for each display, and "edit<tab>FILE<tab>NUMBER<tab>OLD<tab>NEW" for each
# line that has to change. NEW is empty for one that goes.

function edit(line, new) {
	print "edit\t" line_file[line] "\t" line_number[line] "\t" line_text[line] "\t" new
}

# Whether the overlay before an entry would take a setting that stays, once the entry has gone
function would_capture(entry,    before, line, setting, i) {
	for (before = entry - 1; before in goes;)
		before--
	open_overlay(entry_overlay[before])
	for (line = entry_line[entry] + 1; line_entry[line] == entry; line++)
		for (i = split(line_others[line], setting, ","); i > 1; i--)
			if (has(overrides, name_in(setting[i])))
				return 1
	return 0
}

# An empty dtoverlay= ends the reach of the overlay before it.
function take_out(entry,    line) {
	edit(entry_line[entry], would_capture(entry) ? "dtoverlay=" : "")
	for (line = entry_line[entry] + 1; line_entry[line] == entry; line++)
		if (line_own[line] && line_others[line] == "")
			edit(line, "")
		else if (line_own[line])
			edit(line, "dtparam=" substr(line_others[line], 2))
}

END {
	for (e = 1; e <= entries; e++) {
		build(entry_overlay[e], entry_settings[e])
		if ((found = display_place(is_ours(entry_overlay[e]))) == "")
			continue
		found = label_at(found)
		if (!seen[found]++)
			print "label\t" found
		if (ENVIRON["unwanted"] == "" || ENVIRON["unwanted"] "" == found "") {
			goes[e] = 1
			take_out(e)
		}
	}
}
