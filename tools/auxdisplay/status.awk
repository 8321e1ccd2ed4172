# SPDX-License-Identifier: GPL-2.0-only
#
# One page of "auxdisplay status". The facts are in the environment, each empty if the machine
# lacks it. It prints the seconds that the page needs, the number of the next and the message,
# with a blank between each two.

# The digits or cells that a text takes
function cells(text) {
	if (narrow_points)
		gsub(/\./, "", text)
	return length(text)
}

# The first of the forms that fits, or else the first, which then scrolls. A small matrix
# scrolls so well that it keeps the words.
function sized(forms,    count, form, i) {
	count = split(forms, form, "|")
	for (i = 1; i <= count && !(dots && width < 4); i++)
		if (cells(form[i]) <= width)
			return form[i]
	return form[1]
}

function temperature_text(degrees,    sign, fine, whole) {
	sign = charset == "raw" ? "" : DEGREE
	fine = sprintf("%.1f", degrees) sign "C"
	whole = sprintf("%.0f", degrees)
	return sized("CPU " fine "|" fine "|" whole sign "C|" whole sign "|" whole)
}

function load_text(load,    short, whole) {
	short = sprintf("%.1f", load)
	whole = sprintf("%.0f", load)
	return sized("Load " load "|L " load "|L" load "|L" short "|" short "|L" whole "|" whole)
}

# Where scrolling is off, a text that is too long comes in pieces.
function add_row(text) {
	if (!step_ms && cells(text) > width) {
		for (; length(text) > width; text = substr(text, width + 1))
			row[++rows] = substr(text, 1, width)
	}
	if (text != "")
		row[++rows] = text
}

# Lets rows share one, if that brings all of them onto one page.
function join_rows(    i, count, joined) {
	for (i = 1; i <= rows; i++) {
		if (count && length(joined[count] GAP row[i]) <= width)
			joined[count] = joined[count] GAP row[i]
		else
			joined[++count] = row[i]
	}
	if (count > height)
		return
	for (rows = 0; rows < count; rows++)
		row[rows + 1] = joined[rows + 1]
}

# A whole round of its scroll, which leaves time to spare after its end has come into view
function seconds_for(text,    steps) {
	steps = length(text) > width ? length(text GAP) * (dots ? LETTER_COLUMNS : 1) : 0
	return int(steps * step_ms / 1000) + 1
}

BEGIN {
	LEAST_SECONDS = 4
	LETTER_COLUMNS = 6
	GAP = "  "
	# One byte until it is printed, so that lengths are right
	DEGREE = "\001"

	host = ENVIRON["host"]
	sub(/\..*|^\(none\)$/, "", host)
	gsub(/[^ -~]/, "?", host)
	add_row(host)
	add_row(ENVIRON["address"])
	if (ENVIRON["temperature"] ~ /^-?[0-9]+$/)
		add_row(temperature_text(ENVIRON["temperature"] / 1000))
	if (ENVIRON["load"] ~ /^[0-9.]+$/)
		add_row(load_text(ENVIRON["load"]))
	if (rows > height)
		join_rows()

	if (page * height >= rows)
		page = 0
	seconds = LEAST_SECONDS
	for (y = 1; y <= height && page * height + y <= rows; y++) {
		text = row[page * height + y]
		message = message (y > 1 ? "\r" : "") text
		if (seconds_for(text) > seconds)
			seconds = seconds_for(text)
	}
	gsub(DEGREE, "°", message)
	print seconds, page + 1, message
}
