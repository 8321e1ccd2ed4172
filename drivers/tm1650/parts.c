// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650 and the chips that share its commands.
 */
#include "frame.h"

/* And the AiP650 and the FD650. Their step 0 is the brightest. */
const struct tm1650_part tm1650_part_tm1650 = {
	.grids = 4,
	.segments = 8,
	.levels = 8,
	.control = { 0x00, 0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01 },
};

/* The sources differ on a third level, and one of their bytes lifts the current limit. */
const struct tm1650_part tm1650_part_fd655 = {
	.grids = 5,
	.segments = 7,
	.levels = 2,
	.control = { 0x00, 0x21, 0x41 },
};

const struct tm1650_part tm1650_part_fd6551 = {
	.grids = 5,
	.segments = 7,
	.levels = 8,
	.control = { 0x00, 0x0f, 0x0d, 0x0b, 0x09, 0x07, 0x05, 0x03, 0x01 },
};
