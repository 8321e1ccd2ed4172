// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints a bitmap of every character that we draw, each beside the nearest
 * Latin letter as the ROM has it.
 */
#include <stdio.h>

#include "../../drivers/core/render/glyphs.c"
#include "../../drivers/core/text/stand-ins.c"

#define ACROSS	16
#define DOWN	21
#define WIDTH	16
#define HEIGHT	11
#define ZOOM	5

/* The dots of the HD44780's own letters: seven rows, a byte each */
static const unsigned long long capitals[] = {
	0x0e1111111f1111, 0x1e11111e11111e, 0x0e11101010110e, 0x1c12111111121c,
	0x1f10101e10101f, 0x1f10101e101010, 0x0e11101711110f, 0x1111111f111111,
	0x0e04040404040e, 0x0702020202120c, 0x11121418141211, 0x1010101010101f,
	0x111b1515111111, 0x11111915131111, 0x0e11111111110e, 0x1e11111e101010,
	0x0e11111115120d, 0x1e11111e141211, 0x0f10100e01011e, 0x1f040404040404,
	0x1111111111110e, 0x11111111110a04, 0x1111111515150a, 0x11110a040a1111,
	0x1111110a040404, 0x1f01020408101f,
};

static const unsigned long long small_letters[] = {
	0x00000e010f110f, 0x1010161911111e, 0x00000e1010110e, 0x01010d1311110f,
	0x00000e111f100e, 0x0609081c080808, 0x000f11110f010e, 0x10101619111111,
	0x04000c0404040e, 0x0200060202120c, 0x10101214181412, 0x0c04040404040e,
	0x00001a15151111, 0x00001619111111, 0x00000e1111110e, 0x00001e111e1010,
	0x00000d130f0101, 0x00001619101010, 0x00000e100e011e, 0x08081c08080906,
	0x0000111111130d, 0x00001111110a04, 0x0000111115150a, 0x0000110a040a11,
	0x000011110f010e, 0x00001f0204081f,
};

static bool dots[DOWN * HEIGHT][ACROSS * WIDTH];

static unsigned long long rom_letter(u32 code)
{
	while (code >= 0x80)
		code = textdisp_look_alike(textdisp_simpler(code));

	if (!isalpha(code))
		return 0;

	return isupper(code) ? capitals[code - 'A'] : small_letters[code - 'a'];
}

static void draw(unsigned int place, const u8 *rows, unsigned long long beside)
{
	for (int y = 0; y < TEXTDISP_GLYPH_ROWS; y++) {
		bool *line = &dots[place / ACROSS * HEIGHT + y + 1][place % ACROSS * WIDTH + 1];

		for (int x = 0; x < 5; x++) {
			line[x] = rows[y] & BIT(4 - x);
			line[x + 6] = beside << 8 >> 8 * (7 - y) & BIT(4 - x);
		}
	}
}

int main(void)
{
	u8 rows[TEXTDISP_GLYPH_ROWS];
	unsigned int count = 0;

	for (u32 code = ' '; code <= 0xffff && count < ACROSS * DOWN; code++)
		if (textdisp_draw_glyph(code, rows))
			draw(count++, rows, rom_letter(code));

	printf("P1 %d %d\n", ZOOM * ACROSS * WIDTH, ZOOM * DOWN * HEIGHT);
	for (int y = 0; y < ZOOM * DOWN * HEIGHT; y++)
		for (int x = 0; x < ZOOM * ACROSS * WIDTH; x++)
			printf("%d\n", x % ZOOM && y % ZOOM && dots[y / ZOOM][x / ZOOM]);

	return count == ACROSS * DOWN;
}
