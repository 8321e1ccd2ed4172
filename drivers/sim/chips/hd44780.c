// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780, with the timing of the LTN111's datasheet; and the WS0010, which differs
 * in its start, its times, the length of its lines and one instruction.
 */
#include <linux/math64.h>

#include "hd44780-glass.h"
#include "hd44780-roms.h"
#include "models.h"

#define RESET_NS	(10 * NSEC_PER_MSEC)

enum { BACKLIGHT = SIM_VDD + 1, D0, D4 = D0 + 4, D7 = D0 + 7, RS, RW, E };

struct hd_state {
	struct hd_core core;
	bool second_nibble;
	u8 first_nibble;
	unsigned int zeros;	/* WS0010: instruction nibbles of 0 in a row */
	bool ignoring;		/* this strobe began while it was busy */
	s64 busy_until;
	unsigned int wakes;	/* steps of hd_wake() that are behind it */
	s64 waking_until;
	s64 rose;
	s64 data_changed;

	/* These outlast a power cut. */
	struct hd_glass glass;
	unsigned int hz;
	bool ws0010;
	bool stuck;		/* the busy flag always reads as set */
};

static struct hd_state *to_hd(struct sim_chip *chip)
{
	return (struct hd_state *)chip->state;
}

static void hd_clear(struct hd_core *core)
{
	memset(core->ddram, ' ', sizeof(core->ddram));
	core->increment = true;
}

/* The glyphs are undefined at power-up. */
static void hd_reset(struct sim_chip *chip)
{
	struct hd_state *hd = to_hd(chip);

	memset(hd, 0, offsetof(struct hd_state, glass));
	memset(hd->core.cgram, 0x15, sizeof(hd->core.cgram));
	hd_clear(&hd->core);
	hd->core.ws0010 = hd->ws0010;
	hd->core.increment = !hd->ws0010;
	hd->core.wide = true;
	hd->busy_until = chip->now + RESET_NS;
	hd->rose = SIM_LONG_AGO;
	hd->data_changed = SIM_LONG_AGO;

	if (!hd->hz) {
		hd->hz = 190000;
		hd->glass = (struct hd_glass){ .columns = 16, .rows = 1, .split = true };
	}
}

static void hd_step_address(struct hd_core *core, bool forward)
{
	unsigned int index = core->address, cells = hd_cells(core);

	if (core->in_cgram) {
		core->address = (index + (forward ? 1 : -1)) % sizeof(core->cgram);
		return;
	}

	if (core->two_lines && index >= HD_LINE2)
		index += cells / 2 - HD_LINE2;
	index = (index + (forward ? 1 : cells - 1)) % cells;
	if (core->two_lines && index >= cells / 2)
		index += HD_LINE2 - cells / 2;
	core->address = index;
}

static void hd_shift(struct hd_core *core, bool left)
{
	core->shift = (core->shift + (left ? 1 : hd_cells(core) - 1)) % hd_cells(core);
}

/* From an address past the end of a line, a real one goes on at the start of the next. */
static void hd_check_address(struct sim_chip *chip)
{
	struct hd_core *core = &to_hd(chip)->core;
	unsigned int line = core->two_lines ? core->address & HD_LINE2 : 0;

	if (core->in_cgram || core->address - line < hd_line_length(core))
		return;

	sim_breach(chip, "address");
	core->address = core->two_lines ? line ^ HD_LINE2 : 0;
}

static void hd_write_data(struct hd_core *core, u8 byte)
{
	if (core->in_cgram)
		core->cgram[core->address] = byte;
	else
		core->ddram[core->address] = byte;

	hd_step_address(core, core->increment);
	if (core->shift_on_write && !core->in_cgram)
		hd_shift(core, core->increment);
}

/* The nibble that selects four lines does nothing else, and no function set undoes it. */
static void ws_set_function(struct hd_core *core, u8 byte)
{
	if (core->wide && !(byte & 0x10)) {
		core->wide = false;
		return;
	}

	core->two_lines = byte & 0x08;
	core->font = byte & 0x03;
}

/* Five zeros in a row put its interface back as it was at power-up. They are no instruction. */
static bool ws_count_zeros(struct sim_chip *chip, u8 byte)
{
	struct hd_state *hd = to_hd(chip);

	hd->zeros = byte >> 4 || sim_level(chip, RS) ? 0 : hd->zeros + 1;
	if (hd->zeros < 5)
		return false;

	hd->core.wide = true;
	hd->second_nibble = false;

	return true;
}

