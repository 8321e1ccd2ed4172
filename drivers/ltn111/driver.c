// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Philips LTN111 and other character LCDs with an HD44780, on GPIO lines.
 */
#include <linux/log2.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "frame.h"

#define POWER_UP_MS	40
#define DEFAULT_COLUMNS	16

struct ltn111 {
	struct textdisp_chip chip;
	struct ltn111_bus bus;
	struct ltn111_glass glass;
	struct gpio_desc *backlight;
	bool lit;
	struct ltn111_state held;
	u16 frame[LTN111_FRAME_MAX];
};

static int ltn111_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct ltn111 *ltn = container_of(chip, struct ltn111, chip);
	bool all = resend != TEXTDISP_SEND_CHANGES, lit = picture->brightness;
	unsigned int len = ltn111_encode(&ltn->glass, &ltn->held, picture, resend, ltn->frame);

	textdisp_bus_begin(&ltn->bus.io);
	if (all)
		ltn111_bus_idle(&ltn->bus);
	ltn111_bus_write(&ltn->bus, ltn->frame, len);

	if (ltn->backlight && (all || lit != ltn->lit))
		textdisp_bus_edge(&ltn->bus.io, ltn->backlight, lit, 0);
	ltn->lit = lit;

	return ltn->bus.io.error;
}

static int ltn111_read_addressing(struct device *dev, struct ltn111_glass *glass)
{
	const char *addressing = "";

	glass->split = glass->rows == 1;
	glass->linear = glass->columns <= LTN111_LINE_CELLS;
	if (!device_property_present(dev, "philips,addressing"))
		return 0;

	device_property_read_string(dev, "philips,addressing", &addressing);
	if (!strcmp(addressing, "split") && glass->split)
		glass->linear = false;
	else if (!strcmp(addressing, "linear") && glass->linear)
		glass->split = false;
	else
		return dev_err_probe(dev, -EINVAL,
				     "philips,addressing = \"%s\" is not \"split\" (one row) or \"linear\" (up to %d columns)\n",
				     addressing, LTN111_LINE_CELLS);

	return 0;
}

static int ltn111_read_glass(struct device *dev, struct ltn111_glass *glass)
{
	int err;

	glass->rows = 1;
	err = textdisp_read_u32(dev, "display-height-chars", 1, TEXTDISP_LCD_ROWS, &glass->rows);
	if (err)
		return err;

	/* Three rows take the room of four. */
	glass->columns = DEFAULT_COLUMNS;
	err = textdisp_read_u32(dev, "display-width-chars", 1,
				TEXTDISP_LCD_CELLS / roundup_pow_of_two(glass->rows),
				&glass->columns);
	if (err)
		return err;

	return ltn111_read_addressing(dev, glass);
}

static int ltn111_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp *td;
	struct ltn111 *ltn;
	int err;

	ltn = devm_kzalloc(dev, sizeof(*ltn), GFP_KERNEL);
	if (!ltn)
		return -ENOMEM;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	err = ltn111_read_glass(dev, &ltn->glass);
	if (err)
		return err;

	err = textdisp_read_rom(dev, "philips,character-rom", &ltn->chip.rom);
	if (err)
		return err;

	err = ltn111_bus_probe(&ltn->bus, dev);
	if (err)
		return err;

	err = textdisp_get_gpios(dev, "backlight", GPIOD_OUT_LOW, &ltn->backlight, 0, 1);
	if (err < 0)
		return err;

	ltn->glass.wide = ltn->bus.width == LTN111_DATA_LINES;
	ltn->chip.show = ltn111_show;
	ltn->chip.power_up_ms = POWER_UP_MS;
	ltn->chip.max_brightness = 1;
	ltn->chip.takes_pwm = true;
	ltn->chip.columns = ltn->glass.columns;
	ltn->chip.rows = ltn->glass.rows;
	ltn->chip.backlight = ltn->backlight;

	return devm_textdisp_register(td, &ltn->chip);
}

static const struct of_device_id ltn111_of_match[] = {
	{ .compatible = "philips,ltn111" },
	{ }
};
MODULE_DEVICE_TABLE(of, ltn111_of_match);

static struct platform_driver ltn111_driver = {
	.probe = ltn111_probe,
	.shutdown = textdisp_shutdown,
	.driver = {
		.name = "ltn111",
		.of_match_table = ltn111_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(ltn111_driver);

MODULE_DESCRIPTION("Philips LTN111 character LCD, on GPIO lines");
MODULE_LICENSE("GPL");
