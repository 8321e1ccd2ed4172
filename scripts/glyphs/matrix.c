// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints a bitmap of the font for dot matrices: some lines of text, and then
 * every character that we draw or that a ROM has, in the order of their codes.
 */
#include <stdio.h>

#include "../../drivers/core/render/dot-font.c"
#include "../../drivers/core/render/dot-shapes.c"
#include "../../drivers/core/render/glyphs.c"
#include "../../drivers/core/render/roms.c"
#include "../../drivers/core/text/rom.c"
#include "../../drivers/core/text/stand-ins.c"

#define WIDTH		256
#define MOST_LINES	64
#define HEIGHT		11
#define CELL		10
#define ZOOM		5

static const struct {
	const u16 *text;
	bool narrow;
} samples[] = {
	{ L"Grüße, 21.5°C   -12.5°C   12:34   12 34   100%   3½ m²" },
	{ L"12:34:56   12 34 56   0123456789   -12.5°C", true },
	{ L"The quick brown fox jumps over the lazy dog." },
	{ L"PACK MY BOX WITH FIVE DOZEN LIQUOR JUGS!" },
	{ L"Illinois 1l|I 0O 5S 8B (a+b)*c=d/e; pi@host:~$ ✓ ✗" },
	{ L"Zażółć gęślą jaźń. Příliš žluťoučký kůň. Ångström" },
	{ L"Ξεσκεπάζω την ψυχοφθόρα βδελυγμία" },
	{ L"Съешь же ещё этих мягких французских булок" },
	{ L"ｺﾝﾆﾁﾊ､ ｾｶｲ｡ ｢ﾗｽﾞﾍﾞﾘｰ･ﾊﾟｲ｣ ｼﾂｿﾝ" },
	{ L"«Déjà vu» „so“ it’s ▁▂▃▄▅▆▇█ ██▌" },
};

static u8 lines[MOST_LINES][WIDTH];
static unsigned int line, place = 1;

static void new_line(void)
{
	if (++line == MOST_LINES)
		exit(1);
	place = 1;
}

/* Returns the letter's width. */
static unsigned int draw(u32 code, bool narrow)
{
	if (place + TEXTDISP_LETTER_COLUMNS > WIDTH)
		new_line();

	return textdisp_dot_letter(code, narrow, &lines[line][place]);
}

static bool is_drawn(u32 code)
{
	u8 rows[TEXTDISP_GLYPH_ROWS];

	for (int rom = 0; rom < TEXTDISP_ROMS; rom++)
		if (!textdisp_is_rom(code) && textdisp_rom_byte(&textdisp_roms[rom], code) >= 0)
			return true;

	return textdisp_draw_from_strip(code, false, rows) || textdisp_draw_glyph(code, rows);
}

static bool is_lit(unsigned int x, unsigned int y)
{
	return lines[y / HEIGHT][x] << 1 & BIT(y % HEIGHT);
}

int main(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(samples); i++) {
		for (const u16 *code = samples[i].text; *code; code++) {
			unsigned int width = draw(*code, samples[i].narrow);

			place += width + 1;
		}
		new_line();
	}

	for (u32 code = ' '; code <= 0xffff; code++) {
		if (is_drawn(code)) {
			draw(code, false);
			place += CELL;
		}
	}
	new_line();

	printf("P1 %d %u\n", ZOOM * WIDTH, ZOOM * line * HEIGHT);
	for (unsigned int y = 0; y < ZOOM * line * HEIGHT; y++)
		for (unsigned int x = 0; x < ZOOM * WIDTH; x++)
			printf("%d\n", x % ZOOM && y % ZOOM && is_lit(x / ZOOM, y / ZOOM));

	return 0;
}
