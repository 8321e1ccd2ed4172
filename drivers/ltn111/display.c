// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character LCD on either bus: how it is built, and how a picture gets there.
 */
#include <linux/log2.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/string.h>

#include "display.h"

/* Execution times: 40 µs and 1.64 ms at 250 kHz */
#define FAST_CYCLES		10
#define SLOW_CYCLES		410

#define DEFAULT_OSCILLATOR_HZ	190000
#define MIN_OSCILLATOR_HZ	50000
#define MAX_OSCILLATOR_HZ	1000000

struct ltn111 {
	struct textdisp_chip chip;
	struct ltn111_bus *bus;
	struct ltn111_glass glass[LTN111_CONTROLLERS];
	struct gpio_desc *backlight;
	bool lit;
	struct ltn111_state held[LTN111_CONTROLLERS];
	u16 frame[LTN111_FRAME_MAX];
};

static int ltn111_switch_backlight(struct ltn111 *ltn, bool all, bool lit)
{
	struct textdisp_bus io = {};

	if (ltn->backlight && (all || lit != ltn->lit))
		textdisp_bus_edge(&io, ltn->backlight, lit, 0);
	ltn->lit = lit;

	return io.error;
}

static int ltn111_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		       enum textdisp_resend resend)
{
	struct ltn111 *ltn = container_of(chip, struct ltn111, chip);
	bool all = resend != TEXTDISP_SEND_CHANGES, lit = picture->brightness;
	/* The controller with the cursor comes last, so that two never show one. */
	unsigned int first = ltn111_has_cursor(ltn->glass, &picture->lcd);
	struct ltn111_bus *bus = ltn->bus;

	bus->begin(bus, all, lit);
	for (unsigned int i = 0; i < bus->controllers; i++) {
		unsigned int n = (first + i) % bus->controllers, len;

		len = ltn111_encode(&ltn->glass[n], &ltn->held[n], picture, resend, ltn->frame);
		bus->write(bus, n, ltn->frame, len);
	}

	return bus->end(bus) ?: ltn111_switch_backlight(ltn, all, lit);
}

static int ltn111_read_times(struct device *dev, struct ltn111_bus *bus,
			     const struct ltn111_part *part)
{
	u32 hz = DEFAULT_OSCILLATOR_HZ, cycle_ns;
	int err;

	err = textdisp_read_u32(dev, "philips,oscillator-hz", MIN_OSCILLATOR_HZ, MAX_OSCILLATOR_HZ,
				&hz);
	if (err)
		return err;

	cycle_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, hz);
	bus->fast_ns = FAST_CYCLES * cycle_ns;
	bus->slow_ns = max(SLOW_CYCLES * cycle_ns, part->clear_ns);
	bus->power_up_ms = part->power_up_ms;

	return 0;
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

	if (lcd->twin)
		lcd->rows = TEXTDISP_LCD_ROWS;
	err = textdisp_read_u32(dev, "display-height-chars", 1, TEXTDISP_LCD_ROWS, &lcd->rows);
	if (err)
		return err;
	if (lcd->twin && lcd->rows != TEXTDISP_LCD_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars = %u, but two enable-gpios make 4 rows\n",
				     lcd->rows);

	/* Three rows take the room of four. */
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

	lcd->twin = ltn->bus->controllers > 1;
	err = ltn111_read_size(dev, lcd) ?:
	      textdisp_read_rom(dev, "philips,character-rom", &lcd->rom);
	if (err)
		return err;

	glass->columns = lcd->columns;
	glass->rows = lcd->rows / ltn->bus->controllers;
	glass->wide = ltn->bus->width == LTN111_DATA_LINES;
	err = ltn111_read_addressing(dev, glass) ?: ltn111_choose_font(dev, glass, lcd->rom->name);

	glass[1] = glass[0];
	glass[1].top = glass->rows;

	return err;
}

int ltn111_add_display(struct device *dev, struct textdisp *td, struct ltn111_bus *bus,
		       const struct ltn111_defaults *defaults)
{
	struct textdisp_lcd_model model = { defaults->columns, defaults->rows };
	struct ltn111 *ltn;
	int err;

	ltn = devm_kzalloc(dev, sizeof(*ltn), GFP_KERNEL);
	if (!ltn)
		return -ENOMEM;

	ltn->bus = bus;
	ltn->glass->part = defaults->part;
	err = ltn111_read_times(dev, bus, defaults->part) ?: ltn111_read_glass(dev, ltn, &model);
	if (err)
		return err;
	textdisp_use_lcd(td, &model);

	err = textdisp_get_gpios(dev, "backlight", GPIOD_OUT_LOW, &ltn->backlight, 0, 1);
	if (err < 0)
		return err;

	ltn->chip.show = ltn111_show;
	ltn->chip.power_up_ms = bus->power_up_ms;
	ltn->chip.max_brightness = 1;
	ltn->chip.takes_pwm = true;
	ltn->chip.backlight = bus->backlight || ltn->backlight;

	return devm_textdisp_register(td, &ltn->chip);
}
