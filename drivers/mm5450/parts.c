// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bit tables of the modules, from their datasheets.
 */
#include "frame.h"

/* a to g, and the point */
#define DIGIT_OUTPUTS	8

const struct mm5450_part mm5450_part_ltm8522 = { .outputs = 34, .width = 3 };
const struct mm5450_part mm5450_part_ltm8530 = { .outputs = 24, .width = 2 };
const struct mm5450_part mm5450_part_mm5450 = { .outputs = 34, .width = 4 };
const struct mm5450_part mm5450_part_mm5451 = { .outputs = 35, .width = 4 };
const struct mm5450_part mm5450_part_tsm5x34 = { .outputs = 34, .width = 4, .leds = 2 };

/* That the datasheet's G is the minus, and H and J the rest of the plus, is unverified. */
static const struct textdisp_digit mm5450_ltm8529_half = {
	.output[TEXTDISP_SEG_B] = 1,
	.output[TEXTDISP_SEG_C] = 2,
	.output[TEXTDISP_SEG_G] = 3,
	.output[TEXTDISP_SEG_PLUS] = 4,
	.output[TEXTDISP_SEG_PLUS2] = 5,
	.output[TEXTDISP_SEG_POINT] = 6,
};

const struct mm5450_part mm5450_part_ltm8529 = {
	.outputs = 22,
	.half = &mm5450_ltm8529_half,
	.width = 1,
};

/*
 * Fills in the part's own digits, and as many more as its spare outputs can
 * drive. Returns the first output after those.
 */
unsigned int mm5450_layout(const struct mm5450_part *part, struct textdisp_digit *digit)
{
	unsigned int next = 1;

	if (part->half) {
		*digit++ = *part->half;
		next += part->half->output[TEXTDISP_SEG_POINT];
	}

	for (; next + DIGIT_OUTPUTS - 1 <= part->outputs; next += DIGIT_OUTPUTS)
		textdisp_wire_digit(digit++, next, true);

	return next;
}
