// SPDX-License-Identifier: GPL-2.0-only
/*
 * From one module's share of a picture to its digit registers.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "glass.h"

#define MAX7219_POINT	BIT(7)

/* A picture has a to g from bit 0 up, and the chip from bit 6 down. */
void max7219_from_segments(const u8 *outputs, u8 digits[MAX7219_DIGITS])
{
	for (int n = 0; n < MAX7219_DIGITS; n++) {
		digits[n] = outputs[n] & MAX7219_POINT;
		for (int segment = 0; segment < 7; segment++)
			if (outputs[n] & BIT(segment))
				digits[n] |= BIT(6 - segment);
	}
}

/* With the input at the right, a register is a row, unless it is a column. */
static const struct {
	bool is_column;
	bool from_right;
	bool from_bottom;
} max7219_glasses[] = {
	[MAX7219_FC16] = { .from_right = true },
	[MAX7219_GENERIC] = { .is_column = true, .from_right = true, .from_bottom = true },
	[MAX7219_ICSTATION] = { .from_bottom = true },
	[MAX7219_PAROLA] = { },
};

void max7219_from_dots(enum max7219_glass glass, bool rotated, const u8 *columns,
		       u8 digits[MAX7219_DIGITS])
{
	bool from_right = max7219_glasses[glass].from_right != rotated;
	bool from_bottom = max7219_glasses[glass].from_bottom != rotated;

	memset(digits, 0, MAX7219_DIGITS);

	for (int x = 0; x < 8; x++) {
		u8 column = columns[from_right ? 7 - x : x];

		for (int y = 0; column && y < 8; y++) {
			if (!(column & BIT(from_bottom ? 7 - y : y)))
				continue;

			if (max7219_glasses[glass].is_column)
				digits[x] |= BIT(y);
			else
				digits[y] |= BIT(x);
		}
	}
}
