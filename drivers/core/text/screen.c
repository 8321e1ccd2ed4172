// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cells and a cursor: the edits that the byte stream and messages are made of.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "stand-ins.h"
#include "unicode.h"

void textdisp_screen_init(struct textdisp_screen *screen, unsigned int columns, unsigned int rows)
{
	memset(screen, 0, sizeof(*screen));
	screen->columns = columns;
	screen->rows = rows;
	screen->on = true;
	textdisp_screen_clear(screen);
}

void textdisp_screen_clear(struct textdisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		screen->row[y] = (struct textdisp_row){ &screen->grid[y * screen->columns] };
	screen->message = false;
	screen->shift = 0;
	textdisp_screen_move(screen, 0, 0);
}

void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = min(x, screen->columns);
	screen->y = min(y, screen->rows);
	screen->last = NULL;
}

/* A segment display keeps the first cells that run over its end, until its last one changes. */
static struct textdisp_cell *textdisp_screen_spare(struct textdisp_screen *screen)
{
	struct textdisp_row *row = screen->row;

	if (!screen->joins_marks || screen->raw || !screen->last ||
	    row->len == screen->columns + TEXTDISP_SPARE_CELLS)
		return NULL;

	return &row->cells[row->len++];
}

static void textdisp_screen_store(struct textdisp_screen *screen, struct textdisp_cell cell)
{
	if (screen->y == screen->rows) {
		screen->last = NULL;
	} else if (screen->x == screen->columns && !screen->message) {
		screen->last = textdisp_screen_spare(screen);
	} else {
		struct textdisp_row *row = &screen->row[screen->y];

		while (row->len <= screen->x)
			row->cells[row->len++] = TEXTDISP_BLANK;

		screen->last = &row->cells[screen->x++];
		if (screen->x == screen->columns)
			row->len = screen->x;
	}

	if (screen->last)
		*screen->last = cell;
}

/* The cell before the cursor, if something can still join it */
static struct textdisp_cell *textdisp_screen_open(struct textdisp_screen *screen)
{
	return screen->last && !screen->last->mark ? screen->last : NULL;
}

static void textdisp_screen_mark(struct textdisp_screen *screen, enum textdisp_mark mark)
{
	static const struct textdisp_cell point = { .mark = TEXTDISP_MARK_ELLIPSIS_REST };

	if (textdisp_screen_open(screen))
		screen->last->mark = mark;
	else
		textdisp_screen_store(screen, (struct textdisp_cell){ .mark = mark });

	for (int i = 0; mark == TEXTDISP_MARK_ELLIPSIS && i < 2; i++)
		textdisp_screen_store(screen, point);
}

/* Returns false if the character takes one cell, as it is. */
static bool textdisp_screen_spell(struct textdisp_screen *screen, u32 code)
{
	struct textdisp_cell cell = { .code = code, .part = TEXTDISP_PART_JOINT };
	struct textdisp_spelling spelling;

	if (!textdisp_spell(code, &spelling) ||
	    (screen->rom && textdisp_rom_byte(screen->rom, code) >= 0))
		return false;

	if (spelling.joint && textdisp_screen_open(screen) && textdisp_cell_is_digit(*screen->last))
		textdisp_screen_store(screen, cell);

	for (int i = 0; spelling.text[i]; i++) {
		cell.part = TEXTDISP_PART_TEXT + i;
		textdisp_screen_store(screen, cell);
	}

	return true;
}

/* Writes a character at the cursor, or joins it to the one before. */
void textdisp_screen_put(struct textdisp_screen *screen, u32 code)
{
	enum textdisp_mark mark = screen->joins_marks ? textdisp_find_mark(code) : TEXTDISP_NO_MARK;

	if (mark) {
		textdisp_screen_mark(screen, mark);
	} else if (textdisp_is_accent(code)) {
		if (textdisp_screen_open(screen))
			screen->last->code = textdisp_compose(screen->last->code, code);
	} else if (!textdisp_may_be_spelled(code) ||
		   (!textdisp_is_invisible(code) && !textdisp_screen_spell(screen, code))) {
		textdisp_screen_store(screen, (struct textdisp_cell){ .code = code });
	}
}

/* Blanks the cell before the cursor or, at the start of a row, the one under it. */
void textdisp_screen_backspace(struct textdisp_screen *screen)
{
	unsigned int x = screen->x ? screen->x - 1 : 0;
	struct textdisp_row *row;

	textdisp_screen_move(screen, x, screen->y);
	if (screen->y == screen->rows)
		return;

	row = &screen->row[screen->y];
	if (x + 1 < min_t(unsigned int, row->len, screen->columns))
		row->cells[x] = TEXTDISP_BLANK;
	else
		textdisp_screen_erase(screen);
}

/* Blanks the row from the cursor on. */
void textdisp_screen_erase(struct textdisp_screen *screen)
{
	screen->last = NULL;
	if (screen->y < screen->rows && screen->x < screen->columns)
		screen->row[screen->y].len = min_t(u16, screen->row[screen->y].len, screen->x);
}

/* Blanks the row up to the cursor, and the cell under that. */
void textdisp_screen_erase_left(struct textdisp_screen *screen)
{
	struct textdisp_row *row = &screen->row[screen->y];

	screen->last = NULL;
	if (screen->y == screen->rows)
		return;

	if (screen->x + 1 >= min_t(unsigned int, row->len, screen->columns))
		row->len = 0;
	for (unsigned int x = 0; x <= screen->x && x < row->len; x++)
		row->cells[x] = TEXTDISP_BLANK;
}

/* After the last row comes the first. */
void textdisp_screen_next_row(struct textdisp_screen *screen)
{
	textdisp_screen_move(screen, 0, screen->y + 1 < screen->rows ? screen->y + 1 : 0);
}
