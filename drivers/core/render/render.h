/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_RENDER_H
#define TEXTDISP_RENDER_H

#include <linux/types.h>

#include "../text/screen.h"
#include "digits.h"
#include "picture.h"

#define TEXTDISP_SEG7_FONT_SIZE	128
#define TEXTDISP_ROMS		4

/**
 * struct textdisp_slots - what the last picture of an LCD did about letters that its ROM lacks
 * @letter: the one that is drawn in each programmable character, or 0
 * @reserved: a bit for each of those that a program had
 * @undrawn: for each cell, its letter if there was no room to draw that, or 0
 * @step: how far each row had scrolled
 */
struct textdisp_slots {
	u16 letter[TEXTDISP_GLYPHS];
	u8 reserved;
	u16 undrawn[TEXTDISP_LCD_CELLS];
	unsigned int step[TEXTDISP_LCD_ROWS];
};

extern const struct textdisp_rom textdisp_roms[TEXTDISP_ROMS];

void textdisp_default_font(u8 font[TEXTDISP_SEG7_FONT_SIZE]);
bool textdisp_render_segments(const struct textdisp_screen *screen,
			      const struct textdisp_digits *digits, const u8 *font, u8 *outputs);
unsigned int textdisp_render_lcd(const struct textdisp_screen *screen,
				 struct textdisp_slots *slots, struct textdisp_lcd *lcd);

void textdisp_choose_codes(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			   u32 *codes);
bool textdisp_draw_glyph(u32 code, u8 rows[TEXTDISP_GLYPH_ROWS]);

#endif
