/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Writes to a chip on I2C, within what its adapter can do. These are inline so
 * that the core needs no I2C.
 */
#ifndef TEXTDISP_I2C_H
#define TEXTDISP_I2C_H

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>

/* With its acknowledge */
#define TEXTDISP_I2C_BYTE_BITS	9
/* Other chips wait for the bus no longer than this. */
#define TEXTDISP_I2C_HOLD_MS	10
/* The data that fit into that time; the address, the start and the stop take less than 2 bytes. */
#define TEXTDISP_I2C_BYTES(hz)	((hz) / 1000 * TEXTDISP_I2C_HOLD_MS / TEXTDISP_I2C_BYTE_BITS - 2)
#define TEXTDISP_I2C_MAX_BYTES	TEXTDISP_I2C_BYTES(I2C_MAX_STANDARD_MODE_FREQ)

/* The adapter that drives the wires, before any multiplexer */
static inline struct i2c_adapter *textdisp_i2c_root(const struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return adapter;
}

/* The clock of the bus. If nobody states it, the faster of the two usual ones is the safe guess. */
static inline u32 textdisp_i2c_hz(const struct i2c_client *client)
{
	struct device *dev = &textdisp_i2c_root(client)->dev;
	u32 hz = 0;

	if (device_property_read_u32(dev, "clock-frequency", &hz) && dev->parent)
		device_property_read_u32(dev->parent, "clock-frequency", &hz);

	return hz >= 1000 && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ ? hz : I2C_MAX_FAST_MODE_FREQ;
}

/* Returns the most bytes for one write, or an error if that is below the @least of 1 or 2. */
static inline int textdisp_i2c_room(struct device *dev, const struct i2c_client *client, int least)
{
	const struct i2c_adapter_quirks *quirks = textdisp_i2c_root(client)->quirks;
	u32 can = i2c_get_functionality(client->adapter);
	int hz = min_t(u32, textdisp_i2c_hz(client), I2C_MAX_STANDARD_MODE_FREQ);
	int room = max(TEXTDISP_I2C_BYTES(hz), least);

	if (quirks && quirks->max_write_len)
		room = min_t(int, room, quirks->max_write_len);

	if (!(can & I2C_FUNC_I2C)) {
		if (!(can & I2C_FUNC_SMBUS_WRITE_BYTE))
			room = 0;
		else if (!(can & I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
			room = 1;
		else if (!(can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
			room = min(room, 2);
		else
			room = min(room, 1 + I2C_SMBUS_BLOCK_MAX);
	}

	if (room < least)
		return dev_err_probe(dev, -EOPNOTSUPP, "its I2C adapter cannot write %s\n",
				     least > 1 ? "two bytes in a row" : "a byte");

	return room;
}

/* Returns 0 or an error, which is -ENXIO if the chip did not answer. */
static inline int textdisp_i2c_write(const struct i2c_client *client, const u8 *bytes, int len)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		ret = i2c_master_send(client, bytes, len);
	else if (len == 1)
		ret = i2c_smbus_write_byte(client, bytes[0]);
	else if (len == 2)
		ret = i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	else
		ret = i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);

	/* That is how a Raspberry Pi's adapter says it. */
	return ret == -EREMOTEIO ? -ENXIO : min(ret, 0);
}

#endif
