/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LTN111_FRAME_H
#define LTN111_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../core/render/picture.h"

/* A frame is a list of bytes, each with these flags. */
#define LTN111_DATA	BIT(8)	/* RS is high */
#define LTN111_SINGLE	BIT(9)	/* one strobe, whatever the bus; no busy flag to be had */
#define LTN111_SLOW	BIT(10)	/* takes as long as "clear" */
#define LTN111_WAKE	BIT(11)	/* the first after power-up, which takes longer still */

/* Set-up, the glyphs, and each cell twice; at worst every other one has an address. */
#define LTN111_FRAME_MAX	(16 + 2 * TEXTDISP_GLYPHS * TEXTDISP_GLYPH_ROWS + \
				 2 * TEXTDISP_LCD_CELLS)

#define LTN111_LINE_CELLS	40

/**
 * struct ltn111_glass - how a module is built and wired
 * @columns: cells in a row
 * @rows: number of rows
 * @split: the right half of a single row is at 40h
 * @linear: it follows the left half; with @split, both are written
 * @wide: all eight data lines are connected
 */
struct ltn111_glass {
	unsigned int columns;
	unsigned int rows;
	bool split;
	bool linear;
	bool wide;
};

/**
 * struct ltn111_state - what the controller holds
 * @lcd: its codes and glyphs
 * @control: the last display control instruction
 * @address: the instruction that would set its address counter to where it is, or 0
 */
struct ltn111_state {
	struct textdisp_lcd lcd;
	u8 control;
	u8 address;
};

unsigned int ltn111_encode(const struct ltn111_glass *glass, struct ltn111_state *held,
			   const struct textdisp_picture *want, enum textdisp_resend resend,
			   u16 frame[LTN111_FRAME_MAX]);

#endif
