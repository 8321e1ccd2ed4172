# SPDX-License-Identifier: GPL-2.0-only
#
# Draws the demo's displays. Reads the glass of the PT6961, the TSM, the TM1637, the MAX7219
# and the LCD, a line each, and then lines of their state in that order.
# Set "colour" for a terminal.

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

# Adds a display to the right of what line[] holds from line "top" on.
function segments(top, title, glass, icons,    part, digit, count, width, icon, row, i, text) {
	split(glass, part, "|")
	count = split(part[1], digit, " ")
	width = 6 * count + (split(icons, icon, " ") ? 9 : 1)
	line[top] = line[top] "┌ " title " " repeat("─", width - 2 - length(title)) "┐ "
	for (row = 1; row <= 5; row++) {
		text = ""
		for (i = 1; i <= count; i++)
			text = text digit_row(digit[i], row)
		i = icon[row / 2]
		if (icons != "")
			text = text " " \
			       (i ? (index(part[2], i) ? paint(shade, "●") : "○") " " i : "      ") " "
		line[top + row] = line[top + row] "│ " text "│ "
	}
	line[top + 6] = line[top + 6] "└" repeat("─", width) "┘ "
}

function red(sixteenths) {
	return sixteenths < 4 ? "2;31" : sixteenths < 13 ? "31" : "1;91"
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

# No character looks like a programmable one, so its dots are drawn beside the display.
function lcd(glass,    hex, seen, top, bottom) {
	glass = substr(glass, 2, length(glass) - 2)
	while (match(glass, /[{][0-9a-f][0-9a-f]([0-9a-f]{14})?[}]/)) {
		hex = substr(glass, RSTART + 1, RLENGTH - 2)
		glass = substr(glass, 1, RSTART - 1) "▒" substr(glass, RSTART + RLENGTH)
		if (length(hex) == 16 && !seen[hex]++) {
			top = top " " braille(hex, 0)
			bottom = bottom " " braille(hex, 4)
		}
	}
	line[14] = "┌ /dev/lcd ────────┐" (top ? "     " top : "")
	line[15] = "│ " paint("30;42", glass) " │" (top ? " ▒ is" bottom : "")
	line[16] = cursor == "" ? "└" repeat("─", 18) "┘" : \
		"└" repeat("─", cursor + 1) "^" repeat("─", 16 - cursor) "┘"
}

BEGIN { HEX = "0123456789abcdef" }
NR <= 5 { glass[NR] = $0; next }
$1 == "duty" { duty[++dimmed] = $2 }
$1 == "cursor" && $2 != "none" { cursor = $2 + 0 }

END {
	shade = red(duty[1])
	segments(0, "/dev/lcd-pt6961", glass[1], "play")
	shade = "1;92"
	segments(0, "/dev/lcd-tsm5x34", glass[2], "ext1 ext2")
	shade = red(duty[2])
	segments(7, "/dev/lcd-tm1637", glass[3], "")
	shade = red(duty[3] / 2)
	segments(7, "/dev/lcd-max7219", glass[4], "")
	lcd(glass[5])
	for (row = 0; row <= 16; row++) {
		sub(/ +$/, "", line[row])
		print line[row] (colour ? "\033[K" : "")
	}
}
