// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a segment display leaves out of a line, so that it never shows a number that was
 * not sent. Documentation/characters.md has the rules. A reading is a line that is one
 * number or time.
 *
 * A cell has two places here: one for its character, and the next for its mark.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/stand-ins.h"
#include "../text/text.h"
#include "readings.h"

#define UNIT_MAX	4
#define ANY		UINT_MAX

/* What is in a place. Any other class is the ASCII character that it stands for. */
#define VOID		'_'
#define DIGIT		'0'
#define CURRENCY	'$'
#define LETTER		'a'
#define OTHER		'?'	/* no reading has it */

/**
 * struct textdisp_reading - the places where the parts of a reading begin
 * @row: its line
 * @signs: after the blanks before it
 * @number: after its sign and its currency sign
 * @fraction: the decimals or seconds, after their mark
 * @gap: after the number
 * @unit: after the blank that may follow it, if there is a unit
 * @end: the blanks after it; while it is being read, the next place
 * @is_time: it has seconds rather than decimals
 */
struct textdisp_reading {
	const struct textdisp_row *row;
	unsigned int signs;
	unsigned int number;
	unsigned int fraction;
	unsigned int gap;
	unsigned int unit;
	unsigned int end;
	bool is_time;
};

/* A way to show a reading: the places that are kept, and the cells that those make */
struct textdisp_form {
	unsigned int from;
	unsigned int to;
	struct textdisp_cell cells[TEXTDISP_GRID_CELLS];
};

static char textdisp_character_class(struct textdisp_cell cell)
{
	u32 code = textdisp_look_alike(cell.code);

	if (!cell.code || cell.part > TEXTDISP_PART_TEXT)
		return VOID;
	if (cell.part == TEXTDISP_PART_SEPARATOR)
		return OTHER;
	if (textdisp_cell_is_digit(cell))
		return DIGIT;
	if (code == '$' || (code >= 0xa2 && code <= 0xa5) || (code >= 0x20a0 && code <= 0x20cf))
		return CURRENCY;

	return code == ' ' || code == '+' || code == '-' ? code : LETTER;
}

static char textdisp_class(const struct textdisp_row *row, unsigned int place)
{
	struct textdisp_cell cell = row->cells[place / 2];

	if (place % 2 == 0)
		return textdisp_character_class(cell);
	if (textdisp_mark_is_decimal(cell.mark))
		return textdisp_mark_is_comma(cell.mark) ? ',' : '.';

	return textdisp_mark_is_colon(cell.mark) ? ':' : cell.mark ? OTHER : VOID;
}

/* Reads on over up to @most places of those classes, and returns how many there were. */
static unsigned int textdisp_take(struct textdisp_reading *reading, const char *classes,
				  unsigned int most)
{
	unsigned int count = 0;

	for (; reading->end < 2 * reading->row->len; reading->end++) {
		char class = textdisp_class(reading->row, reading->end);

		if (class == VOID)
			continue;
		if (count == most || !strchr(classes, class))
			break;
		count++;
	}

	return count;
}

/* From the hour's colon on */
static bool textdisp_take_time(struct textdisp_reading *reading)
{
	bool has_seconds;

	reading->is_time = true;
	if (textdisp_take(reading, "0", ANY) != 2)
		return false;

	has_seconds = textdisp_take(reading, ":", 1);
	reading->fraction = reading->end;

	return !has_seconds || textdisp_take(reading, "0", ANY) == 2;
}

/* Reads on over the thousands of 1,234,567 or 1,234.5, which a second mark gives away. */
static void textdisp_take_groups(struct textdisp_reading *reading)
{
	struct textdisp_reading next = *reading;
	unsigned int groups = 0, end = 0;

	for (; textdisp_take(&next, ",", 1); groups++, end = next.end)
		if (textdisp_take(&next, "0", ANY) != 3)
			return;

	if (groups > 1 || (groups && textdisp_take(&next, ".", 1)))
		reading->end = end;
}

/* @thousands: three digits after a comma are no decimals. */
static bool textdisp_take_value(struct textdisp_reading *reading, bool thousands)
{
	unsigned int digits = textdisp_take(reading, "0", ANY), decimals = 0;
	bool comma;

	if (digits && textdisp_take(reading, ":", 1))
		return textdisp_take_time(reading);

	if (digits && digits <= 3)
		textdisp_take_groups(reading);

	comma = textdisp_take(reading, ",", 1);
	if (!comma)
		textdisp_take(reading, ".", 1);

	/* A number keeps one digit at least. */
	if (!digits)
		decimals = textdisp_take(reading, "0", 1);
	reading->fraction = reading->end;

	decimals += textdisp_take(reading, "0", ANY);
	if (thousands && comma && decimals == 3)
		reading->fraction = reading->end;

	return digits || decimals;
}

