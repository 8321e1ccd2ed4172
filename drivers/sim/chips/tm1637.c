// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637, behind two lines that take time to rise and to fall.
 *
 * The limits count from when a line has a level that the datasheet allows.
 * The chip's logic switches earlier, at half the supply, so a host that is a
 * little too quick is understood and still counted.
 */
#include <linux/bitmap.h>

#include "../sim.h"

#define GRIDS		6
#define ACK_DELAY_NS	100
#define RELEASE_NS	300
/* A capacitor is half charged after 0.69 RC, and 70 % after 1.2 RC. */
#define HALF_WAY(ns)	((ns) / 7 * 4)

enum { CLK = SIM_VDD + 1, DIO };

enum tm_phase { TM_IDLE, TM_COMMAND, TM_DATA, TM_KEYS, TM_DONE };

/**
 * struct tm_line - CLK or DIO
 * @heading: the level that it has, or is on its way to
 * @seen: the level that the chip's logic takes it for
 * @crosses: when @seen follows @heading
 * @valid: when the level is within the datasheet
 */
struct tm_line {
	bool heading;
	bool seen;
	s64 crosses;
	s64 valid;
};

struct tm_state {
	u8 ram[GRIDS];
	u8 setting;
	u8 control;
	u8 address;

	enum tm_phase phase;
	u8 byte;
	unsigned int bits;
	bool acknowledges;
	struct tm_line clk;
	struct tm_line dio;
	s64 rose;

	unsigned int rise_ns;
	unsigned int fall_ns;
	bool mute;
};

static struct tm_state *to_tm(struct sim_chip *chip)
{
	return (struct tm_state *)chip->state;
}

static struct tm_line tm_resting(bool level)
{
	return (struct tm_line){ level, level, SIM_LONG_AGO, SIM_LONG_AGO };
}

/* Neither the RAM nor the display switch is defined at power-up, so all is lit. */
static void tm_reset(struct sim_chip *chip)
{
	struct tm_state *tm = to_tm(chip);

	memset(tm, 0, offsetof(struct tm_state, rise_ns));
	memset(tm->ram, 0xff, sizeof(tm->ram));
	tm->control = 0x0f;
	tm->clk = tm_resting(sim_level(chip, CLK));
	tm->dio = tm_resting(sim_level(chip, DIO));
	tm->rose = SIM_LONG_AGO;
}

/* From @when on, a line follows those who drive it. Driven high, it is as quick as driven low. */
static void tm_move(struct sim_chip *chip, unsigned int pin, s64 when)
{
	struct tm_state *tm = to_tm(chip);
	struct tm_line *line = pin == CLK ? &tm->clk : &tm->dio;
	bool level = sim_level(chip, pin), driven = chip->driven & BIT(pin);
	unsigned int ns;

	if (pin == DIO && tm->acknowledges) {
		if (level && driven)
			sim_breach(chip, "contention");
		level = false;
	}
	if (level == line->heading)
		return;

	ns = level && !driven ? tm->rise_ns : tm->fall_ns;
	line->heading = level;
	line->crosses = when + HALF_WAY(ns);
	line->valid = when + ns;
}

