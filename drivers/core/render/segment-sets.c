// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sets of segments that digits are made of.
 */
#include <linux/bits.h>
#include <linux/map_to_7segment.h>

#include "digits.h"

/* The kernel's font, but for three capitals that would read as 8, 0 and A */
static void textdisp_seg7_font(u16 font[TEXTDISP_FONT_SIZE])
{
	static const SEG7_DEFAULT_MAP(kernels);

	for (int i = 0; i < TEXTDISP_FONT_SIZE; i++)
		font[i] = kernels.table[i];
	font['B'] = font['b'];
	font['D'] = font['d'];
	font['R'] = font['r'];
}

const struct textdisp_segment_set textdisp_seg7 = {
	.count = 7,
	.default_font = textdisp_seg7_font,
	.turned = { BIT_SEG7_D, BIT_SEG7_E, BIT_SEG7_F, BIT_SEG7_A, BIT_SEG7_B, BIT_SEG7_C,
		    BIT_SEG7_G },
	.dash = BIT(BIT_SEG7_G),
	.degree = BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G),
};
