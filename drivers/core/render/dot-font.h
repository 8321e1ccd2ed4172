/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_DOT_FONT_H
#define TEXTDISP_DOT_FONT_H

#include <linux/types.h>

#define TEXTDISP_LETTER_COLUMNS	8

/**
 * textdisp_dot_letter() - draw a character for a dot matrix of 8 rows
 * @code: any Unicode code point, but no TEXTDISP_ROM() code
 * @narrow: makes a digit 3 columns wide instead of 5, and changes nothing else
 * @columns: gets a byte for each column from the left, with the top dot in bit 0
 *
 * A character that the font lacks gets an LCD's stand-in, or else '?'. The
 * caller puts a dark column between letters, so only the blank and the bars
 * have one at an edge. The blank is as wide as the colon, and each bar as wide
 * as the full block.
 *
 * Return: how many columns it has filled in, from 1 to %TEXTDISP_LETTER_COLUMNS.
 */
unsigned int textdisp_dot_letter(u32 code, bool narrow, u8 columns[TEXTDISP_LETTER_COLUMNS]);

/* The rest is what dot-shapes.c gives to dot-font.c. */

#define TEXTDISP_LETTER_ROWS	8
#define TEXTDISP_STRIP_LETTERS	10

/**
 * struct textdisp_dot_strip - letters that are drawn side by side
 * @codes: their characters, up to a 0
 * @rows: from the top, the dots of each letter, with the leftmost in the highest bit
 */
struct textdisp_dot_strip {
	const u16 *codes;
	u8 rows[TEXTDISP_LETTER_ROWS][TEXTDISP_STRIP_LETTERS];
};

extern const struct textdisp_dot_strip textdisp_narrow_digits;
extern const struct textdisp_dot_strip textdisp_dot_strips[];
extern const unsigned int textdisp_dot_strip_count;

#endif