/* Reads up to the end of the number, and returns false if the line does not start with one. */
static bool textdisp_take_number_of(struct textdisp_reading *reading, bool thousands)
{
	bool is_signed;

	textdisp_take(reading, " ", ANY);
	reading->signs = reading->end;

	is_signed = textdisp_take(reading, "+-", 1);
	if (textdisp_take(reading, "$", 1))
		textdisp_take(reading, " ", 1);
	textdisp_take(reading, "+-", !is_signed);
	reading->number = reading->end;

	return textdisp_take_value(reading, thousands);
}

/* Reads on, and returns false if more follows the number than a unit and blanks. */
static bool textdisp_take_unit(struct textdisp_reading *reading)
{
	struct textdisp_reading rest;

	reading->gap = reading->end;
	textdisp_take(reading, " ", 1);
	reading->unit = reading->end;

	if (textdisp_take(reading, "a$+-", 1)) {
		textdisp_take(reading, "a$+-.,:", UNIT_MAX - 1);
	} else {
		reading->unit = reading->gap;
		reading->end = reading->gap;
	}

	rest = *reading;
	textdisp_take(&rest, " ", ANY);

	return rest.end == 2 * rest.row->len;
}

static bool textdisp_unit_is_digit(const struct textdisp_glass *glass,
				   const struct textdisp_reading *reading)
{
	return reading->unit < reading->end &&
	       textdisp_looks_like_digit(glass, reading->row->cells[reading->unit / 2]);
}

/* @half: the half digit that gets what is in this place, or NULL. */
static bool textdisp_would_be_digit(const struct textdisp_glass *glass,
				    const struct textdisp_reading *reading, unsigned int place,
				    const struct textdisp_digit *half)
{
	struct textdisp_cell cell = reading->row->cells[place / 2];
	char class = textdisp_class(reading->row, place);

	if (place >= reading->number)
		return place >= reading->gap && place < reading->end &&
		       reading->unit == reading->gap && textdisp_unit_is_digit(glass, reading);

	if (class == '+')
		return !glass->digits.set->has_plus &&
		       !(half && (!cell.mark || half->output[TEXTDISP_SEG_POINT]));

	return class == CURRENCY && textdisp_looks_like_digit(glass, cell);
}

/* Fills in the cells of a form, and returns their number; or 0 if there are too many. */
static unsigned int textdisp_make_form(const struct textdisp_glass *glass,
				       const struct textdisp_reading *reading,
				       struct textdisp_form *form,
				       const struct textdisp_digit *half)
{
	unsigned int len = 0;

	if (form->to - form->from > 2 * ARRAY_SIZE(form->cells))
		return 0;

	for (unsigned int place = form->from; place < form->to; place++) {
		struct textdisp_cell cell = reading->row->cells[place / 2];

		if (textdisp_would_be_digit(glass, reading, place,
					    place == form->from ? half : NULL))
			continue;

		if (place % 2 == 0 && cell.code)
			form->cells[len++] = (struct textdisp_cell){ cell.code, cell.part };
		else if (place % 2 && cell.mark && len && !form->cells[len - 1].mark)
			form->cells[len - 1].mark = cell.mark;
		else if (place % 2 && cell.mark)
			form->cells[len++] = (struct textdisp_cell){ .mark = cell.mark };
	}

	return len;
}

static bool textdisp_place_form(const struct textdisp_canvas *canvas,
				const struct textdisp_reading *reading, struct textdisp_form *form,
				bool is_too_long)
{
	const struct textdisp_glass *glass = canvas->glass;
	struct textdisp_text text = {
		.cells = form->cells,
		.len = textdisp_make_form(glass, reading, form, glass->digits.half),
		.last_mark_may_go = is_too_long,
		.blanks_may_go = !textdisp_unit_is_digit(glass, reading),
	};

	return text.len && textdisp_place_whole(canvas, text);
}

/* Takes off the form what the reading can best do without. Returns false if nothing is left. */
static bool textdisp_shorten(const struct textdisp_reading *reading, struct textdisp_form *form)
{
	if (form->to > reading->end)
		form->to--;
	else if (form->from < reading->signs)
		form->from++;
	else if (form->to > reading->unit + 1)
		form->to--;
	else if (form->to > reading->gap)
		form->to = reading->gap;
	else if (form->to > reading->fraction)
		form->to = reading->is_time ? reading->fraction : form->to - 1;
	else
		return false;

	return true;
}

static bool textdisp_place_reading(const struct textdisp_canvas *canvas,
				   const struct textdisp_reading *reading,
				   enum textdisp_source source)
{
	struct textdisp_row scrolled = *reading->row;
	struct textdisp_form form;
	unsigned int len;

