// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219's serial bus. Words go high bit first, and DIN is sampled as CLK
 * rises. Half a period of the fastest clock, 50 ns, covers every other limit:
 * 50 ns for a pulse of LOAD, and 25 ns for the set-up of DIN and of a MAX7221's CS.
 */
#include <linux/bitrev.h>
#include <linux/minmax.h>

#include "bus.h"

#define DEFAULT_HZ	1000000
#define MAX_HZ		10000000
#define WORD_BITS	16

int max7219_bus_probe(struct max7219_bus *bus, struct device *dev)
{
	int ret;

	ret = textdisp_read_clock(dev, DEFAULT_HZ, MAX_HZ, &bus->serial);
	if (ret)
		return ret;

	bus->modules = 1;
	ret = textdisp_read_u32(dev, "maxim,chain-length", 1, TEXTDISP_MAX_MODULES, &bus->modules);
	if (ret)
		return ret;

	/* LOAD first: while it rests, the other lines change no register. */
	ret = textdisp_get_gpios(dev, "load", GPIOD_OUT_LOW, &bus->load, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "clk", GPIOD_OUT_LOW, &bus->serial.clock, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "din", GPIOD_OUT_LOW, &bus->serial.data, 1, 1);

	return min(ret, 0);
}

/*
 * Sends a frame to each chip, of which the farthest comes first. Each load
 * follows a word for every chip, which pushes out whatever noise or a failed
 * transfer has left in the chain.
 */
void max7219_bus_write(struct max7219_bus *bus, const struct max7219_frame *frames)
{
	u8 len = 0;

	for (unsigned int module = 0; module < bus->modules; module++)
		len = max(len, frames[module].len);

	for (unsigned int i = 0; i < len; i++) {
		textdisp_bus_set(&bus->io, bus->load, true);
		for (unsigned int module = 0; module < bus->modules; module++)
			textdisp_bus_shift(&bus->io, &bus->serial, bitrev16(frames[module].word[i]),
					   WORD_BITS, 0);
		textdisp_bus_set(&bus->io, bus->serial.clock, false);
		textdisp_bus_edge(&bus->io, bus->load, false, bus->serial.low_ns);
	}
}