static void hd_run_instruction(struct hd_core *core, u8 byte)
{
	if (byte & 0xc0) {
		core->in_cgram = !(byte & 0x80);
		core->address = byte & (core->in_cgram ? 0x3f : 0x7f);
	} else if (core->ws0010 && byte & 0x20) {
		ws_set_function(core, byte);
	} else if (core->ws0010 && (byte & 0x13) == 0x13) {
		core->graphics = byte & 0x08;
		core->unpowered = !(byte & 0x04);
	} else if (byte & 0x20) {
		core->wide = byte & 0x10;
		core->two_lines = byte & 0x08;
	} else if (byte & 0x10) {
		if (byte & 0x08)
			hd_shift(core, !(byte & 0x04));
		else
			hd_step_address(core, byte & 0x04);
	} else if (byte & 0x08) {
		core->on = byte & 0x04;
		core->cursor = byte & 0x02;
		core->blink = byte & 0x01;
	} else if (byte & 0x04) {
		core->increment = byte & 0x02;
		core->shift_on_write = byte & 0x01;
	} else if (byte) {
		if (byte == 0x01)
			hd_clear(core);
		core->in_cgram = false;
		core->address = 0;
		core->shift = 0;
	}
}

/* A host that cannot trust the power-on reset starts with function sets, and must space them. */
static void hd_wake(struct sim_chip *chip, bool function_set)
{
	static const s64 wait_ns[] = { 4100000, 100000 };
	struct hd_state *hd = to_hd(chip);

	if (function_set && hd->wakes < ARRAY_SIZE(wait_ns))
		hd->waking_until = chip->now + wait_ns[hd->wakes++];
	else
		hd->wakes = ARRAY_SIZE(wait_ns);
}

/* 40 µs, or 1.64 ms for clear and home, at 250 kHz */
static void hd_execute(struct sim_chip *chip, u8 byte)
{
	struct hd_state *hd = to_hd(chip);
	bool data = sim_level(chip, RS);
	u64 ns = !data && byte && byte < 0x04 ? 1640000 : 40000;

	if (data) {
		hd_check_address(chip);
		hd_write_data(&hd->core, byte);
	} else {
		hd_run_instruction(&hd->core, byte);
	}

	if (hd->ws0010) {
		if (!hd->core.wide && hd->core.font % 2 && data)
			sim_breach(chip, "font");
		hd->busy_until = chip->now + (!data && byte == 0x01 ? 6200000 : 0);
		return;
	}

	hd_wake(chip, !data && (byte & 0xf0) == 0x30);
	hd->busy_until = chip->now + div_u64(ns * 250000, hd->hz);
}

static void hd_enable_rises(struct sim_chip *chip)
{
	struct hd_state *hd = to_hd(chip);

	sim_limit(chip, "enable-cycle", hd->rose, 1000);
	sim_limit(chip, "rs-setup", chip->changed[RS], 140);
	sim_limit(chip, "rw-setup", chip->changed[RW], 140);
	hd->rose = chip->now;
	hd->ignoring = false;
	chip->counts.clocks++;

	if (sim_level(chip, RW)) {
		if (chip->driven & GENMASK(D7, hd->core.wide ? D0 : D4))
			sim_breach(chip, "contention");
		return;
	}

	sim_limit(chip, "power-up", chip->changed[SIM_VDD],
		  (hd->ws0010 ? 500 : 40) * NSEC_PER_MSEC);
	sim_limit(chip, "wake-up", hd->waking_until, 0);
	hd->ignoring = chip->now < hd->busy_until;
	if (hd->ignoring)
		sim_breach(chip, "busy");
}

static bool hd_enable_falls(struct sim_chip *chip)
{
	struct hd_state *hd = to_hd(chip);
	bool write = !sim_level(chip, RW);
	u8 byte = chip->level >> D0;

	sim_limit(chip, "enable-pulse", chip->changed[E], 450);
	if (write)
		sim_limit(chip, "data-setup", hd->data_changed, 195);
	if (hd->ignoring || (hd->ws0010 && write && ws_count_zeros(chip, byte)))
		return false;

	if (!hd->core.wide) {
		hd->second_nibble = !hd->second_nibble;
		if (hd->second_nibble) {
			hd->first_nibble = byte & 0xf0;
			return false;
		}
		byte = hd->first_nibble | byte >> 4;
	}

	if (write)
		hd_execute(chip, byte);

	return write;
}

static bool hd_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	if (pin == E && !level)
		return hd_enable_falls(chip);

	if (pin == E) {
		hd_enable_rises(chip);
	} else if (pin == RS || pin == RW) {
		sim_limit(chip, "address-hold",
			  sim_level(chip, E) ? chip->now : chip->changed[E], 10);
	} else if (pin != BACKLIGHT) {
		if (!sim_level(chip, E))
			sim_limit(chip, "data-hold", chip->changed[E], 10);
		to_hd(chip)->data_changed = chip->now;
	}

	return false;
}

