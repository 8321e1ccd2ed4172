# SPDX-License-Identifier: GPL-2.0-only
#
# What follows from the owner's words. On a regular panel each digit's outputs are those of
# any other plus a constant. That holds for a digit on each grid, for a digit on each
# segment pin, and for a shift register.
#
# State, which infer() makes anew:
#   shift[D]         that constant, from the digit that serves as the model
#   guess[D, S]      the output that the pattern gives a segment
#   guessed[OUTPUT]  is there if it is such a guess

function is_guess(d, s) {
	return guess[d, s] > 0
}

function output_of(d, s,    o) {
	o = told_output(d, s)
	return o ? o : guess[d, s]
}

function is_free(o) {
	return !(o in guessed) && is_open(o)
}

# The segments that a digit has no output for, as letters
function lacking(d,    s, letters) {
	for (s = 1; s <= SEGMENTS; s++)
		if (!output_of(d, s))
			letters = letters SEGMENT[s]
	return letters
}

# The regular digit of which the owner has named the most
function pick_model(    d, s, count, most, model) {
	for (d = 1; d <= digit_count(); d++) {
		count = 0
		for (s = 1; s <= SEGMENTS; s++)
			count += told_output(d, s) > 0
		if (count > most && !is_irregular(d, 1)) {
			most = count
			model = d
		}
	}
	return model
}

# Sets shift[d] if all that digit has in common with the model is the same distance from it.
function find_shift(d, model,    s, distance) {
	for (s = 1; s <= SEGMENTS; s++) {
		if (!told_output(d, s) || !told_output(model, s))
			continue
		distance = told_output(d, s) - told_output(model, s)
		if ((d in shift) && shift[d] != distance) {
			delete shift[d]
			return
		}
		shift[d] = distance
	}
}

function suppose(d, s, o) {
	guess[d, s] = o
	guessed[o] = 1
}

function infer_digit(d, model,    s, wanted) {
	for (s = 1; s <= SEGMENTS; s++) {
		if (!told_output(model, s) || told_output(d, s))
			continue
		wanted[s] = told_output(model, s) + shift[d]
		if (!is_free(wanted[s]))
			return
	}
	for (s in wanted)
		suppose(d, s, wanted[s])
}

function lacks_point(d) {
	return (d in shift) && !told_output(d, POINT) && !is_irregular(d, POINT)
}

# Points often lie outside the digits' pattern, so they are guessed only if all of them fit.
function infer_points(    d, base, based) {
	for (d = 1; d <= digit_count(); d++) {
		if (!(d in shift) || !told_output(d, POINT))
			continue
		if (based && base != told_output(d, POINT) - shift[d])
			return
		base = told_output(d, POINT) - shift[d]
		based = 1
	}
	if (!based)
		return

	for (d = 1; d <= digit_count(); d++)
		if (lacks_point(d) && !is_free(base + shift[d]))
			return
	for (d = 1; d <= digit_count(); d++)
		if (lacks_point(d))
			suppose(d, POINT, base + shift[d])
}

function infer(    d, model) {
	split("", guess)
	split("", guessed)
	split("", shift)

	model = pick_model()
	for (d = 1; model && d <= digit_count(); d++) {
		if (!is_irregular(d, 1))
			find_shift(d, model)
		if (d in shift)
			infer_digit(d, model)
	}
	infer_points()
}
