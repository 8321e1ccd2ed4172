/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_ROM_H
#define TEXTDISP_ROM_H

#include <linux/types.h>

/* @count characters from @first on, which a ROM has from @byte on */
struct textdisp_rom_run {
	u16 first;
	u8 count;
	u8 byte;
};

/**
 * struct textdisp_rom - the characters that an LCD has of its own
 * @name: as the device tree gives it
 * @runs: in the order of their characters
 * @count: how many
 */
struct textdisp_rom {
	const char *name;
	const struct textdisp_rom_run *runs;
	unsigned int count;
};

int textdisp_rom_byte(const struct textdisp_rom *rom, u32 code);

#endif
