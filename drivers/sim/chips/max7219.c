// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219, and the MAX7221, which ignores the clock while LOAD is high.
 * In a chain, each chip before this one delays its data by 16 clocks. A board of
 * dot matrices is one model with the registers of several chips.
 */
#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "models.h"

#define WORD_BITS	16
#define LONGEST_CHAIN	16
/* With fewer digits, the common module's 40 mA for each segment overloads a digit's driver. */
#define FEWEST_DIGITS	4

enum { DIN = SIM_VDD + 1, CLK, LOAD };

enum { NO_OP, DIGIT0, DECODE = 9, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST = 15, REGISTERS };

enum { FC16, PAROLA, ICSTATION, GENERIC };

struct mx_state {
	u8 reg[LONGEST_CHAIN][REGISTERS];	/* from the farthest chip on */
	u16 shift[LONGEST_CHAIN];
	unsigned int bits;
	s64 loaded;

	unsigned int behind;
	unsigned int matrices;
	unsigned int wiring;
};

static struct mx_state *to_mx(struct sim_chip *chip)
{
	return (struct mx_state *)chip->state;
}

static bool mx_is_7221(struct sim_chip *chip)
{
	return chip->model == &sim_max7221;
}

static unsigned int mx_digits(const u8 *reg)
{
	return (reg[SCAN_LIMIT] & 7) + 1;
}

/* The digits and the shift register are undefined at power-up, and all ones is the worst. */
static void mx_reset(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);

	memset(mx, 0, offsetof(struct mx_state, behind));
	for (int i = 0; i < LONGEST_CHAIN; i++)
		memset(mx->reg[i] + DIGIT0, 0xff, 8);
	memset(mx->shift, 0xff, sizeof(mx->shift));
	mx->loaded = SIM_LONG_AGO;
}

static void mx_clock_rises(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);

	sim_limit(chip, "clock-low", chip->changed[CLK], 50);
	sim_limit(chip, "data-setup", chip->changed[DIN], 25);
	if (mx_is_7221(chip))
		sim_limit(chip, "select-setup", chip->changed[LOAD], 25);
	else
		sim_limit(chip, "load-to-clock", mx->loaded, 50);
	chip->counts.clocks++;

	for (unsigned int i = mx->behind; i; i--)
		mx->shift[i] = mx->shift[i] << 1 | mx->shift[i - 1] >> (WORD_BITS - 1);
	mx->shift[0] = mx->shift[0] << 1 | sim_level(chip, DIN);
	mx->bits++;
}

static void mx_take_word(struct sim_chip *chip, u8 *reg, u16 word)
{
	unsigned int address = word >> 8 & 0x0f;

	if (address > SHUTDOWN && address < TEST)
		sim_breach(chip, "register");
	else if (address != NO_OP)
		reg[address] = word;

	if ((address == SCAN_LIMIT || address == SHUTDOWN) && reg[SHUTDOWN] & 1 &&
	    mx_digits(reg) < FEWEST_DIGITS)
		sim_breach(chip, "overload");
}

static void mx_load(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);

	if (mx->bits % WORD_BITS || mx->bits / WORD_BITS <= mx->behind)
		sim_breach(chip, "word-length");
	mx->bits = 0;
	mx->loaded = chip->now;

	for (unsigned int i = 0; i < (mx->matrices ?: 1); i++)
		mx_take_word(chip, mx->reg[i], mx->shift[mx->behind - i]);
}

/* The two pulses of the clock add up to its shortest period, and no hold time is asked for. */
static bool mx_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	if (pin == LOAD && level) {
		mx_load(chip);
		return true;
	}

	if (pin == LOAD) {
		sim_limit(chip, "load-pulse", chip->changed[LOAD], 50);
		chip->counts.selects++;
	} else if (pin == CLK && !(mx_is_7221(chip) && sim_level(chip, LOAD))) {
		if (level)
			mx_clock_rises(chip);
		else
			sim_limit(chip, "clock-high", chip->changed[CLK], 50);
	}

	return false;
}

static void mx_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct mx_state *mx = to_mx(chip);

	prandom_bytes_state(rnd, mx->reg, (mx->matrices ?: 1) * sizeof(mx->reg[0]));
	prandom_bytes_state(rnd, mx->shift, sizeof(mx->shift));
}

