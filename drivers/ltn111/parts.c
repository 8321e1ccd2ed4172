// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers, and how each is got in step from any state.
 */
#include "frame.h"

#define NIBBLE(n)	(LTN111_SINGLE | (n) << 4)
#define WIDE_FUNCTION	(LTN111_SINGLE | LTN111_FUNCTION | LTN111_WIDE | LTN111_TWO_LINES)

const struct ltn111_part ltn111_part_hd44780 = {
	/* The datasheet's way into 4-bit mode. The first nibble may finish a slow instruction. */
	.cold = { NIBBLE(3) | LTN111_WAKE, NIBBLE(3) | LTN111_SLOW, NIBBLE(3), NIBBLE(2) },
	/*
	 * A chip that is in step would read 3, 3 as "one line" and drop its right
	 * half. To that chip these are two addresses; any other finds a function set
	 * for 8 bits and then one for 4 in them.
	 */
	.warm = { NIBBLE(8), NIBBLE(3), NIBBLE(8), NIBBLE(2) },
	/* Noise may have put the chip in 4-bit mode, where it reads these as 3, 3, 3. */
	.wide = { WIDE_FUNCTION | LTN111_WAKE, WIDE_FUNCTION | LTN111_SLOW, WIDE_FUNCTION },
	.power_up_ms = 40,
};

static const struct ltn111_font ltn111_ws0010_fonts[] = {
	{ "a00", 0 },
	{ "cyrillic", 2 },
	{ "0b", 3, true },
	{ }
};

/*
 * Once on four lines, a WS0010 takes no function set for eight; only five zeros
 * bring it back. They cannot serve an HD44780 too: with its lower lines open, that
 * reads a zero as "display, cursor and blink on".
 */
const struct ltn111_part ltn111_part_ws0010 = {
	.cold = { NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(2) },
	.warm = { NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(2) },
	.wide = { NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0) },
	.wake = 0x17,	/* text, and the power for the panel on */
	.power_up_ms = 500,
	.clear_ns = 6200000,
	.fonts = ltn111_ws0010_fonts,
};
