// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where escape sequences begin and end.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "scanner.h"

/* The Linux console's code for "no colours" ends with it. */
#define SHIFT_IN	0x0f

static enum textdisp_token textdisp_scan_on(struct textdisp_scanner *scanner,
					    enum textdisp_scanner_state state,
					    enum textdisp_token token)
{
	scanner->state = state;
	scanner->len = 0;

	return token;
}

/* Three short sequences mean the same as longer ones. */
static enum textdisp_token textdisp_scan_escape(struct textdisp_scanner *scanner, char byte)
{
	bool is_first = scanner->len == 1;

	if (byte < '0')
		return TEXTDISP_NOTHING;
	if (is_first && byte == '[')
		return textdisp_scan_on(scanner, TEXTDISP_IN_TERMINAL_CODE, TEXTDISP_NOTHING);
	if (is_first && byte == ']')
		return textdisp_scan_on(scanner, TEXTDISP_BEFORE_TITLE, TEXTDISP_NOTHING);
	if (!is_first || !strchr("c78", byte))
		return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_NOTHING);

	strscpy(scanner->code, byte == 'c' ? "2J" : byte == '7' ? "s" : "u", sizeof(scanner->code));

	return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_TERMINAL_CODE);
}

/* An ECMA-48 control sequence is anything up to a final byte. */
static enum textdisp_token textdisp_scan_terminal_code(struct textdisp_scanner *scanner, char byte)
{
	if (byte < '@')
		return TEXTDISP_NOTHING;
	if (byte == 'L' && scanner->len == 1)
		return textdisp_scan_on(scanner, TEXTDISP_IN_LCD_CODE, TEXTDISP_NOTHING);
	if (byte == 'm')
		return textdisp_scan_on(scanner, TEXTDISP_AFTER_COLOUR, TEXTDISP_NOTHING);

	return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_TERMINAL_CODE);
}

/* These are one letter, but for the three that go on up to a semicolon. */
static enum textdisp_token textdisp_scan_lcd_code(struct textdisp_scanner *scanner, char byte)
{
	if (byte == ';' || !strchr("Gxy", scanner->code[0]))
		return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_LCD_CODE);
	if (scanner->len == TEXTDISP_ESCAPE_MAX)
		scanner->state = TEXTDISP_IN_TEXT;

	return TEXTDISP_NOTHING;
}

/* The slow part of textdisp_scan(). A byte that a sequence cannot hold cuts it short, as text. */
enum textdisp_token textdisp_scan_sequence(struct textdisp_scanner *scanner, u8 byte)
{
	enum textdisp_scanner_state state = scanner->state;

	if (byte == '\e')
		return textdisp_scan_on(scanner, TEXTDISP_IN_ESCAPE, TEXTDISP_NOTHING);

	if (state == TEXTDISP_IN_TITLE && byte != '\n' && byte != '\f')
		return textdisp_scan_on(scanner, byte == '\a' ? TEXTDISP_IN_TEXT : state,
					TEXTDISP_NOTHING);
	if (state == TEXTDISP_BEFORE_TITLE && isdigit(byte))
		return textdisp_scan_on(scanner, TEXTDISP_IN_TITLE, TEXTDISP_NOTHING);
	if ((state == TEXTDISP_BEFORE_TITLE && byte == 'R') ||
	    (state == TEXTDISP_AFTER_COLOUR && byte == SHIFT_IN))
		return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_NOTHING);

	if (byte >= ' ' && byte <= '~') {
		if (scanner->len < TEXTDISP_ESCAPE_MAX)
			scanner->code[scanner->len++] = byte;
		scanner->code[scanner->len] = '\0';

		if (state == TEXTDISP_IN_ESCAPE)
			return textdisp_scan_escape(scanner, byte);
		if (state == TEXTDISP_IN_TERMINAL_CODE)
			return textdisp_scan_terminal_code(scanner, byte);
		if (state == TEXTDISP_IN_LCD_CODE)
			return textdisp_scan_lcd_code(scanner, byte);
	}

	return textdisp_scan_on(scanner, TEXTDISP_IN_TEXT, TEXTDISP_TEXT);
}
