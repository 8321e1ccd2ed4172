# SPDX-License-Identifier: GPL-2.0-only
#
# Pictures that prove the wiring. Each segment is lit in a different choice of the shapes
# 4, o and F, and each digit with a guess in a different choice of the pictures of eights.
# So no wrong guess can pass them all.
#
# It has no state.

function stroke(shape, d, part, sign) {
	return index(shape, part) && output_of(d, index("abcdefg.", part)) ? sign : " "
}

function draw(shapes,    d, s, top, middle, bottom, numbers) {
	for (d = 1; d <= digit_count(); d++) {
		s = shapes[d]
		top = top "   " stroke(s, d, "a", "_") "  "
		middle = middle "  " stroke(s, d, "f", "|") stroke(s, d, "g", "_") \
			 stroke(s, d, "b", "|") " "
		bottom = bottom "  " stroke(s, d, "e", "|") stroke(s, d, "d", "_") \
			 stroke(s, d, "c", "|") stroke(s, d, ".", ".")
		numbers = numbers sprintf("  %2d  ", d)
	}
	return top "\n" middle "\n" bottom "\n" numbers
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

function eights_match(    d, s, rank, ranks, bit, shapes) {
	for (d = 1; d <= digit_count(); d++)
		for (s = 1; s <= POINT && !rank[d]; s++)
			if (is_guess(d, s))
				rank[d] = ++ranks

	for (bit = 1; bit <= ranks; bit *= 2) {
		for (d = 1; d <= digit_count(); d++)
			shapes[d] = int(rank[d] / bit) % 2 ? "abcdefg." : ""
		if (!matches(shapes, 1, POINT))
			return 0
	}
	return 1
}

function confirm(    d, points) {
	for (d = 1; d <= digit_count(); d++)
		points = points || is_guess(d, POINT)

	return all_match("bcfg", 1, 7) && all_match("cdeg", 1, 7) && all_match("aefg", 1, 7) &&
	       (!points || all_match(".", POINT, POINT)) && eights_match()
}
