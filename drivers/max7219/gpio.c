// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219's serial bus on GPIO lines. Words go high bit first, and DIN is sampled
 * as CLK rises. Half a period of the fastest clock, 50 ns, covers every other limit:
 * 50 ns for a pulse of LOAD, and 25 ns for the set-up of DIN and of a MAX7221's CS.
 */
#include <linux/bitrev.h>

#include "bus.h"

#define WORD_BITS	16

struct max7219_gpio {
	struct max7219_bus bus;
	struct textdisp_bus io;
	struct textdisp_serial serial;
	struct gpio_desc *load;
};

static int max7219_gpio_write(struct max7219_bus *bus, const struct max7219_frame *frames,
			      unsigned int modules, unsigned int loads)
{
	struct max7219_gpio *gpio = container_of(bus, struct max7219_gpio, bus);
	struct textdisp_bus *io = &gpio->io;

	textdisp_bus_begin(io);
	for (unsigned int i = 0; i < loads; i++) {
		textdisp_bus_set(io, gpio->load, true);
		for (unsigned int module = 0; module < modules; module++)
			textdisp_bus_shift(io, &gpio->serial, bitrev16(frames[module].word[i]),
					   WORD_BITS, 0);
		textdisp_bus_set(io, gpio->serial.clock, false);
		textdisp_bus_edge(io, gpio->load, false, gpio->serial.low_ns);
	}

	return io->error;
}

struct max7219_bus *max7219_gpio_bus(struct device *dev)
{
	struct max7219_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.write = max7219_gpio_write;
	ret = textdisp_read_clock(dev, MAX7219_DEFAULT_HZ, MAX7219_MAX_HZ, &gpio->serial);

	/* LOAD first: while it rests, the other lines change no register. */
	if (ret >= 0)
		ret = textdisp_get_gpios(dev, "load", GPIOD_OUT_LOW, &gpio->load, 1, 1);
	if (ret >= 0)
		ret = textdisp_get_gpios(dev, "clk", GPIOD_OUT_LOW, &gpio->serial.clock, 1, 1);
	if (ret >= 0)
		ret = textdisp_get_gpios(dev, "din", GPIOD_OUT_LOW, &gpio->serial.data, 1, 1);

	return ret < 0 ? ERR_PTR(ret) : &gpio->bus;
}
