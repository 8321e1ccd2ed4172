// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cells and a cursor: the edits that the byte stream and messages are made of.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

void textdisp_screen_init(struct textdisp_screen *screen, unsigned int columns,
			  unsigned int rows, bool segments)
{
	memset(screen, 0, sizeof(*screen));
	screen->columns = columns;
	screen->rows = rows;
	screen->segments = segments;
	screen->on = true;
	textdisp_screen_clear(screen);
}

void textdisp_screen_clear(struct textdisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->rows; y++) {
		screen->row[y].cells = &screen->grid[y * screen->columns];
		screen->row[y].len = 0;
	}
	screen->message = false;
	screen->step = 0;
	screen->shift = 0;
	textdisp_screen_move(screen, 0, 0);
}

void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = min(x, screen->columns);
	screen->y = min(y, screen->rows);
	screen->last = NULL;
}

static void textdisp_screen_store(struct textdisp_screen *screen, struct textdisp_cell cell)
{
	struct textdisp_row *row;

	screen->last = NULL;
	if (screen->y == screen->rows || (screen->x == screen->columns && !screen->message))
		return;

	row = &screen->row[screen->y];
	while (row->len <= screen->x)
		row->cells[row->len++] = (struct textdisp_cell){ .code = ' ' };

	screen->last = &row->cells[screen->x++];
	*screen->last = cell;
}

/* Writes a character at the cursor, or joins it to the one before. */
void textdisp_screen_put(struct textdisp_screen *screen, u32 code)
{
	struct textdisp_cell *open = screen->last && !screen->last->mark ? screen->last : NULL;
	bool mark = screen->segments && (code == '.' || code == ',' || code == ':');

	if (textdisp_is_invisible(code))
		return;

	if (textdisp_is_accent(code)) {
		if (open)
			open->code = textdisp_compose(open->code, code);
	} else if (!mark) {
		textdisp_screen_store(screen, (struct textdisp_cell){ .code = code });
	} else if (open) {
		open->mark = code;
	} else {
		textdisp_screen_store(screen, (struct textdisp_cell){ .mark = code });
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
	if (x + 1 < row->len)
		row->cells[x] = (struct textdisp_cell){ .code = ' ' };
	else
		textdisp_screen_erase(screen);
}

/* Blanks the row from the cursor on. */
void textdisp_screen_erase(struct textdisp_screen *screen)
{
	screen->last = NULL;
	if (screen->y < screen->rows)
		screen->row[screen->y].len = min(screen->row[screen->y].len, screen->x);
}

void textdisp_screen_newline(struct textdisp_screen *screen)
{
	textdisp_screen_erase(screen);
	textdisp_screen_move(screen, 0, screen->y + 1 < screen->rows ? screen->y + 1 : 0);
}
