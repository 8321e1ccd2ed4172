// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650; the AiP650, which is also the FD650; the FD655 and the FD6551.
 */
#include <linux/bitmap.h>

#include "models.h"
#include "two-wire.h"

#define CONTROL		0x48
#define DIG0		0x66
#define DIG4		0x6e
#define DIGITS		5
#define ON		BIT(0)

/**
 * struct fd_kind - what differs between the chips
 * @wire: the bus
 * @first: the command of its first digit
 * @pins: the bits of a digit that have one
 * @reset_ms: how long it is deaf after it gets power
 * @has_keys: it takes the commands that read them
 * @level: the brightness that a control byte gives, from 1 for the dimmest; 0 if it gives
 *	no light; or -1 if the chip must never get that byte
 */
struct fd_kind {
	struct wire_kind wire;
	u8 first;
	u8 pins;
	u8 reset_ms;
	bool has_keys;
	int (*level)(u8 control);
};

struct fd_state {
	struct wire_state wire;
	u8 ram[DIGITS];
	u8 control;
	u8 command;
};

static struct fd_state *to_fd(struct sim_chip *chip)
{
	return (struct fd_state *)chip->state;
}

static const struct fd_kind *fd_kind(struct sim_chip *chip)
{
	return chip->model->data;
}

/* Bit 3 takes the point away, and bit 2 is standby. */
static int tm1650_level(u8 control)
{
	if (control & 0x8a)
		return -1;

	return control & BIT(2) ? 0 : control >> 4 ?: 8;
}

/* With bits 6 and 5 both set, the chip no longer limits the current. */
static int fd655_level(u8 control)
{
	return control & 0x9e || control >> 5 == 3 ? -1 : control >> 5 ?: 3;
}

static int fd6551_level(u8 control)
{
	return control & 0xf0 ? -1 : 8 - (control >> 1);
}

static int fd_level(struct sim_chip *chip)
{
	u8 control = to_fd(chip)->control;

	return control & ON ? fd_kind(chip)->level(control) : 0;
}

/* The RAM is undefined at power-up, and all ones is the worst that it can be. */
static void fd_reset(struct sim_chip *chip)
{
	struct fd_state *fd = to_fd(chip);

	*fd = (struct fd_state){ .wire = fd->wire };
	memset(fd->ram, 0xff, sizeof(fd->ram));
	sim_wire_reset(chip);
}

static bool fd_is_digit(const struct fd_kind *kind, u8 command)
{
	return command >= kind->first && command <= DIG4 && command % 2 == 0;
}

/* Keys are left out: a read is no breach, but brings no data. */
static void fd_take_byte(struct sim_chip *chip, unsigned int index, u8 byte)
{
	const struct fd_kind *kind = fd_kind(chip);
	struct fd_state *fd = to_fd(chip);

	if (!index) {
		sim_limit(chip, "power-up", chip->changed[SIM_VDD], kind->reset_ms * NSEC_PER_MSEC);
		fd->command = byte;
		if (byte != CONTROL && !fd_is_digit(kind, byte) &&
		    !(kind->has_keys && (byte & 0xf9) == 0x49))
			sim_breach(chip, "command");
	} else if (index > 1) {
		sim_breach(chip, "stray-data");
	} else if (fd->command == CONTROL) {
		fd->control = byte;
		if (kind->level(byte) < 0)
			sim_breach(chip, "control");
	} else if (fd_is_digit(kind, fd->command)) {
		fd->ram[(fd->command - DIG0) / 2] = byte;
	}
}

static void fd_spoil(struct sim_chip *chip, struct rnd_state *rnd)
{
	struct fd_state *fd = to_fd(chip);

	prandom_bytes_state(rnd, fd->ram, sizeof(fd->ram));
	fd->control = prandom_u32_state(rnd);
}

/* The chip's first digit is the panel's first grid. */
static void fd_glass(struct sim_chip *chip, struct seq_buf *out)
{
	const struct fd_kind *kind = fd_kind(chip);
	unsigned int first = (kind->first - DIG0) / 2;
	DECLARE_BITMAP(lit, SIM_OUTPUTS) = {};

	for (unsigned int digit = first; digit < DIGITS && fd_level(chip); digit++)
		bitmap_set_value8(lit, to_fd(chip)->ram[digit] & kind->pins, (digit - first) * 16);

	sim_panel_glass(chip, lit, true, out);
}

static void fd_state(struct sim_chip *chip, struct seq_file *out)
{
	struct fd_state *fd = to_fd(chip);

	seq_printf(out, "level %d\ncontrol %02x\nram %*phN\ndio %d\n", fd_level(chip), fd->control,
		   DIGITS, fd->ram, fd->wire.dio.seen);
}

/* All but the FD6551 have these times, and differ in their highest rate. */
#define QUICK_WIRE(period)							\
	.take_byte = fd_take_byte, .high_bit_first = true,			\
	.low_ns = 100, .high_ns = 100, .period_ns = (period), .setup_ns = 30,	\
	.hold_ns = 10, .edge_setup_ns = 100, .edge_hold_ns = 100

#define FD_MODEL(chip, ...)					\
const struct sim_model sim_##chip = {				\
	WIRE_MODEL,						\
	.name = #chip,						\
	.size = sizeof(struct fd_state),			\
	.data = &(const struct fd_kind){ __VA_ARGS__ },		\
	.reset = fd_reset,					\
	.spoil = fd_spoil,					\
	.glass = fd_glass,					\
	.state = fd_state,					\
}

FD_MODEL(tm1650, { QUICK_WIRE(250), .brief_answer = true }, 0x68, 0xff, 60, true, tm1650_level);
FD_MODEL(aip650, { QUICK_WIRE(250) }, 0x68, 0xff, 60, true, tm1650_level);
FD_MODEL(fd655, { QUICK_WIRE(500) }, DIG0, 0x7f, 50, true, fd655_level);
FD_MODEL(fd6551,
	 { .take_byte = fd_take_byte, .high_bit_first = true, .low_ns = 400, .high_ns = 400,
	 .period_ns = 1000, .setup_ns = 100, .hold_ns = 100 },
	 DIG0, 0x7f, 60, false, fd6551_level);
