// SPDX-License-Identifier: GPL-2.0-only
/*
 * The frame of an MM5450: a 1, then a bit for each output.
 */
#include <linux/bits.h>

#include "../core/render/picture.h"
#include "frame.h"

/* The frame is sent from bit 0 up, so bit n is the datasheet's bit n. */
u64 mm5450_encode(const u8 *outputs, unsigned int module)
{
	u64 frame = 1;

	for (int bit = 1; bit <= MM5450_DATA_BITS; bit++)
		if (textdisp_output_test(outputs, module * MM5450_DATA_BITS + bit))
			frame |= BIT_ULL(bit);

	return frame;
}
