// SPDX-License-Identifier: GPL-2.0-only
/*
 * A row of cells to the outputs of digits.
 *
 * Whether a point or colon needs a digit of its own depends on the digit that
 * its character lands on, so the width of a text is known only by placing it.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/stand-ins.h"
#include "../text/text.h"
#include "render.h"

#define DEGREE_SIGN	0xb0

#define SEG(name)	BIT(TEXTDISP_SEG_##name)
#define SEGS_COLON	(SEG(COLON) | SEG(COLON2))
#define SEGS_ONE	(SEG(B) | SEG(C))
#define SEGS_PLUS	(SEG(G) | SEG(PLUS) | SEG(PLUS2))

struct textdisp_canvas {
	const struct textdisp_digits *digits;
	const u16 *font;
	u8 *outputs;		/* NULL while only measuring */
	bool blank_colons;	/* a blank where a colon is wired takes no digit */
};

/* Where a text ends up */
struct textdisp_fit {
	unsigned int end;	/* the digit after it; beyond the last if it is cut off */
	unsigned int colons;	/* those that have landed on a wired one */
	const struct textdisp_cell *cut;	/* the cell that comes just too late, or NULL */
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

/* Returns the cell's place in the font, or the degree sign. */
static u8 textdisp_font_index(struct textdisp_cell cell)
{
	u32 code = textdisp_cell_shows(cell);

	if (textdisp_is_rom(code))
		return code < TEXTDISP_ROM(TEXTDISP_FONT_SIZE) ? code - TEXTDISP_ROM(0) : '?';

	code = textdisp_same(code);
	while (code >= TEXTDISP_FONT_SIZE && code != DEGREE_SIGN)
		code = textdisp_same(textdisp_simpler(code));

	return code;
}

static unsigned int textdisp_font_segments(const struct textdisp_canvas *canvas, u8 index)
{
	const struct textdisp_segment_set *set = canvas->digits->set;
	u16 shape = index == DEGREE_SIGN ? set->degree : canvas->font[index];

	return (shape & (BIT(set->count) - 1)) | (shape & BIT(set->count) ? SEG(POINT) : 0);
}

static bool textdisp_has_colon(const struct textdisp_digit *digit)
{
	return digit->output[TEXTDISP_SEG_COLON];
}

/* Returns 0 if this digit cannot show the mark. */
static unsigned int textdisp_mark_segments(const struct textdisp_digit *digit, u8 mark)
{
	if (textdisp_mark_is_colon(mark) && textdisp_has_colon(digit))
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
		textdisp_light(canvas, digit, textdisp_font_segments(canvas, textdisp_font_index(cell)));
		if (!cell.mark)
			return at + 1;
		if (!textdisp_mark_segments(digit, cell.mark)) {
			digit++;
			if (++at == canvas->digits->count)
				return at + 1;
		}
	}

	textdisp_light(canvas, digit, textdisp_mark_segments(digit, cell.mark) ?:
			       textdisp_font_segments(canvas, textdisp_mark_is_colon(cell.mark) ? ':' : '.'));
	return at + 1;
}

static struct textdisp_fit textdisp_place(const struct textdisp_canvas *canvas,
					  struct textdisp_row text, unsigned int at)
{
	const struct textdisp_digits *digits = canvas->digits;
	unsigned int blanks = canvas->blank_colons ? TEXTDISP_SPARE_CELLS - 1 : 0;
	bool colon_is_free = !at && digits->half && textdisp_has_colon(digits->half);
	struct textdisp_fit fit = { .end = at };

	for (unsigned int i = 0; i < text.len && fit.end <= digits->count; i++) {
		struct textdisp_cell cell = text.cells[i];
		bool wired = fit.end < digits->count && textdisp_has_colon(&digits->full[fit.end]);

		if (blanks && colon_is_free && textdisp_cell_is_blank(cell)) {
			blanks--;
			colon_is_free = false;
			continue;
		}

		fit.cut = fit.end == digits->count ? &text.cells[i] : NULL;
		fit.end = textdisp_place_cell(canvas, cell, fit.end);
		fit.colons += wired && textdisp_mark_is_colon(cell.mark);
		colon_is_free = wired && !cell.mark;
	}

