// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cells on the digits of a segment display.
 *
 * Whether a point or colon needs a digit of its own depends on the digit that
 * its character lands on, so the width of a text is known only by placing it.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/rows.h"
#include "../text/stand-ins.h"
#include "../text/text.h"
#include "place.h"

#define DEGREE_SIGN	0xb0

#define SEG(name)	BIT(TEXTDISP_SEG_##name)
#define SEGS_COLON	(SEG(COLON) | SEG(COLON2))
#define SEGS_ONE	(SEG(B) | SEG(C))
#define SEGS_PLUS	(SEG(G) | SEG(PLUS) | SEG(PLUS2))

/**
 * struct textdisp_fit - where a text ends up
 * @end: the digit after it; beyond the last if it is cut off
 * @shown: the cells whose character is on the glass
 * @landed: the marks that have a wired colon
 * @missed: those that would be better off with one
 */
struct textdisp_fit {
	unsigned int end;
	unsigned int shown;
	unsigned int landed;
	unsigned int missed;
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
u8 textdisp_font_index(struct textdisp_cell cell)
{
	u32 code = textdisp_cell_shows(cell);

	if (textdisp_is_rom(code))
		return code < TEXTDISP_ROM(TEXTDISP_FONT_SIZE) ? code - TEXTDISP_ROM(0) : '?';

	code = textdisp_look_alike(code);
	while (code >= TEXTDISP_FONT_SIZE && code != DEGREE_SIGN)
		code = textdisp_look_alike(textdisp_simpler(code));

	return code;
}

static unsigned int textdisp_shape(const struct textdisp_glass *glass, u8 index)
{
	const struct textdisp_segment_set *set = glass->digits.set;
	u16 shape = index == DEGREE_SIGN ? set->degree : glass->font[index];

	return (shape & (BIT(set->count) - 1)) | (shape & BIT(set->count) ? SEG(POINT) : 0);
}

bool textdisp_looks_like_digit(const struct textdisp_glass *glass, struct textdisp_cell cell)
{
	unsigned int shape = textdisp_shape(glass, textdisp_font_index(cell));

	for (char digit = '0'; digit <= '9'; digit++)
		if (!((shape ^ textdisp_shape(glass, digit)) & ~SEG(POINT)))
			return true;

	return false;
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
 * Puts a cell on the full digits from @at on, which is one of them. Returns the
 * digit after it, which is beyond the last if its mark was cut off.
 */
static unsigned int textdisp_place_cell(const struct textdisp_canvas *canvas,
					struct textdisp_cell cell, unsigned int at)
{
	const struct textdisp_glass *glass = canvas->glass;
	const struct textdisp_digit *digit = &glass->digits.full[at];

	if (cell.code) {
		if (canvas->outputs)
			textdisp_light(canvas, digit,
				       textdisp_shape(glass, textdisp_font_index(cell)));
		if (!cell.mark)
			return at + 1;
		if (!textdisp_mark_segments(digit, cell.mark)) {
			digit++;
			if (++at == glass->digits.count)
				return at + 1;
		}
	}

	textdisp_light(canvas, digit, textdisp_mark_segments(digit, cell.mark) ?:
		       textdisp_shape(glass, textdisp_mark_is_colon(cell.mark) ? ':' : '.'));
	return at + 1;
}

/* Returns the mark that cell @i is to have on that digit, and counts how well it is off there. */
static u8 textdisp_choose_mark(struct textdisp_text text, unsigned int i,
			       const struct textdisp_digit *digit, struct textdisp_fit *fit)
{
	const struct textdisp_cell *cell = &text.cells[i];
	bool is_last = i + 1 == text.len;

	if (is_last && text.last_mark_may_go)
		return textdisp_mark_segments(digit, cell->mark) ? cell->mark : TEXTDISP_NO_MARK;

	/* A point between two digits that has no point to light makes do with a colon. */
	if (!textdisp_mark_is_colon(cell->mark) &&
	    (digit->output[TEXTDISP_SEG_POINT] || !textdisp_mark_is_decimal(cell->mark) ||
	     is_last || !textdisp_cell_is_digit(cell[0]) || !textdisp_cell_is_digit(cell[1])))
		return cell->mark;

	if (!textdisp_has_colon(digit)) {
		fit->missed++;
		return cell->mark;
	}

	fit->landed++;
	return TEXTDISP_MARK_COLON;
}

static struct textdisp_fit textdisp_place(const struct textdisp_canvas *canvas,
					  struct textdisp_text text, unsigned int at)
{
	const struct textdisp_digits *digits = &canvas->glass->digits;
	bool colon_is_free = !at && digits->half && textdisp_has_colon(digits->half);
	struct textdisp_fit fit = { .end = at };

	for (; fit.shown < text.len; fit.shown++) {
		struct textdisp_cell cell = text.cells[fit.shown];
		const struct textdisp_digit *digit = &digits->full[fit.end];

		if (text.blanks_may_go && colon_is_free && textdisp_cell_is_blank(cell)) {
			colon_is_free = false;
			continue;
		}
		if (fit.end >= digits->count) {
			fit.end++;
			break;
		}

		if (cell.mark)
			cell.mark = textdisp_choose_mark(text, fit.shown, digit, &fit);
		colon_is_free = textdisp_has_colon(digit) && !cell.mark;
		fit.end = textdisp_place_cell(canvas, cell, fit.end);
	}

	return fit;
}

static struct textdisp_fit textdisp_measure(const struct textdisp_canvas *canvas,
					    struct textdisp_text text, unsigned int at)
{
	struct textdisp_canvas dry = { canvas->glass };

	return textdisp_place(&dry, text, at);
}

/*
 * Returns the digit from which the text fits with the most marks on a colon, and
 * of those the nearest to where it is aligned; or -1.
 */
static int textdisp_find_start(const struct textdisp_canvas *canvas, struct textdisp_text text,
			       enum textdisp_align align)
{
	int count = canvas->glass->digits.count, room = count - text.len, wanted, start = -1;
	struct textdisp_fit best = {};

	if (room < 0)
		return -1;

	wanted = textdisp_indent(align, room);
	if (align == TEXTDISP_CENTER)
		wanted = max(count + wanted - (int)textdisp_measure(canvas, text, wanted).end,
			     0) / 2;

	for (int i = 0; i <= 2 * room && (start < 0 || best.missed); i++) {
		int at = i % 2 ? wanted - (i + 1) / 2 : wanted + i / 2;
		struct textdisp_fit fit;

		if (at < 0 || at > room)
			continue;

		fit = textdisp_measure(canvas, text, at);
		if (fit.end <= count && (start < 0 || fit.landed > best.landed)) {
			start = at;
			best = fit;
		}
	}

	return start;
}

/* Moves the first cell of @text to the half digit, if that can show its mark. */
static void textdisp_half_take(const struct textdisp_digit *half, struct textdisp_text *text,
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
static u8 textdisp_first(struct textdisp_text text)
{
	if (!text.len)
		return 0;

	return text.cells->code ? textdisp_font_index(*text.cells) : ' ';
}

/* Takes off @text what the half digit shows, and returns its segments. */
static unsigned int textdisp_half_segments(const struct textdisp_canvas *canvas,
					   struct textdisp_text *text)
{
	const struct textdisp_digit *half = canvas->glass->digits.half;
	unsigned int segments = 0;
	struct textdisp_text rest;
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

	rest = (struct textdisp_text){ text->cells + 1, text->len - 1, text->last_mark_may_go };
	if (textdisp_measure(canvas, rest, 0).end >= canvas->glass->digits.count)
		textdisp_half_take(half, text, &segments, first == '1' ? SEGS_ONE : 0);

	return segments;
}

/* Returns false, and lights nothing, if the text does not fit. Its blanks go only if they must. */
bool textdisp_place_whole(const struct textdisp_canvas *canvas, struct textdisp_text text)
{
	const struct textdisp_digits *digits = &canvas->glass->digits;
	unsigned int half = textdisp_half_segments(canvas, &text);
	struct textdisp_text with_blanks = { text.cells, text.len, text.last_mark_may_go };
	int start = textdisp_find_start(canvas, with_blanks, canvas->align);

	if (start >= 0)
		textdisp_place(canvas, with_blanks, start);
	else if (textdisp_measure(canvas, text, 0).end <= digits->count)
		textdisp_place(canvas, text, 0);
	else
		return false;

	if (half)
		textdisp_light(canvas, digits->half, half);

	return true;
}

/*
 * Replaces all that is lit with as much of the text as fits, and returns how many cells
 * that is. It moves if a mark of its first @head cells then lands on a colon.
 */
unsigned int textdisp_place_start(const struct textdisp_canvas *canvas, struct textdisp_text text,
				  unsigned int head)
{
	unsigned int len = text.len, half = textdisp_half_segments(canvas, &text);
	unsigned int taken = len - text.len;
	struct textdisp_text first = { text.cells, head - min(head, taken) };
	int start = textdisp_find_start(canvas, first, TEXTDISP_LEFT);

	memset(canvas->outputs, 0, TEXTDISP_MAX_OUTPUTS / 8);
	if (half)
		textdisp_light(canvas, canvas->glass->digits.half, half);

	return taken + textdisp_place(canvas, text, max(start, 0)).shown;
}

void textdisp_place_scrolled(const struct textdisp_canvas *canvas, const struct textdisp_row *row)
{
	for (unsigned int at = 0, x = 0; at < canvas->glass->digits.count; x++)
		at = textdisp_place_cell(canvas, textdisp_row_scrolled(row, x), at);
}

/* Replaces all that is lit. */
void textdisp_place_dashes(const struct textdisp_canvas *canvas)
{
	const struct textdisp_digits *digits = &canvas->glass->digits;

	memset(canvas->outputs, 0, TEXTDISP_MAX_OUTPUTS / 8);
	for (unsigned int at = 0; at < digits->count; at++)
		textdisp_light(canvas, &digits->full[at], digits->set->dash);
}
