/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HT16K33A_FRAME_H
#define HT16K33A_FRAME_H

#include <linux/types.h>

#define HT16K33A_COMMONS	8
#define HT16K33A_ROWS		16
#define HT16K33A_RAM		(HT16K33A_COMMONS * HT16K33A_ROWS / 8)
#define HT16K33A_LEVELS		16

/* What the chip holds. A @level of 0 is off. */
struct ht16k33a_state {
	u8 ram[HT16K33A_RAM];
	u8 level;
};

/**
 * struct ht16k33a_frame - what is to be written, in this order
 * @wake: a command that the chip needs time for, or 0
 * @first: the address of the first byte of the RAM
 * @end: that after the last
 * @commands: each is a write of its own, up to a 0
 */
struct ht16k33a_frame {
	u8 wake;
	u8 first;
	u8 end;
	u8 commands[4];
};

void ht16k33a_encode(struct ht16k33a_state *held, const u8 ram[HT16K33A_RAM], u8 level, bool all,
		     struct ht16k33a_frame *frame);

#endif
