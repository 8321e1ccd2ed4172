// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kind of display that has a row of digits.
 */
#include <linux/string.h>

#include "readings.h"

static unsigned int textdisp_render_segments(struct textdisp_glass *glass,
					     const struct textdisp_screen *screen,
					     struct textdisp_picture *picture)
{
	struct textdisp_canvas canvas = { glass, screen->align, picture->outputs };

	memset(picture->outputs, 0, sizeof(picture->outputs));

	return textdisp_place_line(&canvas, &screen->row[0], screen->source);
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
