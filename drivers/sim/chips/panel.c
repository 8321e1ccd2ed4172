// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LEDs on the outputs of a chip, and how they look.
 */
#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../sim.h"

#define GRID_OUTPUTS	16
#define MAX_DIGITS	9

/* Of fourteen segments, g is the left half of the middle bar and G the right. */
static const char sim_segments[] = "abcdefgGhijklm.:";

/* Returns the digit, from 1, of a name such as "2g"; 0 if it is an icon's. */
static unsigned int sim_panel_digit(const char *name)
{
	return isdigit(name[0]) && name[1] && strchr(sim_segments, name[1]) ? name[0] - '0' : 0;
}

/* A name for each output in turn; "-" skips one, and "/" goes on to the next grid. */
int sim_panel_wire(struct sim_chip *chip, char *names)
{
	unsigned int output = 0, grid = 0;

	memset(chip->wiring, 0, sizeof(chip->wiring));

	for (char *name = sim_word(&names); *name; name = sim_word(&names)) {
		if (!strcmp(name, "/"))
			output = ++grid * GRID_OUTPUTS;
		else if (!strcmp(name, "-"))
			output++;
		else if (output >= SIM_OUTPUTS ||
			 strscpy(chip->wiring[output++], name, sizeof(chip->wiring[0])) < 0)
			return -EINVAL;
	}

	return 0;
}

static void sim_panel_digits(struct sim_chip *chip, const unsigned long *lit, struct seq_buf *out)
{
	u8 count[MAX_DIGITS + 1][sizeof(sim_segments)] = {};
	unsigned int digits = 0;

	for (int output = 0; output < SIM_OUTPUTS; output++) {
		const char *name = chip->wiring[output];
		unsigned int digit = sim_panel_digit(name);

		digits = max(digits, digit);
		if (digit && test_bit(output, lit))
			count[digit][strchr(sim_segments, name[1]) - sim_segments]++;
	}

	for (unsigned int digit = 1; digit <= digits; digit++) {
		seq_buf_printf(out, "%s%s", digit > 1 ? " " : "",
			       memchr_inv(count[digit], 0, sizeof(count[0])) ? "" : "_");
		for (int segment = 0; sim_segments[segment]; segment++)
			while (count[digit][segment]--)
				seq_buf_printf(out, "%c", sim_segments[segment]);
	}
}

/* Outputs that are wired to nothing show by their number, so that none is lit unseen. */
void sim_panel_glass(struct sim_chip *chip, const unsigned long *lit, bool grids,
		     struct seq_buf *out)
{
	const char *gap;
	unsigned int output;

	sim_panel_digits(chip, lit, out);
	gap = seq_buf_used(out) ? " | " : "";

	for_each_set_bit(output, lit, SIM_OUTPUTS) {
		const char *name = chip->wiring[output];

		if (sim_panel_digit(name))
			continue;

		if (*name)
			seq_buf_printf(out, "%s%s", gap, name);
		else if (grids)
			seq_buf_printf(out, "%s%u,%u", gap, output / GRID_OUTPUTS,
				       output % GRID_OUTPUTS);
		else
			seq_buf_printf(out, "%s%u", gap, output + 1);
		gap = " ";
	}
}
