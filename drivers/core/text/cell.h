/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_CELL_H
#define TEXTDISP_CELL_H

#include <linux/types.h>

/* The most cells that one character takes: a joint and a spelling */
#define TEXTDISP_CELL_PARTS	4

/* In &textdisp_cell.part: the joint of a spelling, and the first character of its text */
#define TEXTDISP_PART_JOINT	1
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
	return mark >= TEXTDISP_MARK_COLON;
}

enum textdisp_mark textdisp_find_mark(u32 code);
u32 textdisp_mark_code(enum textdisp_mark mark);
u32 textdisp_cell_shows(struct textdisp_cell cell);
bool textdisp_cell_is_blank(struct textdisp_cell cell);
bool textdisp_cell_is_digit(struct textdisp_cell cell);

#endif
