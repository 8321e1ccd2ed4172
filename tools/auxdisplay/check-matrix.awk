# SPDX-License-Identifier: GPL-2.0-only
#
# Prints each way in which the first module's pattern can look, and the parameters that the
# board then needs. check-matrix.sh gives the pattern's columns and the parameters in force.

# Which of the chip's outputs is the dot (x, y), as 8 times its DIG and its bit
function output(kind, turned, x, y) {
	if (turned)
		return output(kind, 0, 7 - x, 7 - y)
	if (kind == "generic")
		return 8 * (7 - x) + 7 - y
	return 8 * (kind == "icstation" ? 7 - y : y) + (kind == "fc16" ? 7 - x : x)
}

# What a board that needs those parameters shows: two rows of dots a line, without the dark rim
function look(kind, turned,    x, y, text) {
	for (y = 1; y < 7; y += 2) {
		for (x = 1; x < 7; x++)
			text = text BLOCK[1 + lit[output(kind, turned, x, y)] + \
					  2 * lit[output(kind, turned, x, y + 1)]]
		text = text "\n"
	}
	return text
}

# Of several that do the same, the first counts.
function consider(kind, turned, reversed,    shape, end) {
	shape = look(kind, turned)
	end = (turned + reversed + (rotation > 0) + reverse) % 2 ? "right" : "left"
	if (!(shape in known)) {
		known[shape] = 1
		shapes[++count] = shape
	}
	if (!((shape, end) in words))
		words[shape, end] = "wiring=" kind (turned ? ",rotate" : "") \
				    (reversed ? ",reverse" : "")
}

BEGIN {
	split(" ,▀,▄,█", BLOCK, ",")
	KINDS = split("fc16 generic parola icstation", KIND, " ")

	split(pattern, column, " ")
	for (x = 0; x < 8; x++) {
		for (y = 0; y < 8; y++) {
			lit[output(wiring, rotation > 0, x, y)] = column[x + 1] % 2
			column[x + 1] = int(column[x + 1] / 2)
		}
	}

	consider(wiring, rotation > 0, reverse)
	words[shapes[1], "left"] = "no change"
	for (i = 1; i <= KINDS; i++)
		consider(KIND[i], 0, 0)
	for (i = 1; i <= KINDS; i++)
		for (switches = 1; switches < 4; switches++)
			consider(KIND[i], switches % 2, switches > 1)

	for (i = 1; i <= count; i++) {
		split(shapes[i], line, "\n")
		printf "\n  %s   at the left:   %s\n", line[1], words[shapes[i], "left"]
		printf "  %s   at the right:  %s\n", line[2], words[shapes[i], "right"]
		printf "  %s\n", line[3]
	}
}
