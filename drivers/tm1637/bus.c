// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637's two-wire bus. It resembles I2C, but has no address, and bytes
 * go low bit first. Both lines rise through a resistor, which may take them
 * half a period.
 */
#include <linux/minmax.h>

#include "bus.h"
#include "frame.h"

/* Many modules have 10 kΩ and 10 nF on each line, which take 120 µs to rise and 6 µs to fall. */
#define DEFAULT_HZ	4000
#define MAX_HZ		250000
#define FALLS_PER_PULSE	16
#define CLK_HIGH_NS	1000

int tm1637_bus_probe(struct tm1637_bus *bus, struct device *dev)
{
	int ret;

	ret = textdisp_read_pulse(dev, DEFAULT_HZ, MAX_HZ, &bus->pulse_ns);
	if (ret)
		return ret;

	ret = textdisp_get_gpios(dev, "clk", GPIOD_OUT_HIGH_OPEN_DRAIN, &bus->clk, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "dio", GPIOD_OUT_HIGH_OPEN_DRAIN, &bus->dio, 1, 1);

	return min(ret, 0);
}

/* CLK must have fallen before DIO moves, or the chip would see a start or a stop. */
static void tm1637_bus_clock(struct tm1637_bus *bus, bool bit)
{
	textdisp_bus_edge(&bus->io, bus->clk, false, bus->pulse_ns / FALLS_PER_PULSE);
	textdisp_bus_edge(&bus->io, bus->dio, bit, bus->pulse_ns);
	textdisp_bus_edge(&bus->io, bus->clk, true, bus->pulse_ns + CLK_HIGH_NS);
}

static void tm1637_bus_start(struct tm1637_bus *bus)
{
	textdisp_bus_edge(&bus->io, bus->dio, false, bus->pulse_ns);
}

static void tm1637_bus_stop(struct tm1637_bus *bus)
{
	tm1637_bus_clock(bus, false);
	textdisp_bus_edge(&bus->io, bus->dio, true, bus->pulse_ns);
}

/* Ends whatever was left unfinished. A chip that is acknowledging a byte misses the first stop. */
void tm1637_bus_idle(struct tm1637_bus *bus)
{
	tm1637_bus_stop(bus);
	tm1637_bus_stop(bus);
}

/* A line that cannot be read gets the benefit of the doubt. */
static bool tm1637_bus_dio_is(struct tm1637_bus *bus, bool level)
{
	return bus->io.error || gpiod_get_value_cansleep(bus->dio) != !level;
}

/*
 * Returns whether the chip has acknowledged each byte, and let go of DIO after
 * it: a line that is stuck low would otherwise pass for a chip. All is sent in
 * any case, as a one-way level shifter loses only the answers.
 */
bool tm1637_bus_write(struct tm1637_bus *bus, const u16 *frame, unsigned int len)
{
	bool answered = true;

	for (unsigned int i = 0; i < len; i++) {
		if (frame[i] & TM1637_COMMAND)
			tm1637_bus_start(bus);

		for (int bit = 0; bit < 8; bit++)
			tm1637_bus_clock(bus, frame[i] & BIT(bit));
		tm1637_bus_clock(bus, true);
		answered &= tm1637_bus_dio_is(bus, false);

		if (i + 1 == len || frame[i + 1] & TM1637_COMMAND) {
			tm1637_bus_stop(bus);
			answered &= tm1637_bus_dio_is(bus, true);
		}
	}

	return answered;
}
