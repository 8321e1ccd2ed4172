// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PT6961 and the chips that share its commands, from their datasheets.
 */
#include "frame.h"

/* Pins SGfirst to SGlast */
#define SG(first, last)	GENMASK((last) - 1, (first) - 1)

const struct pt6961_part pt6961_part_pt6961 = {
	.modes = { [2] = { 6, SG(1, 12) }, [3] = { 7, SG(1, 11) } },
	.ram_size = 14,
	.key_columns = 10,
	.key_bits = { { BIT(0), BIT(1), BIT(2) }, { BIT(3), BIT(4), BIT(5) } },
	.max_hz = 1250000,
	.read_wait_ns = 1000,
};

#define PT6964_MODES {				\
	{ 4, SG(1, 10) | SG(12, 14) },		\
	{ 5, SG(1, 10) | SG(12, 13) },		\
	{ 6, SG(1, 10) | SG(12, 12) },		\
	{ 7, SG(1, 10) },			\
}

const struct pt6961_part pt6961_part_pt6964 = {
	.modes = PT6964_MODES,
	.ram_size = 14,
	.key_columns = 10,
	.key_bits = { { BIT(0), BIT(1) }, { BIT(3), BIT(4) } },
	.max_hz = 1250000,
	.read_wait_ns = 1000,
};

/* The last two modes follow the pins; the datasheet's table is garbled there. */
const struct pt6961_part pt6961_part_tm1618 = {
	.modes = {
		{ 4, SG(1, 5) | SG(12, 14) },
		{ 5, SG(1, 5) | SG(12, 13) },
		{ 6, SG(1, 5) | SG(12, 12) },
		{ 7, SG(1, 5) },
	},
	.packed_from = 5,
	.ram_size = 14,
	.key_columns = 5,
	.key_bits = { { 0, BIT(1) }, { 0, BIT(4) } },
	.max_hz = 1000000,
	.read_wait_ns = 1000,
};

const struct pt6961_part pt6961_part_tm1620 = {
	.modes = {
		{ 4, SG(1, 8) | SG(13, 14) },
		{ 5, SG(1, 8) | SG(13, 13) },
		{ 6, SG(1, 8) },
	},
	.ram_size = 12,
	.max_hz = 1000000,
};

/* And the FD628 */
const struct pt6961_part pt6961_part_tm1628 = {
	.modes = PT6964_MODES,
	.ram_size = 14,
	.key_columns = 10,
	.key_bits = { { BIT(0), BIT(1) }, { BIT(3), BIT(4) } },
	.max_hz = 1000000,
	.read_wait_ns = 2000,
};

const struct pt6961_part pt6961_part_tm1638 = {
	.modes = { { 8, SG(1, 10) } },
	.fixed_mode = true,
	.ram_size = 16,
	.key_columns = 8,
	.key_bits = { { BIT(2), BIT(1), BIT(0) }, { BIT(6), BIT(5), BIT(4) } },
	.max_hz = 1000000,
	.read_wait_ns = 2000,
};
