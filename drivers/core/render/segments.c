// SPDX-License-Identifier: GPL-2.0-only
/*
 * A row of cells to the outputs of seven-segment digits.
 *
 * Whether a point or colon needs a digit of its own depends on the digit that
 * its character lands on, so the width of a text is known only by placing it.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/text.h"
#include "../text/unicode.h"
#include "render.h"

#define DEGREE_SIGN	0xb0

#define SEG(name)	BIT(TEXTDISP_SEG_##name)
#define SEGS_COLON	(SEG(COLON) | SEG(COLON2))
#define SEGS_DEGREE	(SEG(A) | SEG(B) | SEG(F) | SEG(G))
#define SEGS_ONE	(SEG(B) | SEG(C))
#define SEGS_PLUS	(SEG(G) | SEG(PLUS) | SEG(PLUS2))

struct textdisp_canvas {
	const struct textdisp_digits *digits;
	const u8 *font;
	u8 *outputs;	/* NULL while only measuring */
};

static void textdisp_light(const struct textdisp_canvas *canvas,
			   const struct textdisp_digit *digit, unsigned int segments)
{
	if (!canvas->outputs)
		return;

	for (const u16 *output = digit->output; segments; segments >>= 1, output++)
		if (segments & 1)
			textdisp_output_set(canvas->outputs, *output);
}

static u8 textdisp_font_index(u32 code)
{
	code = textdisp_is_rom(code) ? code - TEXTDISP_ROM(0) : textdisp_base_letter(code);

	return code < TEXTDISP_SEG7_FONT_SIZE ? code : '?';
}

static unsigned int textdisp_character_segments(const u8 *font, u32 code)
{
	return code == DEGREE_SIGN ? SEGS_DEGREE : font[textdisp_font_index(code)];
}

/* Returns 0 if this digit cannot show the mark. */
static unsigned int textdisp_mark_segments(const struct textdisp_digit *digit, u8 mark)
{
	if (mark == ':' && digit->output[TEXTDISP_SEG_COLON])
		return SEGS_COLON;

	return digit->output[TEXTDISP_SEG_POINT] ? SEG(POINT) : 0;
}

/*
 * Puts a cell on the full digits from @at on. Returns the digit after it,
 * which is beyond the last if the cell was cut off.
 */
static unsigned int textdisp_place_cell(const struct textdisp_canvas *canvas,
					struct textdisp_cell cell, unsigned int at)
{
	const struct textdisp_digit *digit = &canvas->digits->full[at];

	if (at >= canvas->digits->count)
		return at + 1;

	if (cell.code) {
		textdisp_light(canvas, digit, textdisp_character_segments(canvas->font, cell.code));
		if (!cell.mark)
			return at + 1;
		if (!textdisp_mark_segments(digit, cell.mark)) {
			digit++;
			if (++at == canvas->digits->count)
				return at + 1;
		}
	}

	textdisp_light(canvas, digit, textdisp_mark_segments(digit, cell.mark) ?:
				      canvas->font[cell.mark == ':' ? ':' : '.']);
	return at + 1;
}

static unsigned int textdisp_place(const struct textdisp_canvas *canvas,
				   struct textdisp_row text, unsigned int at)
{
	for (unsigned int i = 0; i < text.len && at <= canvas->digits->count; i++)
		at = textdisp_place_cell(canvas, text.cells[i], at);

	return at;
}

/* Returns the digit after the text if it were placed at @at. */
static unsigned int textdisp_measure(const struct textdisp_canvas *canvas,
				     struct textdisp_row text, unsigned int at)
{
	struct textdisp_canvas dry = { .digits = canvas->digits, .font = canvas->font };

	return textdisp_place(&dry, text, at);
}

/* Returns the digit nearest to the chosen side from which the text fits, or -1. */
static int textdisp_fit(const struct textdisp_canvas *canvas, struct textdisp_row text, bool right)
{
	int slack = (int)canvas->digits->count - (int)text.len;

	for (int i = 0; i <= slack; i++) {
		int at = right ? slack - i : i;

		if (textdisp_measure(canvas, text, at) <= canvas->digits->count)
			return at;
	}

	return -1;
}

/* Moves the first cell of @text to the half digit, if that can show its mark. */
static void textdisp_half_take(const struct textdisp_digit *half, struct textdisp_row *text,
			       unsigned int *segments, unsigned int character)
{
	u8 mark = text->cells->mark;

	if (mark && !textdisp_mark_segments(half, mark))
		return;

	*segments |= character | (mark ? textdisp_mark_segments(half, mark) : 0);
	text->cells++;
	text->len--;
}

/* The character at the start of @text, or a blank if there is only a mark, or 0. */
static u8 textdisp_first(struct textdisp_row text)
{
	return text.len ? textdisp_font_index(text.cells->code ?: ' ') : 0;
}

/* Takes off @text what the half digit shows, and returns its segments. */
static unsigned int textdisp_half_segments(const struct textdisp_canvas *canvas,
					   struct textdisp_row *text)
{
	const struct textdisp_digit *half = canvas->digits->half;
	unsigned int segments = 0;
	struct textdisp_row rest;
	u8 first;

	if (!half)
		return 0;

	/* Without its upright a plus would read as a minus, so it is left out. */
	first = textdisp_first(*text);
	if (first == '+')
		textdisp_half_take(half, text, &segments,
				   half->output[TEXTDISP_SEG_PLUS] ? SEGS_PLUS : 0);
	else if (first == '-' && half->output[TEXTDISP_SEG_G])
		textdisp_half_take(half, text, &segments, SEG(G));

	first = textdisp_first(*text);
	if ((first != '1' && first != ' ') || segments & (SEG(POINT) | SEGS_COLON))
		return segments;

	rest = (struct textdisp_row){ text->cells + 1, text->len - 1 };
	if (textdisp_measure(canvas, rest, 0) >= canvas->digits->count)
		textdisp_half_take(half, text, &segments, first == '1' ? SEGS_ONE : 0);

	return segments;
}

/* Returns true if the text scrolls. */
bool textdisp_render_segments(const struct textdisp_screen *screen,
			      const struct textdisp_digits *digits, const u8 *font, u8 *outputs)
{
	const struct textdisp_canvas canvas = { digits, font, outputs };
	const struct textdisp_row *row = &screen->row[0];
	struct textdisp_row rest = *row;
	unsigned int half;
	int start;

	memset(outputs, 0, TEXTDISP_MAX_OUTPUTS / 8);

	half = textdisp_half_segments(&canvas, &rest);
	start = textdisp_fit(&canvas, rest, screen->right);
	if (start < 0 && screen->message) {
		for (unsigned int at = 0, i = screen->step; at < digits->count; i++)
			at = textdisp_place_cell(&canvas, row->cells[i % row->len], at);
		return true;
	}

	if (half)
		textdisp_light(&canvas, digits->half, half);
	textdisp_place(&canvas, rest, max(start, 0));

	return false;
}