/* Only the busy flag and address can be read; no driver reads the RAM. */
static bool hd_sample(struct sim_chip *chip, unsigned int pin)
{
	struct hd_state *hd = to_hd(chip);
	u8 byte = hd->core.address | (hd->stuck || chip->now < hd->busy_until) << 7;

	if (pin < D0 || pin > D7 || !sim_level(chip, RW) || !sim_level(chip, E))
		return true;

	sim_limit(chip, "read-delay", chip->changed[E], 320);

	return (hd->second_nibble ? byte << 4 : byte) & BIT(pin - D0);
}

static void hd_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct hd_state *hd = to_hd(chip);
	u32 random = prandom_u32_state(rnd);

	prandom_bytes_state(rnd, hd->core.ddram, sizeof(hd->core.ddram));
	prandom_bytes_state(rnd, hd->core.cgram, sizeof(hd->core.cgram));
	hd->core.shift = prandom_u32_state(rnd) % HD_CELLS;

	/* One each of entry mode, display control, function set and address */
	hd_run_instruction(&hd->core, 0x04 | (random & 0x03));
	hd_run_instruction(&hd->core, 0x08 | (random >> 2 & 0x07));
	hd_run_instruction(&hd->core, 0x20 | (random >> 5 & 0x18));
	hd_run_instruction(&hd->core, 0x40 + (random >> 10 & 0xff) % 0xc0);
	if (hd->ws0010)
		hd_run_instruction(&hd->core, 0x13 | (random >> 28 & 0x0c));
	hd_wake(chip, false);
	hd->second_nibble = !hd->core.wide && random & BIT(18);
	hd->first_nibble = random >> 19 & 0xf0;
}

static int hd_set_glass(struct hd_state *hd, char *args)
{
	struct hd_glass glass = hd->glass;

	if (sim_number(&args, HD_CELLS, &glass.columns) || sim_number(&args, 4, &glass.rows))
		return -EINVAL;

	glass.split = !strcmp(sim_word(&args), "split");
	if (glass.columns < 2 || !glass.rows || glass.columns * glass.rows > HD_CELLS)
		return -EINVAL;

	hd->glass = glass;

	return 0;
}

static int hd_set_rom(struct hd_state *hd, char *args)
{
	int rom = sim_hd_find_rom(sim_word(&args));

	if (rom < 0)
		return rom;

	hd->glass.rom = rom;

	return 0;
}

static int hd_command(struct sim_chip *chip, const char *verb, char *args)
{
	struct hd_state *hd = to_hd(chip);
	unsigned int hz;

	if (!strcmp(verb, "glass"))
		return hd_set_glass(hd, args);
	if (!strcmp(verb, "rom"))
		return hd_set_rom(hd, args);

	if (!strcmp(verb, "ws0010")) {
		hd->ws0010 = true;
		hd_reset(chip);
		return 0;
	}

	if (!strcmp(verb, "stuck"))
		hd->stuck = true;
	else if (!strcmp(verb, "oscillator") && !sim_number(&args, UINT_MAX, &hz) && hz)
		hd->hz = hz;
	else
		return -EINVAL;

	return 0;
}

static void hd_glass(struct sim_chip *chip, struct seq_buf *out)
{
	sim_hd_glass(&to_hd(chip)->core, &to_hd(chip)->glass, out);
}

static void hd_state(struct sim_chip *chip, struct seq_file *out)
{
	struct hd_state *hd = to_hd(chip);
	const struct hd_core *core = &hd->core;

	sim_hd_cursor(core, &hd->glass, out);
	seq_printf(out, "cgram %64phN\nbacklight %d\non %d\nblink %d\nbus %d\nlines %d\nshift %u\n",
		   core->cgram, sim_level(chip, BACKLIGHT), core->on, core->blink,
		   core->wide ? 8 : 4, core->two_lines + 1, core->shift);
	seq_printf(out, "ddram-00 %40phN\nddram-40 %40phN\n", core->ddram, core->ddram + HD_LINE2);
}

/* The data pins have pull-ups. R/W is grounded unless it is connected. */
const struct sim_model sim_hd44780 = {
	.name = "hd44780",
	.pins = { "vdd", "bl", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "e" },
	.idle = GENMASK(D7, D0),
	.size = sizeof(struct hd_state),
	.reset = hd_reset,
	.edge = hd_edge,
	.sample = hd_sample,
	.spoil = hd_spoil,
	.command = hd_command,
	.glass = hd_glass,
	.state = hd_state,
};
