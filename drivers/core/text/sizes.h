/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The most that a screen holds.
 */
#ifndef TEXTDISP_SIZES_H
#define TEXTDISP_SIZES_H

#define TEXTDISP_MAX_DIGITS	144
/* A half digit holds a sign and a 1. */
#define TEXTDISP_HALF_CELLS	2

/* One controller holds 80 cells, and a 40x4 has two. */
#define TEXTDISP_LCD_RAM	80
#define TEXTDISP_LCD_CELLS	(2 * TEXTDISP_LCD_RAM)
#define TEXTDISP_LCD_ROWS	4
#define TEXTDISP_GLYPHS		8
#define TEXTDISP_GLYPH_ROWS	8

#endif
