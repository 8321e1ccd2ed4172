/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_PLACE_H
#define TEXTDISP_PLACE_H

#include <linux/types.h>

#include "render.h"

/**
 * struct textdisp_canvas - digits to put text on
 * @glass: those digits and their font
 * @align: where a short text goes
 * @outputs: takes what is lit; NULL while only measuring
 */
struct textdisp_canvas {
	const struct textdisp_glass *glass;
	enum textdisp_align align;
	u8 *outputs;
};

/**
 * struct textdisp_text - cells that are to stand still
 * @cells: those
 * @len: how many
 * @last_mark_may_go: the mark of the last shows only if it takes no digit
 * @blanks_may_go: a blank takes no digit where a colon is wired
 */
struct textdisp_text {
	const struct textdisp_cell *cells;
	unsigned int len;
	bool last_mark_may_go;
	bool blanks_may_go;
};

u8 textdisp_font_index(struct textdisp_cell cell);
bool textdisp_looks_like_digit(const struct textdisp_glass *glass, struct textdisp_cell cell);
bool textdisp_place_whole(const struct textdisp_canvas *canvas, struct textdisp_text text);
unsigned int textdisp_place_start(const struct textdisp_canvas *canvas, struct textdisp_text text,
				  unsigned int head);
void textdisp_place_scrolled(const struct textdisp_canvas *canvas, const struct textdisp_row *row);
void textdisp_place_dashes(const struct textdisp_canvas *canvas);

#endif
