// SPDX-License-Identifier: GPL-2.0-only
/*
 * The two-wire bus of Titan's LED controllers and their copies. Both lines
 * rise through a resistor, which may take them half a period.
 */
#include <linux/bitrev.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "property.h"
#include "two-wire.h"

/* A line falls at least so many times faster than it rises. */
#define FALLS_PER_RISE	16
/* The most that any of the chips asks for, once the line has risen */
#define CLK_HIGH_NS	1000

/**
 * textdisp_two_wire_probe() - take `clk-gpios` and `dio-gpios`, and read their clock
 * @wire: the bus
 * @dev: the device
 * @default_hz: the frequency of a node that has none
 * @max_hz: the highest that the chip allows
 *
 * Return: 0 or a negative error number, with the cause logged.
 */
int textdisp_two_wire_probe(struct textdisp_two_wire *wire, struct device *dev, u32 default_hz,
			    u32 max_hz)
{
	struct textdisp_serial *lines = &wire->lines;
	int ret;

	ret = textdisp_read_clock(dev, default_hz, max_hz, lines);
	if (ret)
		return ret;

	/* CLK must have fallen before DIO moves, or the chip would see a start or a stop. */
	lines->lag_ns = lines->low_ns / FALLS_PER_RISE;
	lines->high_ns += CLK_HIGH_NS;

	ret = textdisp_get_gpios(dev, "clk", GPIOD_OUT_HIGH_OPEN_DRAIN, &lines->clock, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "dio", GPIOD_OUT_HIGH_OPEN_DRAIN, &lines->data, 1, 1);

	return min(ret, 0);
}
EXPORT_SYMBOL_GPL(textdisp_two_wire_probe);

static void textdisp_set_dio(struct textdisp_two_wire *wire, bool level)
{
	textdisp_bus_edge(&wire->io, wire->lines.data, level, wire->lines.low_ns);
}

/* A line that cannot be read gets the benefit of the doubt. */
static bool textdisp_dio_is(struct textdisp_two_wire *wire, bool level)
{
	return wire->io.error || gpiod_get_value_cansleep(wire->lines.data) != !level;
}

static void textdisp_send_stop(struct textdisp_two_wire *wire)
{
	textdisp_bus_shift(&wire->io, &wire->lines, 0, 1, 0);
	textdisp_set_dio(wire, true);
}

/* Some chips let go of DIO as the ninth clock rises, so their answer is read before that. */
static bool textdisp_send_byte(struct textdisp_two_wire *wire, u8 byte)
{
	const struct textdisp_serial *lines = &wire->lines;
	bool answered;

	textdisp_bus_shift(&wire->io, lines, wire->high_bit_first ? bitrev8(byte) : byte,
			   BITS_PER_BYTE, 0);

	textdisp_bus_edge(&wire->io, lines->clock, false, lines->lag_ns);
	textdisp_set_dio(wire, true);
	answered = textdisp_dio_is(wire, false);
	textdisp_bus_edge(&wire->io, lines->clock, true, lines->high_ns);

	return answered;
}

/**
 * textdisp_two_wire_send() - send a frame
 * @wire: the bus
 * @frame: its bytes
 * @len: how many
 * @get_in_step: first end whatever was left unfinished
 *
 * All is sent even if the chip does not answer, as a level shifter that works
 * one way loses only the answers.
 *
 * Return: 0, the error of a GPIO, or -ENXIO unless the chip has acknowledged
 * each byte and let go of DIO after it. A line that is stuck low is no chip.
 */
int textdisp_two_wire_send(struct textdisp_two_wire *wire, const u16 *frame, unsigned int len,
			   bool get_in_step)
{
	bool answered = true;

	textdisp_bus_begin(&wire->io);
	if (get_in_step) {
		/* A chip that is acknowledging a byte misses the first. */
		textdisp_send_stop(wire);
		textdisp_send_stop(wire);
	}

	for (unsigned int i = 0; i < len; i++) {
		if (frame[i] & TEXTDISP_START)
			textdisp_set_dio(wire, false);

		answered &= textdisp_send_byte(wire, frame[i]);

		if (i + 1 == len || frame[i + 1] & TEXTDISP_START) {
			textdisp_send_stop(wire);
			answered &= textdisp_dio_is(wire, true);
		}
	}

	return wire->io.error ?: answered ? 0 : -ENXIO;
}
EXPORT_SYMBOL_GPL(textdisp_two_wire_send);
