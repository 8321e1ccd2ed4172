// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where each character of an LCD comes from: its ROM, a drawing in one of the
 * programmable slots, or a stand-in. A scroll alone never changes that choice.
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
		code = textdisp_look_alike(code);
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

/* Returns the slot that has these dots, or -1. */
static int textdisp_find_slot(const struct textdisp_slots *slots, const u8 *dots)
{
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (!memcmp(slots->dots[slot], dots, TEXTDISP_GLYPH_ROWS))
			return slot;

	return -1;
}

static bool textdisp_has_stand_in(const struct textdisp_slots *slots, u32 letter)
{
	for (unsigned int i = 0; i < slots->count; i++)
		if (slots->stand_ins[i] == letter)
			return true;

	return false;
}

/* Returns whether the character is one that we are to draw, and then gives its @dots. */
static bool textdisp_wants_slot(const struct textdisp_slots *slots, u32 code, u8 *dots)
{
	return !textdisp_is_rom(code) && !textdisp_has_stand_in(slots, code) &&
	       textdisp_draw_glyph(code, dots);
}

/* Returns a bit for each slot that a program has, or a letter that is still to be seen. */
static u8 textdisp_keep_slots(struct textdisp_slots *slots, const u32 *codes, unsigned int cells,
			      u8 programs)
{
	u8 dots[TEXTDISP_GLYPH_ROWS], kept = 0;

	for (unsigned int i = 0; i < cells; i++) {
		u32 byte = codes[i] - TEXTDISP_ROM(0);
		int slot;

		if (byte < TEXTDISP_GLYPH_CODES) {
			programs |= BIT(byte % TEXTDISP_GLYPHS);
		} else if (textdisp_wants_slot(slots, codes[i], dots)) {
			slot = textdisp_find_slot(slots, dots);
			kept |= slot < 0 ? 0 : BIT(slot);
		}
	}

	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (programs & BIT(slot))
			memset(slots->dots[slot], 0, TEXTDISP_GLYPH_ROWS);

	return kept | programs;
}

/* Turns a character that we draw into the ROM code of its slot, if it has one or one is free. */
static void textdisp_take_slot(struct textdisp_slots *slots, u32 *code, u8 *taken)
{
	u8 dots[TEXTDISP_GLYPH_ROWS];
	int slot;

	if (!textdisp_wants_slot(slots, *code, dots))
		return;

	slot = textdisp_find_slot(slots, dots);
	/* From the top down, since programs tend to start at slot 0. */
	if (slot < 0)
		slot = fls((u8)~*taken) - 1;
	if (slot < 0)
		return;

	memcpy(slots->dots[slot], dots, sizeof(dots));
	*taken |= BIT(slot);
	*code = TEXTDISP_ROM(slot);
}

/* Turns the character of each cell into the byte that the controller is to hold. */
void textdisp_choose_codes(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			   u32 *codes)
{
	unsigned int cells = screen->columns * screen->rows;
	u8 dots[TEXTDISP_GLYPH_ROWS], taken;
	bool all_in_rom = true;

	if (slots->writes != screen->writes)
		slots->count = 0;
	slots->writes = screen->writes;

	for (unsigned int i = 0; i < cells; i++) {
		codes[i] = textdisp_find_in_rom(screen->rom, codes[i]);
		all_in_rom &= textdisp_is_rom(codes[i]);
	}
	taken = textdisp_keep_slots(slots, codes, cells, screen->defined);

	/* The letters that would suffer most without a slot choose first. */
	for (unsigned int i = 0; i < cells && !all_in_rom; i++)
		if (!textdisp_find_capital(screen->rom, codes[i]))
			textdisp_take_slot(slots, &codes[i], &taken);
	for (unsigned int i = 0; i < cells && !all_in_rom; i++)
		textdisp_take_slot(slots, &codes[i], &taken);

	slots->count = 0;
	for (unsigned int i = 0; i < cells; i++) {
		if (textdisp_wants_slot(slots, codes[i], dots))
			slots->stand_ins[slots->count++] = codes[i];
		codes[i] = textdisp_fall_back(screen->rom, codes[i]) - TEXTDISP_ROM(0);
	}
}
