// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ESC [ L sequences of the byte stream do.
 */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "codes.h"

/* A digit for the slot, then up to 8 rows in hex. Rows that are left out stay. */
static void textdisp_define_glyph(struct textdisp_screen *screen, const char *text)
{
	unsigned int slot = *text++ - '0';

	if (slot >= TEXTDISP_GLYPHS)
		return;

	screen->defined |= BIT(slot);
	for (unsigned int row = 0; row < TEXTDISP_GLYPH_ROWS; row++, text += 2) {
		char pair[] = { text[0], text[1], '\0' };

		if (!isxdigit(pair[0]) || !isxdigit(pair[1]) ||
		    kstrtou8(pair, 16, &screen->glyph[slot][row]))
			break;
	}
}

/* Any number of x<n> and y<n>, then a semicolon. Anything else moves nothing. */
static void textdisp_go_to(struct textdisp_screen *screen, const char *text)
{
	unsigned int x = screen->x, y = screen->y;

	while ((text[0] == 'x' || text[0] == 'y') && isdigit(text[1])) {
		unsigned int *axis = *text++ == 'x' ? &x : &y;

		*axis = textdisp_take_number(&text);
	}

	if (*text == ';')
		textdisp_screen_move(screen, x, y);
}

static void textdisp_light_off(struct textdisp_screen *screen)
{
	screen->light_off = true;
	screen->light_on = false;
}

/* Mainline's charlcd puts the backlight out here too. */
static void textdisp_initialise(struct textdisp_screen *screen)
{
	textdisp_screen_clear(screen);
	screen->on = true;
	screen->cursor = false;
	screen->blink = false;
	screen->defined = 0;
	textdisp_light_off(screen);
}

/*
 * @code is what follows ESC [ L. The font and line codes f, F, n and N do
 * nothing: the glass works with one multiplex ratio only.
 */
void textdisp_lcd_code(struct textdisp_screen *screen, const char *code)
{
	unsigned int line = textdisp_screen_line(screen);

	switch (*code) {
	case 'D':
	case 'd':
		screen->on = *code == 'D';
		break;
	case 'C':
	case 'c':
		screen->cursor = *code == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = *code == 'B';
		break;
	case '+':
		screen->light_on = true;
		break;
	case '-':
		textdisp_light_off(screen);
		break;
	case '*':
		screen->flash = true;
		break;
	case 'l':
		textdisp_screen_move(screen, screen->x ? screen->x - 1 : 0, screen->y);
		break;
	case 'r':
		textdisp_screen_move(screen, screen->x + 1, screen->y);
		break;
	case 'L':
		screen->shift = (screen->shift + 1) % line;
		break;
	case 'R':
		screen->shift = (screen->shift + line - 1) % line;
		break;
	case 'k':
		textdisp_screen_erase(screen);
		break;
	case 'I':
		textdisp_initialise(screen);
		break;
	case 'G':
		textdisp_define_glyph(screen, code + 1);
		break;
	case 'x':
	case 'y':
		textdisp_go_to(screen, code);
		break;
	}
}

/* All that are known do, but for those of the backlight, the glyphs and the display's switch. */
bool textdisp_lcd_code_needs_cursor(const char *code)
{
	return strchr("BbCcFfIkLlNnRrxy", *code);
}
