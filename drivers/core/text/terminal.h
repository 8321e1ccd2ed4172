/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_TERMINAL_H
#define TEXTDISP_TERMINAL_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textdisp_terminal - what one writer has last done to a terminal; all zeros is a new one
 * @after_newline: nothing but returns has come since a newline
 * @after_return: nothing has come since a return
 * @return_x: where the cursor was before that
 * @empty_lines: those that wait until it is known whether the write ends with them
 * @filled: a bit for each row that this write has put text in
 */
struct textdisp_terminal {
	bool after_newline;
	bool after_return;
	unsigned int return_x;
	unsigned int empty_lines;
	u8 filled;
};

void textdisp_terminal_put(struct textdisp_terminal *terminal, struct textdisp_screen *screen,
			   u32 code);
void textdisp_terminal_begin_line(struct textdisp_terminal *terminal,
				  struct textdisp_screen *screen);
void textdisp_terminal_end_write(struct textdisp_terminal *terminal,
				 struct textdisp_screen *screen);

#endif
