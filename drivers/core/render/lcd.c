// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows of cells to the character codes and glyphs of an LCD.
 *
 * The display shift is worked out here and not by the controller, whose own
 * would move the two halves of split glass separately.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/rows.h"
#include "render.h"

static unsigned int textdisp_row_indent(const struct textdisp_screen *screen, unsigned int y)
{
	unsigned int len = screen->row[y].len;

	return textdisp_indent(screen->align, screen->columns - min(len, screen->columns));
}

/*
 * Moves a position by @by cells along the controller's lines, where rows 2
 * and 3 continue rows 0 and 1 unless they have a controller of their own.
 * Returns false if it ends up off the glass.
 */
static bool textdisp_slide(const struct textdisp_screen *screen, unsigned int *x, unsigned int *y,
			   unsigned int by)
{
	unsigned int start = screen->twin ? 0 : *y / 2 * screen->columns;
	unsigned int along = (start + *x + by) % textdisp_screen_line(screen);

	if (screen->twin) {
		*x = along;
		return along < screen->columns;
	}

	*x = along % screen->columns;
	*y = along / screen->columns * 2 + *y % 2;

	return *y < screen->rows;
}

static u32 textdisp_visible(const struct textdisp_screen *screen, unsigned int cell)
{
	unsigned int x = cell % screen->columns, y = cell / screen->columns;
	const struct textdisp_row *row;

	if (!textdisp_slide(screen, &x, &y, screen->shift))
		return ' ';

	row = &screen->row[y];
	if (row->len > screen->columns)
		return textdisp_cell_shows(textdisp_row_scrolled(row, x));

	x -= textdisp_row_indent(screen, y);
	return x < row->len ? textdisp_cell_shows(row->cells[x]) : ' ';
}

static void textdisp_render_cursor(const struct textdisp_screen *screen, struct textdisp_lcd *lcd)
{
	unsigned int x, y = screen->y;

	if (screen->source != TEXTDISP_TERMINAL || y == screen->rows)
		return;

	x = min(screen->x + textdisp_row_indent(screen, y), screen->columns - 1);
	if (!textdisp_slide(screen, &x, &y, textdisp_screen_line(screen) - screen->shift))
		return;

	lcd->cursor = screen->cursor;
	lcd->blink = screen->blink;
	lcd->x = x;
	lcd->y = y;
}

static unsigned int textdisp_render_lcd(struct textdisp_glass *glass,
					const struct textdisp_screen *screen,
					struct textdisp_picture *picture)
{
	unsigned int cells = screen->columns * screen->rows, scrolling = 0;
	struct textdisp_slots *slots = &glass->slots;
	struct textdisp_lcd *lcd = &picture->lcd;
	u32 codes[TEXTDISP_LCD_CELLS];

	memset(lcd, 0, sizeof(*lcd));

	for (unsigned int y = 0; y < screen->rows; y++)
		if (screen->row[y].len > screen->columns)
			scrolling |= BIT(y);

	for (unsigned int i = 0; i < cells; i++)
		codes[i] = textdisp_visible(screen, i);
	textdisp_choose_codes(screen, slots, codes);
	lcd->in_use = screen->defined;
	for (unsigned int i = 0; i < cells; i++) {
		lcd->code[i] = codes[i];
		if (codes[i] < TEXTDISP_GLYPH_CODES)
			lcd->in_use |= BIT(codes[i] % TEXTDISP_GLYPHS);
	}

	memcpy(lcd->glyph, screen->glyph, sizeof(lcd->glyph));
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (memchr_inv(slots->dots[slot], 0, TEXTDISP_GLYPH_ROWS))
			memcpy(lcd->glyph[slot], slots->dots[slot], TEXTDISP_GLYPH_ROWS);

	textdisp_render_cursor(screen, lcd);

	return scrolling;
}

static const struct textdisp_kind textdisp_kind_lcd = {
	.render = textdisp_render_lcd,
	.rank = 0,
	.backlight = true,
};

void textdisp_init_lcd(struct textdisp_glass *glass, struct textdisp_screen *screen,
		       const struct textdisp_lcd_model *model)
{
	glass->kind = &textdisp_kind_lcd;
	glass->width = model->columns;

	textdisp_screen_init(screen, model->columns, model->rows);
	screen->rom = model->rom;
	screen->roms = 1;
	screen->twin = model->twin;
}
