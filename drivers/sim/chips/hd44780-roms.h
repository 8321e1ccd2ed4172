/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SIM_HD44780_ROMS_H
#define TEXTDISP_SIM_HD44780_ROMS_H

#include <linux/seq_buf.h>
#include <linux/types.h>

int sim_hd_find_rom(const char *name);
void sim_hd_print_rom(unsigned int rom, u8 code, struct seq_buf *out);

#endif
