/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the core hands to a chip driver: all that the display should show.
 */
#ifndef TEXTDISP_PICTURE_H
#define TEXTDISP_PICTURE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../text/rom.h"
#include "../text/sizes.h"

#define TEXTDISP_MAX_MODULES	16
#define TEXTDISP_MAX_OUTPUTS	2048
#define TEXTDISP_MAX_COLUMNS	(8 * TEXTDISP_MAX_MODULES)

/* ROM codes below this show the programmable characters, twice over. */
#define TEXTDISP_GLYPH_CODES	(2 * TEXTDISP_GLYPHS)

/**
 * struct textdisp_lcd_model - how a character LCD is built
 * @columns: cells in a row
 * @rows: number of rows
 * @rom: its own characters
 * @twin: rows 2 and 3 have a controller of their own
 */
struct textdisp_lcd_model {
	unsigned int columns;
	unsigned int rows;
	const struct textdisp_rom *rom;
	bool twin;
};

/**
 * struct textdisp_lcd - the dots of a character LCD
 * @code: a character ROM code for each cell, row after row
 * @glyph: the programmable characters, top row first
 * @in_use: a bit for each of those that shows, or that a program has defined
 * @cursor: underline the cell at @x, @y
 * @blink: blink that cell
 * @x: its column
 * @y: its row
 */
struct textdisp_lcd {
	u8 code[TEXTDISP_LCD_CELLS];
	u8 glyph[TEXTDISP_GLYPHS][TEXTDISP_GLYPH_ROWS];
	u8 in_use;
	bool cursor;
	bool blink;
	u8 x;
	u8 y;
};

/**
 * struct textdisp_picture - all that a display should show
 * @on: false if no segment or dot should be seen
 * @brightness: of the segments, or of an LCD's backlight; not 0 on a
 *	segment display that is @on
 * @outputs: segment displays: the lit outputs, from output 1 in bit 0 of byte 0
 * @columns: dot matrices: a byte for each column from the left, with the top dot in bit 0
 * @lcd: character LCDs
 */
struct textdisp_picture {
	bool on;
	u8 brightness;
	union {
		u8 outputs[TEXTDISP_MAX_OUTPUTS / 8];
		u8 columns[TEXTDISP_MAX_COLUMNS];
		struct textdisp_lcd lcd;
	};
};

/**
 * enum textdisp_resend - how far a driver may trust its copy of the chip's state
 * @TEXTDISP_SEND_CHANGES: fully; send only what differs
 * @TEXTDISP_SEND_ALL: not at all; get in step and send everything, in a way
 *	that cannot be seen on a healthy display
 * @TEXTDISP_SEND_COLD: not at all, and the chip may have just been powered
 */
enum textdisp_resend {
	TEXTDISP_SEND_CHANGES,
	TEXTDISP_SEND_ALL,
	TEXTDISP_SEND_COLD,
};

/* Outputs count from 1, so that a zeroed layout has nothing wired. */
#define TEXTDISP_UNWIRED	0

static inline void textdisp_output_set(u8 *outputs, unsigned int output)
{
	if (output != TEXTDISP_UNWIRED)
		outputs[(output - 1) / 8] |= BIT((output - 1) % 8);
}

static inline void textdisp_output_clear(u8 *outputs, unsigned int output)
{
	if (output != TEXTDISP_UNWIRED)
		outputs[(output - 1) / 8] &= ~BIT((output - 1) % 8);
}

static inline bool textdisp_output_test(const u8 *outputs, unsigned int output)
{
	return output != TEXTDISP_UNWIRED && outputs[(output - 1) / 8] & BIT((output - 1) % 8);
}

#endif
