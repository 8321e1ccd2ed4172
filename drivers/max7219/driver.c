// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Maxim MAX7219 and MAX7221 LED drivers, alone or in a chain, on GPIO lines.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "bus.h"

/* The datasheet gives no time for the power-on reset. This lets a switched supply settle. */
#define POWER_UP_MS	10

struct max7219 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	struct max7219_bus bus;
	struct max7219_state held[TEXTDISP_MAX_MODULES];
};

static int max7219_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
			enum textdisp_resend resend)
{
	struct max7219 *mx = container_of(chip, struct max7219, chip);
	struct max7219_frame frames[TEXTDISP_MAX_MODULES];
	u8 level = picture->on ? picture->brightness : 0;

	for (unsigned int module = 0; module < mx->bus.modules; module++)
		max7219_encode(&mx->held[module], picture->outputs + module * MAX7219_DIGITS, level,
			       resend != TEXTDISP_SEND_CHANGES, &frames[module]);

	textdisp_bus_begin(&mx->bus.io);
	max7219_bus_write(&mx->bus, frames);

	return mx->bus.io.error;
}

/* A picture has a byte for each digit. */
static unsigned int max7219_output(unsigned int digit, unsigned int segment)
{
	return digit * MAX7219_SEGMENTS + segment + 1;
}

static int max7219_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	if (cells[0] >= wiring->modules * MAX7219_DIGITS || cells[1] >= MAX7219_SEGMENTS)
		return -EINVAL;

	return max7219_output(cells[0], cells[1]);
}

/* The common module has DIG0 at the right. */
static int max7219_read_panel(struct max7219 *mx, struct textdisp *td)
{
	struct textdisp_wiring *wiring = &mx->wiring;

	wiring->modules = mx->bus.modules;
	wiring->stride = MAX7219_DIGITS * MAX7219_SEGMENTS;
	wiring->cells = 2;
	wiring->output = max7219_find_output;
	wiring->width = MAX7219_DIGITS;
	for (int i = 0; i < MAX7219_DIGITS; i++)
		textdisp_wire_digit(&wiring->digit[i], max7219_output(MAX7219_DIGITS - 1 - i, 0),
				    true);

	return textdisp_use_segments(td, wiring, NULL);
}

static int max7219_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp *td;
	struct max7219 *mx;
	int err;

	mx = devm_kzalloc(dev, sizeof(*mx), GFP_KERNEL);
	if (!mx)
		return -ENOMEM;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	err = max7219_bus_probe(&mx->bus, dev);
	if (err)
		return err;

	err = max7219_read_panel(mx, td);
	if (err)
		return err;

	mx->chip.show = max7219_show;
	mx->chip.power_up_ms = POWER_UP_MS;
	mx->chip.max_brightness = MAX7219_LEVELS;

	return devm_textdisp_register(td, &mx->chip);
}

static const struct of_device_id max7219_of_match[] = {
	{ .compatible = "maxim,max7219" },
	{ .compatible = "maxim,max7221" },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_of_match);

static struct platform_driver max7219_driver = {
	.probe = max7219_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "max7219",
		.of_match_table = max7219_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(max7219_driver);

MODULE_DESCRIPTION("MAX7219 and MAX7221 LED drivers on GPIO lines");
MODULE_LICENSE("GPL");
