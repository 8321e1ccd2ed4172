// SPDX-License-Identifier: GPL-2.0-only
/*
 * The words that take a MAX7219 from one state to another.
 */
#include "frame.h"

/* Register 0 is no operation, so a word of 0 leaves a chip alone. */
#define MAX7219_REG_DIGIT(n)	(0x01 + (n))
#define MAX7219_REG_DECODE	0x09
#define MAX7219_REG_INTENSITY	0x0a
#define MAX7219_REG_SCAN_LIMIT	0x0b
#define MAX7219_REG_RUN		0x0c
#define MAX7219_REG_TEST	0x0f

static void max7219_put(struct max7219_state *held, u8 reg, u8 data, bool all,
			struct max7219_frame *frame)
{
	if (all || held->reg[reg] != data)
		frame->word[frame->len++] = reg << 8 | data;
	held->reg[reg] = data;
}

/*
 * Fills in @frame, and notes in @held what it will do. A @level of 0 is off.
 *
 * The lamp test overrides all else, so it ends first. The chip runs last, as
 * its digits are undefined at power-up. All eight are always scanned: fewer
 * would be brighter, and can overload their drivers.
 */
void max7219_encode(struct max7219_state *held, const u8 digits[MAX7219_DIGITS], u8 level,
		    bool all, struct max7219_frame *frame)
{
	*frame = (struct max7219_frame){};

	max7219_put(held, MAX7219_REG_TEST, 0, all, frame);
	max7219_put(held, MAX7219_REG_SCAN_LIMIT, MAX7219_DIGITS - 1, all, frame);
	max7219_put(held, MAX7219_REG_DECODE, 0, all, frame);

	if (all || level) {
		max7219_put(held, MAX7219_REG_INTENSITY, level ? level - 1 : 0, all, frame);
		for (int n = 0; n < MAX7219_DIGITS; n++)
			max7219_put(held, MAX7219_REG_DIGIT(n), level ? digits[n] : 0, all, frame);
	}

	max7219_put(held, MAX7219_REG_RUN, !!level, all, frame);
}
