// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kind of display that has eight rows of dots: one line of letters, each as
 * wide as it needs. It scrolls by a column at a time.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/text.h"
#include "dot-font.h"
#include "render.h"

#define GLYPH_COLUMNS	5
/* What a row's gap takes for each of its cells */
#define GAP_COLUMNS	4

/* A program's glyph keeps all five of its columns, as on an LCD. */
static unsigned int textdisp_dot_glyph(const u8 *rows, u8 *columns)
{
	for (int x = 0; x < GLYPH_COLUMNS; x++) {
		columns[x] = 0;
		for (int y = 0; y < TEXTDISP_GLYPH_ROWS; y++)
			columns[x] |= (rows[y] >> (GLYPH_COLUMNS - 1 - x) & 1) << y;
	}

	return GLYPH_COLUMNS;
}

/* Returns the columns of a cell with the dark one after it. The gap follows the last cell. */
static unsigned int textdisp_dot_cell(const struct textdisp_screen *screen, unsigned int cell,
				      bool narrow, u8 columns[TEXTDISP_LETTER_COLUMNS + 1])
{
	u32 code, byte;

	memset(columns, 0, TEXTDISP_LETTER_COLUMNS + 1);
	if (cell >= screen->row->len)
		return GAP_COLUMNS;

	code = textdisp_cell_shows(screen->row->cells[cell]);
	byte = code - TEXTDISP_ROM(0);
	if (byte < TEXTDISP_GLYPH_CODES)
		return textdisp_dot_glyph(screen->glyph[byte % TEXTDISP_GLYPHS], columns) + 1;
	if (textdisp_is_rom(code))
		code = byte >= ' ' && byte <= '~' ? byte : '?';

	return textdisp_dot_letter(code, narrow, columns) + 1;
}

/* Stops once the text is wider than @most. */
static unsigned int textdisp_dot_width(const struct textdisp_screen *screen, bool narrow,
				       unsigned int most)
{
	u8 columns[TEXTDISP_LETTER_COLUMNS + 1];
	unsigned int width = 0;

	for (unsigned int cell = 0; cell < screen->row->len && width <= most; cell++)
		width += textdisp_dot_cell(screen, cell, narrow, columns);

	return width;
}

static void textdisp_dots_measure(struct textdisp_dots *dots, const struct textdisp_screen *screen)
{
	unsigned int room = dots->columns + 1, narrow = textdisp_dot_width(screen, true, room);

	dots->width = textdisp_dot_width(screen, false, UINT_MAX);
	dots->narrow = dots->width > room && narrow <= room;
	if (dots->narrow)
		dots->width = narrow;

	dots->writes = screen->writes;
	dots->cell = 0;
	dots->start = 0;
}

/*
 * Fills the columns from @x to @end with the text from its column @from on, round
 * and round. The search for that column goes on from where the last one ended.
 */
static void textdisp_dots_draw(struct textdisp_dots *dots, const struct textdisp_screen *screen,
			       unsigned int from, u8 *x, const u8 *end)
{
	unsigned int cells = screen->row->len + screen->row->gap;
	u8 columns[TEXTDISP_LETTER_COLUMNS + 1];

	if (from < dots->start) {
		dots->cell = 0;
		dots->start = 0;
	}

	for (unsigned int cell = dots->cell, at = dots->start; x < end; cell = (cell + 1) % cells) {
		unsigned int count = textdisp_dot_cell(screen, cell, dots->narrow, columns);

		if (at <= from) {
			dots->cell = cell;
			dots->start = at;
		}
		for (unsigned int i = 0; i < count && x < end; i++, at++)
			if (at >= from)
				*x++ = columns[i];
	}
}

static unsigned int textdisp_render_dots(struct textdisp_glass *glass,
					 const struct textdisp_screen *screen,
					 struct textdisp_picture *picture)
{
	const struct textdisp_row *row = screen->row;
	struct textdisp_dots *dots = &glass->dots;
	u8 *left = picture->columns;

	memset(left, 0, sizeof(picture->columns));
	if (screen->source == TEXTDISP_PIXELS)
		memcpy(left, dots->pixels, dots->columns);
	if (!row->len)
		return 0;

	if (dots->writes != screen->writes)
		textdisp_dots_measure(dots, screen);

	if (dots->width - 1 > dots->columns) {
		textdisp_dots_draw(dots, screen, row->step % (dots->width + row->gap * GAP_COLUMNS),
				   left, left + dots->columns);
		return 1;
	}

	left += textdisp_indent(screen->align, dots->columns - (dots->width - 1));
	textdisp_dots_draw(dots, screen, 0, left, left + dots->width - 1);

	return 0;
}

static const struct textdisp_kind textdisp_kind_dots = {
	.render = textdisp_render_dots,
	.rank = 1,
};

void textdisp_init_dots(struct textdisp_glass *glass, struct textdisp_screen *screen,
			unsigned int columns)
{
	u8 digit[TEXTDISP_LETTER_COLUMNS];

	glass->kind = &textdisp_kind_dots;
	glass->width = (columns + 1) / (textdisp_dot_letter('0', false, digit) + 1);
	glass->dots.columns = columns;

	textdisp_screen_init(screen, glass->width, 1);
	screen->rom = textdisp_roms;
	screen->roms = TEXTDISP_ROMS;
	screen->has_no_cursor = true;
}
