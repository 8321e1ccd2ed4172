// SPDX-License-Identifier: GPL-2.0-only
/*
 * From what a cell holds to what it stands for.
 */
#include "cell.h"
#include "stand-ins.h"

static const u16 textdisp_marks[] = L"\0.,．，…\0:：∶";

enum textdisp_mark textdisp_find_mark(u32 code)
{
	/* Digits and the alphabets lie between the marks. */
	if (code - '0' < 10 || (code > ':' && code < 0x2000))
		return TEXTDISP_NO_MARK;

	for (int mark = TEXTDISP_MARK_POINT; mark < TEXTDISP_MARKS; mark++)
		if (textdisp_marks[mark] == code)
			return mark;

	return TEXTDISP_NO_MARK;
}

/* Returns the character that was written, or 0. */
u32 textdisp_mark_code(enum textdisp_mark mark)
{
	return textdisp_marks[mark];
}

/* Returns the cell's character or, if that is spelled out, this cell's share of it. */
u32 textdisp_cell_shows(struct textdisp_cell cell)
{
	struct textdisp_spelling spelling;

	if (!cell.part || !textdisp_spell(cell.code, &spelling))
		return cell.code;

	return cell.part == TEXTDISP_PART_JOINT ? spelling.joint :
						  spelling.text[cell.part - TEXTDISP_PART_TEXT];
}

bool textdisp_cell_is_blank(struct textdisp_cell cell)
{
	return !cell.mark && textdisp_same(cell.code) == ' ';
}

bool textdisp_cell_is_digit(struct textdisp_cell cell)
{
	return textdisp_same(cell.code) - '0' < 10;
}
