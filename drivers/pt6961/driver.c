// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Princeton PT6961 LED controller and its relatives, on GPIO lines.
 */
#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "bus.h"
#include "keys.h"

#define POWER_UP_MS	200
/* a to g, and the point */
#define DIGIT_SEGMENTS	8

struct pt6961 {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	struct textdisp *td;
	struct pt6961_bus bus;
	u8 mode[TEXTDISP_MAX_MODULES];
	struct pt6961_state held[TEXTDISP_MAX_MODULES];
};

static int pt6961_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct pt6961 *pt = container_of(chip, struct pt6961, chip);
	bool all = resend != TEXTDISP_SEND_CHANGES;

	textdisp_bus_begin(&pt->bus.io);
	if (all)
		pt6961_bus_idle(&pt->bus);

	for (unsigned int module = 0; module < pt->bus.modules; module++) {
		const u8 *ram = picture->outputs + module * PT6961_RAM_MAX;
		/* Only outputs that were lit through debugfs can need another mode. */
		int mode = pt6961_pick_mode(pt->bus.part, ram, pt->mode[module]);
		struct pt6961_state want = {
			.mode = mode < 0 ? pt->mode[module] : mode,
			.level = picture->on ? picture->brightness : 0,
		};
		u16 frame[PT6961_FRAME_MAX];
		unsigned int len;

		memcpy(want.ram, ram, sizeof(want.ram));
		len = pt6961_encode(pt->bus.part, &pt->held[module], &want, all, frame);
		pt6961_bus_write(&pt->bus, module, frame, len);
	}

	return pt->bus.io.error;
}

/* The row and column of each key that reads as pressed, for a panel with no key map yet */
static int pt6961_pressed_show(struct seq_file *out, void *unused)
{
	u16 keys[TEXTDISP_MAX_MODULES][PT6961_KEY_ROWS];
	struct pt6961 *pt = out->private;
	int err;

	err = pt6961_bus_read_keys(&pt->bus, pt->td, keys);
	if (err)
		return err;

	for (unsigned int module = 0; module < pt->bus.modules; module++)
		for (int row = 0; row < PT6961_KEY_ROWS; row++)
			for (int column = 0; column < PT6961_KEY_COLUMNS; column++)
				if (keys[module][row] & BIT(column))
					seq_printf(out, "%d %u\n", row,
						   module * PT6961_KEY_COLUMNS + column);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(pt6961_pressed);

/* The outputs are numbered as the bits of the RAM. */
static unsigned int pt6961_output(unsigned int grid, unsigned int segment)
{
	return grid * PT6961_WORD_BITS + segment + 1;
}

static int pt6961_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	const struct pt6961_part *part = container_of(wiring, struct pt6961, wiring)->bus.part;
	u32 grid = cells[0], segment = cells[1];

	if (grid / PT6961_GRIDS >= wiring->modules || segment >= PT6961_WORD_BITS)
		return -EINVAL;

	if (part->packed_from && segment - part->packed_from < PT6961_SHARED_PINS)
		segment += PT6961_SG12 - part->packed_from;

	for (int i = 0; i < PT6961_MODES; i++)
		if (grid % PT6961_GRIDS < part->modes[i].grids &&
		    part->modes[i].segments & BIT(segment))
			return pt6961_output(grid, segment);

	return -EINVAL;
}

/* A digit on each grid, from the first eight segment pins. */
static void pt6961_default_layout(const struct pt6961_part *part, struct textdisp_wiring *wiring)
{
	const struct pt6961_mode *mode = &part->modes[PT6961_MODES - 1];

	while (hweight16(mode->segments) < DIGIT_SEGMENTS)
		mode--;

	wiring->width = mode->grids;
	for (int grid = 0; grid < mode->grids; grid++) {
		u16 *output = wiring->digit[grid].output, pins = mode->segments;

		for (int segment = TEXTDISP_SEG_A; segment <= TEXTDISP_SEG_G; segment++) {
			output[segment] = pt6961_output(grid, __ffs(pins));
			pins &= pins - 1;
		}
		output[TEXTDISP_SEG_POINT] = pt6961_output(grid, __ffs(pins));
	}
}

static int pt6961_read_panel(struct device *dev, struct pt6961 *pt)
{
	u8 used[TEXTDISP_MAX_OUTPUTS / 8];
	int err;

	pt->wiring.modules = pt->bus.modules;
	pt->wiring.stride = PT6961_GRIDS * PT6961_WORD_BITS;
	pt->wiring.cells = 2;
	pt->wiring.output = pt6961_find_output;
	pt6961_default_layout(pt->bus.part, &pt->wiring);

	err = textdisp_use_segments(pt->td, &pt->wiring, used);
	if (err)
		return err;

	for (unsigned int module = 0; module < pt->bus.modules; module++) {
		int mode = pt6961_pick_mode(pt->bus.part, used + module * PT6961_RAM_MAX,
					    PT6961_MODES - 1);

		if (mode < 0)
			return dev_err_probe(dev, -EINVAL,
					     "digits and leds use a pin of chip %u as both a grid and a segment\n",
					     module);
		pt->mode[module] = mode;
	}

	return 0;
}

static int pt6961_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct input_dev *keys = NULL;
	struct pt6961 *pt;
	int err;

	pt = devm_kzalloc(dev, sizeof(*pt), GFP_KERNEL);
	if (!pt)
		return -ENOMEM;

	pt->bus.part = device_get_match_data(dev);
	if (!pt->bus.part)
		return -ENODEV;

	pt->td = devm_textdisp_alloc(dev);
	if (IS_ERR(pt->td))
		return PTR_ERR(pt->td);

	err = pt6961_bus_probe(&pt->bus, dev);
	if (err)
		return err;

	err = pt6961_read_panel(dev, pt);
	if (err)
		return err;

	if (device_property_present(dev, "linux,keymap")) {
		keys = pt6961_keys_probe(dev, pt->td, &pt->bus);
		if (IS_ERR(keys))
			return PTR_ERR(keys);
	}

	pt->chip.show = pt6961_show;
	pt->chip.power_up_ms = POWER_UP_MS;
	pt->chip.max_brightness = PT6961_LEVELS;

	err = devm_textdisp_register(pt->td, &pt->chip);
	if (err)
		return err;

	if (pt->bus.part->key_columns)
		debugfs_create_file("keys", 0400, textdisp_debugfs(pt->td), pt,
				    &pt6961_pressed_fops);

	/* Last, so that the polling stops before the display goes. */
	return keys ? input_register_device(keys) : 0;
}

static const struct of_device_id pt6961_of_match[] = {
	{ .compatible = "fdhisi,fd628", .data = &pt6961_part_tm1628 },
	{ .compatible = "princeton,pt6961", .data = &pt6961_part_pt6961 },
	{ .compatible = "princeton,pt6964", .data = &pt6961_part_pt6964 },
	{ .compatible = "titanmec,tm1618", .data = &pt6961_part_tm1618 },
	{ .compatible = "titanmec,tm1620", .data = &pt6961_part_tm1620 },
	{ .compatible = "titanmec,tm1628", .data = &pt6961_part_tm1628 },
	{ .compatible = "titanmec,tm1638", .data = &pt6961_part_tm1638 },
	{ }
};
MODULE_DEVICE_TABLE(of, pt6961_of_match);

static struct platform_driver pt6961_driver = {
	.probe = pt6961_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "pt6961",
		.of_match_table = pt6961_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_platform_driver(pt6961_driver);

MODULE_DESCRIPTION("PT6961 LED controller and its relatives, on GPIO lines");
MODULE_LICENSE("GPL");
