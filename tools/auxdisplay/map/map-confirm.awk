# SPDX-License-Identifier: GPL-2.0-only
#
# Pictures that prove the wiring. Each segment is lit in a different choice of the shapes
# 4, o and F, and with fourteen segments three more. Each digit with a guess is lit in a different
# choice of the pictures of eights. So no wrong guess can pass them all.
#
# It has no state.

BEGIN {
	# The rows of a digit. Each character is a blank, or the place of a segment in PLACES.
	PLACES = SEGMENTS == 7 ? "abcdefg." : "abcdefgGhijklm."
	STROKES = SEGMENTS == 7 ? "_||_||_." : "-||-||--\\|//|\\."
	ROWS = split(SEGMENTS == 7 ? "   a  ,  fgb ,  edc." : \
		     "   aaa  ,  fhijb ,   g G  ,  eklmc ,   ddd .", ROW, ",")
	ALL = "abcdefg1g2hijklm."
}

function draw_row(shape, d, places,    x, s, text) {
	for (x = 1; x <= length(places); x++) {
		s = index(PLACES, substr(places, x, 1))
		text = text (s && index(shape, SEGMENT[s]) && output_of(d, s) ? \
			     substr(STROKES, s, 1) : " ")
	}
	return text
}

function draw(shapes,    y, d, text) {
	for (y = 1; y <= ROWS; y++) {
		for (d = 1; d <= digit_count(); d++)
			text = text draw_row(shapes[d], d, ROW[y])
		text = text "\n"
	}
	for (d = 1; d <= digit_count(); d++)
		text = text sprintf(SEGMENTS == 7 ? "  %2d  " : "   %2d   ", d)
	return text
}

function outputs_for(shapes,    d, s, lit) {
	for (d = 1; d <= digit_count(); d++)
		for (s = 1; s <= POINT; s++)
			if (index(shapes[d], SEGMENT[s]) && output_of(d, s))
				lit = lit " " cells_of(output_of(d, s))
	return lit
}

# Shows shapes[]. If the owner objects, it distrusts segments "first" to "last" of the
# digits that differ, and returns 0.
function matches(shapes, first, last,    said, count, wrong, i, s) {
	# Past pictures need no drawing.
	if (!answered())
		ask(outputs_for(shapes), draw(shapes) "\nDoes the panel show just this? " \
		    "(y, the numbers of the digits that differ, or n for all)")
	said = ask()
	if (is_yes(said))
		return 1

	if (is_no(said)) {
		said = ""
		for (i = 1; i <= digit_count(); i++)
			said = said i " "
	}
	gsub(/,/, " ", said)
	if (said !~ /^[0-9][0-9 ]*$/)
		refuse("answer y, n, or numbers such as 2 4.")

	count = split(said, wrong, " ")
	for (i = 1; i <= count; i++) {
		if (wrong[i] + 0 < 1 || wrong[i] + 0 > digit_count())
			refuse("the digits count from 1 to " digit_count() \
			       ", with blanks between them.")
		for (s = first; s <= last; s++)
			distrust(wrong[i] + 0, s)
	}
	return 0
}

function all_match(shape, first, last,    d, shapes) {
	for (d = 1; d <= digit_count(); d++)
		shapes[d] = shape
	return matches(shapes, first, last)
}

function segments_match(shape) {
	return all_match(shape, 1, SEGMENTS)
}

function eights_match(    d, s, rank, ranks, bit, shapes) {
	for (d = 1; d <= digit_count(); d++)
		for (s = 1; s <= POINT && !rank[d]; s++)
			if (is_guess(d, s))
				rank[d] = ++ranks

	for (bit = 1; bit <= ranks; bit *= 2) {
		for (d = 1; d <= digit_count(); d++)
			shapes[d] = int(rank[d] / bit) % 2 ? ALL : ""
		if (!matches(shapes, 1, POINT))
			return 0
	}
	return 1
}

function confirm(    d, points) {
	for (d = 1; d <= digit_count(); d++)
		points = points || is_guess(d, POINT)

	return segments_match("bcfg1g2") && segments_match("cdeg1g2") &&
	       segments_match("aefg1g2") &&
	       (SEGMENTS == 7 ||
		segments_match("hjkm") && segments_match("hjl") && segments_match("g2ijm")) &&
	       (!points || all_match(".", POINT, POINT)) && eights_match()
}
