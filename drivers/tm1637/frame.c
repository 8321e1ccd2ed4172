// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes that take a TM1637 from one state to another.
 */
#include "frame.h"

#define TM1637_CMD_WRITE	0x40
#define TM1637_CMD_OFF		0x80
#define TM1637_CMD_ON		0x88
#define TM1637_CMD_ADDRESS	0xc0

/* One run of bytes, from the first that differs to the last */
static u16 *tm1637_encode_ram(struct tm1637_state *held, const u8 *ram, bool all, u16 *out)
{
	unsigned int first = 0, end = TM1637_GRIDS;

	while (!all && first < end && held->ram[first] == ram[first])
		first++;
	while (!all && first < end && held->ram[end - 1] == ram[end - 1])
		end--;

	if (first < end)
		*out++ = TEXTDISP_START | TM1637_CMD_ADDRESS | first;
	for (unsigned int grid = first; grid < end; grid++) {
		*out++ = ram[grid];
		held->ram[grid] = ram[grid];
	}

	return out;
}

/*
 * Returns the length of the frame, and notes in @held what it will do.
 * The RAM is written before the display goes on, as it is undefined at power-up.
 */
unsigned int tm1637_encode(struct tm1637_state *held, const u8 ram[TM1637_GRIDS], u8 level,
			   bool all, u16 frame[TM1637_FRAME_MAX])
{
	static const u8 blank[TM1637_GRIDS];
	u16 *out = frame;

	if (all)
		*out++ = TEXTDISP_START | TM1637_CMD_WRITE;
	if (all || level)
		out = tm1637_encode_ram(held, level ? ram : blank, all, out);
	if (all || held->level != level)
		*out++ = TEXTDISP_START | (level ? TM1637_CMD_ON + level - 1 : TM1637_CMD_OFF);
	held->level = level;

	return out - frame;
}
