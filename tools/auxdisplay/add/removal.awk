# SPDX-License-Identifier: GPL-2.0-only
#
# Finds the lines of the display $unwanted, or of the only one if that is empty. It prints
# "label<tab>LABEL" for each display, and "edit<tab>FILE<tab>NUMBER<tab>OLD<tab>NEW" for each
# line that has to change. NEW is empty for one that goes, and may have tabs of its own.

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

# line_text[] is only what the firmware makes of it.
function as_written(line,    written, count) {
	for (count = line_number[line]; count; count--)
		getline written <line_file[line]
	close(line_file[line])
	sub(/\r.*/, "", written)
	return written
}

# Returns a dtparam= line without the open overlay's settings, or "" if it has no others.
function without_own(written,    comment, setting, count, i, what, kept) {
	if (match(written, /[ \t]+#/)) {
		comment = substr(written, RSTART)
		written = substr(written, 1, RSTART - 1)
	}
	count = split(value_in(written), setting, ",")
	for (i = 1; i <= count; i++) {
		what = name_in(setting[i])
		gsub(/[ \t]/, "", what)
		if (what != "" && !has(overrides, what))
			kept = kept "," setting[i]
	}
	sub(/^,[ \t]*/, "", kept)
	return kept == "" ? "" : name_in(written) "=" kept comment
}

# An empty dtoverlay= ends the reach of the overlay before it.
function take_out(entry,    line) {
	edit(entry_line[entry], would_capture(entry) ? "dtoverlay=" : "")
	open_overlay(entry_overlay[entry])
	for (line = entry_line[entry] + 1; line_entry[line] == entry; line++)
		if (line_own[line])
			edit(line, without_own(as_written(line)))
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
