/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core's interface to chip drivers.
 *
 * A probe calls devm_textdisp_alloc(), takes its GPIOs, calls
 * textdisp_read_panel() if it drives segments, and ends with
 * devm_textdisp_register(). There is nothing to remove.
 */
#ifndef TEXTDISP_H
#define TEXTDISP_H

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "render/digits.h"
#include "render/picture.h"

#define TEXTDISP_MODULE_DIGITS	8
#define TEXTDISP_RETRY_MS	1000

struct dentry;
struct textdisp;

/**
 * struct textdisp_chip - what a driver has to offer; embed it in the driver's data
 * @show: makes the chip show a picture. It may sleep, and is never run twice
 *	at once. After an error, the next call is told to send everything.
 * @power_up_ms: how long the chip must be left alone after it gets power
 * @max_brightness: the chip's highest level
 * @takes_pwm: the brightness may come from a `pwms` property instead
 * @columns: character LCDs: cells in a row
 * @rows: character LCDs: number of rows
 * @backlight: character LCDs: the driver switches a backlight
 */
struct textdisp_chip {
	int (*show)(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		    enum textdisp_resend resend);
	unsigned int power_up_ms;
	unsigned int max_brightness;
	bool takes_pwm;
	unsigned int columns;
	unsigned int rows;
	bool backlight;
};

/**
 * struct textdisp_wiring - the outputs of a segment driver; embed it likewise
 * @modules: chips side by side
 * @stride: what is added to an output's number from one module to the next
 * @cells: device tree cells that name one output, 1 or 2
 * @output: turns those cells into the number of an output, %TEXTDISP_UNWIRED,
 *	or -EINVAL if the chip lacks it
 * @digit: the layout of the first module if the node has no `digits`; it ends
 *	at a digit with nothing wired
 * @width: full digits of that layout that are in use by default
 * @first_led: the first of the module's own LED outputs
 * @leds: how many of those it has
 */
struct textdisp_wiring {
	unsigned int modules;
	unsigned int stride;
	unsigned int cells;
	int (*output)(const struct textdisp_wiring *wiring, const u32 *cells);
	struct textdisp_digit digit[TEXTDISP_MODULE_DIGITS];
	unsigned int width;
	unsigned int first_led;
	unsigned int leds;
};

/**
 * struct textdisp_bus - the state of a transfer on GPIO lines
 * @error: the first failure; from then on the lines are left alone
 * @tick_ns: the resolution of the clock that times the edges
 * @direct: the last line that was found not to sleep, to save asking at each edge
 */
struct textdisp_bus {
	int error;
	unsigned int tick_ns;
	struct gpio_desc *direct;
};

struct textdisp *devm_textdisp_alloc(struct device *dev);
const u8 *textdisp_read_panel(struct textdisp *td, const struct textdisp_wiring *wiring);
int devm_textdisp_register(struct textdisp *td, struct textdisp_chip *chip);
const char *textdisp_label(const struct textdisp *td);
struct dentry *textdisp_debugfs(const struct textdisp *td);

bool textdisp_borrow_chip(struct textdisp *td);
void textdisp_return_chip(struct textdisp *td, int error);

void textdisp_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops textdisp_pm_ops;

int textdisp_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int textdisp_read_pulse(struct device *dev, u32 default_hz, u32 max_hz, unsigned int *ns);
int textdisp_get_gpios(struct device *dev, const char *id, enum gpiod_flags flags,
		       struct gpio_desc **gpios, unsigned int min, unsigned int max);

void textdisp_bus_begin(struct textdisp_bus *bus);
void textdisp_bus_set(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level);
void textdisp_bus_set_array(struct textdisp_bus *bus, struct gpio_desc **gpios,
			    unsigned int count, unsigned long levels);
void textdisp_bus_turn(struct textdisp_bus *bus, struct gpio_desc *gpio, bool input);
bool textdisp_bus_get(struct textdisp_bus *bus, struct gpio_desc *gpio);
void textdisp_bus_hold(struct textdisp_bus *bus, struct gpio_desc *gpio, unsigned int ns);
void textdisp_bus_edge(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level,
		       unsigned int ns);
void textdisp_sleep_until(ktime_t time);

#endif
