/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SCREEN_H
#define TEXTDISP_SCREEN_H

#include <linux/types.h>

#include "cell.h"
#include "rom.h"
#include "sizes.h"

/* That is room for the most digits too, with a half digit and the spare cells. */
#define TEXTDISP_GRID_CELLS	TEXTDISP_LCD_CELLS

/**
 * struct textdisp_row - a line of text
 * @cells: its cells
 * @len: how many
 * @gap: in a message, the blanks between its end and its start if it scrolls
 * @step: and how far it has scrolled
 * @waits: it has come between two steps of another row, and sits the next one out
 */
struct textdisp_row {
	struct textdisp_cell *cells;
	u16 len;
	u16 gap;
	unsigned int step;
	bool waits;
};

/**
 * struct textdisp_screen - the text of a display, before it meets a font
 * @columns: cells in a row
 * @rows: number of rows
 * @rom: the display's own characters, which bytes can name; or NULL
 * @joins_marks: points and colons join the character before them
 * @twin: rows 2 and 3 have a controller of their own
 * @raw: bytes are ROM codes
 * @right: short rows are aligned to the right
 * @message: the rows are those of a message, and may be longer than @columns
 * @row: the text; it points into @grid unless it is a long message
 * @grid: room for the text
 * @last: the cell that an accent or a mark would join, or NULL
 * @x: the cursor's column; @columns once it is past the end
 * @y: the cursor's row; @rows if it was sent below the last
 * @shift: how far an LCD's text is moved to the left
 * @on: the display is switched on
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @glyph: the programmable characters, as programs defined them
 * @claimed: a bit for each of those that belongs to a program
 * @light_off: a request to put the backlight out, which the caller takes and resets
 * @light_on: one to light it after that, likewise
 * @flash: a request to flash it, likewise
 */
struct textdisp_screen {
	unsigned int columns;
	unsigned int rows;
	const struct textdisp_rom *rom;
	bool joins_marks;
	bool twin;
	bool raw;
	bool right;

	bool message;
	struct textdisp_row row[TEXTDISP_LCD_ROWS];
	struct textdisp_cell grid[TEXTDISP_GRID_CELLS];
	struct textdisp_cell *last;

	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool on;
	bool cursor;
	bool blink;
	u8 glyph[TEXTDISP_GLYPHS][TEXTDISP_GLYPH_ROWS];
	u8 claimed;

	bool light_off;
	bool light_on;
	bool flash;
};

/* The cell of a scrolling row that is @x cells from the left edge */
static inline struct textdisp_cell textdisp_row_scrolled(const struct textdisp_row *row,
							 unsigned int x)
{
	x = (row->step + x) % (row->len + row->gap);

	return x < row->len ? row->cells[x] : TEXTDISP_BLANK;
}

/* The length of the lines that an HD44780 shifts round, as mainline sets it up. */
static inline unsigned int textdisp_screen_line(const struct textdisp_screen *screen)
{
	return screen->rows == 1 ? TEXTDISP_LCD_RAM : TEXTDISP_LCD_RAM / 2;
}

void textdisp_screen_init(struct textdisp_screen *screen, unsigned int columns, unsigned int rows);
void textdisp_screen_clear(struct textdisp_screen *screen);
void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y);
void textdisp_screen_put(struct textdisp_screen *screen, u32 code);
void textdisp_screen_backspace(struct textdisp_screen *screen);
void textdisp_screen_erase(struct textdisp_screen *screen);
void textdisp_screen_erase_left(struct textdisp_screen *screen);
void textdisp_screen_next_row(struct textdisp_screen *screen);

size_t textdisp_message_room(const u8 *bytes, size_t len);
unsigned int textdisp_message_set(struct textdisp_screen *screen, struct textdisp_cell *cells,
				  const u8 *bytes, size_t len);
void textdisp_message_wait(struct textdisp_screen *screen, unsigned int rows);
void textdisp_message_scroll(struct textdisp_screen *screen, unsigned int rows, bool step);
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size);

#endif
