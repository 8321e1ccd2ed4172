// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PT6961's serial bus. Bytes go low bit first. DIN is sampled as CLK
 * rises and DOUT changes as it falls. The shortest pulse of CLK is longer than
 * DIN's set-up and hold times, so DIN can change together with the fall.
 */
#include <linux/minmax.h>

#include "bus.h"

#define DEFAULT_HZ	1000000
#define CLK_TO_STB_NS	1000
#define STB_PULSE_NS	1000
/* DOUT lets go within 300 ns; then a pull-up of 10 kΩ has to charge some 100 pF. */
#define DOUT_VALID_NS	2000

int pt6961_bus_probe(struct pt6961_bus *bus, struct device *dev)
{
	int ret;

	ret = textdisp_read_clock(dev, DEFAULT_HZ, bus->part->max_hz, &bus->serial);
	if (ret)
		return ret;

	/* STB first: once it is released, the chip ignores the other lines. */
	ret = textdisp_get_gpios(dev, "stb", GPIOD_OUT_LOW, bus->stb, 1, ARRAY_SIZE(bus->stb));
	if (ret < 0)
		return ret;
	bus->modules = ret;

	ret = textdisp_get_gpios(dev, "clk", GPIOD_OUT_HIGH, &bus->serial.clock, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "din", GPIOD_OUT_LOW, &bus->serial.data, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "dout", GPIOD_IN, &bus->dout, 0, 1);

	return min(ret, 0);
}

/* Ends whatever a failed transfer left unfinished. */
void pt6961_bus_idle(struct pt6961_bus *bus)
{
	textdisp_bus_hold(&bus->io, bus->serial.clock, CLK_TO_STB_NS);
	for (unsigned int module = 0; module < bus->modules; module++)
		textdisp_bus_edge(&bus->io, bus->stb[module], false, STB_PULSE_NS);
	textdisp_bus_edge(&bus->io, bus->serial.clock, true, bus->serial.high_ns);
	textdisp_bus_turn(&bus->io, bus->serial.data, false);
}

void pt6961_bus_write(struct pt6961_bus *bus, unsigned int module, const u16 *frame,
		      unsigned int len)
{
	for (unsigned int i = 0; i < len; i++) {
		bool last = i + 1 == len || frame[i + 1] & PT6961_COMMAND;

		if (frame[i] & PT6961_COMMAND)
			textdisp_bus_set(&bus->io, bus->stb[module], true);
		textdisp_bus_shift(&bus->io, &bus->serial, frame[i], BITS_PER_BYTE,
				   last ? CLK_TO_STB_NS : 0);
		if (last)
			textdisp_bus_edge(&bus->io, bus->stb[module], false, STB_PULSE_NS);
	}
}

static u8 pt6961_bus_receive(struct pt6961_bus *bus)
{
	u8 byte = 0;

	for (int i = 0; i < 8; i++) {
		textdisp_bus_edge(&bus->io, bus->serial.clock, false,
				  max_t(unsigned int, bus->serial.low_ns, DOUT_VALID_NS));
		byte |= textdisp_bus_get(&bus->io, bus->dout ?: bus->serial.data) << i;
		textdisp_bus_edge(&bus->io, bus->serial.clock, true, bus->serial.high_ns);
	}

	return byte;
}

/* Leaves the chip set for writing, as every frame expects. */
static void pt6961_bus_read(struct pt6961_bus *bus, unsigned int module, u16 keys[PT6961_KEY_ROWS])
{
	static const u16 back_to_writing = PT6961_COMMAND | PT6961_CMD_WRITE;
	u8 bytes[PT6961_KEY_BYTES];

	textdisp_bus_set(&bus->io, bus->stb[module], true);
	textdisp_bus_shift(&bus->io, &bus->serial, PT6961_CMD_READ_KEYS, BITS_PER_BYTE,
			   bus->part->read_wait_ns);
	if (!bus->dout)
		textdisp_bus_turn(&bus->io, bus->serial.data, true);

	for (int i = 0; i < DIV_ROUND_UP(bus->part->key_columns, 2); i++)
		bytes[i] = pt6961_bus_receive(bus);

	textdisp_bus_hold(&bus->io, bus->serial.clock, CLK_TO_STB_NS);
	textdisp_bus_edge(&bus->io, bus->stb[module], false, STB_PULSE_NS);
	if (!bus->dout)
		textdisp_bus_turn(&bus->io, bus->serial.data, false);

	pt6961_bus_write(bus, module, &back_to_writing, 1);

	pt6961_decode_keys(bus->part, bytes, keys);
}

/* Reads the keys of each module, between two frames. -EAGAIN: the chips are not set up. */
int pt6961_bus_read_keys(struct pt6961_bus *bus, struct textdisp *td, u16 keys[][PT6961_KEY_ROWS])
{
	int err;

	if (!textdisp_borrow_chip(td))
		return -EAGAIN;

	textdisp_bus_begin(&bus->io);
	for (unsigned int module = 0; module < bus->modules; module++)
		pt6961_bus_read(bus, module, keys[module]);
	err = bus->io.error;
	textdisp_return_chip(td, err);

	return err;
}
