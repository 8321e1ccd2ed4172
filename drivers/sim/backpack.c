// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter of 100 kHz with a PCF8574 on it, as on an LCD's backpack. The
 * chip's pins and its supply are lines of a simulated GPIO controller, so any
 * model can be plugged in behind it.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define PINS		8
#define BIT_US		10
#define BYTE_BITS	9	/* with its acknowledge */

/**
 * struct backpack - the bus and its one chip; the adapter's lock guards it
 * @adapter: the bus
 * @pins: P0 to P7
 * @supply: of whatever is behind them
 * @address: the chip's, or 0 while it is unplugged
 * @latch: what was last written to it
 * @busy_us: for how long the bus has been held
 */
struct backpack {
	struct i2c_adapter adapter;
	struct gpio_descs *pins;
	struct gpio_desc *supply;
	u8 address;
	unsigned long latch;
	u32 busy_us;
};

static void backpack_clock(struct backpack *pack, unsigned int bits)
{
	pack->busy_us += bits * BIT_US;
	usleep_range(bits * BIT_US, bits * BIT_US);
}

static void backpack_latch(struct backpack *pack, u8 byte)
{
	pack->latch = byte;
	gpiod_set_array_value_cansleep(PINS, pack->pins->desc, NULL, &pack->latch);
}

/* A start and a stop take the time of a bit each. Each byte is on the pins at its acknowledge. */
static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct backpack *pack = container_of(adapter, struct backpack, adapter);
	int ret = count;

	for (struct i2c_msg *msg = messages; msg < messages + count && ret > 0; msg++) {
		backpack_clock(pack, 1 + BYTE_BITS);
		if (msg->addr != pack->address)
			ret = -EREMOTEIO;	/* as a Raspberry Pi's adapter has it */

		for (int i = 0; i < msg->len && ret > 0; i++) {
			backpack_clock(pack, BYTE_BITS);
			if (msg->flags & I2C_M_RD)
				msg->buf[i] = pack->latch;
			else
				backpack_latch(pack, msg->buf[i]);
		}
	}
	backpack_clock(pack, 1);

	return ret;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

/* Takes the board off the bus and, unless @address is 0, plugs it in there. Its pins start high. */
static int backpack_plug(void *data, u64 address)
{
	struct backpack *pack = data;

	i2c_lock_bus(&pack->adapter, I2C_LOCK_SEGMENT);
	gpiod_set_value_cansleep(pack->supply, 0);
	backpack_latch(pack, 0);
	pack->address = address;
	if (address) {
		backpack_latch(pack, 0xff);
		gpiod_set_value_cansleep(pack->supply, 1);
	}
	i2c_unlock_bus(&pack->adapter, I2C_LOCK_SEGMENT);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(backpack_plug_fops, NULL, backpack_plug, "%llu\n");

static void backpack_remove_debugfs(void *dir)
{
	debugfs_remove(dir);
}

static int backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct backpack *pack;
	struct dentry *dir;
	int err;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	pack->pins = devm_gpiod_get_array(dev, "pin", GPIOD_OUT_LOW);
	if (IS_ERR(pack->pins))
		return PTR_ERR(pack->pins);
	if (pack->pins->ndescs != PINS)
		return -EINVAL;

	pack->supply = devm_gpiod_get(dev, "supply", GPIOD_OUT_LOW);
	if (IS_ERR(pack->supply))
		return PTR_ERR(pack->supply);

	pack->adapter.owner = THIS_MODULE;
	pack->adapter.algo = &backpack_algorithm;
	pack->adapter.dev.parent = dev;
	pack->adapter.dev.of_node = dev->of_node;
	strscpy(pack->adapter.name, dev_name(dev), sizeof(pack->adapter.name));
	err = devm_i2c_add_adapter(dev, &pack->adapter);
	if (err)
		return err;

	dir = debugfs_create_dir("textdisp-backpack", NULL);
	debugfs_create_file_unsafe("address", 0200, dir, pack, &backpack_plug_fops);
	debugfs_create_u32("busy-us", 0644, dir, &pack->busy_us);

	return devm_add_action_or_reset(dev, backpack_remove_debugfs, dir);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "gpio-auxdisplay-sim-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct platform_driver backpack_driver = {
	.probe = backpack_probe,
	.driver = {
		.name = "textdisp-backpack",
		.of_match_table = backpack_of_match,
	},
};
module_platform_driver(backpack_driver);

MODULE_DESCRIPTION("Simulated I2C backpack of a character LCD");
MODULE_LICENSE("GPL");
