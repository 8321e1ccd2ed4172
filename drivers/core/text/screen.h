/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SCREEN_H
#define TEXTDISP_SCREEN_H

#include <linux/types.h>

#include "cell.h"
#include "rom.h"
#include "sizes.h"

/* That is room for the most digits too, with a half digit. */
#define TEXTDISP_GRID_CELLS	TEXTDISP_LCD_CELLS

/* Each is the number of halves of a row's spare room that go before its text. */
enum textdisp_align { TEXTDISP_LEFT, TEXTDISP_CENTER, TEXTDISP_RIGHT };

/* Where the text came from. Only a terminal's has a cursor, and only the others' scroll. */
enum textdisp_source { TEXTDISP_TERMINAL, TEXTDISP_MESSAGE, TEXTDISP_LINES, TEXTDISP_PIXELS };

/**
 * struct textdisp_row - a line of text
 * @cells: its cells
 * @len: how many
 * @gap: the blanks between its end and its start if it scrolls
 * @is_new: it has come since the last step of the scroll, and sits the next one out
 * @step: how far it has scrolled, in whatever its renderer moves at a time
 */
struct textdisp_row {
	struct textdisp_cell *cells;
	u16 len;
	u8 gap;
	bool is_new;
	unsigned int step;
};

/**
 * struct textdisp_screen - the text of a display, before it meets a font
 * @columns: cells in a row
 * @rows: number of rows
 * @rom: the display's own characters, which bytes can name; or NULL
 * @roms: how many it has from @rom on; a dot matrix draws the characters of them all
 * @has_no_cursor: it cannot be a terminal
 * @joins_marks: points and colons join the character before them
 * @twin: rows 2 and 3 have a controller of their own
 * @raw: bytes are ROM codes
 * @align: where a short row goes
 * @source: where the text came from
 * @row: the text
 * @grid: the cells of a terminal's rows
 * @heap: those of any other rows, which belong to the screen until it is cleared; or NULL
 * @last: the cell that an accent or a mark would join, or NULL
 * @x: the cursor's column; @columns once it is past the end
 * @y: the cursor's row; @rows if it was sent below the last
 * @shift: how far an LCD's text is moved to the left
 * @on: the display is switched on
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @glyph: the programmable characters, as programs defined them
 * @defined: a bit for each of those that belongs to a program
 * @writes: counts the times that text has come; from here on, nothing changes the picture
 * @in_lines: the display's &struct textdisp_lines has this text, and perhaps more
 * @saved_x: the column of the cursor when it was saved
 * @saved_y: and its row
 * @light_off: a request to put the backlight out, which the caller takes and resets
 * @light_on: one to light it after that, likewise
 * @flash: a request to flash it, likewise
 */
struct textdisp_screen {
	unsigned int columns;
	unsigned int rows;
	const struct textdisp_rom *rom;
	u8 roms;
	bool has_no_cursor;
	bool joins_marks;
	bool twin;
	u8 raw;
	u8 align;

	enum textdisp_source source;
	struct textdisp_row row[TEXTDISP_LCD_ROWS];
	struct textdisp_cell grid[TEXTDISP_GRID_CELLS];
	struct textdisp_cell *heap;
	struct textdisp_cell *last;

	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool on;
	bool cursor;
	bool blink;
	u8 glyph[TEXTDISP_GLYPHS][TEXTDISP_GLYPH_ROWS];
	u8 defined;

	unsigned int writes;
	bool in_lines;
	u8 saved_x;
	u8 saved_y;
	bool light_off;
	bool light_on;
	bool flash;
};

/* The bytes of a screen that decide its picture */
#define TEXTDISP_SCREEN_LOOK	offsetof(struct textdisp_screen, writes)

/* How much of the @room that a row leaves goes before it */
static inline unsigned int textdisp_indent(enum textdisp_align align, unsigned int room)
{
	return room * align / 2;
}

/* The length of the lines that an HD44780 shifts round, as mainline sets it up. */
static inline unsigned int textdisp_screen_line(const struct textdisp_screen *screen)
{
	return screen->rows == 1 ? TEXTDISP_LCD_RAM : TEXTDISP_LCD_RAM / 2;
}

void textdisp_screen_init(struct textdisp_screen *screen, unsigned int columns, unsigned int rows);
void textdisp_screen_clear(struct textdisp_screen *screen);
void textdisp_screen_to_terminal(struct textdisp_screen *screen);
void textdisp_screen_move(struct textdisp_screen *screen, unsigned int x, unsigned int y);
void textdisp_screen_put(struct textdisp_screen *screen, u32 code);
void textdisp_screen_blank(struct textdisp_screen *screen, unsigned int x, unsigned int count);
void textdisp_screen_erase(struct textdisp_screen *screen);

#endif
