// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the control sequences of ECMA-48 do: those that move the cursor or erase.
 */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "stream.h"

enum { TO_END, FROM_START, ALL };

/* Takes the digits off @text. None are 0, and more than any screen has are 1000. */
unsigned int textdisp_take_number(const char **text)
{
	unsigned int number = 0;

	for (; isdigit(**text); ++*text)
		number = min(number * 10 + **text - '0', 1000U);

	return number;
}

static unsigned int textdisp_within(int position, unsigned int count)
{
	return min_t(unsigned int, max(position, 0), count - 1);
}

static void textdisp_erase_in_row(struct textdisp_screen *screen, unsigned int extent)
{
	if (extent == TO_END || extent == ALL)
		textdisp_screen_erase(screen);
	if (extent == FROM_START || extent == ALL)
		textdisp_screen_erase_left(screen);
}

/* Unlike a terminal, mainline's charlcd goes home as it erases all. */
static void textdisp_erase_in_screen(struct textdisp_screen *screen, unsigned int extent)
{
	if (extent == ALL)
		textdisp_screen_clear(screen);

	textdisp_erase_in_row(screen, extent);
	for (unsigned int y = 0; y < screen->rows; y++)
		if ((extent == TO_END && y > screen->y) || (extent == FROM_START && y < screen->y))
			screen->row[y].len = 0;
}

/* @code is what follows ESC [. Any other than these does nothing. */
void textdisp_terminal_code(struct textdisp_screen *screen, const char *code)
{
	int first = textdisp_take_number(&code), second = 0, count = first ?: 1;
	int x = screen->x, y = screen->y;

	if (*code == ';') {
		code++;
		second = textdisp_take_number(&code);
	}

	switch (*code) {
	case 'A':
	case 'B':
		y += *code == 'B' ? count : -count;
		textdisp_screen_move(screen, x, textdisp_within(y, screen->rows));
		break;
	case 'C':
	case 'D':
		x += *code == 'C' ? count : -count;
		textdisp_screen_move(screen, textdisp_within(x, screen->columns), y);
		break;
	case 'H':
		textdisp_screen_move(screen, textdisp_within(second - 1, screen->columns),
				     textdisp_within(first - 1, screen->rows));
		break;
	case 'J':
		textdisp_erase_in_screen(screen, first);
		break;
	case 'K':
		textdisp_erase_in_row(screen, first);
		break;
	}
}
