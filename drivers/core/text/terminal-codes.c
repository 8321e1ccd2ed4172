// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the control sequences of ECMA-48 do: those that move the cursor or erase.
 */
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "codes.h"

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
		textdisp_screen_blank(screen, 0, screen->x + 1);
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

/* Returns what follows the one or two numbers of @code. */
static char textdisp_take_verb(const char *code, int *first, int *second)
{
	*first = textdisp_take_number(&code);
	code += *code == ';';
	*second = textdisp_take_number(&code);

	return *code;
}

/* @code is what follows ESC [. Any other than these does nothing. */
void textdisp_terminal_code(struct textdisp_screen *screen, const char *code)
{
	int first, second, verb = textdisp_take_verb(code, &first, &second);
	int x = screen->x, y = screen->y, count = first ?: 1;

	switch (verb) {
	case 'A':
	case 'B':
		y += verb == 'B' ? count : -count;
		textdisp_screen_move(screen, x, textdisp_within(y, screen->rows));
		break;
	case 'C':
	case 'D':
		x += verb == 'C' ? count : -count;
		textdisp_screen_move(screen, textdisp_within(x, screen->columns), y);
		break;
	case 'G':
		textdisp_screen_move(screen, textdisp_within(first - 1, screen->columns), y);
		break;
	case 'd':
		textdisp_screen_move(screen, x, textdisp_within(first - 1, screen->rows));
		break;
	case 's':
		screen->saved_x = x;
		screen->saved_y = y;
		break;
	case 'u':
		textdisp_screen_move(screen, screen->saved_x, screen->saved_y);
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
	case 'X':
		textdisp_screen_blank(screen, x, count);
		break;
	}
}

/* All that are known do but K, which programs send after each colour and each line. */
bool textdisp_terminal_code_needs_cursor(const char *code)
{
	int first, second, verb = textdisp_take_verb(code, &first, &second);

	return verb && strchr("ABCDGHJXdsu", verb);
}

bool textdisp_terminal_code_clears(const char *code)
{
	int first, second;

	return textdisp_take_verb(code, &first, &second) == 'J';
}
