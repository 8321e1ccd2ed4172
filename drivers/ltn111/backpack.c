// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LCD's bus behind a PCF8574, which puts each byte of a write on its pins.
 * A nibble is a byte with E high and the same with E low. The time from one byte
 * to the next is the only delay within a write, so a fast bus repeats some.
 */
#include <linux/bits.h>
#include <linux/math.h>
#include <linux/string.h>

#include "../core/board/i2c.h"
#include "bus.h"

#define PINS_PROPERTY	"philips,backpack-pins"

/* In the order of that property. Nearly all boards have them on P0 to P7 like this. */
enum { PIN_RS, PIN_RW, PIN_E, PIN_LIGHT, PIN_D4, PINS = PIN_D4 + 4 };

/**
 * struct ltn111_backpack - a PCF8574 in front of a controller
 * @bus: what the display sees of it
 * @client: the chip
 * @pin: the bit of each signal
 * @light_is_low: the backlight is on while its pin is low
 * @byte_ns: the least time between two bytes
 * @room: the most bytes in a write
 * @error: the first since the picture was begun
 * @pins: their levels after the last byte
 * @busy_ns: for how long after that the controller may still be busy
 * @len: bytes that are yet to be written
 * @bytes: those
 */
struct ltn111_backpack {
	struct ltn111_bus bus;
	struct i2c_client *client;
	u8 pin[PINS];
	bool light_is_low;
	int byte_ns;
	int room;
	int error;
	u8 pins;
	int busy_ns;
	int len;
	u8 bytes[TEXTDISP_I2C_MAX_BYTES];
};

static void ltn111_backpack_flush(struct ltn111_backpack *pack)
{
	if (pack->len && !pack->error)
		pack->error = textdisp_i2c_write(pack->client, pack->bytes, pack->len);
	pack->len = 0;
}

/* The bus is free for other chips meanwhile. */
static void ltn111_backpack_pause(struct ltn111_backpack *pack, unsigned int ns)
{
	ltn111_backpack_flush(pack);
	if (!pack->error)
		textdisp_sleep_until(ktime_add_ns(ktime_get(), ns));
	pack->busy_ns = 0;
}

/* Adds a byte in which the pins of @mask have these @levels, and the others stay. */
static void ltn111_backpack_put(struct ltn111_backpack *pack, u8 mask, u8 levels)
{
	if (pack->len == pack->room)
		ltn111_backpack_flush(pack);

	pack->pins = (pack->pins & ~mask) | (levels & mask);
	pack->bytes[pack->len++] = pack->pins;
	pack->busy_ns = max(pack->busy_ns - pack->byte_ns, 0);
}

static void ltn111_backpack_begin(struct ltn111_bus *bus, bool all, bool lit)
{
	struct ltn111_backpack *pack = container_of(bus, struct ltn111_backpack, bus);
	u8 light = lit != pack->light_is_low ? pack->pin[PIN_LIGHT] : 0;
	bool was_unplugged = pack->error == -ENXIO;

	pack->error = 0;
	if (all) {
		/* All pins are high at power-up, which is a read. E alone falls to end it. */
		ltn111_backpack_put(pack, U8_MAX,
				    ~(pack->pin[PIN_E] | pack->pin[PIN_LIGHT]) | light);
		ltn111_backpack_put(pack, U8_MAX, light);
		ltn111_backpack_pause(pack, was_unplugged ? bus->power_up_ms * NSEC_PER_MSEC :
							    bus->slow_ns);
	} else if ((pack->pins & pack->pin[PIN_LIGHT]) != light) {
		ltn111_backpack_put(pack, pack->pin[PIN_LIGHT], light);
	}
}

static void ltn111_backpack_strobe(struct ltn111_backpack *pack, u8 nibble)
{
	u8 mask = pack->pin[PIN_E], levels = mask;

	for (int i = 0; i < 4; i++) {
		mask |= pack->pin[PIN_D4 + i];
		levels |= nibble & BIT(i) ? pack->pin[PIN_D4 + i] : 0;
	}

	ltn111_backpack_put(pack, mask, levels);
	ltn111_backpack_put(pack, pack->pin[PIN_E], 0);
}

static void ltn111_backpack_write(struct ltn111_bus *bus, unsigned int controller, const u16 *frame,
				  unsigned int len)
{
	struct ltn111_backpack *pack = container_of(bus, struct ltn111_backpack, bus);

	for (; len--; frame++) {
		u8 rs = *frame & LTN111_DATA ? pack->pin[PIN_RS] : 0;

		/* RS must be steady before E rises. */
		while ((pack->pins & pack->pin[PIN_RS]) != rs || pack->busy_ns > pack->byte_ns)
			ltn111_backpack_put(pack, pack->pin[PIN_RS], rs);

		ltn111_backpack_strobe(pack, *frame >> 4);
		if (!(*frame & LTN111_SINGLE))
			ltn111_backpack_strobe(pack, *frame);

		pack->busy_ns = ltn111_execution_ns(bus, *frame);
		if (pack->busy_ns > bus->fast_ns)
			ltn111_backpack_pause(pack, pack->busy_ns);
	}
}

static int ltn111_backpack_end(struct ltn111_bus *bus)
{
	struct ltn111_backpack *pack = container_of(bus, struct ltn111_backpack, bus);

	ltn111_backpack_flush(pack);

	return pack->error;
}

static int ltn111_backpack_read_pins(struct ltn111_backpack *pack, struct device *dev)
{
	u32 numbers[PINS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	u8 used = 0;

	if (device_property_present(dev, PINS_PROPERTY) &&
	    (device_property_count_u32(dev, PINS_PROPERTY) != PINS ||
	     device_property_read_u32_array(dev, PINS_PROPERTY, numbers, PINS)))
		return dev_err_probe(dev, -EINVAL, PINS_PROPERTY " must be %d numbers\n", PINS);

	for (int i = 0; i < PINS; i++) {
		if (numbers[i] >= PINS || used & BIT(numbers[i]))
			return dev_err_probe(dev, -EINVAL, PINS_PROPERTY ": P%u %s\n", numbers[i],
					     numbers[i] < PINS ? "is used twice" :
								 "does not exist");

		pack->pin[i] = BIT(numbers[i]);
		used |= pack->pin[i];
	}

	pack->light_is_low = device_property_present(dev, "philips,backlight-active-low");

	return 0;
}

struct ltn111_bus *ltn111_backpack_bus(struct device *dev, struct i2c_client *client)
{
	struct ltn111_backpack *pack;
	int err;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->bus = (struct ltn111_bus){
		.begin = ltn111_backpack_begin,
		.write = ltn111_backpack_write,
		.end = ltn111_backpack_end,
		.width = 4,
		.controllers = 1,
		.backlight = true,
	};
	pack->client = client;
	pack->byte_ns = (u32)NSEC_PER_SEC / textdisp_i2c_hz(client) * TEXTDISP_I2C_BYTE_BITS;

	pack->room = textdisp_i2c_room(dev, client, 1);
	err = min(pack->room, 0) ?: ltn111_backpack_read_pins(pack, dev);

	return err ? ERR_PTR(err) : &pack->bus;
}
