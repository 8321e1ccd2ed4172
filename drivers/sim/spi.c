// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SPI bus of a controller that has a child node "spi". It drives four of the
 * controller's lines, with exact times, and the caller then sleeps until the last edge.
 */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define CLOCK		BIT_ULL(56)
#define DATA		BIT_ULL(57)
#define SELECTS		2

/* Sets lines at a time on the kernel's clock, which may be still to come. */
static void sim_spi_drive(struct sim *sim, s64 at, u64 mask, u64 levels)
{
	struct sim_chip *chip;

	list_for_each_entry(chip, &sim->chips, entry)
		if (chip->lines & mask)
			sim_chip_set_clock(chip, at);

	sim->outputs |= mask;
	sim_write_lines(sim, mask, levels);
}

/* The node is no longer there to ask when an overlay is removed. */
static int sim_spi_setup(struct spi_device *spi)
{
	static u64 selects[SELECTS] = { BIT_ULL(58), BIT_ULL(59) };
	u32 number = 0;

	device_property_read_u32(&spi->dev, "reg", &number);
	spi_set_ctldata(spi, &selects[number]);

	return 0;
}

static void sim_spi_select(struct spi_device *spi, bool level)
{
	struct sim *sim = dev_get_drvdata(spi->controller->dev.parent);
	const u64 *line = spi_get_ctldata(spi);

	spin_lock(&sim->lock);
	sim_spi_drive(sim, ktime_get_ns(), *line, level ? U64_MAX : 0);
	spin_unlock(&sim->lock);
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	struct sim *sim = dev_get_drvdata(controller->dev.parent);
	u32 half_ns = (u32)NSEC_PER_SEC / 2 / transfer->speed_hz;
	s64 start = ktime_get_ns(), at = start;
	const u8 *bytes = transfer->tx_buf;
	struct sim_chip *chip;
	u32 us;

	spin_lock(&sim->lock);
	for (unsigned int bit = 0; bytes && bit < 8 * transfer->len; bit++) {
		sim_spi_drive(sim, at, DATA, bytes[bit / 8] << bit % 8 & 0x80 ? DATA : 0);
		sim_spi_drive(sim, at += half_ns, CLOCK, CLOCK);
		sim_spi_drive(sim, at += half_ns, CLOCK, 0);
	}

	/* A real controller does all that without the CPU. */
	list_for_each_entry(chip, &sim->chips, entry)
		if (chip->lines & CLOCK)
			chip->counts.call_ns += ktime_get_ns() - start;
	spin_unlock(&sim->lock);

	us = max_t(s64, ktime_us_delta(at, ktime_get()), 0) + 1;
	usleep_range(us, us + 1);

	return 0;
}

static void sim_spi_put_node(void *node)
{
	fwnode_handle_put(node);
}

int sim_add_spi(struct sim *sim)
{
	struct fwnode_handle *node = device_get_named_child_node(sim->dev, "spi");
	struct spi_controller *controller;
	int err;

	if (!node)
		return 0;

	err = devm_add_action_or_reset(sim->dev, sim_spi_put_node, node);
	if (err)
		return err;

	/* The wrapper of this has changed its name. */
	controller = __devm_spi_alloc_controller(sim->dev, 0, false);
	if (!controller)
		return -ENOMEM;

	device_set_node(&controller->dev, node);
	controller->num_chipselect = SELECTS;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = 125000000;
	controller->setup = sim_spi_setup;
	controller->set_cs = sim_spi_select;
	controller->transfer_one = sim_spi_transfer;

	return devm_spi_register_controller(sim->dev, controller);
}
