// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PT6961 and its relatives.
 */
#include <linux/bitmap.h>

#include "models.h"

#define KEY_ROWS	3
#define KEY_COLUMNS	10

#define DOUT_DELAY_NS	300
/* The weakest pull-up allowed, 10 kΩ, takes 1.2 RC to bring an assumed 100 pF to 70 %. */
#define DOUT_RISE_NS	1200

enum { DOUT = SIM_VDD + 1, DIN, STB, CLK };

/**
 * struct pt_kind - what differs between the chips
 * @grids: in each mode; 0 if it does not exist
 * @segments: the pins from SG1 on in each mode: 's' for a segment
 * @first_mode: after power-up
 * @has_modes: there is a mode command
 * @ram: bytes of it
 * @key_byte: bits 0 to 7: the K line of the odd KS line as '1' to '3', that of
 *	the even one as 'a' to 'c', or '?' if undefined
 * @key_columns: KS lines
 * @pulse_ns: the shortest pulse of CLK
 * @period_ns: its shortest period
 * @wait_ns: before the first clock of a read
 */
struct pt_kind {
	u8 grids[4];
	const char *segments[4];
	u8 first_mode;
	bool has_modes;
	u8 ram;
	const char *key_byte;
	u8 key_columns;
	u16 pulse_ns;
	u16 period_ns;
	u16 wait_ns;
};

enum pt_phase { PT_COMMAND, PT_DATA, PT_KEYS, PT_DONE };

struct pt_state {
	u8 ram[16];
	u8 mode;
	u8 setting;
	u8 control;
	u8 address;
	bool scanning;

	enum pt_phase phase;
	u8 byte;
	unsigned int bits;
	bool pulls_low;
	s64 rose;
	s64 let_go;

	u16 pressed[KEY_ROWS];
	unsigned int key_reads;
};

static struct pt_state *to_pt(struct sim_chip *chip)
{
	return (struct pt_state *)chip->state;
}

static const struct pt_kind *pt_kind(struct sim_chip *chip)
{
	return chip->model->data;
}

/* The RAM is undefined at power-up, and all ones is the worst that it can be. */
static void pt_reset(struct sim_chip *chip)
{
	struct pt_state *pt = to_pt(chip);

	memset(pt, 0, offsetof(struct pt_state, pressed));
	memset(pt->ram, 0xff, sizeof(pt->ram));
	pt->mode = pt_kind(chip)->first_mode;
	pt->phase = PT_DONE;
	pt->rose = SIM_LONG_AGO;
	pt->let_go = SIM_LONG_AGO;
}

static void pt_run_command(struct sim_chip *chip, u8 command)
{
	const struct pt_kind *kind = pt_kind(chip);
	struct pt_state *pt = to_pt(chip);

	sim_limit(chip, "power-up", chip->changed[SIM_VDD], 200 * NSEC_PER_MSEC);
	pt->phase = PT_DONE;

	switch (command >> 6) {
	case 0:
		if (command > 3 || !kind->has_modes || !kind->grids[command]) {
			sim_breach(chip, "command");
		} else if (command != pt->mode) {
			pt->mode = command;
			pt->control &= ~BIT(3);
		}
		break;
	case 1:
		/* Bit 3 is the maker's test mode. */
		if (command & 0x39 || (command & BIT(1) && !kind->key_columns))
			sim_breach(chip, "command");
		pt->setting = command & 0x0f;
		if (command & BIT(1) && kind->key_columns) {
			pt->phase = PT_KEYS;
			pt->key_reads++;
		}
		break;
	case 2:
		pt->control = command & 0x0f;
		pt->scanning |= command & BIT(3);
		break;
	case 3:
		pt->address = command & 0x0f;
		pt->phase = PT_DATA;
		break;
	}
}

static void pt_take_byte(struct sim_chip *chip, u8 byte)
{
	struct pt_state *pt = to_pt(chip);

	if (pt->phase == PT_COMMAND) {
		pt_run_command(chip, byte);
	} else if (pt->phase != PT_DATA || pt->setting & BIT(1)) {
		sim_breach(chip, "stray-data");
	} else if (pt->address >= pt_kind(chip)->ram) {
		sim_breach(chip, "address");
	} else {
		pt->ram[pt->address] = byte;
		pt->address += !(pt->setting & BIT(2));
	}
}

