/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_ROWS_H
#define TEXTDISP_ROWS_H

#include <linux/types.h>

#include "screen.h"

/* The characters of a row */
struct textdisp_span {
	const u32 *codes;
	unsigned int len;
};

/* The cell of a scrolling row that is @x cells from the left edge */
static inline struct textdisp_cell textdisp_row_scrolled(const struct textdisp_row *row,
							 unsigned int x)
{
	x = (row->step + x) % (row->len + row->gap);

	return x < row->len ? row->cells[x] : TEXTDISP_BLANK;
}

int textdisp_rows_replace(struct textdisp_screen *screen, enum textdisp_source source,
			  const struct textdisp_span spans[TEXTDISP_LCD_ROWS]);
bool textdisp_rows_start_together(struct textdisp_screen *screen, unsigned int scrolling);
void textdisp_rows_scroll(struct textdisp_screen *screen, unsigned int scrolling, bool step);

#endif
