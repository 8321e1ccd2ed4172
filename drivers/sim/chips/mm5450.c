// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MM5450: a shift register that latches itself when a 1 reaches its end.
 * With its 35th output it is an MM5451.
 */
#include <linux/bitmap.h>

#include "models.h"

#define DATA_BITS	35

enum { ENABLE = SIM_VDD + 1, DATA, CLOCK };

struct mm_state {
	u64 shift;
	u64 latch;
	s64 rose;
	bool taken;	/* the last rise took the data pin's level */
};

static struct mm_state *to_mm(struct sim_chip *chip)
{
	return (struct mm_state *)chip->state;
}

static void mm_reset(struct sim_chip *chip)
{
	*to_mm(chip) = (struct mm_state){ .rose = SIM_LONG_AGO };
}

static bool mm_clock_rises(struct sim_chip *chip)
{
	struct mm_state *mm = to_mm(chip);

	sim_limit(chip, "clock-low", chip->changed[CLOCK], 950);
	sim_limit(chip, "clock-period", mm->rose, 2000);
	mm->rose = chip->now;
	chip->counts.clocks++;

	mm->taken = !sim_level(chip, ENABLE);
	if (mm->taken) {
		sim_limit(chip, "data-setup", chip->changed[DATA], 300);
		sim_limit(chip, "enable-setup", chip->changed[ENABLE], 400);
	}

	mm->shift = mm->shift << 1 | (mm->taken && sim_level(chip, DATA));
	if (!(mm->shift & BIT_ULL(DATA_BITS)))
		return false;

	mm->latch = mm->shift;
	mm->shift = 0;

	return true;
}

static bool mm_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct mm_state *mm = to_mm(chip);

	if (pin == CLOCK && level)
		return mm_clock_rises(chip);

	if (pin == CLOCK)
		sim_limit(chip, "clock-high", chip->changed[CLOCK], 950);
	else if (mm->taken)
		sim_limit(chip, "data-hold", mm->rose, 300);

	if (pin == ENABLE && !level)
		chip->counts.selects++;

	return false;
}

static void mm_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct mm_state *mm = to_mm(chip);

	prandom_bytes_state(rnd, &mm->latch, sizeof(mm->latch));
	prandom_bytes_state(rnd, &mm->shift, sizeof(mm->shift));
	mm->shift &= GENMASK_ULL(prandom_u32_state(rnd) % DATA_BITS, 0);
}

static int mm_command(struct sim_chip *chip, const char *verb, char *args)
{
	return strcmp(verb, "panel") ? -EINVAL : sim_panel_wire(chip, args);
}

/* Bit 1 went in first, so it has come furthest. */
static void mm_glass(struct sim_chip *chip, struct seq_buf *out)
{
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (int bit = 1; bit <= DATA_BITS; bit++)
		__assign_bit(bit - 1, lit, to_mm(chip)->latch & BIT_ULL(DATA_BITS - bit));

	sim_panel_glass(chip, lit, false, out);
}

static void mm_state(struct sim_chip *chip, struct seq_file *out)
{
	seq_printf(out, "bits-into-frame %d\n", fls64(to_mm(chip)->shift));
}

const struct sim_model sim_mm5450 = {
	.name = "mm5450",
	.pins = { "vdd", [ENABLE] = "enable", [DATA] = "data", [CLOCK] = "clock" },
	.size = sizeof(struct mm_state),
	.reset = mm_reset,
	.edge = mm_edge,
	.spoil = mm_spoil,
	.command = mm_command,
	.glass = mm_glass,
	.state = mm_state,
};
