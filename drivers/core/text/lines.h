/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_LINES_H
#define TEXTDISP_LINES_H

#include <linux/types.h>

#include "screen.h"

#define TEXTDISP_LINE_MAX	1000

/**
 * struct textdisp_line - a line of text
 * @blanks_before: the blank lines between the last one with text and this
 * @len: its characters; 0 if there is no such line
 * @codes: those
 */
struct textdisp_line {
	unsigned int blanks_before;
	unsigned int len;
	u32 codes[TEXTDISP_LINE_MAX];
};

/**
 * struct textdisp_lines - the end of the file that a display's node is in the mode "lines"
 * @open: the index of the line whose newline is still to come
 * @returned: that line goes when its next character comes
 * @line: a ring of that line and, for each row, an older one with text
 */
struct textdisp_lines {
	unsigned int open;
	bool returned;
	struct textdisp_line line[];
};

struct textdisp_lines *textdisp_lines_alloc(const struct textdisp_screen *screen);
void textdisp_lines_add(struct textdisp_lines *lines, struct textdisp_screen *screen,
			const u32 *codes, unsigned int count);
int textdisp_lines_show(const struct textdisp_lines *lines, struct textdisp_screen *screen);
void textdisp_lines_to_terminal(const struct textdisp_lines *lines, struct textdisp_screen *screen);

#endif
