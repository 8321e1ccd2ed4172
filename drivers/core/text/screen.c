// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cells and a cursor: the edits that the byte stream and messages are made of.
 */
#include <linux/minmax.h>
#include <linux/slab.h>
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

/* A screen that is clear holds no memory. */
void textdisp_screen_clear(struct textdisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		screen->row[y] = (struct textdisp_row){ &screen->grid[y * screen->columns] };
	kvfree(screen->heap);
	screen->heap = NULL;
	screen->source = TEXTDISP_TERMINAL;
	screen->in_lines = false;
	screen->shift = 0;
	textdisp_screen_move(screen, 0, 0);
}

void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = min(x, screen->columns);
	screen->y = min(y, screen->rows);
	screen->last = NULL;
}

/* The most cells in a terminal's row. Segments keep the whole line, to find its number. */
static unsigned int textdisp_screen_room(const struct textdisp_screen *screen)
{
	return screen->joins_marks && !screen->raw ? TEXTDISP_GRID_CELLS : screen->columns;
}

/* Makes a terminal's text of the start of each row. */
void textdisp_screen_to_terminal(struct textdisp_screen *screen)
{
	struct textdisp_row old[TEXTDISP_LCD_ROWS];

	for (unsigned int y = 0; y < screen->rows; y++) {
		old[y] = screen->row[y];
		old[y].len = min_t(unsigned int, old[y].len, textdisp_screen_room(screen));
		memmove(&screen->grid[y * screen->columns], old[y].cells,
			old[y].len * sizeof(*old[y].cells));
	}

	textdisp_screen_clear(screen);
	for (unsigned int y = 0; y < screen->rows; y++)
		screen->row[y].len = old[y].len;
}

/* Returns the cell for the next character, or NULL if that is cut off. */
static struct textdisp_cell *textdisp_screen_advance(struct textdisp_screen *screen)
{
	struct textdisp_row *row = &screen->row[screen->y];

	if (screen->y == screen->rows)
		return NULL;
	if (screen->source != TEXTDISP_TERMINAL)
		return &row->cells[row->len++];

	/* What runs over the end stays until the last cell before it changes. */
	if (screen->x == screen->columns)
		return screen->last && row->len < textdisp_screen_room(screen) ?
		       &row->cells[row->len++] : NULL;

	while (row->len <= screen->x)
		row->cells[row->len++] = TEXTDISP_BLANK;
	if (++screen->x == screen->columns)
		row->len = screen->x;

	return &row->cells[screen->x - 1];
}

static void textdisp_screen_store(struct textdisp_screen *screen, struct textdisp_cell cell)
{
	screen->last = textdisp_screen_advance(screen);
	if (screen->last)
		*screen->last = cell;
}

/* The cell before the cursor, if something can still join it */
static struct textdisp_cell *textdisp_screen_joinable(struct textdisp_screen *screen)
{
	return screen->last && !screen->last->mark ? screen->last : NULL;
}

static void textdisp_screen_mark(struct textdisp_screen *screen, enum textdisp_mark mark)
{
	static const struct textdisp_cell point = { .mark = TEXTDISP_MARK_ELLIPSIS_REST };

	if (textdisp_screen_joinable(screen))
		screen->last->mark = mark;
	else
		textdisp_screen_store(screen, (struct textdisp_cell){ .mark = mark });

	for (int i = 0; mark == TEXTDISP_MARK_ELLIPSIS && i < 2; i++)
		textdisp_screen_store(screen, point);
}

/* Returns false if the character takes one cell, as it is. */
static bool textdisp_screen_spell(struct textdisp_screen *screen, u32 code)
{
	struct textdisp_cell cell = { .code = code, .part = TEXTDISP_PART_SEPARATOR };
	struct textdisp_spelling spelling;

	if (!textdisp_spell(code, &spelling) || (spelling.only_on_segments && !screen->joins_marks))
		return false;
	for (int i = 0; i < screen->roms; i++)
		if (textdisp_rom_byte(&screen->rom[i], code) >= 0)
			return false;

	if (spelling.separator && textdisp_screen_joinable(screen) &&
	    textdisp_cell_is_digit(*screen->last))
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
		if (textdisp_screen_joinable(screen))
			screen->last->code = textdisp_compose(screen->last->code, code);
	} else if (!textdisp_may_be_spelled(code) ||
		   (!textdisp_is_invisible(code) && !textdisp_screen_spell(screen, code))) {
		textdisp_screen_store(screen, (struct textdisp_cell){ .code = code });
	}
}

/* Blanks @count cells of the cursor's row from @x on. If none is left after them, it ends at @x. */
void textdisp_screen_blank(struct textdisp_screen *screen, unsigned int x, unsigned int count)
{
	struct textdisp_row *row = &screen->row[screen->y];

	screen->last = NULL;
	if (screen->y == screen->rows || x == screen->columns)
		return;

	if (x + count >= min_t(unsigned int, row->len, screen->columns))
		row->len = min_t(unsigned int, row->len, x);
	for (; count-- && x < row->len; x++)
		row->cells[x] = TEXTDISP_BLANK;
}

/* Blanks the row from the cursor on. */
void textdisp_screen_erase(struct textdisp_screen *screen)
{
	textdisp_screen_blank(screen, screen->x, screen->columns);
}
