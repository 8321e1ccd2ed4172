// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backpack as an I2C device. One that was made by its name is a display. One
 * from the device tree only waits for the display's node to name it, as programs
 * look for that node at /auxdisplay.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>

#include "../compat.h"
#include "../core/board/i2c.h"
#include "display.h"
#include "i2c.h"

static const struct ltn111_defaults ltn111_1602 = { &ltn111_part_hd44780, 16, 2 };
static const struct ltn111_defaults ltn111_2004 = { &ltn111_part_hd44780, 20, 4 };

static const struct i2c_device_id ltn111_i2c_ids[] = {
	{ "lcd1602-i2c", (kernel_ulong_t)&ltn111_1602 },
	{ "lcd2004-i2c", (kernel_ulong_t)&ltn111_2004 },
	{ "ltn111-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ltn111_i2c_ids);

static const struct of_device_id ltn111_i2c_of_match[] = {
	{ .compatible = "philips,ltn111-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, ltn111_i2c_of_match);

static int ltn111_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(ltn111_i2c_ids, client);
	struct device *dev = &client->dev;
	struct ltn111_bus *bus;
	struct textdisp *td;

	if (!id || !id->driver_data)
		return 0;

	td = devm_textdisp_alloc_named(dev, id->name);
	if (IS_ERR(td))
		return PTR_ERR(td);

	bus = ltn111_backpack_bus(dev, client);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return ltn111_add_display(dev, td, bus, (const struct ltn111_defaults *)id->driver_data);
}

static void ltn111_i2c_shutdown(struct i2c_client *client)
{
	textdisp_shutdown(&client->dev);
}

static struct i2c_driver ltn111_i2c_driver = {
	.compat_i2c_probe = ltn111_i2c_probe,
	.shutdown = ltn111_i2c_shutdown,
	.id_table = ltn111_i2c_ids,
	.driver = {
		.name = "ltn111",
		.of_match_table = ltn111_i2c_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};

static void ltn111_put_client(void *dev)
{
	put_device(dev);
}

static int ltn111_link_client(struct device *dev, struct i2c_client *client)
{
	if (!client)
		return dev_err_probe(dev, -EPROBE_DEFER, LTN111_BACKPACK " is on no bus yet\n");

	if (devm_add_action_or_reset(dev, ltn111_put_client, &client->dev))
		return -ENOMEM;

	if (client->dev.driver != &ltn111_i2c_driver.driver)
		return dev_err_probe(dev, -EPROBE_DEFER, LTN111_BACKPACK ": %s is not ours\n",
				     dev_name(&client->dev));

	/* The client goes with its adapter, so only the adapter's device can bring us back. */
	return textdisp_link(dev, LTN111_BACKPACK, textdisp_i2c_root(client)->dev.parent) ?:
	       textdisp_link(dev, LTN111_BACKPACK, &client->dev);
}

struct ltn111_bus *ltn111_find_backpack(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), LTN111_BACKPACK, 0);
	struct i2c_client *client;
	int err;

	if (!node) {
		err = dev_err_probe(dev, -EINVAL, "%s names no node; is its address used twice?\n",
				    LTN111_BACKPACK);
		return ERR_PTR(err);
	}

	client = of_find_i2c_device_by_node(node);
	of_node_put(node);
	err = ltn111_link_client(dev, client);

	return err ? ERR_PTR(err) : ltn111_backpack_bus(dev, client);
}

int ltn111_i2c_register(void)
{
	return i2c_add_driver(&ltn111_i2c_driver);
}

void ltn111_i2c_unregister(void)
{
	i2c_del_driver(&ltn111_i2c_driver);
}
