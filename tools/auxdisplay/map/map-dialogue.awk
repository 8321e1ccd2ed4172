# SPDX-License-Identifier: GPL-2.0-only
#
# The order of the questions of "auxdisplay map", played from its start on each run.
#
# Each file of the wizard lists its state at its top, and the others reach that only through
# its functions. Names in capitals are constants, which all may read.
#
# State:
#   has_keys  from map.sh: whether the chip scans keys

# Only a shift register's digits may lack segments, and the driver needs a full one.
function driver_would_accept(    d, full) {
	for (d = 1; d <= digit_count(); d++) {
		if (is_matrix() ? lacking(d) != "" : lacking(d) ~ /^abcdef(g|g1g2hijklm)$/)
			return 0
		full = full || lacking(d) !~ /a.*def/
	}
	return full
}

# A segment that is missing, other than from a half digit, was most likely overlooked.
function wants_to_look_again(    d, list, usable) {
	usable = driver_would_accept()
	for (d = 1; d <= digit_count(); d++)
		if (lacking(d) != "" && !(usable && lacking(d) ~ /^adefg?$/))
			list = list " " d lacking(d)
	if (list == "")
		return 0

	if (ask_whether("", "Not found:" list ". Try the dark outputs again?")) {
		forget_dark()
		return 1
	}
	if (!usable)
		refuse("an overlay needs these. \"back\" leads to earlier answers.")
	return 0
}

function summary(    i, text) {
	text = "Digits: " digit_count() ". Keys: " key_count() ". Icons:"
	for (i = 1; i <= icon_count(); i++)
		text = text " " nth_icon(i)
	return text (icon_count() ? "." : " none.")
}

END {
	read_outputs()
	note_digits(ask(most_outputs(), "How many digits has the panel? Count a half digit too."))
	do {
		search()
	} while (!confirm() || wants_to_look_again())

	if (has_keys)
		ask_for_keys()

	if (!ask_whether("", summary() "\nWrite the overlay?"))
		refuse("\"back\" leads to earlier answers, and \"quit\" stops for now.")
	reply("done", "", keymap_property() digits_node() leds_node())
}
