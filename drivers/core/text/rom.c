// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a character in a ROM. How many cells a text takes depends on that.
 */
#include <linux/bsearch.h>

#include "rom.h"
#include "text.h"

static int textdisp_compare_run(const void *key, const void *entry)
{
	const struct textdisp_rom_run *run = entry;
	u32 code = *(const u32 *)key;

	return code < run->first ? -1 : code >= run->first + run->count;
}

/* Returns -1 if the ROM lacks the character. */
int textdisp_rom_byte(const struct textdisp_rom *rom, u32 code)
{
	const struct textdisp_rom_run *run = rom->runs;

	if (textdisp_is_rom(code))
		return code - TEXTDISP_ROM(0);

	/* The first run is most of ASCII, and so most of any text. */
	if (textdisp_compare_run(&code, run))
		run = bsearch(&code, rom->runs, rom->count, sizeof(*run), textdisp_compare_run);

	return run ? run->byte + code - run->first : -1;
}
