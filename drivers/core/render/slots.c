// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where each character of an LCD comes from: its ROM, a drawing in one of the
 * programmable slots, or a stand-in. While a letter stays on the glass, so does that choice.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "../text/stand-ins.h"
#include "../text/text.h"
#include "render.h"

#define SMALL_CYRILLIC_FIRST	0x430
#define CYRILLIC_LETTERS	32

/* Returns a ROM code, or the form of the character that we may have a drawing of. */
static u32 textdisp_find_in_rom(const struct textdisp_rom *rom, u32 code)
{
	int byte = textdisp_rom_byte(rom, code);

	if (byte < 0) {
		code = textdisp_same(code);
		byte = textdisp_rom_byte(rom, code);
	}

	return byte < 0 ? code : TEXTDISP_ROM(byte);
}

/* Returns the ROM code of a small Cyrillic letter's capital, which reads well, or 0. */
static u32 textdisp_find_capital(const struct textdisp_rom *rom, u32 code)
{
	if (code - SMALL_CYRILLIC_FIRST >= CYRILLIC_LETTERS)
		return 0;

	code = textdisp_find_in_rom(rom, code - CYRILLIC_LETTERS);

	return textdisp_is_rom(code) ? code : 0;
}

/* Returns the ROM code that comes nearest to a character that is not drawn. */
static u32 textdisp_fall_back(const struct textdisp_rom *rom, u32 code)
{
	while (!textdisp_is_rom(code)) {
		/* As mainline sends them, whatever the ROM has there */
		if (code == '\\' || code == '~')
			return TEXTDISP_ROM(code);

		code = textdisp_find_capital(rom, code) ?:
		       textdisp_find_in_rom(rom, textdisp_simpler(code));
	}

	return code;
}

static int textdisp_find_slot(const struct textdisp_slots *slots, u32 letter)
{
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (slots->letter[slot] == letter)
			return slot;

	return -1;
}

/* Returns a bit for each slot that a program has, or a letter that is still to be seen. */
static u8 textdisp_keep_slots(struct textdisp_slots *slots, const u32 *codes, unsigned int cells,
			      u8 reserved)
{
	u8 kept = 0;

	for (unsigned int i = 0; i < cells; i++) {
		if (!textdisp_is_rom(codes[i])) {
			int slot = textdisp_find_slot(slots, codes[i]);

			kept |= slot < 0 ? 0 : BIT(slot);
		} else if (codes[i] < TEXTDISP_ROM(TEXTDISP_GLYPH_CODES)) {
			reserved |= BIT((codes[i] - TEXTDISP_ROM(0)) % TEXTDISP_GLYPHS);
		}
	}

	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (reserved & BIT(slot))
			slots->letter[slot] = 0;

	/* The letters that a program had crowded out get their turn when it lets go. */
	if (slots->reserved & ~reserved)
		memset(slots->undrawn, 0, sizeof(slots->undrawn));
	slots->reserved = reserved;

	return kept | reserved;
}

/* Returns the slot in which the letter is drawn, or -1. */
static int textdisp_take_slot(struct textdisp_slots *slots, u32 letter, u8 *taken)
{
	int slot = textdisp_find_slot(slots, letter);
	u8 rows[TEXTDISP_GLYPH_ROWS];

	if (slot >= 0 || !textdisp_draw_glyph(letter, rows))
		return slot;

	/* From the top down, since programs tend to start at slot 0. */
	slot = fls((u8)~*taken) - 1;
	if (slot >= 0) {
		slots->letter[slot] = letter;
		*taken |= BIT(slot);
	}

	return slot;
}

/* Whether this letter was a stand-in in this cell or, if its row has moved on, in the next */
static bool textdisp_was_undrawn(const struct textdisp_screen *screen,
				 const struct textdisp_slots *slots, unsigned int cell, u32 letter)
{
	unsigned int y = cell / screen->columns;

	if (screen->row[y].step != slots->step[y] + 1)
		return slots->undrawn[cell] == letter;

	return (cell + 1) % screen->columns && slots->undrawn[cell + 1] == letter;
}

/* Turns the character of each cell into the byte that the controller is to hold. */
void textdisp_choose_codes(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			   u32 *codes)
{
	unsigned int cells = screen->columns * screen->rows;
	u8 taken;

	for (unsigned int i = 0; i < cells; i++)
		codes[i] = textdisp_find_in_rom(screen->rom, codes[i]);
	taken = textdisp_keep_slots(slots, codes, cells, screen->claimed);

	/* The letters that would suffer most without a slot choose first. */
	for (unsigned int i = 0; i < cells; i++)
		if (!textdisp_is_rom(codes[i]) && !textdisp_find_capital(screen->rom, codes[i]) &&
		    !textdisp_was_undrawn(screen, slots, i, codes[i]))
			textdisp_take_slot(slots, codes[i], &taken);

	for (unsigned int i = 0; i < cells; i++) {
		u32 code = codes[i];
		int slot = -1;

		if (!textdisp_is_rom(code) && !textdisp_was_undrawn(screen, slots, i, code))
			slot = textdisp_take_slot(slots, code, &taken);

		slots->undrawn[i] = slot < 0 && !textdisp_is_rom(code) ? code : 0;
		code = slot < 0 ? textdisp_fall_back(screen->rom, code) : TEXTDISP_ROM(slot);
		codes[i] = code - TEXTDISP_ROM(0);
	}

	for (unsigned int y = 0; y < screen->rows; y++)
		slots->step[y] = screen->row[y].step;
}
