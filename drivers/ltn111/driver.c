// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Philips LTN111 and other character LCDs with an HD44780 or a WS0010, on GPIO lines.
 */
#include <linux/log2.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "frame.h"

#define DEFAULT_COLUMNS	16

struct ltn111 {
	struct textdisp_chip chip;
	struct ltn111_bus bus;
	struct ltn111_glass glass[LTN111_CONTROLLERS];
	struct gpio_desc *backlight;
	bool lit;
	struct ltn111_state held[LTN111_CONTROLLERS];
	u16 frame[LTN111_FRAME_MAX];
};

static int ltn111_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct ltn111 *ltn = container_of(chip, struct ltn111, chip);
	bool all = resend != TEXTDISP_SEND_CHANGES, lit = picture->brightness;
	/* The controller with the cursor comes last, so that two never show one. */
	unsigned int first = ltn111_has_cursor(ltn->glass, &picture->lcd);

	textdisp_bus_begin(&ltn->bus.io);
	if (all)
		ltn111_bus_idle(&ltn->bus);

	for (unsigned int i = 0; i < ltn->bus.controllers; i++) {
		unsigned int n = (first + i) % ltn->bus.controllers, len;

		len = ltn111_encode(&ltn->glass[n], &ltn->held[n], picture, resend, ltn->frame);
		ltn111_bus_write(&ltn->bus, n, ltn->frame, len);
	}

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

static int ltn111_read_size(struct device *dev, struct textdisp_lcd_model *lcd)
{
	unsigned int cells = lcd->twin ? TEXTDISP_LCD_CELLS : TEXTDISP_LCD_RAM;
	int err;

	lcd->rows = lcd->twin ? TEXTDISP_LCD_ROWS : 1;
	err = textdisp_read_u32(dev, "display-height-chars", 1, TEXTDISP_LCD_ROWS, &lcd->rows);
	if (err)
		return err;
	if (lcd->twin && lcd->rows != TEXTDISP_LCD_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars = %u, but two enable-gpios make 4 rows\n",
				     lcd->rows);

	/* Three rows take the room of four. */
	lcd->columns = DEFAULT_COLUMNS;

	return textdisp_read_u32(dev, "display-width-chars", 1,
				 cells / roundup_pow_of_two(lcd->rows), &lcd->columns);
}

static int ltn111_choose_font(struct device *dev, struct ltn111_glass *glass, const char *rom)
{
	const struct ltn111_font *font = glass->part->fonts;

	if (!font)
		return 0;

	while (font->name && strcmp(font->name, rom))
		font++;
	if (!font->name || (font->needs_wide && !glass->wide))
		return dev_err_probe(dev, -EINVAL, "philips,character-rom = \"%s\" %s\n", rom,
				     font->name ? "needs 8 data-gpios" : "is not in this chip");

	glass->font = font->bits;

	return 0;
}

static int ltn111_read_glass(struct device *dev, struct ltn111 *ltn,
			     struct textdisp_lcd_model *lcd)
{
	struct ltn111_glass *glass = ltn->glass;
	int err;

	lcd->twin = ltn->bus.controllers > 1;
	err = ltn111_read_size(dev, lcd) ?:
	      textdisp_read_rom(dev, "philips,character-rom", &lcd->rom);
	if (err)
		return err;

	glass->columns = lcd->columns;
	glass->rows = lcd->rows / ltn->bus.controllers;
	glass->wide = ltn->bus.width == LTN111_DATA_LINES;
	err = ltn111_read_addressing(dev, glass) ?: ltn111_choose_font(dev, glass, lcd->rom->name);

	glass[1] = glass[0];
	glass[1].top = glass->rows;

	return err;
}

static int ltn111_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp_lcd_model model;
	const struct ltn111_part *part;
	struct textdisp *td;
	struct ltn111 *ltn;
	int err;

	part = device_get_match_data(dev);
	if (!part)
		return -ENODEV;

	ltn = devm_kzalloc(dev, sizeof(*ltn), GFP_KERNEL);
	if (!ltn)
		return -ENOMEM;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	err = ltn111_bus_probe(&ltn->bus, dev, part->clear_ns);
	if (err)
		return err;

	ltn->glass->part = part;
	err = ltn111_read_glass(dev, ltn, &model);
	if (err)
		return err;
	textdisp_use_lcd(td, &model);

	err = textdisp_get_gpios(dev, "backlight", GPIOD_OUT_LOW, &ltn->backlight, 0, 1);
	if (err < 0)
		return err;

	ltn->chip.show = ltn111_show;
	ltn->chip.power_up_ms = part->power_up_ms;
	ltn->chip.max_brightness = 1;
	ltn->chip.takes_pwm = true;
	ltn->chip.backlight = ltn->backlight;

	return devm_textdisp_register(td, &ltn->chip);
}

static const struct of_device_id ltn111_of_match[] = {
	{ .compatible = "philips,ltn111", .data = &ltn111_part_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &ltn111_part_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, ltn111_of_match);

static struct platform_driver ltn111_driver = {
	.probe = ltn111_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "ltn111",
		.of_match_table = ltn111_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(ltn111_driver);

MODULE_DESCRIPTION("Philips LTN111 character LCD, on GPIO lines");
MODULE_LICENSE("GPL");
