/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The two ways to a chain of MAX7219s: GPIO lines, and SPI.
 */
#ifndef MAX7219_BUS_H
#define MAX7219_BUS_H

#include "../core/textdisp.h"
#include "frame.h"

#define MAX7219_DEFAULT_HZ	1000000
#define MAX7219_MAX_HZ		10000000

/**
 * struct max7219_bus - what every bus has; embed it in the bus's data
 * @write: sends the first @loads words of each frame, of which the farthest chip's
 *	comes first. Each load follows a word for every chip, which pushes out
 *	whatever noise or a failed transfer has left in the chain.
 */
struct max7219_bus {
	int (*write)(struct max7219_bus *bus, const struct max7219_frame *frames,
		     unsigned int modules, unsigned int loads);
};

/* gpio.c */
struct max7219_bus *max7219_gpio_bus(struct device *dev);

/* display.c */
int max7219_add_display(struct device *dev, struct textdisp *td, struct max7219_bus *bus);

/* spi.c */
#if IS_ENABLED(CONFIG_SPI_MASTER)
int max7219_spi_register(void);
void max7219_spi_unregister(void);
#else
static inline int max7219_spi_register(void)
{
	return 0;
}

static inline void max7219_spi_unregister(void)
{
}
#endif

#endif
