/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_DIGITS_H
#define TEXTDISP_DIGITS_H

#include <linux/types.h>

#include "../text/sizes.h"

/* The first eight are in the order of a font's bits. */
enum textdisp_segment {
	TEXTDISP_SEG_A,
	TEXTDISP_SEG_B,
	TEXTDISP_SEG_C,
	TEXTDISP_SEG_D,
	TEXTDISP_SEG_E,
	TEXTDISP_SEG_F,
	TEXTDISP_SEG_G,
	TEXTDISP_SEG_POINT,
	TEXTDISP_SEG_COLON,
	TEXTDISP_SEG_COLON2,
	TEXTDISP_SEG_PLUS,
	TEXTDISP_SEG_PLUS2,
	TEXTDISP_SEGMENTS
};

/**
 * struct textdisp_digit - how one digit is wired
 * @output: the output of each &enum textdisp_segment, or %TEXTDISP_UNWIRED
 */
struct textdisp_digit {
	u16 output[TEXTDISP_SEGMENTS];
};

/**
 * struct textdisp_digits - a row of digits as its reader sees it
 * @half: a half digit to the left of the row, or NULL
 * @full: the full digits, from the left
 * @count: number of full digits
 */
struct textdisp_digits {
	const struct textdisp_digit *half;
	const struct textdisp_digit *full;
	unsigned int count;
};

/* The longest text that can stand still on them */
static inline unsigned int textdisp_digits_cells(const struct textdisp_digits *digits)
{
	return digits->count + (digits->half ? TEXTDISP_HALF_CELLS : 0);
}

bool textdisp_digit_is_half(const struct textdisp_digit *digit);
void textdisp_digits_rotate(struct textdisp_digit *digit, unsigned int count);
struct textdisp_digits textdisp_digits_arrange(struct textdisp_digit *digit, unsigned int count);

#endif