static int mx_make_matrix(struct mx_state *mx, char *args)
{
	static const char * const wirings[] = { "fc16", "parola", "icstation", "generic" };
	int wiring = match_string(wirings, ARRAY_SIZE(wirings), sim_word(&args));
	unsigned int count;

	if (wiring < 0 || sim_number(&args, LONGEST_CHAIN, &count) || !count)
		return -EINVAL;

	mx->wiring = wiring;
	mx->matrices = count;
	mx->behind = count - 1;

	return 0;
}

static int mx_command(struct sim_chip *chip, const char *verb, char *args)
{
	unsigned int behind;

	if (!strcmp(verb, "panel"))
		return sim_panel_wire(chip, args);
	if (!strcmp(verb, "matrix"))
		return mx_make_matrix(to_mx(chip), args);
	if (strcmp(verb, "behind") || to_mx(chip)->matrices ||
	    sim_number(&args, LONGEST_CHAIN - 1, &behind))
		return -EINVAL;

	to_mx(chip)->behind = behind;

	return 0;
}

static const char from_bit_0[] = "gfedcba.";

static bool mx_is_lit(const u8 *reg, unsigned int digit, char segment)
{
	static const char * const code_b[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc",
		"abcdefg", "abcdfg", "g", "adefg", "bcefg", "def", "abefg", "",
	};
	u8 data = reg[DIGIT0 + digit];

	if (reg[TEST] & 1)
		return true;
	if (!(reg[SHUTDOWN] & 1) || digit >= mx_digits(reg))
		return false;
	if (reg[DECODE] & BIT(digit) && segment != '.')
		return strchr(code_b[data & 0x0f], segment);

	return data & BIT(strchr(from_bit_0, segment) - from_bit_0);
}

/* The board is held with its input at the right. */
static bool mx_dot_is_lit(const u8 *reg, unsigned int wiring, unsigned int x, unsigned int y)
{
	switch (wiring) {
	case FC16:
		return mx_is_lit(reg, y, from_bit_0[7 - x]);
	case PAROLA:
		return mx_is_lit(reg, y, from_bit_0[x]);
	case ICSTATION:
		return mx_is_lit(reg, 7 - y, from_bit_0[x]);
	default:
		return mx_is_lit(reg, 7 - x, from_bit_0[7 - y]);
	}
}

static void mx_dots(const struct mx_state *mx, struct seq_buf *out)
{
	for (unsigned int x = 0; x < 8 * mx->matrices; x++) {
		u8 column = 0;

		for (int y = 0; y < 8; y++)
			column |= mx_dot_is_lit(mx->reg[x / 8], mx->wiring, x % 8, y) << y;
		seq_buf_printf(out, "%02x", column);
	}
}

static void mx_glass(struct sim_chip *chip, struct seq_buf *out)
{
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	if (to_mx(chip)->matrices) {
		mx_dots(to_mx(chip), out);
		return;
	}

	for (int digit = 0; digit < 8; digit++)
		for (int i = 0; i < 8; i++)
			__assign_bit(digit * 16 + i, lit,
				     mx_is_lit(to_mx(chip)->reg[0], digit, "abcdefg."[i]));

	sim_panel_glass(chip, lit, true, out);
}

/* In thirty-seconds */
static unsigned int mx_duty(struct sim_chip *chip)
{
	const u8 *reg = to_mx(chip)->reg[0];
	unsigned int n = reg[TEST] & 1 ? 15 : reg[INTENSITY] & 0x0f;

	if (!((reg[TEST] | reg[SHUTDOWN]) & 1))
		return 0;

	return mx_is_7221(chip) ? min(2 * n + 2, 30U) : 2 * n + 1;
}

static void mx_state(struct sim_chip *chip, struct seq_file *out)
{
	const u8 *reg = to_mx(chip)->reg[0];

	seq_printf(out, "duty %u\nscanning %u\ntest %d\nregisters %*phN\n", mx_duty(chip),
		   mx_digits(reg), reg[TEST] & 1, SHUTDOWN, reg + DIGIT0);
}

#define MX_MODEL(chip)							\
const struct sim_model sim_##chip = {					\
	.name = #chip,							\
	.pins = { "vdd", "din", "clk", "load" },			\
	.idle = BIT(LOAD),						\
	.size = sizeof(struct mx_state),				\
	.reset = mx_reset,						\
	.edge = mx_edge,						\
	.spoil = mx_spoil,						\
	.command = mx_command,						\
	.glass = mx_glass,						\
	.state = mx_state,						\
}

MX_MODEL(max7219);
MX_MODEL(max7221);
