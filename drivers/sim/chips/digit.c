// SPDX-License-Identifier: GPL-2.0-only
/*
 * No chip at all: one digit with a segment on each line, for mainline's seg-led-gpio.
 */
#include <linux/bitmap.h>

#include "models.h"

static void digit_reset(struct sim_chip *chip)
{
	char names[] = "1a 1b 1c 1d 1e 1f 1g";

	sim_panel_wire(chip, names);
}

static bool digit_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	return true;
}

static void digit_glass(struct sim_chip *chip, struct seq_buf *out)
{
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = { chip->level >> (SIM_VDD + 1) };

	sim_panel_glass(chip, lit, false, out);
}

const struct sim_model sim_digit = {
	.name = "digit",
	.pins = { "vdd", "a", "b", "c", "d", "e", "f", "g" },
	.reset = digit_reset,
	.edge = digit_edge,
	.glass = digit_glass,
};
