// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes that take a TM1650 from one state to another.
 */
#include "frame.h"

#define TM1650_CMD_CONTROL	0x48
#define TM1650_CMD_DIG4		0x6e

static u16 *tm1650_encode_ram(const struct tm1650_part *part, struct tm1650_state *held,
			      const u8 *ram, bool all, u16 *out)
{
	for (unsigned int grid = 0; grid < part->grids; grid++) {
		if (!all && held->ram[grid] == ram[grid])
			continue;

		*out++ = TEXTDISP_START | (TM1650_CMD_DIG4 - 2 * (part->grids - 1 - grid));
		*out++ = ram[grid];
		held->ram[grid] = ram[grid];
	}

	return out;
}

/*
 * Returns the length of the frame, and notes in @held what it will do.
 *
 * The RAM is undefined at power-up, so it is written before the display goes on.
 * An FD655 wants it after that, so it comes twice. A TM1650 that has been off
 * wants all of this again.
 */
unsigned int tm1650_encode(const struct tm1650_part *part, struct tm1650_state *held, const u8 *ram,
			   u8 level, bool all, u16 frame[TM1650_FRAME_MAX])
{
	static const u8 blank[TM1650_MAX_GRIDS];
	u16 *out = frame;

	all |= level && !held->level;
	if (all || level)
		out = tm1650_encode_ram(part, held, level ? ram : blank, all, out);

	if (all || held->level != level) {
		*out++ = TEXTDISP_START | TM1650_CMD_CONTROL;
		*out++ = part->control[level];
	}
	held->level = level;

	if (all && level)
		out = tm1650_encode_ram(part, held, ram, true, out);

	return out - frame;
}
