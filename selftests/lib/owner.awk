# SPDX-License-Identifier: GPL-2.0-only
#
# What the owner of a panel answers to "auxdisplay map". The input is what the tool has
# printed since the last answer; "glass" is what the simulator shows, and "fourteen" is set
# if its digits have that many segments.

{ line[NR] = $0 }

# Fills digit[] and returns the icons. An output that is wired to nothing is not seen.
function look(    half, count, word, i, icons) {
	split(glass, half, "|")
	digits = split(half[1], digit, " ")
	count = split(half[2], word, " ")
	for (i = 1; i <= count; i++)
		if (word[i] !~ /^[0-9]/)
			icons = icons word[i]
	return icons
}

function what_is_lit(    d, part) {
	for (d = 1; d <= digits; d++) {
		part = substr(digit[d], 1, 1)
		if (part != "_" && fourteen)
			return d (part == "g" ? "g1" : part == "G" ? "g2" : part)
		if (part != "_")
			return d (part ~ /[hj]/ ? "+" : part)
	}
	return icons == "" ? "-" : icons
}

# What the tool has drawn for a digit. Each place is a segment, its row, its column and its stroke.
function drawn(d,    count, place, i, row, column, shape) {
	count = split(fourteen ? "a12- b24| c44| d52- e40| f20| g31- G33- h21\\ i22| j23/ k41/ " \
		      "l42| m43\\ .55." : "a11_ b22| c32| d31_ e30| f20| g21_ .33.", place, " ")
	for (i = 1; i <= count; i++) {
		row = line[NR - (fourteen ? 7 : 5) + substr(place[i], 2, 1)]
		column = (fourteen ? 8 : 6) * (d - 1) + 3 + substr(place[i], 3, 1)
		if (substr(row, column, 1) == substr(place[i], 4))
			shape = shape substr(place[i], 1, 1)
	}
	return shape
}

function differences(    d, shape, list) {
	for (d = 1; d <= digits; d++) {
		shape = drawn(d)
		if (digit[d] != (shape == "" ? "_" : shape))
			list = list " " d
	}
	return list != "" ? list : icons != "" ? "n" : "y"
}

END {
	icons = look()
	if (line[NR] ~ /^How many digits/)
		print digits
	else if (line[NR] ~ /^What is lit/)
		print what_is_lit()
	else if (line[NR] ~ /^Is anything lit/)
		print (what_is_lit() == "-" ? "n" : "y")
	else if (line[NR] ~ /^Does the panel show/)
		print differences()
	else
		print "y"
}
