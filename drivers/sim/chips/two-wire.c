// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two open-drain lines that take time to rise and to fall, and the bytes on them.
 *
 * The limits count from when a line has a level that the datasheet allows.
 * The chip's logic switches earlier, at half the supply, so a host that is a
 * little too quick is understood and still counted.
 */
#include "two-wire.h"

#define ACK_DELAY_NS	100
#define RELEASE_NS	300
/* A capacitor is half charged after 0.69 RC, and 70 % after 1.2 RC. */
#define HALF_WAY(ns)	((ns) / 7 * 4)

static struct wire_state *to_wire(struct sim_chip *chip)
{
	return (struct wire_state *)chip->state;
}

static const struct wire_kind *wire_kind(struct sim_chip *chip)
{
	return chip->model->data;
}

static struct wire_line wire_resting(bool level)
{
	return (struct wire_line){ level, level, SIM_LONG_AGO, SIM_LONG_AGO };
}

void sim_wire_reset(struct sim_chip *chip)
{
	struct wire_state *wire = to_wire(chip);

	memset(wire, 0, offsetof(struct wire_state, rise_ns));
	wire->clk = wire_resting(sim_level(chip, WIRE_CLK));
	wire->dio = wire_resting(sim_level(chip, WIRE_DIO));
	wire->period_ns = wire_kind(chip)->period_ns;
	wire->rose = SIM_LONG_AGO;
}

/* From @when on, a line follows those who drive it. Driven high, it is as quick as driven low. */
static void wire_move(struct sim_chip *chip, unsigned int pin, s64 when)
{
	struct wire_state *wire = to_wire(chip);
	struct wire_line *line = pin == WIRE_CLK ? &wire->clk : &wire->dio;
	bool level = sim_level(chip, pin), driven = chip->driven & BIT(pin);
	unsigned int ns;

	if (pin == WIRE_DIO && wire->acknowledges) {
		if (level && driven)
			sim_breach(chip, "contention");
		level = false;
	}
	if (level == line->heading)
		return;

	ns = level && !driven ? wire->rise_ns : wire->fall_ns;
	line->heading = level;
	line->crosses = when + HALF_WAY(ns);
	line->valid = when + ns;
}

static void wire_acknowledge(struct sim_chip *chip, bool acknowledges)
{
	struct wire_state *wire = to_wire(chip);

	wire->acknowledges = acknowledges;
	wire_move(chip, WIRE_DIO, wire->clk.crosses + (acknowledges ? ACK_DELAY_NS : RELEASE_NS));
}

static void wire_see_clock(struct sim_chip *chip)
{
	const struct wire_kind *kind = wire_kind(chip);
	struct wire_state *wire = to_wire(chip);

	wire->clk.seen = wire->clk.heading;
	if (!wire->listening)
		return;

	if (wire->clk.seen && wire->bits++ < 8) {
		wire->byte = kind->high_bit_first ? wire->byte << 1 | wire->dio.seen :
						    wire->byte >> 1 | wire->dio.seen << 7;
	} else if (wire->clk.seen) {
		wire_acknowledge(chip, !kind->brief_answer);
	} else if (wire->bits == 8) {
		wire->period_ns = kind->period_ns;
		kind->take_byte(chip, wire->index++, wire->byte);
		wire_acknowledge(chip, true);
	} else if (wire->bits == 9) {
		wire->bits = 0;
		wire_acknowledge(chip, false);
	}
}

/* The one clock that leads up to a stop is not the beginning of a byte. */
static void wire_see_data(struct sim_chip *chip)
{
	struct wire_state *wire = to_wire(chip);

	wire->dio.seen = wire->dio.heading;
	if (!wire->clk.seen || wire->bits == 9)
		return;

	if (wire->bits > 1)
		sim_breach(chip, "partial-byte");
	wire->bits = 0;
	wire->index = 0;
	wire->period_ns = wire_kind(chip)->period_ns;
	wire->listening = !wire->dio.seen;
	chip->counts.selects += wire->listening;
}

static s64 wire_next_crossing(const struct wire_line *line)
{
	return line->seen == line->heading ? S64_MAX : line->crosses;
}

void sim_wire_catch_up(struct sim_chip *chip)
{
	struct wire_state *wire = to_wire(chip);

	for (;;) {
		s64 clk = wire_next_crossing(&wire->clk), dio = wire_next_crossing(&wire->dio);

		if (clk <= dio && clk <= chip->now)
			wire_see_clock(chip);
		else if (dio <= chip->now)
			wire_see_data(chip);
		else
			return;
	}
}

static void wire_check_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	const struct wire_kind *kind = wire_kind(chip);
	struct wire_state *wire = to_wire(chip);

	if (pin == WIRE_DIO) {
		sim_limit(chip, "data-hold", wire->clk.valid,
			  wire->clk.heading ? kind->edge_setup_ns : kind->hold_ns);
		if (wire->clk.heading)
			sim_limit(chip, "start-stop", wire->dio.valid, kind->edge_hold_ns);
	} else if (level) {
		sim_limit(chip, "clock-low", wire->clk.valid, kind->low_ns);
		sim_limit(chip, "clock-period", wire->rose, wire->period_ns);
		sim_limit(chip, "data-setup", wire->dio.valid, kind->setup_ns);
		wire->rose = chip->now;
		chip->counts.clocks++;
	} else {
		sim_limit(chip, "clock-high", wire->clk.valid, kind->high_ns);
		/* In the ninth clock it is the chip that moves DIO. */
		if (wire->bits != 9)
			sim_limit(chip, "start-stop", wire->dio.valid, kind->edge_hold_ns);
	}
}

bool sim_wire_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	wire_check_edge(chip, pin, level);
	wire_move(chip, pin, chip->now);
	sim_wire_catch_up(chip);

	return true;
}

bool sim_wire_sample(struct sim_chip *chip, unsigned int pin)
{
	struct wire_state *wire = to_wire(chip);

	return wire->mute || (pin == WIRE_CLK ? wire->clk.seen : wire->dio.seen);
}

int sim_wire_command(struct sim_chip *chip, const char *verb, char *args)
{
	struct wire_state *wire = to_wire(chip);

	if (!strcmp(verb, "panel"))
		return sim_panel_wire(chip, args);
	if (!strcmp(verb, "lines"))
		return sim_number(&args, UINT_MAX, &wire->rise_ns) ?:
		       sim_number(&args, UINT_MAX, &wire->fall_ns);
	if (strcmp(verb, "mute"))
		return -EINVAL;

	wire->mute = true;

	return 0;
}
