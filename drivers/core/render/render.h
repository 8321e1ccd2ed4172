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
 * @dots: the letter that we have drawn in each programmable character, or no dot
 * @stand_ins: the letters that show as a stand-in, for want of a slot
 * @count: how many
 * @writes: the screen's count at the time
 */
struct textdisp_slots {
	u8 dots[TEXTDISP_GLYPHS][TEXTDISP_GLYPH_ROWS];
	u16 stand_ins[TEXTDISP_LCD_CELLS];
	unsigned int count;
	unsigned int writes;
};

/**
 * struct textdisp_dots - a dot matrix, and its text as it was last measured
 * @columns: its width
 * @writes: the screen's count when the text was measured
 * @width: of the text, with a dark column after each letter
 * @narrow: the text has narrow digits
 * @cell: the letter that was last at the left edge
 * @start: its first column in the text
 * @pixels: the picture that a program has written
 */
struct textdisp_dots {
	unsigned int columns;
	unsigned int writes;
	unsigned int width;
	bool narrow;
	unsigned int cell;
	unsigned int start;
	u8 pixels[TEXTDISP_MAX_COLUMNS];
};

/**
 * struct textdisp_glass - what a renderer knows of one display
 * @kind: the kind of display, which uses only its own members
 * @width: the characters that fit in a row
 * @slots: an LCD's programmable characters
 * @digits: a segment display's digits
 * @font: its segments for each ASCII character
 * @dots: a dot matrix
 */
struct textdisp_glass {
	const struct textdisp_kind *kind;
	unsigned int width;
	struct textdisp_slots slots;
	struct textdisp_digits digits;
	u16 font[TEXTDISP_FONT_SIZE];
	struct textdisp_dots dots;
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
void textdisp_init_dots(struct textdisp_glass *glass, struct textdisp_screen *screen,
			unsigned int columns);

extern const struct textdisp_rom textdisp_roms[TEXTDISP_ROMS];

void textdisp_choose_codes(const struct textdisp_screen *screen, struct textdisp_slots *slots,
			   u32 *codes);
bool textdisp_draw_glyph(u32 code, u8 rows[TEXTDISP_GLYPH_ROWS]);

#endif
