# SPDX-License-Identifier: GPL-2.0-only
#
# Draws the four displays that pose.sh describes as one SVG picture, two in each row.

function board(width, colour) {
	printf "<g transform='translate(%d %d)'>\n", 10 + count % 2 * 350, 10 + int(count / 2) * 130
	printf "<rect width='%d' height='96' rx='6' fill='%s'/>\n", width, colour
	printf "<text y='114' font-size='13' fill='#888'>dtoverlay=%s</text>\n", label
	count++
}

function dot(x, y, radius, lit) {
	printf "<circle cx='%d' cy='%d' r='%d' fill='%s'/>\n", x, y, radius, lit ? ON : OFF
}

function lcd(glass,    row, rows, y) {
	board(332, "#9c3")
	rows = split(substr(glass, 2, length(glass) - 2), row, "[]][[]")
	for (y = 1; y <= rows; y++)
		printf "<text x='12' y='%d' font-size='32' fill='#130' textLength='308' " \
			"xml:space='preserve'>%s</text>\n", 2 + 38 * y, row[y]
}

function segments(glass,    digit, digits, path, i, s) {
	digits = split(glass, digit, " ")
	split("6 18h20,29 21v24,29 51v24,6 78h20,3 51v24,3 21v24,6 48h20", path, ",")
	board(44 * digits + 16, "#111")
	for (i = 1; i <= digits; i++) {
		printf "<g transform='translate(%d)' stroke-width='5'>\n", 44 * i - 32
		for (s = 1; s <= 7; s++)
			printf "<path d='M%s' stroke='%s'/>\n", path[s],
				index(digit[i], substr("abcdefg", s, 1)) ? ON : OFF
		if (index(digit[i], "."))
			dot(37, 78, 3, 1)
		if (index(digit[i], ":")) {
			dot(38, 35, 3, 1)
			dot(38, 61, 3, 1)
		}
		print "</g>"
	}
}

function matrix(glass,    x, y, nibble) {
	board(5 * length(glass) + 12, "#111")
	for (x = 0; 2 * x < length(glass); x++) {
		for (y = 0; y < 8; y++) {
			if (y % 4 == 0)
				nibble = index("123456789abcdef", substr(glass, 2 * x + 2 - y / 4, 1))
			dot(11 + 10 * x, 13 + 10 * y, 4, nibble % 2)
			nibble = int(nibble / 2)
		}
	}
}

BEGIN {
	ON = "#f32"
	OFF = "#2a1a1a"
	print "<svg xmlns='http://www.w3.org/2000/svg' width='740' height='266' font-family='monospace'>"
}

$1 == "display" { label = $2 }

$1 == "glass" {
	if ($2 ~ /^\[/)
		lcd(substr($0, 7))
	else if (NF == 2)
		matrix($2)
	else
		segments(substr($0, 7))
	print "</g>"
}

END {
	print "</svg>"
	exit count != 4
}
