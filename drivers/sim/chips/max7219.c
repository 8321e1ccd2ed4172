// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219, and the MAX7221, which ignores the clock while LOAD is high.
 * In a chain, each chip before this one delays its data by 16 clocks.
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

struct mx_state {
	u8 reg[REGISTERS];
	u16 shift[LONGEST_CHAIN];
	unsigned int bits;
	s64 loaded;

	unsigned int behind;
};

static struct mx_state *to_mx(struct sim_chip *chip)
{
	return (struct mx_state *)chip->state;
}

static bool mx_is_7221(struct sim_chip *chip)
{
	return chip->model == &sim_max7221;
}

static unsigned int mx_digits(const struct mx_state *mx)
{
	return (mx->reg[SCAN_LIMIT] & 7) + 1;
}

/* The digits and the shift register are undefined at power-up, and all ones is the worst. */
static void mx_reset(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);

	memset(mx, 0, offsetof(struct mx_state, behind));
	memset(mx->reg + DIGIT0, 0xff, 8);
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

static void mx_load(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);
	unsigned int reg = mx->shift[mx->behind] >> 8 & 0x0f;

	if (mx->bits % WORD_BITS || mx->bits / WORD_BITS <= mx->behind)
		sim_breach(chip, "word-length");
	mx->bits = 0;
	mx->loaded = chip->now;

	if (reg > SHUTDOWN && reg < TEST)
		sim_breach(chip, "register");
	else if (reg != NO_OP)
		mx->reg[reg] = mx->shift[mx->behind];

	if ((reg == SCAN_LIMIT || reg == SHUTDOWN) && mx->reg[SHUTDOWN] & 1 &&
	    mx_digits(mx) < FEWEST_DIGITS)
		sim_breach(chip, "overload");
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

	prandom_bytes_state(rnd, mx->reg, sizeof(mx->reg));
	prandom_bytes_state(rnd, mx->shift, sizeof(mx->shift));
}

static int mx_command(struct sim_chip *chip, const char *verb, char *args)
{
	unsigned int behind;

	if (!strcmp(verb, "panel"))
		return sim_panel_wire(chip, args);
	if (strcmp(verb, "behind") || sim_number(&args, LONGEST_CHAIN - 1, &behind))
		return -EINVAL;

	to_mx(chip)->behind = behind;

	return 0;
}

static bool mx_is_lit(const struct mx_state *mx, unsigned int digit, char segment)
{
	static const char * const code_b[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc",
		"abcdefg", "abcdfg", "g", "adefg", "bcefg", "def", "abefg", "",
	};
	static const char from_bit_0[] = "gfedcba.";
	u8 data = mx->reg[DIGIT0 + digit];

	if (mx->reg[TEST] & 1)
		return true;
	if (!(mx->reg[SHUTDOWN] & 1) || digit >= mx_digits(mx))
		return false;
	if (mx->reg[DECODE] & BIT(digit) && segment != '.')
		return strchr(code_b[data & 0x0f], segment);

	return data & BIT(strchr(from_bit_0, segment) - from_bit_0);
}

static void mx_glass(struct sim_chip *chip, struct seq_buf *out)
{
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (int digit = 0; digit < 8; digit++)
		for (int i = 0; i < 8; i++)
			__assign_bit(digit * 16 + i, lit,
				     mx_is_lit(to_mx(chip), digit, "abcdefg."[i]));

	sim_panel_glass(chip, lit, true, out);
}

/* In thirty-seconds */
static unsigned int mx_duty(struct sim_chip *chip)
{
	struct mx_state *mx = to_mx(chip);
	unsigned int n = mx->reg[TEST] & 1 ? 15 : mx->reg[INTENSITY] & 0x0f;

	if (!((mx->reg[TEST] | mx->reg[SHUTDOWN]) & 1))
		return 0;

	return mx_is_7221(chip) ? min(2 * n + 2, 30U) : 2 * n + 1;
}

static void mx_state(struct sim_chip *chip, struct seq_file *out)
{
	struct mx_state *mx = to_mx(chip);

	seq_printf(out, "duty %u\nscanning %u\ntest %d\nregisters %*phN\n", mx_duty(chip),
		   mx_digits(mx), mx->reg[TEST] & 1, SHUTDOWN, mx->reg + DIGIT0);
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
