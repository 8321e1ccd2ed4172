// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sets of segments that digits are made of.
 */
#include <linux/bits.h>
#include <linux/map_to_14segment.h>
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

static void textdisp_seg14_font(u16 font[TEXTDISP_FONT_SIZE])
{
	static const SEG14_DEFAULT_MAP(kernels);

	for (int i = 0; i < TEXTDISP_FONT_SIZE; i++)
		font[i] = __be16_to_cpu(kernels.table[i]);
}

const struct textdisp_segment_set textdisp_seg14 = {
	.count = 14,
	.default_font = textdisp_seg14_font,
	.turned = { BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F, BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C,
		    BIT_SEG14_G2, BIT_SEG14_G1, BIT_SEG14_M, BIT_SEG14_L, BIT_SEG14_K, BIT_SEG14_J,
		    BIT_SEG14_I, BIT_SEG14_H },
	.dash = BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2),
	.degree = BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | BIT(BIT_SEG14_G1) |
		  BIT(BIT_SEG14_G2),
	.has_plus = true,
};
