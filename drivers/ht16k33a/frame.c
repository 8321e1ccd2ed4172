// SPDX-License-Identifier: GPL-2.0-only
/*
 * The writes that take an HT16K33 from one state to another.
 */
#include <linux/string.h>

#include "frame.h"

#define HT16K33A_OSCILLATOR_ON	0x21
#define HT16K33A_DISPLAY_OFF	0x80
#define HT16K33A_DISPLAY_ON	0x81
#define HT16K33A_NO_INTERRUPT	0xa0	/* the highest row is a row */
#define HT16K33A_BRIGHTNESS	0xe0

/*
 * Fills in @frame, and notes in @held what it will do; the bytes of the RAM are there.
 *
 * In standby the chip takes nothing else, so the oscillator comes first. The
 * display goes on last, as the RAM is random at power-up.
 */
void ht16k33a_encode(struct ht16k33a_state *held, const u8 ram[HT16K33A_RAM], u8 level, bool all,
		     struct ht16k33a_frame *frame)
{
	u8 *command = frame->commands;

	*frame = (struct ht16k33a_frame){};

	if (all) {
		frame->wake = HT16K33A_OSCILLATOR_ON;
		frame->end = HT16K33A_RAM;
		memset(held->ram, 0, sizeof(held->ram));
		*command++ = HT16K33A_NO_INTERRUPT;
	}

	for (unsigned int address = 0; level && address < HT16K33A_RAM; address++) {
		if (held->ram[address] == ram[address])
			continue;

		held->ram[address] = ram[address];
		if (!frame->end)
			frame->first = address;
		if (!all)
			frame->end = address + 1;
	}

	if (level && (all || level != held->level))
		*command++ = HT16K33A_BRIGHTNESS | (level - 1);
	if (all || !level != !held->level)
		*command = level ? HT16K33A_DISPLAY_ON : HT16K33A_DISPLAY_OFF;
	held->level = level;
}
