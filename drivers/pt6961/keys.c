// SPDX-License-Identifier: GPL-2.0-only
/*
 * The key matrix as an input device. The input core polls it only while it is open.
 */
#include <linux/bitops.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/property.h>
#include <linux/string.h>

#include "keys.h"

#define DEFAULT_POLL_MS	20
#define MIN_POLL_MS	10	/* a scan takes the chip about 8 */
#define MAX_POLL_MS	10000

struct pt6961_keys {
	struct textdisp *td;
	struct pt6961_bus *bus;
	ktime_t retry;		/* after a failed read, when to try again; else 0 */
	u16 down[TEXTDISP_MAX_MODULES][PT6961_KEY_ROWS];
};

static unsigned int pt6961_scan_code(const struct pt6961_keys *keys, unsigned int row,
				     unsigned int column)
{
	return MATRIX_SCAN_CODE(row, column,
				get_count_order(keys->bus->modules * PT6961_KEY_COLUMNS));
}

static void pt6961_keys_report(struct input_dev *input, unsigned int module,
			       u16 now[PT6961_KEY_ROWS])
{
	struct pt6961_keys *keys = input_get_drvdata(input);
	const unsigned short *keymap = input->keycode;
	unsigned int first = module * PT6961_KEY_COLUMNS;
	u16 *down = keys->down[module];

	/* Where the map has no key there is none, which settles many a rectangle. */
	for (int row = 0; row < PT6961_KEY_ROWS; row++)
		for (int column = 0; column < PT6961_KEY_COLUMNS; column++)
			if (keymap[pt6961_scan_code(keys, row, first + column)] == KEY_RESERVED)
				now[row] &= ~BIT(column);

	pt6961_drop_phantoms(now, down);

	for (int row = 0; row < PT6961_KEY_ROWS; row++) {
		unsigned long changed = now[row] ^ down[row];
		unsigned int column;

		for_each_set_bit(column, &changed, PT6961_KEY_COLUMNS) {
			unsigned int scan = pt6961_scan_code(keys, row, first + column);

			input_event(input, EV_MSC, MSC_SCAN, scan);
			input_report_key(input, keymap[scan], now[row] & BIT(column));
		}
		down[row] = now[row];
	}
}

/* A key that cannot be read counts as released, or it would repeat for as long. */
static void pt6961_keys_poll(struct input_dev *input)
{
	struct pt6961_keys *keys = input_get_drvdata(input);
	u16 now[TEXTDISP_MAX_MODULES][PT6961_KEY_ROWS];
	int err;

	if (ktime_before(ktime_get(), keys->retry))
		return;

	err = pt6961_bus_read_keys(keys->bus, keys->td, now);
	if (err)
		memset(now, 0, sizeof(now));

	for (unsigned int module = 0; module < keys->bus->modules; module++)
		pt6961_keys_report(input, module, now[module]);
	input_sync(input);

	if (err == -EAGAIN)
		return;
	if (err && !keys->retry)
		dev_err(input->dev.parent, "reading the keys failed with error %d\n", err);
	keys->retry = err ? ktime_add_ms(ktime_get(), TEXTDISP_RETRY_MS) : 0;
}

static int pt6961_keys_check(struct device *dev, struct input_dev *input)
{
	struct pt6961_keys *keys = input_get_drvdata(input);
	const struct pt6961_part *part = keys->bus->part;
	const unsigned short *keymap = input->keycode;

	for (int row = 0; row < PT6961_KEY_ROWS; row++) {
		for (int column = 0; column < keys->bus->modules * PT6961_KEY_COLUMNS; column++) {
			if (keymap[pt6961_scan_code(keys, row, column)] == KEY_RESERVED)
				continue;
			if (!part->key_bits[0][row] ||
			    column % PT6961_KEY_COLUMNS >= part->key_columns)
				return dev_err_probe(dev, -EINVAL,
						     "linux,keymap: there is no key at row %d, column %d\n",
						     row, column);
		}
	}

	return 0;
}

/* The kernel's parser sets a bit for each code without looking at its size. */
static int pt6961_keys_read_map(struct device *dev, struct input_dev *input, unsigned int columns)
{
	int count = device_property_count_u32(dev, "linux,keymap");
	struct pt6961_keys *keys = input_get_drvdata(input);
	struct matrix_keymap_data map = { .keymap_size = count };
	u32 *entries;

	if (count <= 0 || count > PT6961_KEY_ROWS * columns)
		return dev_err_probe(dev, -EINVAL, "linux,keymap must have 1 to %u entries\n",
				     PT6961_KEY_ROWS * columns);

	entries = devm_kcalloc(dev, count, sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	if (device_property_read_u32_array(dev, "linux,keymap", entries, count))
		return dev_err_probe(dev, -EINVAL, "linux,keymap cannot be read\n");

	for (int i = 0; i < count; i++) {
		if (KEY_ROW(entries[i]) >= PT6961_KEY_ROWS || KEY_COL(entries[i]) >= columns ||
		    KEY_VAL(entries[i]) > KEY_MAX)
			return dev_err_probe(dev, -EINVAL,
					     "linux,keymap: row %u, column %u, code %u is out of range\n",
					     KEY_ROW(entries[i]), KEY_COL(entries[i]),
					     KEY_VAL(entries[i]));

		if (keys->bus->part->packed_from && !KEY_ROW(entries[i]))
			entries[i] |= KEY(1, 0, 0);
	}

	map.keymap = entries;

	return matrix_keypad_build_keymap(&map, NULL, PT6961_KEY_ROWS, columns, NULL, input) ?:
	       pt6961_keys_check(dev, input);
}

/* Returns an input device that is ready to be registered. */
struct input_dev *pt6961_keys_probe(struct device *dev, struct textdisp *td, struct pt6961_bus *bus)
{
	u32 poll_ms = DEFAULT_POLL_MS;
	struct pt6961_keys *keys;
	struct input_dev *input;
	int err;

	err = textdisp_read_u32(dev, "poll-interval", MIN_POLL_MS, MAX_POLL_MS, &poll_ms);
	if (err)
		return ERR_PTR(err);

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return ERR_PTR(-ENOMEM);

	keys->td = td;
	keys->bus = bus;
	input->name = textdisp_label(td);
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_present(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	err = pt6961_keys_read_map(dev, input, bus->modules * PT6961_KEY_COLUMNS);
	if (err)
		return ERR_PTR(err);

	err = input_setup_polling(input, pt6961_keys_poll);
	if (err)
		return ERR_PTR(err);

	input_set_poll_interval(input, poll_ms);
	input_set_min_poll_interval(input, MIN_POLL_MS);
	input_set_max_poll_interval(input, MAX_POLL_MS);

	return input;
}