/* The matrix has no diodes: current finds its way through any chain of pressed keys. */
static bool pt_key_reads_pressed(const struct pt_state *pt, unsigned int row, unsigned int column)
{
	u16 reached = pt->pressed[row];

	for (int i = 0; i < 2 * KEY_ROWS; i++)
		if (reached & pt->pressed[i % KEY_ROWS])
			reached |= pt->pressed[i % KEY_ROWS];

	return pt->scanning && reached & BIT(column);
}

static void pt_put_key_bit(struct sim_chip *chip)
{
	const struct pt_kind *kind = pt_kind(chip);
	struct pt_state *pt = to_pt(chip);
	char meaning = kind->key_byte[pt->bits % 8];
	unsigned int column = pt->bits / 8 * 2;
	bool was_low = pt->pulls_low;

	if (!pt->bits)
		sim_limit(chip, "read-wait", pt->rose, kind->wait_ns);
	if (column >= kind->key_columns && pt->bits % 8 == 0)
		sim_breach(chip, "read-length");

	/* Undefined bits are set in every other read. */
	if (meaning == '?')
		pt->pulls_low = chip->counts.selects & BIT(1);
	else if (meaning >= 'a')
		pt->pulls_low = !pt_key_reads_pressed(pt, meaning - 'a', (column + 1) % 16);
	else
		pt->pulls_low = !pt_key_reads_pressed(pt, meaning - '1', column % 16);
	pt->bits++;

	if (was_low && !pt->pulls_low)
		pt->let_go = chip->now;
	if (pt->pulls_low && chip->driven & BIT(DOUT))
		sim_breach(chip, "contention");
}

static bool pt_clock(struct sim_chip *chip, bool level)
{
	const struct pt_kind *kind = pt_kind(chip);
	struct pt_state *pt = to_pt(chip);

	sim_limit(chip, level ? "clock-low" : "clock-high", chip->changed[CLK], kind->pulse_ns);
	if (!level) {
		if (pt->phase == PT_KEYS)
			pt_put_key_bit(chip);
		return false;
	}

	sim_limit(chip, "clock-period", pt->rose, kind->period_ns);
	pt->rose = chip->now;
	chip->counts.clocks++;
	if (pt->phase == PT_KEYS)
		return false;

	sim_limit(chip, "data-setup", chip->changed[DIN], 100);
	pt->byte = pt->byte >> 1 | sim_level(chip, DIN) << 7;
	if (++pt->bits < 8)
		return false;

	pt->bits = 0;
	pt_take_byte(chip, pt->byte);

	return true;
}

static void pt_strobe(struct sim_chip *chip, bool level)
{
	struct pt_state *pt = to_pt(chip);

	if (level) {
		sim_limit(chip, "clock-to-strobe", pt->rose, 1000);
		if (pt->bits % 8)
			sim_breach(chip, "partial-byte");
	} else {
		sim_limit(chip, "strobe-pulse", chip->changed[STB], 1000);
		chip->counts.selects++;
	}

	pt->phase = PT_COMMAND;
	pt->bits = 0;
	pt->pulls_low = false;
}

static bool pt_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	if (pin == STB)
		pt_strobe(chip, level);
	else if (pin == CLK && !sim_level(chip, STB))
		return pt_clock(chip, level);
	else if (pin == DIN)
		sim_limit(chip, "data-hold", to_pt(chip)->rose, 100);

	return false;
}

static bool pt_sample(struct sim_chip *chip, unsigned int pin)
{
	struct pt_state *pt = to_pt(chip);

	if (pin != DOUT || pt->phase != PT_KEYS)
		return true;

	if (!sim_level(chip, CLK))
		sim_limit(chip, "dout-delay", chip->changed[CLK], DOUT_DELAY_NS);
	sim_limit(chip, "dout-rise", pt->let_go, DOUT_DELAY_NS + DOUT_RISE_NS);

	return !pt->pulls_low;
}

