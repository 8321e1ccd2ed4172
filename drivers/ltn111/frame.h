/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LTN111_FRAME_H
#define LTN111_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../core/render/picture.h"

#define LTN111_FUNCTION		0x20
#define   LTN111_TWO_LINES	BIT(3)	/* the 1:16 multiplex of the glass, even for one row */
#define   LTN111_WIDE		BIT(4)

/* A frame is a list of bytes, each with these flags. */
#define LTN111_DATA	BIT(8)	/* RS is high */
#define LTN111_SINGLE	BIT(9)	/* one strobe, whatever the bus; no busy flag to be had */
#define LTN111_SLOW	BIT(10)	/* takes as long as "clear" */
#define LTN111_WAKE	BIT(11)	/* the first after power-up, which takes longer still */

/* Set-up, the glyphs, and each cell twice; at worst every other one has an address. */
#define LTN111_FRAME_MAX	(16 + 2 * TEXTDISP_GLYPHS * TEXTDISP_GLYPH_ROWS + \
				 2 * TEXTDISP_LCD_RAM)

#define LTN111_LINE_CELLS	40
#define LTN111_SYNC_WORDS	7

/**
 * struct ltn111_font - a character ROM that a controller can be told to use
 * @name: as in the device tree
 * @bits: of the function set
 * @needs_wide: it cannot be had on four data lines
 */
struct ltn111_font {
	const char *name;
	u8 bits;
	bool needs_wide;
};

/**
 * struct ltn111_part - a kind of controller
 * @cold: gets it in step on four lines after power-up, as far as the last function set
 * @warm: likewise at any time, and unseen
 * @wide: likewise on eight lines
 * @wake: an instruction that it needs after the function set, or 0
 * @power_up_ms: how long it must be left alone after it gets power
 * @clear_ns: the least time that its slowest instruction takes
 * @fonts: its ROMs, up to one without a name; NULL if it has only one
 */
struct ltn111_part {
	u16 cold[LTN111_SYNC_WORDS];
	u16 warm[LTN111_SYNC_WORDS];
	u16 wide[LTN111_SYNC_WORDS];
	u8 wake;
	unsigned int power_up_ms;
	unsigned int clear_ns;
	const struct ltn111_font *fonts;
};

extern const struct ltn111_part ltn111_part_hd44780, ltn111_part_ws0010;

/**
 * struct ltn111_glass - what one controller drives, and how it is wired
 * @columns: cells in a row
 * @rows: number of rows
 * @split: the right half of a single row is at 40h
 * @linear: it follows the left half; with @split, both are written
 * @wide: all eight data lines are connected
 * @top: the row of the picture that is its first
 * @font: the bits of the function set that choose its ROM
 * @part: the kind of controller
 */
struct ltn111_glass {
	unsigned int columns;
	unsigned int rows;
	bool split;
	bool linear;
	bool wide;
	unsigned int top;
	u8 font;
	const struct ltn111_part *part;
};

/**
 * struct ltn111_state - what the controller holds
 * @code: its cells, row after row
 * @glyph: its programmable characters
 * @uploaded: a bit for each of those that has been sent whole since it was last set up
 * @control: the last display control instruction
 * @address: the instruction that would set its address counter to where it is, or 0
 */
struct ltn111_state {
	u8 code[TEXTDISP_LCD_RAM];
	u8 glyph[TEXTDISP_GLYPHS][TEXTDISP_GLYPH_ROWS];
	u8 uploaded;
	u8 control;
	u8 address;
};

static inline bool ltn111_has_cursor(const struct ltn111_glass *glass,
				     const struct textdisp_lcd *lcd)
{
	return (lcd->cursor || lcd->blink) && lcd->y - glass->top < glass->rows;
}

unsigned int ltn111_encode(const struct ltn111_glass *glass, struct ltn111_state *held,
			   const struct textdisp_picture *want, enum textdisp_resend resend,
			   u16 frame[LTN111_FRAME_MAX]);

#endif
