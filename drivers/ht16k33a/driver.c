// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Holtek HT16K33 LED controller, with digits of seven or fourteen segments.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../compat.h"
#include "../core/board/i2c.h"
#include "../core/textdisp.h"
#include "frame.h"

#define POWER_UP_MS	1
/* The datasheet asks for none, but some chips hang without this pause after standby. */
#define WAKE_US		5000

#define BOARD_DIGITS	4
/* Adafruit's boards of seven segments have the colon on a common between the digits. */
#define COLON_COMMON	2
#define COLON_ROW	1

struct ht16k33a {
	struct textdisp_chip chip;
	struct textdisp_wiring wiring;
	struct i2c_client *client;
	int room;
	struct ht16k33a_state held;
};

static int ht16k33a_write_ram(struct ht16k33a *ht, int address, int end)
{
	u8 bytes[1 + HT16K33A_RAM];
	int err = 0;

	for (int len; address < end && !err; address += len) {
		len = min(end - address, ht->room - 1);
		bytes[0] = address;
		memcpy(bytes + 1, ht->held.ram + address, len);
		err = textdisp_i2c_write(ht->client, bytes, 1 + len);
	}

	return err;
}

static int ht16k33a_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
			 enum textdisp_resend resend)
{
	struct ht16k33a *ht = container_of(chip, struct ht16k33a, chip);
	struct ht16k33a_frame frame;
	int err;

	ht16k33a_encode(&ht->held, picture->outputs, picture->on ? picture->brightness : 0,
			resend != TEXTDISP_SEND_CHANGES, &frame);

	if (frame.wake) {
		err = textdisp_i2c_write(ht->client, &frame.wake, 1);
		if (err)
			return err;
		usleep_range(WAKE_US, WAKE_US + WAKE_US / 8);
	}

	err = ht16k33a_write_ram(ht, frame.first, frame.end);
	for (const u8 *command = frame.commands; *command && !err; command++)
		err = textdisp_i2c_write(ht->client, command, 1);

	return err;
}

/* A picture is laid out as the RAM is. */
static unsigned int ht16k33a_output(unsigned int common, unsigned int row)
{
	return common * HT16K33A_ROWS + row + 1;
}

static int ht16k33a_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	if (cells[0] >= HT16K33A_COMMONS || cells[1] >= HT16K33A_ROWS)
		return -EINVAL;

	return ht16k33a_output(cells[0], cells[1]);
}

/* Adafruit's two boards, which most others follow */
static void ht16k33a_wire_board(struct textdisp_wiring *wiring)
{
	struct textdisp_digit *digit = wiring->digit;

	for (int i = 0; i < BOARD_DIGITS; i++) {
		if (wiring->fourteen)
			for (int segment = 0; segment <= TEXTDISP_SEG_POINT; segment++)
				digit[i].output[segment] = ht16k33a_output(i, segment);
		else
			textdisp_wire_digit(&digit[i], ht16k33a_output(i + (i >= COLON_COMMON), 0),
					    true);
	}

	if (!wiring->fourteen)
		digit[1].output[TEXTDISP_SEG_COLON] = ht16k33a_output(COLON_COMMON, COLON_ROW);
}

/* The data says whether the board has fourteen segments. */
static const struct i2c_device_id ht16k33a_ids[] = {
	{ "ht16k33-7", false },
	{ "ht16k33-14", true },
	{ "ht16k33a", false },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ht16k33a_ids);

static int ht16k33a_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(ht16k33a_ids, client);
	struct device *dev = &client->dev;
	struct textdisp *td;
	struct ht16k33a *ht;
	int err;

	ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	if (!ht)
		return -ENOMEM;

	td = devm_textdisp_alloc_named(dev, client->name);
	if (IS_ERR(td))
		return PTR_ERR(td);

	ht->client = client;
	ht->room = textdisp_i2c_room(dev, client, 2);
	if (ht->room < 0)
		return ht->room;

	ht->wiring.modules = 1;
	ht->wiring.cells = 2;
	ht->wiring.output = ht16k33a_find_output;
	ht->wiring.width = BOARD_DIGITS;
	ht->wiring.fourteen = (id && id->driver_data) ||
			      device_property_present(dev, "holtek,alphanumeric");
	ht16k33a_wire_board(&ht->wiring);
	err = textdisp_use_segments(td, &ht->wiring, NULL);
	if (err)
		return err;

	ht->chip.show = ht16k33a_show;
	ht->chip.power_up_ms = POWER_UP_MS;
	ht->chip.max_brightness = HT16K33A_LEVELS;

	return devm_textdisp_register(td, &ht->chip);
}

static void ht16k33a_shutdown(struct i2c_client *client)
{
	textdisp_shutdown(&client->dev);
}

/* Mainline's driver has the compatibles of the older chips. */
static const struct of_device_id ht16k33a_of_match[] = {
	{ .compatible = "holtek,ht16k33a" },
	{ }
};
MODULE_DEVICE_TABLE(of, ht16k33a_of_match);

static struct i2c_driver ht16k33a_driver = {
	.compat_i2c_probe = ht16k33a_probe,
	.shutdown = ht16k33a_shutdown,
	.id_table = ht16k33a_ids,
	.driver = {
		.name = "ht16k33a",
		.of_match_table = ht16k33a_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};
module_i2c_driver(ht16k33a_driver);

MODULE_DESCRIPTION("HT16K33 LED controller, with seven or fourteen segments");
MODULE_LICENSE("GPL");
