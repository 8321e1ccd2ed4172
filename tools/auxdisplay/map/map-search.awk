# SPDX-License-Identifier: GPL-2.0-only
#
# Which output to ask about next. The likeliest is lit alone. Once that stops finding
# anything, all the rest are lit together, and halved for as long as something shows.
#
# State:
#   queue[N]  the outputs that are left, the likeliest first
#   misses    how many in a row have lit nothing
#   whole     every digit has its segments
#   dotted    and its point too
#   lined     one digit has all segments, or one segment is known in all digits

function take_stock(    d, s, count, in_digits) {
	whole = dotted = 1
	lined = 0
	for (d = 1; d <= digit_count(); d++) {
		count = 0
		for (s = 1; s <= SEGMENTS; s++) {
			if (output_of(d, s)) {
				count++
				if (++in_digits[s] == digit_count() && digit_count() > 1)
					lined = 1
			}
		}
		lined = lined || count == SEGMENTS
		whole = whole && count == SEGMENTS
		dotted = dotted && whole && output_of(d, POINT)
	}
}

# Fills queue[] with the outputs that are left. Those on a segment pin that has had what is
# now sought come first: segments until the digits are whole, and then the rest.
function line_up(    i, o, promising, count, rest, later) {
	split("", promising)
	if (whole || lined)
		pins_that_lit(!whole, promising)

	for (i = 1; i <= output_count(); i++) {
		o = nth_output(i)
		if (!is_free(o))
			continue
		if (column_of(o) in promising)
			queue[++count] = o
		else
			later[++rest] = o
	}
	for (i = 1; i <= rest; i++)
		queue[++count] = later[i]
	return count
}

function identify(o) {
	if (!note(o, ask(cells_of(o), "What is lit?"))) {
		misses++
		return
	}

	misses = 0
	infer()
	take_stock()
	# With the last point in place, most panels have nothing more.
	if (dotted && lights_segment_or_point(o))
		misses++
}

function any_lit(first, last,    i, lit) {
	for (i = first; i <= last; i++)
		lit = lit " " cells_of(queue[i])
	if (ask_whether(lit, "Is anything lit?"))
		return 1

	for (i = first; i <= last; i++)
		note_dark(queue[i])
	return 0
}

function hunt(count,    i, limits, first, last, middle) {
	for (i = 1; i <= count; i++) {
		if (fits(limits, queue[i])) {
			include(limits, queue[i])
			queue[++last] = queue[i]
		}
	}

	first = 1
	if (last > first && !any_lit(first, last))
		return
	while (first < last) {
		middle = int((first + last) / 2)
		if (any_lit(first, middle))
			last = middle
		else
			first = middle + 1
	}
	identify(queue[first])
}

function search(    count) {
	misses = 0
	infer()
	take_stock()
	while ((count = line_up()) > 0) {
		if (misses < (whole ? 1 : 3))
			identify(queue[1])
		else
			hunt(count)
	}
}