static void tm_run_command(struct sim_chip *chip, u8 command)
{
	struct tm_state *tm = to_tm(chip);

	tm->phase = TM_DONE;

	if (command == 0x40 || command == 0x44 || command == 0x42) {
		tm->setting = command & 0x0f;
		if (command == 0x42)
			tm->phase = TM_KEYS;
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
static void tm_take_byte(struct sim_chip *chip, u8 byte)
{
	struct tm_state *tm = to_tm(chip);

	if (tm->phase == TM_COMMAND) {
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

static void tm_see_clock(struct sim_chip *chip)
{
	struct tm_state *tm = to_tm(chip);

	tm->clk.seen = tm->clk.heading;
	if (tm->phase == TM_IDLE)
		return;

	if (tm->clk.seen) {
		if (tm->bits++ < 8)
			tm->byte = tm->byte >> 1 | tm->dio.seen << 7;
	} else if (tm->bits == 8) {
		tm_take_byte(chip, tm->byte);
		tm->acknowledges = true;
		tm_move(chip, DIO, tm->clk.crosses + ACK_DELAY_NS);
	} else if (tm->bits == 9) {
		tm->bits = 0;
		tm->acknowledges = false;
		tm_move(chip, DIO, tm->clk.crosses + RELEASE_NS);
	}
}

/* The one clock that leads up to a stop is not the beginning of a byte. */
static void tm_see_data(struct sim_chip *chip)
{
	struct tm_state *tm = to_tm(chip);

	tm->dio.seen = tm->dio.heading;
	if (!tm->clk.seen || tm->acknowledges)
		return;

	if (tm->bits > 1)
		sim_breach(chip, "partial-byte");
	tm->bits = 0;
	tm->phase = tm->dio.seen ? TM_IDLE : TM_COMMAND;
	chip->counts.selects += !tm->dio.seen;
}

static s64 tm_next_crossing(const struct tm_line *line)
{
	return line->seen == line->heading ? S64_MAX : line->crosses;
}

static void tm_catch_up(struct sim_chip *chip)
{
	struct tm_state *tm = to_tm(chip);

	for (;;) {
		s64 clk = tm_next_crossing(&tm->clk), dio = tm_next_crossing(&tm->dio);

		if (clk <= dio && clk <= chip->now)
			tm_see_clock(chip);
		else if (dio <= chip->now)
			tm_see_data(chip);
		else
			return;
	}
}

/* The datasheet has no times for a start or a stop, but the lines must keep their order. */
static void tm_check_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct tm_state *tm = to_tm(chip);

	if (pin == DIO) {
		sim_limit(chip, "data-hold", tm->clk.valid, tm->clk.heading ? 100 : 0);
		if (tm->clk.heading)
			sim_limit(chip, "start-stop", tm->dio.valid, 0);
	} else if (level) {
		sim_limit(chip, "clock-low", tm->clk.valid, 400);
		sim_limit(chip, "clock-period", tm->rose, tm->phase == TM_KEYS ? 4001 : 2000);
		sim_limit(chip, "data-setup", tm->dio.valid, 100);
		tm->rose = chip->now;
		chip->counts.clocks++;
	} else {
		sim_limit(chip, "clock-high", tm->clk.valid, 1000);
		sim_limit(chip, "start-stop", tm->dio.valid, 0);
	}
}

static bool tm_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	tm_check_edge(chip, pin, level);
	tm_move(chip, pin, chip->now);
	tm_catch_up(chip);

	return true;
}

static bool tm_sample(struct sim_chip *chip, unsigned int pin)
{
	struct tm_state *tm = to_tm(chip);

	return tm->mute || (pin == CLK ? tm->clk.seen : tm->dio.seen);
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

static int tm_command(struct sim_chip *chip, const char *verb, char *args)
{
	struct tm_state *tm = to_tm(chip);

	if (!strcmp(verb, "panel"))
		return sim_panel_wire(chip, args);
	if (!strcmp(verb, "lines"))
		return sim_number(&args, UINT_MAX, &tm->rise_ns) ?:
		       sim_number(&args, UINT_MAX, &tm->fall_ns);
	if (strcmp(verb, "mute"))
		return -EINVAL;

	tm->mute = true;

	return 0;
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
		   tm->dio.seen);
}

const struct sim_model sim_tm1637 = {
	.name = "tm1637",
	.pins = { "vdd", [CLK] = "clk", [DIO] = "dio" },
	.idle = BIT(CLK) | BIT(DIO),
	.pulled_up = BIT(CLK) | BIT(DIO),
	.size = sizeof(struct tm_state),
	.reset = tm_reset,
	.wait = tm_catch_up,
	.edge = tm_edge,
	.sample = tm_sample,
	.spoil = tm_spoil,
	.command = tm_command,
	.glass = tm_glass,
	.state = tm_state,
};
