// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where each letter of a dot matrix comes from: dot-shapes.c, the drawings that
 * it shares with an LCD, or a stand-in.
 */
#include <linux/bitops.h>
#include <linux/bsearch.h>

#include "../text/stand-ins.h"
#include "dot-font.h"
#include "render.h"

/* As the colon, so that a clock that blinks stands still. Words are three columns apart. */
#define BLANK_COLUMNS	1

/* From ▁ to ▏. A graph needs them all to have one width. */
#define BAR_FIRST	0x2581
#define BAR_LAST	0x258f
#define BAR_DOTS	0x1f

/* A strip has the codes from its first up to the next strip's. */
static int textdisp_compare_strip(const void *key, const void *entry)
{
	const struct textdisp_dot_strip *strip = entry, *next = strip + 1;
	u32 code = *(const u32 *)key;

	if (code < strip->codes[0])
		return -1;

	return next < textdisp_dot_strips + textdisp_dot_strip_count && code >= next->codes[0];
}

static bool textdisp_draw_from_strip(u32 code, bool narrow, u8 *rows)
{
	const struct textdisp_dot_strip *strip = &textdisp_narrow_digits;

	if (!narrow || code < '0' || code > '9')
		strip = __inline_bsearch(&code, textdisp_dot_strips, textdisp_dot_strip_count,
					 sizeof(*strip), textdisp_compare_strip);

	for (int i = 0; strip && i < TEXTDISP_STRIP_LETTERS && strip->codes[i]; i++) {
		if (strip->codes[i] != code)
			continue;

		for (int y = 0; y < TEXTDISP_LETTER_ROWS; y++)
			rows[y] = strip->rows[y][i];
		return true;
	}

	return false;
}

/* Gives the @rows of the nearest character that is drawn, and returns that character. */
static u32 textdisp_draw_nearest(u32 code, bool narrow, u8 *rows)
{
	/* As in a ROM, a character's own drawing goes before that of its look-alike. */
	while (!textdisp_draw_from_strip(code, narrow, rows)) {
		u32 alike = textdisp_look_alike(code);

		if (code == ' ' || (alike == code && textdisp_draw_glyph(code, rows)))
			break;

		code = alike != code ? alike : textdisp_simpler(code);
	}

	return code;
}

unsigned int textdisp_dot_letter(u32 code, bool narrow, u8 columns[TEXTDISP_LETTER_COLUMNS])
{
	u8 rows[TEXTDISP_LETTER_ROWS] = { };
	unsigned int used = 0, count = 0;

	code = textdisp_draw_nearest(code, narrow, rows);
	if (code == ' ')
		used = BIT(BLANK_COLUMNS) - 1;
	else if (code >= BAR_FIRST && code <= BAR_LAST)
		used = BAR_DOTS;

	for (int y = 0; y < TEXTDISP_LETTER_ROWS; y++)
		used |= rows[y];

	/* From the leftmost column that is used, until none is left to its right */
	for (int x = fls(used) - 1; used; used &= ~BIT(x--)) {
		u8 column = 0;

		for (int y = 0; y < TEXTDISP_LETTER_ROWS; y++)
			column |= (rows[y] >> x & 1) << y;
		columns[count++] = column;
	}

	return count;
}
