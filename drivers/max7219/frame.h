/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MAX7219_FRAME_H
#define MAX7219_FRAME_H

#include <linux/types.h>

#define MAX7219_DIGITS		8
#define MAX7219_SEGMENTS	8
#define MAX7219_LEVELS		16
#define MAX7219_REGISTERS	16
#define MAX7219_FRAME_MAX	(MAX7219_DIGITS + 5)

/* What one chip holds */
struct max7219_state {
	u8 reg[MAX7219_REGISTERS];
};

/* The words for one chip. Those after the first @len do nothing, and fill up a chain's frame. */
struct max7219_frame {
	u16 word[MAX7219_FRAME_MAX];
	u8 len;
};

void max7219_encode(struct max7219_state *held, const u8 digits[MAX7219_DIGITS], u8 level,
		    bool all, struct max7219_frame *frame);

#endif