	return fit;
}

static struct textdisp_fit textdisp_measure(const struct textdisp_canvas *canvas,
					    struct textdisp_row text, unsigned int at)
{
	struct textdisp_canvas dry = *canvas;

	dry.outputs = NULL;

	return textdisp_place(&dry, text, at);
}

/*
 * Returns the digit from which the text fits with the most colons in their
 * place, and of those the nearest to the chosen side; or -1.
 */
static int textdisp_find_start(const struct textdisp_canvas *canvas, struct textdisp_row text,
			       bool right)
{
	int slack = (int)canvas->digits->count - text.len, best = -1;
	unsigned int colons = 0, landed = 0;

	for (unsigned int i = 0; slack >= 0 && i < text.len; i++)
		colons += textdisp_mark_is_colon(text.cells[i].mark);

	for (int i = 0; i <= slack && (best < 0 || landed < colons); i++) {
		int at = right ? slack - i : i;
		struct textdisp_fit fit = textdisp_measure(canvas, text, at);

		if (fit.end <= canvas->digits->count && (best < 0 || fit.colons > landed)) {
			best = at;
			landed = fit.colons;
		}
	}

	return best;
}

/* Whether a cut before this cell would leave the start of a number's whole part */
static bool textdisp_splits_number(const struct textdisp_row *row, const struct textdisp_cell *cut)
{
	const struct textdisp_cell *first = cut;

	if (!cut || !textdisp_cell_is_digit(*cut))
		return false;

	while (first > row->cells && textdisp_cell_is_digit(first[-1]) && !first[-1].mark)
		first--;

	if (first == cut)
		return false;
	if (first == row->cells)
		return true;

	return first[-1].mark == TEXTDISP_NO_MARK || first[-1].mark >= TEXTDISP_MARK_ELLIPSIS;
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
	if (!text.len)
		return 0;

	return text.cells->code ? textdisp_font_index(*text.cells) : ' ';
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
	if (textdisp_measure(canvas, rest, 0).end >= canvas->digits->count)
		textdisp_half_take(half, text, &segments, first == '1' ? SEGS_ONE : 0);

	return segments;
}

static unsigned int textdisp_render_segments(struct textdisp_glass *glass,
					     const struct textdisp_screen *screen,
					     struct textdisp_picture *picture)
{
	const struct textdisp_digits *digits = &glass->digits;
	struct textdisp_canvas canvas = { digits, glass->font, picture->outputs };
	const struct textdisp_row *row = &screen->row[0];
	struct textdisp_row rest = *row;
	unsigned int half;
	int start;

	memset(picture->outputs, 0, sizeof(picture->outputs));

	half = textdisp_half_segments(&canvas, &rest);
	start = textdisp_find_start(&canvas, rest, screen->right);
	if (start < 0) {
		canvas.blank_colons = true;
		if (textdisp_measure(&canvas, rest, 0).end <= digits->count)
			start = 0;
		else
			canvas.blank_colons = false;
	}

	if (start < 0 && screen->message) {
		for (unsigned int at = 0, x = 0; at < digits->count; x++)
			at = textdisp_place_cell(&canvas, textdisp_row_scrolled(row, x), at);
		return BIT(0);
	}

	if (start < 0 && textdisp_splits_number(row, textdisp_measure(&canvas, rest, 0).cut)) {
		for (unsigned int at = 0; at < digits->count; at++)
			textdisp_light(&canvas, &digits->full[at], digits->set->dash);
		return 0;
	}

	if (half)
		textdisp_light(&canvas, digits->half, half);
	textdisp_place(&canvas, rest, max(start, 0));

	return 0;
}

static const struct textdisp_kind textdisp_kind_segments = {
	.render = textdisp_render_segments,
	.rank = 2,
};

void textdisp_init_segments(struct textdisp_glass *glass, struct textdisp_screen *screen,
			    const struct textdisp_digits *digits)
{
	glass->kind = &textdisp_kind_segments;
	glass->width = digits->count;
	glass->digits = *digits;
	digits->set->default_font(glass->font);

	textdisp_screen_init(screen, digits->count + (digits->half ? TEXTDISP_HALF_CELLS : 0), 1);
	screen->joins_marks = true;
}
