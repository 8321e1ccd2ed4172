// SPDX-License-Identifier: GPL-2.0-only
/*
 * What characters and control characters do on a terminal.
 */
#include <linux/bits.h>

#include "terminal.h"
#include "text.h"

/* After the last row comes the first. Rows with a bit in @spared keep their text. */
static void textdisp_newline(struct textdisp_screen *screen, unsigned int spared)
{
	if (!(spared & BIT(screen->y)))
		textdisp_screen_erase(screen);
	textdisp_screen_move(screen, 0, screen->y + 1 < screen->rows ? screen->y + 1 : 0);
}

static void textdisp_empty_lines(struct textdisp_terminal *terminal, struct textdisp_screen *screen,
				 unsigned int spared)
{
	for (; terminal->empty_lines; terminal->empty_lines--)
		textdisp_newline(screen, spared);
}

/* Something other than the end of a line comes. */
void textdisp_terminal_begin_line(struct textdisp_terminal *terminal,
				  struct textdisp_screen *screen)
{
	textdisp_empty_lines(terminal, screen, 0);
	terminal->after_newline = false;
	terminal->after_return = false;
}

/* Many a file ends with empty lines, which are not meant to wipe its text. */
void textdisp_terminal_end_write(struct textdisp_terminal *terminal, struct textdisp_screen *screen)
{
	textdisp_empty_lines(terminal, screen, terminal->filled);
	terminal->filled = 0;
}

static void textdisp_end_line(struct textdisp_terminal *terminal, struct textdisp_screen *screen)
{
	if (!terminal->after_newline) {
		if (terminal->after_return)
			textdisp_screen_move(screen, terminal->return_x, screen->y);
		textdisp_newline(screen, 0);
		terminal->after_newline = true;
	} else if (++terminal->empty_lines > 2 * screen->rows) {
		/* One more round of the rows changes nothing. */
		terminal->empty_lines -= screen->rows;
	}
}

/* Out of line, so that most characters need no stack frame. */
static noinline void textdisp_terminal_put_any(struct textdisp_terminal *terminal,
					       struct textdisp_screen *screen, u32 code)
{
	if (code == TEXTDISP_ROM('\n')) {
		textdisp_end_line(terminal, screen);
		return;
	}

	if (code == TEXTDISP_ROM('\r')) {
		if (!terminal->after_return)
			terminal->return_x = screen->x;
		terminal->after_return = true;
		textdisp_screen_move(screen, 0, screen->y);
		return;
	}

	textdisp_terminal_begin_line(terminal, screen);
	if (code == TEXTDISP_ROM('\f')) {
		textdisp_screen_clear(screen);
	} else if (code == TEXTDISP_ROM('\b')) {
		textdisp_screen_move(screen, screen->x ? screen->x - 1 : 0, screen->y);
		textdisp_screen_blank(screen, screen->x, 1);
	} else {
		terminal->filled |= BIT(screen->y);
		textdisp_screen_put(screen, code == TEXTDISP_ROM('\t') ? ' ' : code);
	}
}

void textdisp_terminal_put(struct textdisp_terminal *terminal, struct textdisp_screen *screen,
			   u32 code)
{
	if (textdisp_is_rom(code) || terminal->after_newline || terminal->after_return) {
		textdisp_terminal_put_any(terminal, screen, code);
		return;
	}

	terminal->filled |= BIT(screen->y);
	textdisp_screen_put(screen, code);
}
