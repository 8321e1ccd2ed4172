// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chain of MAX7219s on either bus, with digits or with dot matrices.
 */
#include <linux/minmax.h>

#include "bus.h"
#include "glass.h"

/* The datasheet gives no time for the power-on reset. This lets a switched supply settle. */
#define POWER_UP_MS		10

#define MATRIX_WIRING		"maxim,matrix-wiring"
#define MATRIX_MODULES		4
/* At full brightness, four modules can draw more than a Raspberry Pi has to spare. */
#define MATRIX_BRIGHTNESS	3

/**
 * struct max7219 - one display
 * @chip: what the core sees of it
 * @bus: the way to its chips
 * @modules: how many those are
 * @reversed: the farthest shows the right end of the picture
 * @is_matrix: they have dots
 * @glass: dots: the &enum max7219_glass
 * @rotated: dots: they are upside down
 * @wiring: digits: their outputs
 * @held: what each chip holds, from the farthest on
 */
struct max7219 {
	struct textdisp_chip chip;
	struct max7219_bus *bus;
	u32 modules;
	bool reversed;
	bool is_matrix;
	u8 glass;
	bool rotated;
	struct textdisp_wiring wiring;
	struct max7219_state held[TEXTDISP_MAX_MODULES];
};

static int max7219_show(struct textdisp_chip *chip, const struct textdisp_picture *picture,
			enum textdisp_resend resend)
{
	struct max7219 *mx = container_of(chip, struct max7219, chip);
	struct max7219_frame frames[TEXTDISP_MAX_MODULES];
	u8 level = picture->on ? picture->brightness : 0, loads = 0;

	for (unsigned int module = 0; module < mx->modules; module++) {
		unsigned int at = (mx->reversed ? mx->modules - 1 - module : module) * 8;
		u8 digits[MAX7219_DIGITS];

		if (mx->is_matrix)
			max7219_from_dots(mx->glass, mx->rotated, picture->columns + at, digits);
		else
			max7219_from_segments(picture->outputs + at, digits);

		max7219_encode(&mx->held[module], digits, level, resend != TEXTDISP_SEND_CHANGES,
			       &frames[module]);
		loads = max(loads, frames[module].len);
	}

	return mx->bus->write(mx->bus, frames, mx->modules, loads);
}

/* A picture has a byte for each digit. */
static unsigned int max7219_output(unsigned int digit, unsigned int segment)
{
	return digit * MAX7219_SEGMENTS + segment + 1;
}

static int max7219_find_output(const struct textdisp_wiring *wiring, const u32 *cells)
{
	if (cells[0] >= wiring->modules * MAX7219_DIGITS || cells[1] >= MAX7219_SEGMENTS)
		return -EINVAL;

	return max7219_output(cells[0], cells[1]);
}

/* The common module has DIG0 at the right, and fewer digits are those from DIG7 down. */
static int max7219_use_digits(struct max7219 *mx, struct device *dev, struct textdisp *td)
{
	static const char * const sides[] = { "left", "right", NULL };
	enum { LEFT, RIGHT, UNSTATED };
	struct textdisp_wiring *wiring = &mx->wiring;
	u32 width = MAX7219_DIGITS * mx->modules;
	u8 dig0 = UNSTATED;
	int err;

	err = textdisp_read_choice(dev, "maxim,dig0", sides, &dig0);
	if (!err && dig0 == RIGHT)
		err = textdisp_read_u32(dev, "display-width-chars", 1, width, &width);
	if (err)
		return err;

	wiring->modules = mx->modules;
	wiring->stride = MAX7219_DIGITS * MAX7219_SEGMENTS;
	wiring->cells = 2;
	wiring->output = max7219_find_output;
	wiring->width = DIV_ROUND_UP(width, mx->modules);
	for (int i = 0; i < wiring->width; i++) {
		unsigned int digit = dig0 == LEFT ? i : wiring->width - 1 - i;

		textdisp_wire_digit(&wiring->digit[i], max7219_output(digit, 0), true);
	}

	return textdisp_use_segments(td, wiring, NULL);
}

static int max7219_use_dots(struct max7219 *mx, struct device *dev, struct textdisp *td)
{
	static const char * const glasses[] = {
		[MAX7219_FC16] = "fc16",
		[MAX7219_GENERIC] = "generic",
		[MAX7219_ICSTATION] = "icstation",
		[MAX7219_PAROLA] = "parola",
		NULL
	};
	int err;

	err = textdisp_read_choice(dev, MATRIX_WIRING, glasses, &mx->glass) ?:
	      textdisp_read_rotation(dev, &mx->rotated);
	if (err)
		return err;

	mx->reversed ^= mx->rotated;
	mx->chip.default_brightness = MATRIX_BRIGHTNESS;

	return textdisp_use_dots(td, mx->modules * 8);
}

int max7219_add_display(struct device *dev, struct textdisp *td, struct max7219_bus *bus)
{
	struct max7219 *mx;
	int err;

	mx = devm_kzalloc(dev, sizeof(*mx), GFP_KERNEL);
	if (!mx)
		return -ENOMEM;

	mx->bus = bus;
	mx->is_matrix = device_property_present(dev, MATRIX_WIRING);
	mx->reversed = device_property_present(dev, "maxim,reverse-chain");
	mx->modules = mx->is_matrix ? MATRIX_MODULES : 1;
	err = textdisp_read_u32(dev, "maxim,chain-length", 1, TEXTDISP_MAX_MODULES, &mx->modules);
	if (err)
		return err;

	err = mx->is_matrix ? max7219_use_dots(mx, dev, td) : max7219_use_digits(mx, dev, td);
	if (err)
		return err;

	mx->chip.show = max7219_show;
	mx->chip.power_up_ms = POWER_UP_MS;
	mx->chip.max_brightness = MAX7219_LEVELS;

	return devm_textdisp_register(td, &mx->chip);
}
