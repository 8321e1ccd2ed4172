// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Titan TM1650 LED controller and its relatives, on GPIO lines. Its bus
 * looks like I2C, but it takes the addresses of other chips for commands.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../core/textdisp.h"
#include "frame.h"

#define POWER_UP_MS	60
#define DEFAULT_HZ	50000
#define MAX_HZ		100000
/* DIG1 to DIG4 */
#define DEFAULT_DIGITS	4

struct tm1650 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	const struct tm1650_part *part;
	struct textdisp_two_wire bus;
	struct tm1650_state held;
};

static int tm1650_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct tm1650 *tm = container_of(chip, struct tm1650, chip);
	u8 level = picture->on ? picture->brightness : 0;
	bool all = resend != TEXTDISP_SEND_CHANGES;
	u16 frame[TM1650_FRAME_MAX];
	unsigned int len;

	len = tm1650_encode(tm->part, &tm->held, picture->outputs, level, all, frame);

	return textdisp_two_wire_send(&tm->bus, frame, len, all);
}

/* A picture has a byte for each grid. */
static unsigned int tm1650_output(unsigned int grid, unsigned int segment)
{
	return grid * BITS_PER_BYTE + segment + 1;
}

static int tm1650_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	const struct tm1650_part *part = container_of(wiring, struct tm1650, wiring)->part;

	if (cells[0] >= part->grids || cells[1] >= part->segments)
		return -EINVAL;

	return tm1650_output(cells[0], cells[1]);
}

static int tm1650_read_panel(struct tm1650 *tm, struct textdisp *td)
{
	struct textdisp_wiring *wiring = &tm->wiring;
	unsigned int dig1 = tm->part->grids - DEFAULT_DIGITS;

	wiring->modules = 1;
	wiring->cells = 2;
	wiring->output = tm1650_find_output;
	wiring->width = DEFAULT_DIGITS;
	for (int i = 0; i < DEFAULT_DIGITS; i++)
		textdisp_wire_digit(&wiring->digit[i], tm1650_output(dig1 + i, 0),
				    tm->part->segments == BITS_PER_BYTE);

	return textdisp_use_segments(td, wiring, NULL);
}

static int tm1650_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp *td;
	struct tm1650 *tm;
	int err;

	tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	if (!tm)
		return -ENOMEM;

	tm->part = device_get_match_data(dev);
	if (!tm->part)
		return -ENODEV;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	tm->bus.high_bit_first = true;
	err = textdisp_two_wire_probe(&tm->bus, dev, DEFAULT_HZ, MAX_HZ);
	if (err)
		return err;

	err = tm1650_read_panel(tm, td);
	if (err)
		return err;

	tm->chip.show = tm1650_show;
	tm->chip.power_up_ms = POWER_UP_MS;
	tm->chip.max_brightness = tm->part->levels;
	tm->chip.hears_unanswered = true;

	return devm_textdisp_register(td, &tm->chip);
}

static const struct of_device_id tm1650_of_match[] = {
	{ .compatible = "fdhisi,fd655", .data = &tm1650_part_fd655 },
	{ .compatible = "fdhisi,fd6551", .data = &tm1650_part_fd6551 },
	{ .compatible = "titanmec,tm1650", .data = &tm1650_part_tm1650 },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1650_of_match);

static struct platform_driver tm1650_driver = {
	.probe = tm1650_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "tm1650",
		.of_match_table = tm1650_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(tm1650_driver);

MODULE_DESCRIPTION("TM1650 LED controller and its relatives, on GPIO lines");
MODULE_LICENSE("GPL");
