# SPDX-License-Identifier: GPL-2.0-only
#
# The dialogue of "auxdisplay map", played from its start on each run. The input is the
# answers so far: ">" and what was typed, or "@" and the keys that were down. The run ends
# where they run out, or at a bad one, and replies with
#
#   a line with the verb: ask, press, error or done
#   a line with the outputs to light
#   the question, the complaint, or the panel's part of the overlay

/^[>@]/ { answer[++answers] = tolower(substr($0, 2)) }

function reply(verb, lit, text) {
	print verb "\n" lit "\n" text
	exit
}

function refuse(why) {
	reply("error", "", why)
}

function answered() {
	return taken < answers
}

function ask(lit, question) {
	if (!answered())
		reply("ask", lit, question)
	return answer[++taken]
}

function is_yes(said) {
	return said == "y" || said == "yes"
}

function is_no(said) {
	return said == "n" || said == "no"
}

function ask_whether(lit, question,    said) {
	said = ask(lit, question " (y or n)")
	if (!is_yes(said) && !is_no(said) && said != "-")
		refuse("answer y or n.")
	return is_yes(said)
}

function ask_for_digits(    i, lit, most, said) {
	for (i = 1; i <= outputs; i++)
		if (reach[column[order[i]]] == highest_reach)
			lit = lit " " cells[order[i]]

	most = int(outputs / 7) + (cell_count == 1)
	said = ask(lit, "How many digits has the panel? Count a half digit too.")
	if (said !~ /^[0-9]+$/ || said + 0 < 1 || said + 0 > most)
		refuse("answer with a number from 1 to " most ".")
	digits = said + 0
}

# The segments that a digit has no output for, as letters
function lacking(d,    s, letters) {
	for (s = 1; s <= 7; s++)
		if (!output_of(d, s))
			letters = letters SEGMENT[s]
	return letters
}

# Only a shift register's digits may lack segments, and the driver needs a full one.
function driver_would_accept(    d, full) {
	for (d = 1; d <= digits; d++) {
		if (length(lacking(d)) >= (cell_count == 2 ? 1 : 7))
			return 0
		full = full || lacking(d) !~ /a.*def/
	}
	return full
}

# A segment that is missing, other than from a half digit, was most likely overlooked.
function wants_to_look_again(    d, list, usable) {
	usable = driver_would_accept()
	for (d = 1; d <= digits; d++)
		if (lacking(d) != "" && !(usable && lacking(d) ~ /^adefg?$/))
			list = list " " d lacking(d)
	if (list == "")
		return 0

	if (ask_whether("", "Not found:" list ". Try the dark outputs again?")) {
		split("", dark)
		return 1
	}
	if (!usable)
		refuse("an overlay needs these. \"back\" leads to earlier answers.")
	return 0
}

function summary(    i, text) {
	text = "Digits: " digits ". Keys: " (keys + 0) ". Icons:"
	for (i = 1; i <= icons; i++)
		text = text " " icon[i]
	return text (icons ? "." : " none.")
}

END {
	read_outputs()
	ask_for_digits()
	do {
		search()
	} while (!confirm() || wants_to_look_again())

	if (has_keys)
		ask_for_keys()

	if (!ask_whether("", summary() "\nWrite the overlay?"))
		refuse("\"back\" leads to earlier answers, and \"quit\" gives up.")
	reply("done", "", keymap_property() digits_node() leds_node())
}
