// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions that take an HD44780 from one state to another.
 */
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "frame.h"

#define HOME			0x02
#define ENTRY_MODE		0x04
#define   ENTRY_INCREMENT	BIT(1)
#define CONTROL			0x08
#define   CONTROL_BLINK		BIT(0)
#define   CONTROL_CURSOR	BIT(1)
#define   CONTROL_ON		BIT(2)
#define CGRAM			0x40
#define DDRAM			0x80
#define   DDRAM_LINE2		0x40

struct ltn111_encoder {
	const struct ltn111_glass *glass;
	struct ltn111_state *held;
	const struct textdisp_lcd *want;
	const u8 *codes;	/* this controller's share of them */
	bool all;
	u16 *out;
};

static void ltn111_set_up(struct ltn111_encoder *enc, bool cold)
{
	const struct ltn111_glass *glass = enc->glass;
	const struct ltn111_part *part = glass->part;
	u16 function = LTN111_FUNCTION | LTN111_TWO_LINES | glass->font;
	const u16 *sync = cold ? part->cold : part->warm;

	if (glass->wide) {
		sync = part->wide;
		function |= LTN111_WIDE | LTN111_SINGLE;
	}

	while (*sync)
		*enc->out++ = *sync++;
	*enc->out++ = function;
	if (part->wake)
		*enc->out++ = part->wake;

	/* "Home" undoes a stray display shift. "Clear" would too, but it blinks. */
	*enc->out++ = ENTRY_MODE | ENTRY_INCREMENT;
	*enc->out++ = HOME | LTN111_SLOW;
	enc->held->address = DDRAM;
	enc->held->uploaded = 0;
}

static void ltn111_seek(struct ltn111_encoder *enc, u8 address)
{
	if (enc->held->address != address)
		*enc->out++ = address;
	enc->held->address = address;
}

static void ltn111_write_run(struct ltn111_encoder *enc, u8 address, const u8 *held,
			     const u8 *want, unsigned int len, bool all)
{
	for (; len--; address++, held++, want++) {
		if (!all && *held == *want)
			continue;

		ltn111_seek(enc, address);
		*enc->out++ = LTN111_DATA | *want;
		/* The counter does not run on from CGRAM into DDRAM. */
		enc->held->address = address + 1 == DDRAM ? 0 : address + 1;
	}
}

static void ltn111_write_cells(struct ltn111_encoder *enc, u8 address, unsigned int first,
			       unsigned int len)
{
	ltn111_write_run(enc, address, enc->held->code + first, enc->codes + first, len, enc->all);
}

/* All 64 rows would be most of a refresh, so a glyph is left alone until it matters. */
static void ltn111_write_glyphs(struct ltn111_encoder *enc)
{
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++) {
		const u8 *want = enc->want->glyph[slot];
		u8 *held = enc->held->glyph[slot];

		if (!(enc->want->in_use & BIT(slot)) && !memcmp(held, want, TEXTDISP_GLYPH_ROWS))
			continue;

		ltn111_write_run(enc, CGRAM | slot * TEXTDISP_GLYPH_ROWS, held, want,
				 TEXTDISP_GLYPH_ROWS, !(enc->held->uploaded & BIT(slot)));
		memcpy(held, want, TEXTDISP_GLYPH_ROWS);
		enc->held->uploaded |= BIT(slot);
	}
}

/* The first column of the right half */
static unsigned int ltn111_middle(const struct ltn111_glass *glass)
{
	return min(max(DIV_ROUND_UP(glass->columns, 2), 8U), glass->columns);
}

static u8 ltn111_address(const struct ltn111_glass *glass, unsigned int x, unsigned int y)
{
	if (glass->split && x >= ltn111_middle(glass))
		return DDRAM | DDRAM_LINE2 | (x - ltn111_middle(glass));

	/* Rows 2 and 3 continue the lines of rows 0 and 1. */
	return DDRAM | (y % 2 ? DDRAM_LINE2 : 0) | (y / 2 * glass->columns + x);
}

static void ltn111_write_text(struct ltn111_encoder *enc)
{
	const struct ltn111_glass *glass = enc->glass;
	unsigned int middle = ltn111_middle(glass);

	for (unsigned int y = 0; y < glass->rows; y++)
		ltn111_write_cells(enc, ltn111_address(glass, 0, y), y * glass->columns,
				   glass->linear ? glass->columns : middle);

	if (glass->split)
		ltn111_write_cells(enc, DDRAM | DDRAM_LINE2, middle, glass->columns - middle);
}

static void ltn111_control(struct ltn111_encoder *enc, u8 control)
{
	if (enc->all || enc->held->control != control)
		*enc->out++ = control;
	enc->held->control = control;
}

/*
 * Returns the length of the frame, and notes in @held what it will do. The
 * display goes off before its text changes, and on after.
 */
unsigned int ltn111_encode(const struct ltn111_glass *glass, struct ltn111_state *held,
			   const struct textdisp_picture *want, enum textdisp_resend resend,
			   u16 frame[LTN111_FRAME_MAX])
{
	const struct textdisp_lcd *lcd = &want->lcd;
	struct ltn111_encoder enc = {
		.glass = glass,
		.held = held,
		.want = lcd,
		.codes = lcd->code + glass->top * glass->columns,
		.all = resend != TEXTDISP_SEND_CHANGES,
		.out = frame,
	};

	if (enc.all)
		ltn111_set_up(&enc, resend == TEXTDISP_SEND_COLD);
	if (!want->on)
		ltn111_control(&enc, CONTROL);

	ltn111_write_glyphs(&enc);
	ltn111_write_text(&enc);
	memcpy(held->code, enc.codes, glass->rows * glass->columns);

	if (want->on && ltn111_has_cursor(glass, lcd)) {
		ltn111_seek(&enc, ltn111_address(glass, lcd->x, lcd->y - glass->top));
		ltn111_control(&enc, CONTROL | CONTROL_ON | (lcd->cursor ? CONTROL_CURSOR : 0) |
				     (lcd->blink ? CONTROL_BLINK : 0));
	} else if (want->on) {
		ltn111_control(&enc, CONTROL | CONTROL_ON);
	}

	return enc.out - frame;
}
