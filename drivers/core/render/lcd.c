// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows of cells to the character codes and glyphs of an LCD.
 *
 * The display shift is worked out here and not by the controller, whose own
 * would move the two halves of split glass separately.
 */
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/text.h"
#include "../text/unicode.h"
#include "render.h"

/* ROM codes below this show the programmable characters, twice over. */
#define GLYPH_CODES	(2 * TEXTDISP_GLYPHS)

static unsigned int textdisp_indent(const struct textdisp_screen *screen, unsigned int y)
{
	return screen->right ? screen->columns - min(screen->row[y].len, screen->columns) : 0;
}

/*
 * Moves a position by @by cells along the controller's lines, where rows 2
 * and 3 continue rows 0 and 1. Returns false if it ends up off the glass.
 */
static bool textdisp_slide(const struct textdisp_screen *screen, unsigned int *x, unsigned int *y,
			   unsigned int by)
{
	unsigned int along = (*y / 2 * screen->columns + *x + by) % textdisp_screen_line(screen);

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
		return row->cells[(screen->step + x) % row->len].code;

	x -= textdisp_indent(screen, y);
	return x < row->len ? row->cells[x].code : ' ';
}

static int textdisp_find_slot(const struct textdisp_slots *slots, u32 letter)
{
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (slots->letter[slot] == letter)
			return slot;

	return -1;
}

/*
 * Gives the free slots to the first letters that need one. A letter stays in
 * the slot that it has, so that its glyph need not be sent again.
 */
static void textdisp_assign_slots(struct textdisp_slots *slots, const u32 *codes,
				  unsigned int cells, u8 reserved)
{
	unsigned int count = 0, room = TEXTDISP_GLYPHS - hweight8(reserved);
	struct textdisp_slots wanted = {};
	u8 rows[TEXTDISP_GLYPH_ROWS];
	u8 taken = reserved;

	for (unsigned int i = 0; i < cells && count < room; i++)
		if (textdisp_rom_code(codes[i]) < 0 && textdisp_find_slot(&wanted, codes[i]) < 0 &&
		    textdisp_draw_glyph(codes[i], rows))
			wanted.letter[count++] = codes[i];

	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++) {
		u32 *letter = &slots->letter[slot];

		if (reserved & BIT(slot))
			*letter = 0;
		else if (*letter && textdisp_find_slot(&wanted, *letter) >= 0)
			taken |= BIT(slot);
	}

	/* From the top down, since programs tend to start at slot 0. */
	for (unsigned int i = 0; i < count; i++) {
		if (textdisp_find_slot(slots, wanted.letter[i]) < 0) {
			int slot = fls((u8)~taken) - 1;

			slots->letter[slot] = wanted.letter[i];
			taken |= BIT(slot);
		}
	}
}

static u8 textdisp_lcd_character(const struct textdisp_slots *slots, u32 code)
{
	int found = textdisp_rom_code(code);

	if (found < 0)
		found = textdisp_find_slot(slots, code);
	if (found < 0)
		found = textdisp_rom_code(textdisp_base_letter(code));

	return found < 0 ? '?' : found;
}

static void textdisp_render_cursor(const struct textdisp_screen *screen, struct textdisp_lcd *lcd)
{
	unsigned int x, y = screen->y;

	if (screen->message || y == screen->rows)
		return;

	x = min(screen->x + textdisp_indent(screen, y), screen->columns - 1);
	if (!textdisp_slide(screen, &x, &y, textdisp_screen_line(screen) - screen->shift))
		return;

	lcd->cursor = screen->cursor;
	lcd->blink = screen->blink;
	lcd->x = x;
	lcd->y = y;
}

/* Returns true if a row scrolls. */
bool textdisp_render_lcd(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			 struct textdisp_lcd *lcd)
{
	unsigned int cells = screen->columns * screen->rows;
	u32 codes[TEXTDISP_LCD_CELLS];
	u8 reserved = screen->claimed;

	memset(lcd, 0, sizeof(*lcd));

	for (unsigned int i = 0; i < cells; i++) {
		codes[i] = textdisp_visible(screen, i);
		if (textdisp_is_rom(codes[i]) && codes[i] < TEXTDISP_ROM(GLYPH_CODES))
			reserved |= BIT((codes[i] - TEXTDISP_ROM(0)) % TEXTDISP_GLYPHS);
	}

	textdisp_assign_slots(slots, codes, cells, reserved);
	memcpy(lcd->glyph, screen->glyph, sizeof(lcd->glyph));
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (slots->letter[slot])
			textdisp_draw_glyph(slots->letter[slot], lcd->glyph[slot]);

	for (unsigned int i = 0; i < cells; i++)
		lcd->code[i] = textdisp_lcd_character(slots, codes[i]);

	textdisp_render_cursor(screen, lcd);

	for (unsigned int y = 0; y < screen->rows; y++)
		if (screen->row[y].len > screen->columns)
			return true;

	return false;
}
