# SPDX-License-Identifier: GPL-2.0-only
#
# What is known of the wiring, and what follows from it.
#
# An output is a number above 0, in which a grid counts for 16 segment pins. On a regular
# panel each digit's outputs are those of any other plus a constant. That holds for a digit
# on each grid, for a digit on each segment pin, and for a shift register.
#
#   seen[OUTPUT]     what the owner said it lights; dark[OUTPUT] if nothing
#   told[D, S]       the output that the owner gave for segment S of digit D
#   guess[D, S]      the one that follows from the pattern; guessed[OUTPUT] marks it
#   pair[NAME, 1..2] the outputs of a colon, a plus or an icon; there are paired[NAME]

BEGIN {
	split("a b c d e f g .", SEGMENT, " ")
	POINT = 8
	GRID_PINS = 16
	MODULE_GRIDS = 8
}

function read_outputs(    i, o, cell) {
	outputs = split(output_list, order, ",") - 1
	for (i = 1; i <= outputs; i++) {
		cell_count = split(order[i], cell, " ")
		o = cell_count == 1 ? cell[1] + 0 : cell[1] * GRID_PINS + cell[2] + 1
		cells[o] = order[i]
		order[i] = o
		module[o] = cell_count == 1 ? 0 : int(cell[1] / MODULE_GRIDS)
		grid[o] = cell_count == 1 ? 1 : cell[1] % MODULE_GRIDS + 1
		column[o] = cell_count == 1 ? 0 : cell[2] + 0
		if (grid[o] > reach[column[o]])
			reach[column[o]] = grid[o]
		if (grid[o] > highest_reach)
			highest_reach = grid[o]
	}
}

# Some pins are either a grid or a segment, so a segment pin reaches only so many grids.
# "limits" holds what a set of outputs needs and allows on each chip.
function fits(limits, o,    m) {
	m = module[o]
	return reach[column[o]] >= limits[m, "needs"] + 0 &&
	       (!limits[m, "allows"] || grid[o] <= limits[m, "allows"])
}

function include(limits, o,    m) {
	m = module[o]
	if (grid[o] > limits[m, "needs"])
		limits[m, "needs"] = grid[o]
	if (!limits[m, "allows"] || reach[column[o]] < limits[m, "allows"])
		limits[m, "allows"] = reach[column[o]]
}

function output_of(d, s) {
	return told[d, s] ? told[d, s] : guess[d, s]
}

function is_free(o) {
	return (o in cells) && !(o in seen) && !(o in dark) && !(o in guessed) && fits(wired, o)
}

function note_segment(o, d, s) {
	if (told[d, s])
		refuse("you gave " d SEGMENT[s] " before. If that was wrong, go \"back\" to it.")
	told[d, s] = o
}

function note_pair(o, name) {
	if (paired[name] == 2)
		refuse(name " has two outputs already, which is the most.")
	pair[name, ++paired[name]] = o
}

function note_digit_part(o, said,    d, part) {
	d = substr(said, 1, length(said) - 1) + 0
	part = substr(said, length(said))
	if (d < 1 || d > digits)
		refuse("the digits count from 1 to " digits ".")
	if (part == "+" && cell_count == 2)
		refuse("this chip has no half digits. Give the plus a name, as an icon.")

	if (part == ":" || part == "+")
		note_pair(o, d part)
	else
		note_segment(o, d, index("abcdefg.", part))
}

function note_icon(o, name) {
	if (name !~ /^[a-z][-a-z0-9_]+$/ || length(name) > 24 || is_yes(name))
		refuse("answer like 2a, 2. or 2:, or - for nothing. An icon's name is 2 to 24\n" \
		       "letters, digits, - and _, and starts with a letter.")
	note_pair(o, name)
	if (paired[name] == 1)
		icon[++icons] = name
}

# Returns 0 if the owner sees nothing.
function note(o, said) {
	if (said == "-" || said == "none" || said == "nothing" || is_no(said)) {
		dark[o] = 1
		return 0
	}

	if (said ~ /^[0-9]+[a-g.:+]$/)
		note_digit_part(o, said)
	else
		note_icon(o, said)
	seen[o] = said
	include(wired, o)
	return 1
}

# Drops what was said and guessed of a segment, and guesses it no more.
function distrust(d, s) {
	delete seen[told[d, s]]
	told[d, s] = 0
	irregular[d, s == POINT] = 1
}

# The regular digit of which the owner has named the most
function pick_model(    d, s, count, most, model) {
	for (d = 1; d <= digits; d++) {
		count = 0
		for (s = 1; s <= 7; s++)
			count += told[d, s] > 0
		if (count > most && !irregular[d, 0]) {
			most = count
			model = d
		}
	}
	return model
}

# Sets shift[d] if all that digit has in common with the model is the same distance from it.
function find_shift(d, model,    s, distance) {
	for (s = 1; s <= 7; s++) {
		if (!told[d, s] || !told[model, s])
			continue
		distance = told[d, s] - told[model, s]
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

function infer_digit(d, model,    s) {
	for (s = 1; s <= 7; s++)
		if (told[model, s] && !told[d, s] && !is_free(told[model, s] + shift[d]))
			return
	for (s = 1; s <= 7; s++)
		if (told[model, s] && !told[d, s])
			suppose(d, s, told[model, s] + shift[d])
}

# Points often lie outside the digits' pattern, so they are guessed only if all of them fit.
function infer_points(    d, base, based) {
	for (d = 1; d <= digits; d++) {
		if (!(d in shift) || !told[d, POINT])
			continue
		if (based && base != told[d, POINT] - shift[d])
			return
		base = told[d, POINT] - shift[d]
		based = 1
	}
	if (!based)
		return

	for (d = 1; d <= digits; d++)
		if (lacks_point(d) && !is_free(base + shift[d]))
			return
	for (d = 1; d <= digits; d++)
		if (lacks_point(d))
			suppose(d, POINT, base + shift[d])
}

function lacks_point(d) {
	return (d in shift) && !told[d, POINT] && !irregular[d, 1]
}

function infer(    d, model) {
	split("", guess)
	split("", guessed)
	split("", shift)

	model = pick_model()
	for (d = 1; model && d <= digits; d++) {
		if (!irregular[d, 0])
			find_shift(d, model)
		if (d in shift)
			infer_digit(d, model)
	}
	infer_points()
}
