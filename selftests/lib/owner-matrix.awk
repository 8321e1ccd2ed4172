# SPDX-License-Identifier: GPL-2.0-only
#
# The parameters that the owner of a matrix finds in the output of "auxdisplay check". "glass" is
# what the simulator shows, and "turned" is set if they hold the board upside down.

function dot(x, y,    high, low) {
	if (turned) {
		x = columns - 1 - x
		y = 7 - y
	}
	high = index(HEX, substr(glass, 2 * x + 1, 1)) - 1
	low = index(HEX, substr(glass, 2 * x + 2, 1)) - 1
	for (low += 16 * high; y > 0; y--)
		low = int(low / 2)
	return low % 2
}

# As the tool draws it, the module that starts at that column
function drawing(left,    x, y, text) {
	for (y = 1; y < 7; y += 2)
		for (x = left + 1; x < left + 7; x++)
			text = text (dot(x, y) ? (dot(x, y + 1) ? "█" : "▀") : \
				     dot(x, y + 1) ? "▄" : " ")
	return text
}

BEGIN {
	HEX = "0123456789abcdef"
	gsub(/ /, "", glass)
	columns = length(glass) / 2
}

{ drawn = substr($0, 3) }
sub(/   at the left: +/, "|", drawn) { split(drawn, first, "|"); next }
sub(/   at the right: +/, "|", drawn) { split(drawn, second, "|"); next }
first[1] second[1] drawn == drawing(0) { print first[2] }
first[1] second[1] drawn == drawing(columns - 8) { print second[2] }
