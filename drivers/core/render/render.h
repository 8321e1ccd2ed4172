/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_RENDER_H
#define TEXTDISP_RENDER_H

#include <linux/types.h>

#include "../text/screen.h"
#include "digits.h"
#include "picture.h"

#define TEXTDISP_ROMS	4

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

/**
 * struct textdisp_glass - what a renderer knows of one display
 * @kind: the kind of display, which uses only its own members
 * @width: the characters that fit in a row
 * @slots: an LCD's programmable characters
 * @digits: a segment display's digits
 * @font: its segments for each ASCII character
 */
struct textdisp_glass {
	const struct textdisp_kind *kind;
	unsigned int width;
	struct textdisp_slots slots;
	struct textdisp_digits digits;
	u16 font[TEXTDISP_FONT_SIZE];
};

/**
 * struct textdisp_kind - a kind of display
 * @render: draws the screen, and returns a bit for each row that scrolls
 * @rank: the display with the lowest is /dev/lcd
 * @backlight: its text can be read without light, so the brightness may be a backlight's
 */
struct textdisp_kind {
	unsigned int (*render)(struct textdisp_glass *glass, const struct textdisp_screen *screen,
			       struct textdisp_picture *picture);
	unsigned int rank;
	bool backlight;
};

/* Each kind has a function that sets up a glass of that kind, and its screen. */
void textdisp_init_lcd(struct textdisp_glass *glass, struct textdisp_screen *screen,
		       const struct textdisp_lcd_model *model);
void textdisp_init_segments(struct textdisp_glass *glass, struct textdisp_screen *screen,
			    const struct textdisp_digits *digits);

extern const struct textdisp_rom textdisp_roms[TEXTDISP_ROMS];

void textdisp_choose_codes(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			   u32 *codes);
bool textdisp_draw_glyph(u32 code, u8 rows[TEXTDISP_GLYPH_ROWS]);

#endif
