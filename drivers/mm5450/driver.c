// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MM5450 LED driver and the display modules built on it, on GPIO lines.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus.h"
#include "frame.h"

/* The datasheets give no time for the power-on reset. This lets a switched supply settle. */
#define POWER_UP_MS	10

struct mm5450 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	const struct mm5450_part *part;
	struct mm5450_bus bus;
	u64 held[TEXTDISP_MAX_MODULES];
};

static int mm5450_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	static const u8 dark[TEXTDISP_MAX_MODULES * MM5450_DATA_BITS / 8];
	struct mm5450 *mm = container_of(chip, struct mm5450, chip);
	bool all = resend != TEXTDISP_SEND_CHANGES;

	textdisp_bus_begin(&mm->bus.io);
	if (all)
		mm5450_bus_flush(&mm->bus);

	for (unsigned int module = 0; module < mm->bus.modules; module++) {
		u64 frame = mm5450_encode(picture->on ? picture->outputs : dark, module);

		if (all || frame != mm->held[module])
			mm5450_bus_write(&mm->bus, module, frame);
		mm->held[module] = frame;
	}

	return mm->bus.io.error;
}

static int mm5450_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	const struct mm5450_part *part = container_of(wiring, struct mm5450, wiring)->part;
	u32 index = cells[0] - 1;

	if (!cells[0])
		return TEXTDISP_UNWIRED;
	if (index / MM5450_DATA_BITS >= wiring->modules ||
	    index % MM5450_DATA_BITS >= part->outputs)
		return -EINVAL;

	return cells[0];
}

static int mm5450_read_panel(struct mm5450 *mm, struct textdisp *td)
{
	struct textdisp_wiring *wiring = &mm->wiring;

	wiring->modules = mm->bus.modules;
	wiring->stride = MM5450_DATA_BITS;
	wiring->cells = 1;
	wiring->output = mm5450_find_output;
	wiring->width = mm->part->width;
	wiring->first_led = mm5450_layout(mm->part, wiring->digit);
	wiring->leds = mm->part->leds;

	return textdisp_use_segments(td, wiring, NULL);
}

static int mm5450_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textdisp *td;
	struct mm5450 *mm;
	int err;

	mm = devm_kzalloc(dev, sizeof(*mm), GFP_KERNEL);
	if (!mm)
		return -ENOMEM;

	mm->part = device_get_match_data(dev);
	if (!mm->part)
		return -ENODEV;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	err = mm5450_bus_probe(&mm->bus, dev);
	if (err)
		return err;

	err = mm5450_read_panel(mm, td);
	if (err)
		return err;

	mm->chip.show = mm5450_show;
	mm->chip.power_up_ms = POWER_UP_MS;
	mm->chip.max_brightness = 1;
	mm->chip.takes_pwm = true;

	return devm_textdisp_register(td, &mm->chip);
}

static const struct of_device_id mm5450_of_match[] = {
	{ .compatible = "liteon,ltm-8522", .data = &mm5450_part_ltm8522 },
	{ .compatible = "liteon,ltm-8529", .data = &mm5450_part_ltm8529 },
	{ .compatible = "liteon,ltm-8530", .data = &mm5450_part_ltm8530 },
	{ .compatible = "microchip,mm5450", .data = &mm5450_part_mm5450 },
	{ .compatible = "microchip,mm5451", .data = &mm5450_part_mm5451 },
	{ .compatible = "three-five,tsm5034", .data = &mm5450_part_tsm5x34 },
	{ .compatible = "three-five,tsm5234", .data = &mm5450_part_tsm5x34 },
	{ .compatible = "three-five,tsm5734", .data = &mm5450_part_tsm5x34 },
	{ }
};
MODULE_DEVICE_TABLE(of, mm5450_of_match);

static struct platform_driver mm5450_driver = {
	.probe = mm5450_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "mm5450",
		.of_match_table = mm5450_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(mm5450_driver);

MODULE_DESCRIPTION("MM5450 LED driver and the displays built on it, on GPIO lines");
MODULE_LICENSE("GPL");
