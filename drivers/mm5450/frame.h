/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MM5450_FRAME_H
#define MM5450_FRAME_H

#include <linux/types.h>

#include "../core/render/digits.h"

#define MM5450_DATA_BITS	35
#define MM5450_FRAME_BITS	(1 + MM5450_DATA_BITS)

/**
 * struct mm5450_part - an MM5450, bare or inside a module
 * @outputs: those that reach an LED or a pin, from bit 1 on
 * @half: the half digit that comes first, or NULL
 * @width: full digits, each on the next eight bits
 * @leds: outputs after those that are meant for single LEDs
 */
struct mm5450_part {
	unsigned int outputs;
	const struct textdisp_digit *half;
	unsigned int width;
	unsigned int leds;
};

extern const struct mm5450_part mm5450_part_ltm8522, mm5450_part_ltm8529, mm5450_part_ltm8530,
	mm5450_part_mm5450, mm5450_part_mm5451, mm5450_part_tsm5x34;

unsigned int mm5450_layout(const struct mm5450_part *part, struct textdisp_digit *digit);
u64 mm5450_encode(const u8 *outputs, unsigned int module);

#endif
