/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SCANNER_H
#define TEXTDISP_SCANNER_H

#include <linux/types.h>

/* Mainline gives up on an ESC [ L sequence after this many more bytes. */
#define TEXTDISP_ESCAPE_MAX	22

/**
 * enum textdisp_token - what a byte turns out to be
 * @TEXTDISP_TEXT: text, or a control character
 * @TEXTDISP_NOTHING: a part of an escape sequence, or the end of one that does nothing
 * @TEXTDISP_TERMINAL_CODE: the end of an ESC [ sequence
 * @TEXTDISP_LCD_CODE: the end of an ESC [ L sequence
 */
enum textdisp_token {
	TEXTDISP_TEXT,
	TEXTDISP_NOTHING,
	TEXTDISP_TERMINAL_CODE,
	TEXTDISP_LCD_CODE,
};

enum textdisp_scanner_state {
	TEXTDISP_IN_TEXT,
	TEXTDISP_IN_ESCAPE,		/* after ESC */
	TEXTDISP_IN_TERMINAL_CODE,	/* after ESC [ */
	TEXTDISP_IN_LCD_CODE,		/* after ESC [ L */
	TEXTDISP_BEFORE_TITLE,		/* after ESC ] */
	TEXTDISP_IN_TITLE,		/* after ESC ] and a digit */
	TEXTDISP_AFTER_COLOUR,
};

/**
 * struct textdisp_scanner - finds the escape sequences in a writer's bytes; all zeros is a new one
 * @state: what the last bytes were
 * @len: bytes in @code
 * @code: the current sequence as a string, without the bytes that @state stands for
 */
struct textdisp_scanner {
	enum textdisp_scanner_state state;
	unsigned int len;
	char code[TEXTDISP_ESCAPE_MAX + 1];
};

enum textdisp_token textdisp_scan_sequence(struct textdisp_scanner *scanner, u8 byte);

static inline enum textdisp_token textdisp_scan(struct textdisp_scanner *scanner, u8 byte)
{
	if (scanner->state == TEXTDISP_IN_TEXT && byte != '\e')
		return TEXTDISP_TEXT;

	return textdisp_scan_sequence(scanner, byte);
}

#endif
