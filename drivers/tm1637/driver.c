// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Titan TM1637 LED controller, on GPIO lines.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../core/textdisp.h"
#include "frame.h"

/* The datasheet gives no time for the power-on reset. This lets a switched supply settle. */
#define POWER_UP_MS	10
#define DEFAULT_DIGITS	4
/* Many modules have 10 kΩ and 10 nF on each line, which take 120 µs to rise and 6 µs to fall. */
#define DEFAULT_HZ	4000
#define MAX_HZ		250000

struct tm1637 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	struct textdisp_two_wire bus;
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

	len = tm1637_encode(&tm->held, picture->outputs, level, all, frame);

	return textdisp_two_wire_send(&tm->bus, frame, len, all);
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
		textdisp_wire_digit(&wiring->digit[grid], tm1637_output(grid, 0), true);

	return textdisp_use_segments(td, wiring, NULL);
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

	err = textdisp_two_wire_probe(&tm->bus, dev, DEFAULT_HZ, MAX_HZ);
	if (err)
		return err;

	err = tm1637_read_panel(td, &tm->wiring);
	if (err)
		return err;

	tm->chip.show = tm1637_show;
	tm->chip.power_up_ms = POWER_UP_MS;
	tm->chip.max_brightness = TM1637_LEVELS;
	tm->chip.hears_unanswered = true;

	return devm_textdisp_register(td, &tm->chip);
}

static const struct of_device_id tm1637_of_match[] = {
	{ .compatible = "titanmec,tm1637" },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1637_of_match);

static struct platform_driver tm1637_driver = {
	.probe = tm1637_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "tm1637",
		.of_match_table = tm1637_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(tm1637_driver);

MODULE_DESCRIPTION("TM1637 LED controller on GPIO lines");
MODULE_LICENSE("GPL");
