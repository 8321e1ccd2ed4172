/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All of an HD44780 that decides what its glass shows.
 */
#ifndef TEXTDISP_SIM_HD44780_GLASS_H
#define TEXTDISP_SIM_HD44780_GLASS_H

#include <linux/seq_buf.h>
#include <linux/seq_file.h>
#include <linux/types.h>

#define HD_CELLS	80
#define WS_CELLS	128
#define HD_LINE2	0x40

/* The controller's registers and memory */
struct hd_core {
	u8 ddram[128];
	u8 cgram[64];
	u8 address;
	u8 shift;	/* to the left */
	bool in_cgram;
	bool increment;
	bool shift_on_write;
	bool on;
	bool cursor;
	bool blink;
	bool wide;
	bool two_lines;

	/* Only a WS0010 has these. */
	bool ws0010;
	bool graphics;
	bool unpowered;
	u8 font;
};

/* How the glass is connected to it, and the ROM that it was made with */
struct hd_glass {
	unsigned int columns;
	unsigned int rows;
	bool split;
	unsigned int rom;
};

static inline unsigned int hd_cells(const struct hd_core *core)
{
	return core->ws0010 ? WS_CELLS : HD_CELLS;
}

static inline unsigned int hd_line_length(const struct hd_core *core)
{
	return core->two_lines ? hd_cells(core) / 2 : hd_cells(core);
}

void sim_hd_glass(const struct hd_core *core, const struct hd_glass *glass, struct seq_buf *out);
void sim_hd_cursor(const struct hd_core *core, const struct hd_glass *glass, struct seq_file *out);

#endif
