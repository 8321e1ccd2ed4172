// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C bus of a controller that has a child node "i2c". A chip gets each byte at
 * the exact time of its acknowledge, and the caller then sleeps until the stop.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define BYTE_BITS	9	/* with its acknowledge */

/**
 * struct sim_i2c - the bus; the adapter's lock guards it
 * @adapter: as the kernel sees it
 * @quirks: its limit on the length of a write
 * @sim: the controller that has its chips
 * @smbus: all that it can do if it has only SMBus, or 0
 * @bit_ns: the period of its clock
 * @now: how far the transfer has got, on the kernel's clock
 * @busy_us: for how long the bus has been held
 * @longest_us: the most for one transfer
 * @fail_in: the byte with this number, from 1, is not acknowledged; 0 for none
 */
struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim *sim;
	u32 smbus;
	u32 bit_ns;
	s64 now;
	u32 busy_us;
	u32 longest_us;
	u32 fail_in;
};

/* A PCF8574 has no registers: each byte is on its pins. */
static void sim_pcf8574_write(struct sim_chip *chip, u8 byte)
{
	for (int pin = SIM_VDD + 1; pin < SIM_PINS; pin++)
		if (chip->line[pin])
			sim_chip_set_pin(chip, pin, byte & chip->line[pin]);
}

static u8 sim_pcf8574_read(struct sim_chip *chip)
{
	u8 byte = U8_MAX;

	for (int pin = SIM_VDD + 1; pin < SIM_PINS; pin++)
		if (!sim_level(chip, pin))
			byte &= ~chip->line[pin];

	return byte;
}

/* A stray pulse changes one bit of a byte. */
static void sim_i2c_write(struct sim_chip *chip, unsigned int index, u8 byte)
{
	enum sim_fault fault = sim_chip_count_edge(chip);

	chip->counts.clocks += BYTE_BITS;
	if (fault == SIM_STRAY)
		byte ^= BIT(chip->counts.edges % 8);
	else if (fault == SIM_CUT)
		sim_chip_cut_power(chip);

	if (fault != SIM_LOSE && chip->model->write(chip, index, byte))
		sim_chip_film(chip);
}

/* The @index of the address is -1. Returns whether any chip acknowledges. */
static bool sim_i2c_byte(struct sim_i2c *bus, struct i2c_msg *msg, int index)
{
	struct sim_chip *chip;
	bool answered = false;

	bus->now += BYTE_BITS * bus->bit_ns;
	if (bus->fail_in && !--bus->fail_in)
		return false;

	list_for_each_entry(chip, &bus->sim->chips, entry) {
		if (!chip->address || chip->address != msg->addr || !sim_level(chip, SIM_VDD))
			continue;

		answered = true;
		sim_chip_set_clock(chip, bus->now);
		if (index < 0)
			chip->counts.selects++;
		else if (msg->flags & I2C_M_RD)
			msg->buf[index] = (chip->model->read ?: sim_pcf8574_read)(chip);
		else if (chip->model->write)
			sim_i2c_write(chip, index, msg->buf[index]);
		else
			sim_pcf8574_write(chip, msg->buf[index]);
	}

	return answered;
}

/* A start and a stop take the time of a bit each. */
static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_i2c *bus = container_of(adapter, struct sim_i2c, adapter);
	s64 start = ktime_get_ns();
	bool answered = true;
	u32 us;

	bus->now = start + bus->bit_ns;
	spin_lock(&bus->sim->lock);
	for (struct i2c_msg *msg = messages; msg < messages + count && answered; msg++) {
		for (int index = -1; index < msg->len && answered; index++)
			answered = sim_i2c_byte(bus, msg, index);
		bus->now += bus->bit_ns;
	}
	spin_unlock(&bus->sim->lock);

	us = div_u64(bus->now - start, NSEC_PER_USEC);
	bus->busy_us += us;
	bus->longest_us = max(bus->longest_us, us);
	us = max_t(s64, ktime_us_delta(bus->now, ktime_get()), 0) + 1;
	usleep_range(us, us + 1);

	/* That is the error of a Raspberry Pi's adapter. */
	return answered ? count : -EREMOTEIO;
}

static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *bus = container_of(adapter, struct sim_i2c, adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };

	if (direction != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE_DATA && bus->smbus & I2C_FUNC_SMBUS_WRITE_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   bus->smbus & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return min(sim_i2c_transfer(adapter, &msg, 1), 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_i2c, adapter)->smbus ?:
	       I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

static void sim_i2c_put_node(void *node)
{
	of_node_put(node);
}

static void sim_i2c_remove_files(void *dir)
{
	debugfs_remove(dir);
}

int sim_add_i2c(struct sim *sim)
{
	struct device_node *node = of_get_child_by_name(dev_of_node(sim->dev), "i2c");
	u32 hz = I2C_MAX_FAST_MODE_FREQ, max_len = 0;
	struct sim_i2c *bus;
	struct dentry *dir;
	int err;

	if (!node)
		return 0;

	err = devm_add_action_or_reset(sim->dev, sim_i2c_put_node, node);
	if (err)
		return err;

	bus = devm_kzalloc(sim->dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	of_property_read_u32(node, "clock-frequency", &hz);
	of_property_read_u32(node, "max-write-length", &max_len);
	of_property_read_u32(node, "smbus-only", &bus->smbus);
	bus->sim = sim;
	bus->bit_ns = (u32)NSEC_PER_SEC / max(hz, 1000U);
	bus->quirks.max_write_len = max_len;
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = bus->smbus ? &sim_smbus_algorithm : &sim_i2c_algorithm;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = sim->dev;
	device_set_node(&bus->adapter.dev, of_fwnode_handle(node));
	strscpy(bus->adapter.name, dev_name(sim->dev), sizeof(bus->adapter.name));

	dir = debugfs_create_dir("i2c", sim->dir);
	debugfs_create_u32("busy-us", 0644, dir, &bus->busy_us);
	debugfs_create_u32("longest-us", 0644, dir, &bus->longest_us);
	debugfs_create_u32("fail-in", 0644, dir, &bus->fail_in);

	return devm_add_action_or_reset(sim->dev, sim_i2c_remove_files, dir) ?:
	       devm_i2c_add_adapter(sim->dev, &bus->adapter);
}