	/* A terminal's line has ended in the number, whose rest may be lost. */
	if (source == TEXTDISP_TERMINAL && reading->gap == 2 * TEXTDISP_GRID_CELLS) {
		textdisp_place_dashes(canvas);
		return false;
	}

	form.from = 0;
	form.to = 2 * scrolled.len;
	if (textdisp_place_form(canvas, reading, &form, false))
		return false;

	for (bool left = source != TEXTDISP_MESSAGE; left; left = textdisp_shorten(reading, &form))
		if (textdisp_place_form(canvas, reading, &form, true))
			return false;

	if (source == TEXTDISP_TERMINAL) {
		textdisp_place_dashes(canvas);
		return false;
	}

	form.from = 0;
	form.to = 2 * scrolled.len;
	len = textdisp_make_form(canvas->glass, reading, &form, NULL);
	if (len) {
		scrolled.cells = form.cells;
		scrolled.len = len;
	}
	textdisp_place_scrolled(canvas, &scrolled);

	return true;
}

static bool textdisp_shows_digit(const struct textdisp_row *row, unsigned int x)
{
	return x < row->len && row->cells[x].code && !textdisp_is_rom(row->cells[x].code) &&
	       textdisp_font_index(row->cells[x]) - (u32)'0' < 10;
}

/* Whether the digit in cell @x is one of the decimals of a word with one point */
static bool textdisp_is_decimal(const struct textdisp_row *row, unsigned int x)
{
	const struct textdisp_cell *cells = row->cells;
	unsigned int points = 0;

	while (x && !cells[x - 1].mark && textdisp_shows_digit(row, x - 1))
		x--;
	if (!x || !textdisp_mark_is_decimal(cells[x - 1].mark))
		return false;

	/* A blank that carries a point is the start of its word. */
	for (x--; x && textdisp_character_class(cells[x]) != ' ';)
		x--;
	do
		points += textdisp_mark_is_decimal(cells[x].mark);
	while (++x < row->len && textdisp_character_class(cells[x]) != ' ');

	return points == 1;
}

/* Whether the first @shown cells have some of a number, but not all of its exponent */
static bool textdisp_loses_exponent(const struct textdisp_row *row, unsigned int shown)
{
	for (unsigned int x = 1; x + 1 < row->len; x++) {
		unsigned int start = x, end = x + 1;
		u8 index = textdisp_font_index(row->cells[x]);

		if (index != 'e' && index != 'E' && index != '^')
			continue;

		index = textdisp_font_index(row->cells[end]);
		end += index == '+' || index == '-';
		if (!textdisp_shows_digit(row, end))
			continue;

		while (textdisp_shows_digit(row, end))
			end++;
		while (start && textdisp_shows_digit(row, start - 1))
			start--;
		if (start < x && start < shown && shown < end)
			return true;
	}

	return false;
}

static bool textdisp_reads_as_another(const struct textdisp_row *row, unsigned int shown)
{
	if (textdisp_shows_digit(row, shown - 1) && !row->cells[shown - 1].mark &&
	    textdisp_shows_digit(row, shown) && !textdisp_is_decimal(row, shown))
		return true;

	return textdisp_loses_exponent(row, shown);
}

/* The cells up to the digit after the first mark of the number that a line starts with, or 0 */
static unsigned int textdisp_head(const struct textdisp_row *row, unsigned int number)
{
	for (unsigned int x = number / 2; textdisp_shows_digit(row, x); x++)
		if (row->cells[x].mark)
			return textdisp_shows_digit(row, x + 1) ? x + 2 : 0;

	return 0;
}

static void textdisp_place_cut(const struct textdisp_canvas *canvas, const struct textdisp_row *row,
			       unsigned int head)
{
	struct textdisp_text text = { row->cells, row->len };

	if (textdisp_reads_as_another(row, textdisp_place_start(canvas, text, head)) &&
	    textdisp_reads_as_another(row, textdisp_place_start(canvas, text, 0)))
		textdisp_place_dashes(canvas);
}

/* Lights the line on a canvas that is dark. Returns true if it scrolls. */
bool textdisp_place_line(const struct textdisp_canvas *canvas, const struct textdisp_row *row,
			 enum textdisp_source source)
{
	struct textdisp_text text = { row->cells, row->len, .blanks_may_go = true };
	struct textdisp_reading reading = { row };

	if (textdisp_take_number_of(&reading, source == TEXTDISP_LINES) &&
	    textdisp_take_unit(&reading))
		return textdisp_place_reading(canvas, &reading, source);

	if (textdisp_place_whole(canvas, text))
		return false;

	if (source == TEXTDISP_TERMINAL) {
		textdisp_place_cut(canvas, row, textdisp_head(row, reading.number));
		return false;
	}

	textdisp_place_scrolled(canvas, row);

	return true;
}
