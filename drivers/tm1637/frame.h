/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TM1637_FRAME_H
#define TM1637_FRAME_H

#include <linux/types.h>

#include "../core/board/two-wire.h"

#define TM1637_GRIDS		6
#define TM1637_SEGMENTS		8
#define TM1637_LEVELS		8
#define TM1637_FRAME_MAX	(TM1637_GRIDS + 3)

/* What the chip holds. A @level of 0 is off. */
struct tm1637_state {
	u8 ram[TM1637_GRIDS];
	u8 level;
};

unsigned int tm1637_encode(struct tm1637_state *held, const u8 ram[TM1637_GRIDS], u8 level,
			   bool all, u16 frame[TM1637_FRAME_MAX]);

#endif
