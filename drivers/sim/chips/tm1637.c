// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637.
 */
#include <linux/bitmap.h>

#include "models.h"
#include "two-wire.h"

#define GRIDS		6
/* Keys are read below 250 kHz. */
#define KEY_PERIOD_NS	4001

enum tm_phase { TM_DONE, TM_DATA, TM_KEYS };

struct tm_state {
	struct wire_state wire;
	u8 ram[GRIDS];
	u8 setting;
	u8 control;
	u8 address;
	enum tm_phase phase;
};

static struct tm_state *to_tm(struct sim_chip *chip)
{
	return (struct tm_state *)chip->state;
}

/* Neither the RAM nor the display switch is defined at power-up, so all is lit. */
static void tm_reset(struct sim_chip *chip)
{
	struct tm_state *tm = to_tm(chip);

	*tm = (struct tm_state){ .wire = tm->wire, .control = 0x0f };
	memset(tm->ram, 0xff, sizeof(tm->ram));
	sim_wire_reset(chip);
}

static void tm_run_command(struct sim_chip *chip, u8 command)
{
	struct tm_state *tm = to_tm(chip);

	tm->phase = TM_DONE;

	if (command == 0x40 || command == 0x44 || command == 0x42) {
		tm->setting = command & 0x0f;
		if (command == 0x42) {
			tm->phase = TM_KEYS;
			tm->wire.period_ns = KEY_PERIOD_NS;
		}
	} else if (command >> 4 == 0x8) {
		tm->control = command & 0x0f;
	} else if (command >> 4 == 0xc) {
		tm->address = command & 0x0f;
		tm->phase = TM_DATA;
	} else {
		sim_breach(chip, "command");
	}
}

/* No key is ever down, so the chip leaves DIO alone for all eight bits of a read. */
static void tm_take_byte(struct sim_chip *chip, unsigned int index, u8 byte)
{
	struct tm_state *tm = to_tm(chip);

	if (!index) {
		tm_run_command(chip, byte);
	} else if (tm->phase == TM_KEYS) {
		tm->phase = TM_DONE;
	} else if (tm->phase != TM_DATA || tm->setting & BIT(1)) {
		sim_breach(chip, "stray-data");
	} else if (tm->address >= GRIDS) {
		sim_breach(chip, "address");
	} else {
		tm->ram[tm->address] = byte;
		tm->address += !(tm->setting & BIT(2));
	}
}

static void tm_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct tm_state *tm = to_tm(chip);
	u32 random = prandom_u32_state(rnd);

	prandom_bytes_state(rnd, tm->ram, sizeof(tm->ram));
	tm->setting = random & 0x06;
	tm->control = random >> 4 & 0x0f;
	tm->address = random >> 8 & 0x0f;
}

static void tm_glass(struct sim_chip *chip, struct seq_buf *out)
{
	struct tm_state *tm = to_tm(chip);
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (int grid = 0; grid < GRIDS && tm->control & BIT(3); grid++)
		bitmap_set_value8(lit, tm->ram[grid], grid * 16);

	sim_panel_glass(chip, lit, true, out);
}

static void tm_state(struct sim_chip *chip, struct seq_file *out)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	struct tm_state *tm = to_tm(chip);

	seq_printf(out, "duty %u\nram %*phN\ndio %d\n",
		   tm->control & BIT(3) ? sixteenths[tm->control & 7] : 0, GRIDS, tm->ram,
		   tm->wire.dio.seen);
}

/* The datasheet has no times for a start or a stop, but the lines must keep their order. */
static const struct wire_kind tm_kind = {
	.take_byte = tm_take_byte,
	.low_ns = 400,
	.high_ns = 1000,
	.period_ns = 2000,
	.setup_ns = 100,
	.edge_setup_ns = 100,
};

const struct sim_model sim_tm1637 = {
	WIRE_MODEL,
	.name = "tm1637",
	.size = sizeof(struct tm_state),
	.data = &tm_kind,
	.reset = tm_reset,
	.spoil = tm_spoil,
	.glass = tm_glass,
	.state = tm_state,
};
