// SPDX-License-Identifier: GPL-2.0-only
/*
 * What an HD44780 shows on its glass.
 */
#include "hd44780-glass.h"
#include "hd44780-roms.h"

/* A programmable character shows as its rows, whichever slot it is in. */
static void hd_print(const struct hd_core *core, const struct hd_glass *glass, u8 code,
		     struct seq_buf *out)
{
	/* There is no table of the second, which is shown as the last. */
	static const char * const fonts[] = { "a00", "0b", "cyrillic", "0b" };
	u8 dots[8];

	if (code >= 0x10) {
		sim_hd_print_rom(core->ws0010 ? sim_hd_find_rom(fonts[core->font]) : glass->rom,
				 code, out);
		return;
	}

	for (int row = 0; row < 8; row++)
		dots[row] = core->cgram[code % 8 * 8 + row] & 0x1f;
	seq_buf_printf(out, "{%8phN}", dots);
}

/* Returns the address that a cell shows, or -1 if its line is not driven. */
static int hd_cell_address(const struct hd_core *core, const struct hd_glass *glass,
			   unsigned int cell)
{
	unsigned int width = glass->split ? glass->columns / 2 : glass->columns;
	unsigned int strip = cell / width;
	unsigned int along = strip / 2 * width + cell % width;

	along = (along + core->shift) % hd_line_length(core);
	if (strip % 2 == 0)
		return along;

	return core->two_lines ? HD_LINE2 + along : -1;
}

void sim_hd_glass(const struct hd_core *core, const struct hd_glass *glass, struct seq_buf *out)
{
	bool text = core->on && !core->graphics && !core->unpowered;

	for (unsigned int cell = 0; cell < glass->columns * glass->rows; cell++) {
		int address = text ? hd_cell_address(core, glass, cell) : -1;

		if (cell % glass->columns == 0)
			seq_buf_printf(out, "[");
		hd_print(core, glass, address < 0 ? ' ' : core->ddram[address], out);
		if ((cell + 1) % glass->columns == 0)
			seq_buf_printf(out, "]");
	}
}

void sim_hd_cursor(const struct hd_core *core, const struct hd_glass *glass, struct seq_file *out)
{
	bool visible = core->on && !core->in_cgram && (core->cursor || core->blink);

	for (unsigned int cell = 0; visible && cell < glass->columns * glass->rows; cell++) {
		if (hd_cell_address(core, glass, cell) == core->address) {
			seq_printf(out, "cursor %u,%u%s%s\n", cell % glass->columns,
				   cell / glass->columns, core->cursor ? " line" : "",
				   core->blink ? " blink" : "");
			return;
		}
	}

	seq_puts(out, "cursor none\n");
}
