/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_CELL_H
#define TEXTDISP_CELL_H

#include <linux/types.h>

/* The most cells that one character takes: a separator and a spelling */
#define TEXTDISP_CELL_PARTS	4

/* In &textdisp_cell.part: the separator of a spelling, and the first character of its text */
#define TEXTDISP_PART_SEPARATOR	1
#define TEXTDISP_PART_TEXT	2

/* The characters that light a point or a colon on a segment display */
enum textdisp_mark {
	TEXTDISP_NO_MARK,
	TEXTDISP_MARK_POINT,
	TEXTDISP_MARK_COMMA,
	TEXTDISP_MARK_WIDE_POINT,
	TEXTDISP_MARK_WIDE_COMMA,
	TEXTDISP_MARK_ELLIPSIS,
	TEXTDISP_MARK_ELLIPSIS_REST,	/* its second and third point */
	TEXTDISP_MARK_COLON,
	TEXTDISP_MARK_WIDE_COLON,
	TEXTDISP_MARK_RATIO,
	TEXTDISP_MARKS
};

/**
 * struct textdisp_cell - one character of the text, as it was written
 * @code: see text.h; 0 if the cell holds nothing but its mark
 * @part: 0, or which of its cells this is if the character is spelled out
 * @mark: on segment displays, the &enum textdisp_mark that follows it
 */
struct textdisp_cell {
	u32 code:21;
	u32 part:3;
	u32 mark:8;
};

#define TEXTDISP_BLANK	((struct textdisp_cell){ .code = ' ' })

static inline bool textdisp_mark_is_colon(enum textdisp_mark mark)
{
	return mark == TEXTDISP_MARK_COLON || mark == TEXTDISP_MARK_WIDE_COLON ||
	       mark == TEXTDISP_MARK_RATIO;
}

static inline bool textdisp_mark_is_comma(enum textdisp_mark mark)
{
	return mark == TEXTDISP_MARK_COMMA || mark == TEXTDISP_MARK_WIDE_COMMA;
}

/* Whether it may be the decimal point of a number */
static inline bool textdisp_mark_is_decimal(enum textdisp_mark mark)
{
	return mark == TEXTDISP_MARK_POINT || mark == TEXTDISP_MARK_WIDE_POINT ||
	       textdisp_mark_is_comma(mark);
}

enum textdisp_mark textdisp_find_mark(u32 code);
u32 textdisp_cell_shows(struct textdisp_cell cell);
bool textdisp_cell_is_blank(struct textdisp_cell cell);
bool textdisp_cell_is_digit(struct textdisp_cell cell);
unsigned int textdisp_read_cells(const struct textdisp_cell *cells, unsigned int len, u32 codes[2]);

#endif
