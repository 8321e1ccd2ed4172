/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the escape sequences do to a screen.
 */
#ifndef TEXTDISP_CODES_H
#define TEXTDISP_CODES_H

#include <linux/types.h>

#include "screen.h"

unsigned int textdisp_take_number(const char **text);
void textdisp_terminal_code(struct textdisp_screen *screen, const char *code);
bool textdisp_terminal_code_needs_cursor(const char *code);
bool textdisp_terminal_code_clears(const char *code);
void textdisp_lcd_code(struct textdisp_screen *screen, const char *code);
bool textdisp_lcd_code_needs_cursor(const char *code);

#endif
