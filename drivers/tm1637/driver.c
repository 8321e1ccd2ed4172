// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Titan TM1637 LED controller, on GPIO lines.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "bus.h"
#include "frame.h"

/* The datasheet gives no time for the power-on reset. This lets a switched supply settle. */
#define POWER_UP_MS	10
#define DEFAULT_DIGITS	4

struct tm1637 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	struct tm1637_bus bus;
	struct tm1637_state held;
};

static int tm1637_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct tm1637 *tm = container_of(chip, struct tm1637, chip);
	u8 level = picture->on ? picture->brightness : 0;
	bool all = resend != TEXTDISP_SEND_CHANGES;
	u16 frame[TM1637_FRAME_MAX];
	unsigned int len;
	bool answered;

	len = tm1637_encode(&tm->held, picture->outputs, level, all, frame);

	textdisp_bus_begin(&tm->bus.io);
	if (all)
		tm1637_bus_idle(&tm->bus);
	answered = tm1637_bus_write(&tm->bus, frame, len);

	return tm->bus.io.error ?: answered ? 0 : -ENXIO;
}

/* The outputs are numbered as the bits of the RAM. */
static unsigned int tm1637_output(unsigned int grid, unsigned int segment)
{
	return grid * TM1637_SEGMENTS + segment + 1;
}

static int tm1637_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	if (cells[0] >= TM1637_GRIDS || cells[1] >= TM1637_SEGMENTS)
		return -EINVAL;

	return tm1637_output(cells[0], cells[1]);
}

static int tm1637_read_panel(struct textdisp *td, struct textdisp_wiring *wiring)
{
	wiring->modules = 1;
	wiring->cells = 2;
	wiring->output = tm1637_find_output;
	wiring->width = DEFAULT_DIGITS;
	for (int grid = 0; grid < TM1637_GRIDS; grid++)
		for (int segment = 0; segment < TM1637_SEGMENTS; segment++)
			wiring->digit[grid].output[segment] = tm1637_output(grid, segment);

	return PTR_ERR_OR_ZERO(textdisp_read_panel(td, wiring));
}

static int tm1637_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp *td;
	struct tm1637 *tm;
	int err;

	tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	if (!tm)
		return -ENOMEM;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	err = tm1637_bus_probe(&tm->bus, dev);
	if (err)
		return err;

	err = tm1637_read_panel(td, &tm->wiring);
	if (err)
		return err;

	tm->chip.show = tm1637_show;
	tm->chip.power_up_ms = POWER_UP_MS;
	tm->chip.max_brightness = TM1637_LEVELS;

	return devm_textdisp_register(td, &tm->chip);
}

static const struct of_device_id tm1637_of_match[] = {
	{ .compatible = "titanmec,tm1637" },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1637_of_match);

static struct platform_driver tm1637_driver = {
	.probe = tm1637_probe,
	.shutdown = textdisp_shutdown,
	.driver = {
		.name = "tm1637",
		.of_match_table = tm1637_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(tm1637_driver);

MODULE_DESCRIPTION("TM1637 LED controller on GPIO lines");
MODULE_LICENSE("GPL");
