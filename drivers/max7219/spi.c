// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219 on SPI, with the chip select as LOAD. A picture is one message.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "bus.h"

#define MIN_HZ		1000
#define LOAD_PULSE_NS	50

/* @words is an allocation of its own, as it may be read by DMA. */
struct max7219_spi {
	struct max7219_bus bus;
	struct spi_device *spi;
	u32 hz;
	__be16 *words;
	struct spi_transfer transfers[MAX7219_FRAME_MAX];
};

static int max7219_spi_write(struct max7219_bus *bus, const struct max7219_frame *frames,
			     unsigned int modules, unsigned int loads)
{
	struct max7219_spi *mx = container_of(bus, struct max7219_spi, bus);
	__be16 *word = mx->words;

	for (unsigned int i = 0; i < loads; i++) {
		/* Without a delay of our own, the SPI core spins for 10 µs at each change. */
		mx->transfers[i] = (struct spi_transfer){
			.tx_buf = word,
			.len = modules * sizeof(*word),
			.speed_hz = mx->hz,
			.cs_change = i + 1 < loads,
			.cs_change_delay = { LOAD_PULSE_NS, SPI_DELAY_UNIT_NSECS },
		};
		for (unsigned int module = 0; module < modules; module++)
			*word++ = cpu_to_be16(frames[module].word[i]);
	}

	return loads ? spi_sync_transfer(mx->spi, mx->transfers, loads) : 0;
}

static int max7219_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct max7219_spi *mx;
	struct textdisp *td;

	mx = devm_kzalloc(dev, sizeof(*mx), GFP_KERNEL);
	if (!mx)
		return -ENOMEM;

	mx->words = devm_kcalloc(dev, MAX7219_FRAME_MAX * TEXTDISP_MAX_MODULES, sizeof(*mx->words),
				 GFP_KERNEL);
	if (!mx->words)
		return -ENOMEM;

	td = devm_textdisp_alloc_named(dev, spi->modalias);
	if (IS_ERR(td))
		return PTR_ERR(td);

	mx->bus.write = max7219_spi_write;
	mx->spi = spi;
	mx->hz = MAX7219_DEFAULT_HZ;

	return textdisp_read_u32(dev, "spi-max-frequency", MIN_HZ, MAX7219_MAX_HZ, &mx->hz) ?:
	       max7219_add_display(dev, td, &mx->bus);
}

static void max7219_spi_shutdown(struct spi_device *spi)
{
	textdisp_shutdown(&spi->dev);
}

/* The SPI core matches a node by its compatible without the vendor, and loads the module so. */
static const struct spi_device_id max7219_spi_ids[] = {
	{ "max7219" },
	{ "max7221" },
	{ }
};
MODULE_DEVICE_TABLE(spi, max7219_spi_ids);

static struct spi_driver max7219_spi_driver = {
	.probe = max7219_spi_probe,
	.shutdown = max7219_spi_shutdown,
	.id_table = max7219_spi_ids,
	.driver = {
		.name = "max7219",
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};

int max7219_spi_register(void)
{
	return spi_register_driver(&max7219_spi_driver);
}

void max7219_spi_unregister(void)
{
	spi_unregister_driver(&max7219_spi_driver);
}
