// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HT16K33, without its keys. Common n is grid n of the panel.
 */
#include <linux/bitmap.h>

#include "models.h"

#define RAM_SIZE	16
#define POWER_UP_NS	NSEC_PER_MSEC

struct ht_state {
	u8 ram[RAM_SIZE];
	u8 pointer;
	bool in_ram;		/* this write began with an address of the RAM */
	bool running;
	bool on;
	u8 blink;
	bool interrupt;		/* the highest row is an interrupt output */
	u8 dimming;
};

static struct ht_state *to_ht(struct sim_chip *chip)
{
	return (struct ht_state *)chip->state;
}

/* The RAM is random at power-up, and all ones is the worst. */
static void ht_reset(struct sim_chip *chip)
{
	struct ht_state *ht = to_ht(chip);

	*ht = (struct ht_state){ .dimming = 15 };
	memset(ht->ram, 0xff, sizeof(ht->ram));
}

static bool ht_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	return false;
}

static void ht_run(struct sim_chip *chip, u8 command)
{
	struct ht_state *ht = to_ht(chip);

	switch (command >> 4) {
	case 0x0:
		ht->pointer = command;
		ht->in_ram = true;
		break;
	case 0x4:
	case 0x6:
		break;
	case 0x8:
		ht->on = command & 1;
		ht->blink = command >> 1 & 3;
		break;
	case 0xa:
		ht->interrupt = command & 1;
		break;
	case 0xe:
		ht->dimming = command & 0x0f;
		break;
	default:
		sim_breach(chip, "command");
	}
}

static bool ht_write(struct sim_chip *chip, unsigned int index, u8 byte)
{
	struct ht_state *ht = to_ht(chip);

	if (!index) {
		sim_limit(chip, "power-up", chip->changed[SIM_VDD], POWER_UP_NS);
		ht->in_ram = false;
		if (byte >> 4 == 0x2)
			ht->running = byte & 1;
		else if (ht->running)
			ht_run(chip, byte);
		else
			sim_breach(chip, "standby");
	} else if (ht->in_ram) {
		ht->ram[ht->pointer] = byte;
		ht->pointer = (ht->pointer + 1) % RAM_SIZE;
	} else if (ht->running) {
		sim_breach(chip, "length");
	}

	return true;
}

static u8 ht_read(struct sim_chip *chip)
{
	struct ht_state *ht = to_ht(chip);
	u8 byte = ht->ram[ht->pointer];

	ht->pointer = (ht->pointer + 1) % RAM_SIZE;

	return byte;
}

static void ht_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct ht_state *ht = to_ht(chip);
	u32 random = prandom_u32_state(rnd);

	prandom_bytes_state(rnd, ht->ram, sizeof(ht->ram));
	ht_run(chip, 0x80 | (random & 7));
	ht_run(chip, 0xa0 | (random >> 3 & 1));
	ht_run(chip, 0xe0 | (random >> 4 & 15));
	ht_run(chip, random >> 8 & 15);
	ht->running = random & BIT(12);
}

static int ht_command(struct sim_chip *chip, const char *verb, char *args)
{
	return strcmp(verb, "panel") ? -EINVAL : sim_panel_wire(chip, args);
}

static void ht_glass(struct sim_chip *chip, struct seq_buf *out)
{
	struct ht_state *ht = to_ht(chip);
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (int output = 0; ht->running && ht->on && output < 8 * RAM_SIZE; output++)
		__assign_bit(output, lit, ht->ram[output / 8] & BIT(output % 8) &&
			     !(ht->interrupt && output % 16 == 15));

	sim_panel_glass(chip, lit, true, out);
	if (ht->running && ht->on && ht->blink)
		seq_buf_printf(out, " blinking");
}

/* The duty is in sixteenths. */
static void ht_state(struct sim_chip *chip, struct seq_file *out)
{
	struct ht_state *ht = to_ht(chip);

	seq_printf(out, "duty %d\ninterrupt %d\nram %*phN\n",
		   ht->running && ht->on ? ht->dimming + 1 : 0, ht->interrupt, RAM_SIZE, ht->ram);
}

/* It takes bytes; "sda" is there to name in a fault. */
const struct sim_model sim_ht16k33 = {
	.name = "ht16k33",
	.pins = { "vdd", "sda" },
	.size = sizeof(struct ht_state),
	.reset = ht_reset,
	.edge = ht_edge,
	.write = ht_write,
	.read = ht_read,
	.spoil = ht_spoil,
	.command = ht_command,
	.glass = ht_glass,
	.state = ht_state,
};
