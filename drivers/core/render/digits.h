/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_DIGITS_H
#define TEXTDISP_DIGITS_H

#include <linux/types.h>

#include "../text/sizes.h"

#define TEXTDISP_MAX_SEGMENTS	14
#define TEXTDISP_FONT_SIZE	128

/* What a digit can light: the segments of its set, which all start with a to g, and then signs */
enum textdisp_segment {
	TEXTDISP_SEG_A,
	TEXTDISP_SEG_B,
	TEXTDISP_SEG_C,
	TEXTDISP_SEG_D,
	TEXTDISP_SEG_E,
	TEXTDISP_SEG_F,
	TEXTDISP_SEG_G,
	TEXTDISP_SEG_POINT = TEXTDISP_MAX_SEGMENTS,
	TEXTDISP_SEG_COLON,
	TEXTDISP_SEG_COLON2,
	TEXTDISP_SEG_PLUS,
	TEXTDISP_SEG_PLUS2,
	TEXTDISP_SEGMENTS
};

/**
 * struct textdisp_segment_set - the segments that a digit is made of
 * @count: how many. A shape has a bit for each, and one more for the point.
 * @default_font: fills in a shape for each ASCII character
 * @turned: the segment that is in the place of each after a turn by 180°
 * @dash: the shape of a dash, whatever the font
 * @degree: that of the degree sign, which no font has
 * @has_plus: a plus can be told from a digit and from a minus
 */
struct textdisp_segment_set {
	unsigned int count;
	void (*default_font)(u16 font[TEXTDISP_FONT_SIZE]);
	u8 turned[TEXTDISP_MAX_SEGMENTS];
	u16 dash;
	u16 degree;
	bool has_plus;
};

extern const struct textdisp_segment_set textdisp_seg7, textdisp_seg14;

/**
 * struct textdisp_digit - how one digit is wired
 * @output: the output of each &enum textdisp_segment, or %TEXTDISP_UNWIRED
 */
struct textdisp_digit {
	u16 output[TEXTDISP_SEGMENTS];
};

/**
 * struct textdisp_digits - a row of digits as its reader sees it
 * @set: the segments that each has
 * @half: a half digit to the left of the row, or NULL
 * @full: the full digits, from the left
 * @count: number of full digits
 */
struct textdisp_digits {
	const struct textdisp_segment_set *set;
	const struct textdisp_digit *half;
	const struct textdisp_digit *full;
	unsigned int count;
};

/* Wires a to g to the seven outputs from @first on, and perhaps the @point to the next. */
static inline void textdisp_wire_digit(struct textdisp_digit *digit, unsigned int first, bool point)
{
	for (int segment = TEXTDISP_SEG_A; segment <= TEXTDISP_SEG_G; segment++)
		digit->output[segment] = first++;
	if (point)
		digit->output[TEXTDISP_SEG_POINT] = first;
}

bool textdisp_digit_is_half(const struct textdisp_digit *digit);
void textdisp_digits_rotate(const struct textdisp_segment_set *set, struct textdisp_digit *digit,
			    unsigned int count);
struct textdisp_digits textdisp_digits_arrange(const struct textdisp_segment_set *set,
					       struct textdisp_digit *digit, unsigned int count);

#endif
