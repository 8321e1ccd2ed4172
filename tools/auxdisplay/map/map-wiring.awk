# SPDX-License-Identifier: GPL-2.0-only
#
# What the owner has said of the panel. A digit D counts from 1, and its segment S is 1 to
# SEGMENTS, which map.sh sets to 7 or 14, or POINT. A pair is a colon, a plus or an icon, which
# may have two outputs.
#
# State:
#   digits              how many there are
#   seen[OUTPUT]        what it lights
#   dark[OUTPUT]        is there if it lights nothing
#   told[D, S]          the output of that segment
#   irregular[D, 0..1]  a picture was wrong in that digit's segments, or in its point
#   pair[NAME, 1..2]    the outputs of a pair
#   paired[NAME]        how many it has
#   icon[N]             the name of the Nth icon
#   icons               how many there are
#   wired               the limits of all outputs that were seen, for fits()

BEGIN {
	POINT = split("a b c d e f " (SEGMENTS == 7 ? "g" : "g1 g2 h i j k l m") " .", SEGMENT, " ")
}

# Returns S for an answer such as 2a or 2., and 0 for any other.
function segment_in(said,    s) {
	if (sub(/^[0-9]+/, "", said))
		for (s = 1; s <= POINT; s++)
			if (SEGMENT[s] == said)
				return s
	return 0
}

function digit_count() {
	return digits
}

function told_output(d, s) {
	return told[d, s]
}

function is_irregular(d, s) {
	return irregular[d, s == POINT]
}

# Returns nothing if the pair has no Nth output.
function pair_output(name, n) {
	return pair[name, n]
}

function icon_count() {
	return icons + 0
}

function nth_icon(n) {
	return icon[n]
}

# Whether the owner has said nothing that rules this output in or out
function is_open(o) {
	return is_output(o) && !(o in seen) && !(o in dark) && fits(wired, o)
}

# Marks in pins[] the segment pins that have lit a segment, or else those that lit the rest.
function pins_that_lit(segments, pins,    o) {
	for (o in seen)
		if ((segment_in(seen[o]) % POINT > 0) == segments)
			pins[column_of(o)] = 1
}

function lights_segment_or_point(o) {
	return segment_in(seen[o]) > 0
}

function note_digits(said,    most) {
	most = int(output_count() / SEGMENTS) + !is_matrix()
	if (said !~ /^[0-9]+$/ || said + 0 < 1 || said + 0 > most)
		refuse("answer with a number from 1 to " most ".")
	digits = said + 0
}

function note_dark(o) {
	dark[o] = 1
}

function forget_dark() {
	split("", dark)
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
	match(said, /^[0-9]+/)
	d = substr(said, 1, RLENGTH) + 0
	part = substr(said, length(said))
	if (d < 1 || d > digits)
		refuse("the digits count from 1 to " digits ".")
	if (part == "+" && is_matrix())
		refuse("this chip has no half digits. Give the plus a name, as an icon.")

	if (part == ":" || part == "+")
		note_pair(o, d part)
	else
		note_segment(o, d, segment_in(said))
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
		note_dark(o)
		return 0
	}

	if (SEGMENTS == 14 && said ~ /^[0-9]+g$/)
		refuse("the middle bar's left half is " said "1, and its right half " said "2.")
	if (segment_in(said) || said ~ /^[0-9]+[:+]$/)
		note_digit_part(o, said)
	else
		note_icon(o, said)
	seen[o] = said
	include(wired, o)
	return 1
}

# Drops what was said of a segment, and has it guessed no more.
function distrust(d, s) {
	delete seen[told[d, s]]
	told[d, s] = 0
	irregular[d, s == POINT] = 1
}
