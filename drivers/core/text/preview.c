// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write to an LCD that ends with the start of a UTF-8 character. It may as well be a
 * ROM code, from a program that has nothing more to say for a long time.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "preview.h"

void textdisp_preview_show(struct textdisp_preview *preview, struct textdisp_screen *screen,
			   const struct textdisp_decoder *decoder)
{
	struct textdisp_row row = {};

	if (screen->y < screen->rows)
		row = screen->row[screen->y];

	*preview = (struct textdisp_preview){ true, screen->x, screen->y, row.len, screen->last };
	for (unsigned int i = 0, x = screen->x; i < decoder->len; i++, x++) {
		preview->under[i] = x < row.len ? row.cells[x] : TEXTDISP_BLANK;
		textdisp_screen_put(screen, TEXTDISP_ROM(decoder->bytes[i]));
	}
}

/* Takes the preview off the screen, as far as nobody else has written over it. */
void textdisp_preview_take_back(const struct textdisp_preview *preview,
				struct textdisp_screen *screen,
				const struct textdisp_decoder *decoder)
{
	unsigned int count = min(decoder->len, screen->columns - preview->x);
	struct textdisp_row *row = &screen->row[preview->y];

	if (preview->y == screen->rows || (count && row->len < preview->x + count))
		return;
	for (unsigned int i = 0; i < count; i++)
		if (row->cells[preview->x + i].code != TEXTDISP_ROM(decoder->bytes[i]))
			return;

	memcpy(&row->cells[preview->x], preview->under, count * sizeof(*row->cells));
	if (count && row->len == preview->x + count)
		row->len = min_t(unsigned int, row->len, preview->len);
	if (screen->x == preview->x + count && screen->y == preview->y) {
		screen->x = preview->x;
		screen->last = preview->last;
	}
}