static void pt_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct pt_state *pt = to_pt(chip);
	u32 random = prandom_u32_state(rnd);

	prandom_bytes_state(rnd, pt->ram, sizeof(pt->ram));
	if (pt_kind(chip)->grids[random & 3])
		pt->mode = random & 3;
	pt->setting = random >> 4 & 0x06;
	pt->control = random >> 8 & 0x0f;
	pt->address = random >> 12 & 0x0f;
}

static int pt_command(struct sim_chip *chip, const char *verb, char *args)
{
	struct pt_state *pt = to_pt(chip);
	bool press = !strcmp(verb, "press");
	unsigned int row, column;

	if (!strcmp(verb, "panel"))
		return sim_panel_wire(chip, args);

	if ((!press && strcmp(verb, "release")) || sim_number(&args, KEY_ROWS - 1, &row) ||
	    sim_number(&args, KEY_COLUMNS - 1, &column))
		return -EINVAL;

	pt->pressed[row] &= ~BIT(column);
	pt->pressed[row] |= press << column;

	return 0;
}

static void pt_glass(struct sim_chip *chip, struct seq_buf *out)
{
	const struct pt_kind *kind = pt_kind(chip);
	struct pt_state *pt = to_pt(chip);
	const char *pins = kind->segments[pt->mode];
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (int grid = 0; grid < kind->grids[pt->mode] && pt->control & BIT(3); grid++)
		for (int sg = 0; pins[sg]; sg++)
			if (pins[sg] == 's' && pt->ram[2 * grid + sg / 8] & BIT(sg % 8))
				__set_bit(grid * 16 + sg, lit);

	sim_panel_glass(chip, lit, true, out);
}

static void pt_state(struct sim_chip *chip, struct seq_file *out)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	struct pt_state *pt = to_pt(chip);

	seq_printf(out, "grids %u\nduty %u\nscanning %d\nram %*phN\n",
		   pt_kind(chip)->grids[pt->mode],
		   pt->control & BIT(3) ? sixteenths[pt->control & 7] : 0, pt->scanning,
		   pt_kind(chip)->ram, pt->ram);
	seq_printf(out, "key-reads %u\n", pt->key_reads);
}

#define PT_MODEL(chip, ...)						\
const struct sim_model sim_##chip = {					\
	.name = #chip,							\
	.pins = { "vdd", "dout", "din", "stb", "clk" },			\
	.idle = BIT(STB) | BIT(CLK),					\
	.size = sizeof(struct pt_state),				\
	.data = &(const struct pt_kind){ __VA_ARGS__ },			\
	.reset = pt_reset,						\
	.edge = pt_edge,						\
	.sample = pt_sample,						\
	.spoil = pt_spoil,						\
	.command = pt_command,						\
	.glass = pt_glass,						\
	.state = pt_state,						\
}

PT_MODEL(pt6961, { 0, 0, 6, 7 }, { NULL, NULL, "ssssssssssss", "sssssssssss" },
	 3, true, 14, "123abc??", 10, 400, 800, 1000);
PT_MODEL(pt6964, { 4, 5, 6, 7 },
	 { "ssssssssss-sss", "ssssssssss-ss", "ssssssssss-s", "ssssssssss" },
	 3, true, 14, "12?ab???", 10, 400, 800, 1000);
PT_MODEL(tm1618, { 4, 5, 6, 7 }, { "sssss------sss", "sssss------ss", "sssss------s", "sssss" },
	 3, true, 14, "?2??b???", 5, 400, 1000, 1000);
PT_MODEL(tm1620, { 4, 5, 6, 0 }, { "ssssssss----ss", "ssssssss----s", "ssssssss" },
	 2, true, 12, NULL, 0, 500, 1000, 0);
PT_MODEL(tm1628, { 4, 5, 6, 7 },
	 { "ssssssssss-sss", "ssssssssss-ss", "ssssssssss-s", "ssssssssss" },
	 3, true, 14, "12?ab???", 10, 500, 1000, 2000);
PT_MODEL(tm1638, { 8 }, { "ssssssssss" },
	 0, false, 16, "321?cba?", 8, 500, 1000, 2000);
