// SPDX-License-Identifier: GPL-2.0-only
/*
 * From what a cell holds to what it stands for.
 */
#include "cell.h"
#include "stand-ins.h"

static const u16 textdisp_marks[] = L"\0.,．，….:：∶";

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

/* Returns the cell's character or, if that is spelled out, this cell's share of it. */
u32 textdisp_cell_shows(struct textdisp_cell cell)
{
	struct textdisp_spelling spelling;

	if (!cell.part || !textdisp_spell(cell.code, &spelling))
		return cell.code;

	if (cell.part == TEXTDISP_PART_SEPARATOR)
		return spelling.separator;

	return spelling.text[cell.part - TEXTDISP_PART_TEXT];
}

bool textdisp_cell_is_blank(struct textdisp_cell cell)
{
	return !cell.mark && textdisp_look_alike(cell.code) == ' ';
}

bool textdisp_cell_is_digit(struct textdisp_cell cell)
{
	return textdisp_look_alike(cell.code) - '0' < 10;
}

/* Returns the cells of the spelling that @cells start with, or 0 if any of it is missing. */
static unsigned int textdisp_spelled_cells(const struct textdisp_cell *cells, unsigned int len)
{
	unsigned int count = cells->part == TEXTDISP_PART_SEPARATOR;
	struct textdisp_spelling spelling;

	if (!cells->part || !textdisp_spell(cells->code, &spelling))
		return 0;

	for (int i = 0; spelling.text[i]; i++, count++)
		if (count == len || cells[count].code != cells->code ||
		    cells[count].part != TEXTDISP_PART_TEXT + i)
			return 0;

	return count;
}

/*
 * Reads the first character of @len cells back, and the mark after it; either may be 0. Returns
 * the cells that they take. What was spelled out and is no longer whole reads as it shows.
 */
unsigned int textdisp_read_cells(const struct textdisp_cell *cells, unsigned int len, u32 codes[2])
{
	unsigned int count = textdisp_spelled_cells(cells, len);
	enum textdisp_mark mark;

	codes[0] = count ? cells->code : textdisp_cell_shows(*cells);
	count = count ?: 1;

	mark = cells[count - 1].mark;
	if (mark == TEXTDISP_MARK_ELLIPSIS) {
		if (count + 2 <= len && cells[count].mark == TEXTDISP_MARK_ELLIPSIS_REST &&
		    cells[count + 1].mark == TEXTDISP_MARK_ELLIPSIS_REST)
			count += 2;
		else
			mark = TEXTDISP_MARK_POINT;
	}
	codes[1] = textdisp_marks[mark];

	return count;
}
