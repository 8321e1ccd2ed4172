# SPDX-License-Identifier: GPL-2.0-only
#
# Draws the displays that look() in bench.sh describes, in bands of 80 columns.
# Set "colour" for a terminal, and "height" for the most lines that there is room for.

function paint(code, text) {
	return colour ? "\033[" code "m" text "\033[m" : text
}

function repeat(text, count,    all) {
	while (count-- > 0)
		all = all text
	return all
}

function lit(segments, name, on, off) {
	return index(segments, name) ? paint(shade, on) : off
}

function digit_row(s, row) {
	if (row % 2)
		return " " lit(s, substr("a g d", row, 1), "━━━", "   ") " " \
			(row == 5 ? lit(s, ".", "●", " ") : " ")
	return lit(s, row == 2 ? "f" : "e", "┃", " ") "   " lit(s, row == 2 ? "b" : "c", "┃", " ") \
		lit(s, ":", "●", " ")
}

# Puts a frame round body[], and that into the first band of its height that has room.
function box(rows, width,    title, pad, band, row) {
	title = " /dev/lcd-" label " "
	pad = length(title) > width ? repeat(" ", length(title) - width) : ""
	width += length(pad)
	for (band = 1; band <= bands; band++)
		if (tall[band] == rows + 2 && used[band] + width + 2 <= 80)
			break
	if (band > bands)
		tall[++bands] = rows + 2
	used[band] += width + 3

	line[band, 0] = line[band, 0] "┌" title repeat("─", width - length(title)) "┐ "
	for (row = 1; row <= rows; row++)
		line[band, row] = line[band, row] "│" body[row] pad "│ "
	line[band, row] = line[band, row] "└" (cursor == "" ? repeat("─", width) : \
		repeat("─", cursor + 1) "^" repeat("─", width - cursor - 2)) "┘ "
}

function segments(glass,    part, digit, count, row, i) {
	split(glass, part, " [|] ")
	count = split(part[1], digit, " ")
	for (row = 1; row <= 5; row++) {
		body[row] = " "
		for (i = 1; i <= count; i++)
			body[row] = body[row] digit_row(digit[i], row)
	}
	box(5, 6 * count + 1)
	if (part[2] != "")
		notes = notes "   " label ": " paint(shade, "●") " " part[2]
}

# Four rows of a glyph, from the given one, as three braille characters
function braille(hex, first,    place, weight, column, row, dots, text, x) {
	split("16 8 4 2 1", place, " ")
	split("1 2 4 64 8 16 32 128", weight, " ")
	for (column = 0; column < 6; column += 2) {
		dots = 0
		for (row = 0; row < 4; row++)
			for (x = 0; x < 2 && column + x < 5; x++)
				if (int(hex_byte(hex, first + row) / place[column + x + 1]) % 2)
					dots += weight[4 * x + row + 1]
		text = text sprintf("%c%c%c", 226, 160 + int(dots / 64), 128 + dots % 64)
	}
	return text
}

function hex_byte(hex, n) {
	return 16 * index(HEX, substr(hex, 2 * n + 1, 1)) + index(HEX, substr(hex, 2 * n + 2, 1)) - 17
}

# No character looks like a programmable one, so its dots are drawn under the displays.
function lcd(glass,    hex, rows, row) {
	while (match(glass, /[{][0-9a-f][0-9a-f]([0-9a-f]{14})?[}]/)) {
		hex = substr(glass, RSTART + 1, RLENGTH - 2)
		glass = substr(glass, 1, RSTART - 1) "▒" substr(glass, RSTART + RLENGTH)
		if (length(hex) == 16 && !seen[hex]++) {
			upper = upper " " braille(hex, 0)
			lower = lower " " braille(hex, 4)
		}
	}
	rows = split(substr(glass, 2, length(glass) - 2), body, "[]][[]")
	for (row = 1; row <= rows; row++)
		body[row] = " " paint("30;42", body[row]) " "
	box(rows, 18)
}

# Two rows of dots make one of characters.
function matrix(glass,    block, columns, row, x) {
	split(" ,▀,▄,█", block, ",")
	columns = length(glass) / 2
	for (row = 1; row <= 4; row++) {
		body[row] = ""
		for (x = 0; x < columns; x++)
			body[row] = body[row] block[int(hex_byte(glass, x) / weight_of(row)) % 4 + 1]
		body[row] = " " paint(shade, body[row]) " "
	}
	body[5] = repeat(" ", columns + 2)
	box(5, columns + 2)
}

function weight_of(row) {
	return row > 1 ? 4 * weight_of(row - 1) : 1
}

function put(text) {
	sub(/ +$/, "", text)
	print text (colour ? "\033[K" : "")
	printed++
}

BEGIN { HEX = "0123456789abcdef" }
$1 == "display" { label = $2; shade = "1;91"; cursor = "" }
$1 == "duty" || $1 == "level" { shade = $2 < 4 ? "2;31" : "1;91" }
$1 == "cursor" && $2 != "none" { cursor = $2 + 0 }
/^glass \[/ { lcd(substr($0, 7)); next }
/^glass [0-9a-f]+$/ && length($2) >= 16 { matrix($2); next }
/^glass / { segments(substr($0, 7)) }

END {
	for (band = 1; band <= bands; band++)
		if (!height || printed + tall[band] + 2 <= height)
			for (row = 0; row < tall[band]; row++)
				put(line[band, row])
	put(upper ? "     " upper : "")
	put((upper ? " ▒ is" lower : "") notes)
	while (printed < height)
		put("")
}
