/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_PREVIEW_H
#define TEXTDISP_PREVIEW_H

#include <linux/types.h>

#include "screen.h"
#include "text.h"

/**
 * struct textdisp_preview - the start of a character, shown as ROM codes until more is known
 * @active: the decoder's bytes are on the screen
 * @x: from this column
 * @y: of this row
 * @len: the length that the row had
 * @last: the screen's last cell before them
 * @under: the cells that they cover
 */
struct textdisp_preview {
	bool active;
	unsigned int x;
	unsigned int y;
	unsigned int len;
	struct textdisp_cell *last;
	struct textdisp_cell under[TEXTDISP_UTF8_MAX - 1];
};

void textdisp_preview_show(struct textdisp_preview *preview, struct textdisp_screen *screen,
			   const struct textdisp_decoder *decoder);
void textdisp_preview_take_back(const struct textdisp_preview *preview,
				struct textdisp_screen *screen,
				const struct textdisp_decoder *decoder);

#endif
