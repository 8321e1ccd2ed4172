/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_RENDER_H
#define TEXTDISP_RENDER_H

#include <linux/types.h>

#include "../text/screen.h"
#include "digits.h"
#include "picture.h"

#define TEXTDISP_SEG7_FONT_SIZE	128

/* The letter that is drawn in each programmable character, or 0. It outlasts a picture. */
struct textdisp_slots {
	u32 letter[TEXTDISP_GLYPHS];
};

bool textdisp_render_segments(const struct textdisp_screen *screen,
			      const struct textdisp_digits *digits, const u8 *font, u8 *outputs);
bool textdisp_render_lcd(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			 struct textdisp_lcd *lcd);

int textdisp_rom_code(u32 code);
bool textdisp_draw_glyph(u32 code, u8 rows[TEXTDISP_GLYPH_ROWS]);

#endif
