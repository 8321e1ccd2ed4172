/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TM1650_FRAME_H
#define TM1650_FRAME_H

#include <linux/types.h>

#include "../core/board/two-wire.h"

#define TM1650_MAX_GRIDS	5
#define TM1650_MAX_LEVELS	8
/* Two bytes each for the control and, twice over, for the grids */
#define TM1650_FRAME_MAX	(2 + 4 * TM1650_MAX_GRIDS)

/**
 * struct tm1650_part - the TM1650 or one of its relatives
 * @grids: how many it has; the last is always DIG4
 * @segments: its pins for each
 * @levels: its steps of brightness
 * @control: the control byte for each level, from 0 for off; no other is ever sent
 */
struct tm1650_part {
	u8 grids;
	u8 segments;
	u8 levels;
	u8 control[1 + TM1650_MAX_LEVELS];
};

extern const struct tm1650_part tm1650_part_tm1650, tm1650_part_fd655, tm1650_part_fd6551;

/* What the chip holds. A @level of 0 is off. */
struct tm1650_state {
	u8 ram[TM1650_MAX_GRIDS];
	u8 level;
};

unsigned int tm1650_encode(const struct tm1650_part *part, struct tm1650_state *held, const u8 *ram,
			   u8 level, bool all, u16 frame[TM1650_FRAME_MAX]);

#endif
