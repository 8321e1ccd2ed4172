/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SCREEN_H
#define TEXTDISP_SCREEN_H

#include <linux/types.h>

#include "sizes.h"

/**
 * struct textdisp_cell - one character of the text
 * @code: see text.h; 0 if the cell holds nothing but its mark
 * @mark: on segment displays, the '.', ',' or ':' that follows it, or 0
 */
struct textdisp_cell {
	u32 code:24;
	u32 mark:8;
};

struct textdisp_row {
	struct textdisp_cell *cells;
	unsigned int len;
};

/**
 * struct textdisp_screen - the text of a display, before it meets a font
 * @columns: cells in a row
 * @rows: number of rows
 * @segments: points and colons join the character before them
 * @raw: bytes are ROM codes
 * @right: short rows are aligned to the right
 * @message: the rows are those of a message, and may be longer than @columns
 * @step: how far those have scrolled
 * @row: the text; it points into @grid unless @message is set
 * @grid: room for the text of the byte stream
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
	bool segments;
	bool raw;
	bool right;

	bool message;
	unsigned int step;
	struct textdisp_row row[TEXTDISP_LCD_ROWS];
	struct textdisp_cell grid[TEXTDISP_MAX_DIGITS + TEXTDISP_HALF_CELLS];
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

/* The length of the lines that an HD44780 shifts round, as mainline sets it up. */
static inline unsigned int textdisp_screen_line(const struct textdisp_screen *screen)
{
	return screen->rows == 1 ? TEXTDISP_LCD_CELLS : TEXTDISP_LCD_CELLS / 2;
}

void textdisp_screen_init(struct textdisp_screen *screen, unsigned int columns,
			  unsigned int rows, bool segments);
void textdisp_screen_clear(struct textdisp_screen *screen);
void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y);
void textdisp_screen_put(struct textdisp_screen *screen, u32 code);
void textdisp_screen_backspace(struct textdisp_screen *screen);
void textdisp_screen_erase(struct textdisp_screen *screen);
void textdisp_screen_newline(struct textdisp_screen *screen);

void textdisp_message_set(struct textdisp_screen *screen, struct textdisp_cell *cells,
			  const u8 *bytes, size_t len);
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size);

#endif
