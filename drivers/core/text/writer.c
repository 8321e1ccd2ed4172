// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes of an open device node, on their way to a terminal or to the display's lines.
 */
#include "codes.h"
#include "writer.h"

static enum textdisp_encoding textdisp_writer_encoding(const struct textdisp_writer *writer)
{
	if (writer->screen->raw)
		return TEXTDISP_ALL_ROM;

	return writer->screen->rom && !writer->lines ? TEXTDISP_UTF8_OR_ROM : TEXTDISP_UTF8_OR_1252;
}

static void textdisp_writer_pass_on(struct textdisp_writer *writer)
{
	textdisp_lines_add(writer->lines, writer->screen, writer->codes, writer->held);
	writer->held = 0;
}

static void textdisp_writer_hold(struct textdisp_writer *writer, u32 code)
{
	if (!writer->has_written && writer->replaces)
		writer->codes[writer->held++] = TEXTDISP_ROM('\f');
	writer->has_written = true;
	writer->screen->writes++;

	if (writer->held == TEXTDISP_HELD_MAX)
		textdisp_writer_pass_on(writer);
	writer->codes[writer->held++] = code;
}

/* Shows the lines that are held back. Returns 0, or -ENOMEM with the old text in place. */
int textdisp_writer_show(struct textdisp_writer *writer)
{
	if (!writer->held)
		return 0;

	textdisp_writer_pass_on(writer);

	return textdisp_lines_show(writer->lines, writer->screen);
}

static __always_inline void textdisp_writer_put(struct textdisp_writer *writer, const u32 *codes,
						unsigned int count)
{
	for (; count--; codes++) {
		if (writer->lines) {
			textdisp_writer_hold(writer, *codes);
			continue;
		}

		if (*codes >= TEXTDISP_ROM(0x80) && !writer->screen->raw)
			writer->rom_bytes = true;
		textdisp_terminal_put(&writer->terminal, writer->screen, *codes);
	}
}

/* No more is to come of an unfinished character, so each of its bytes counts for itself. */
void textdisp_writer_end_character(struct textdisp_writer *writer)
{
	u32 codes[TEXTDISP_UTF8_MAX];
	unsigned int count;

	count = textdisp_decode_end(&writer->decoder, textdisp_writer_encoding(writer), codes);

	/* On a terminal they show already, or a later text has replaced them. */
	if (writer->preview.active)
		writer->rom_bytes = true;
	else if (writer->lines || writer->screen->source == TEXTDISP_TERMINAL)
		textdisp_writer_put(writer, codes, count);
	writer->preview.active = false;
}

static bool textdisp_needs_cursor(const struct textdisp_writer *writer, enum textdisp_token token,
				  u8 byte)
{
	if (token == TEXTDISP_TERMINAL_CODE)
		return textdisp_terminal_code_needs_cursor(writer->scanner.code);
	if (token == TEXTDISP_LCD_CODE)
		return textdisp_lcd_code_needs_cursor(writer->scanner.code);

	return token == TEXTDISP_TEXT && byte == '\b';
}

/* A code that clears starts a new text, and the others do nothing. */
static void textdisp_writer_do_without_cursor(struct textdisp_writer *writer,
					      enum textdisp_token token)
{
	const char *code = writer->scanner.code;

	textdisp_writer_end_character(writer);
	if ((token == TEXTDISP_TERMINAL_CODE && textdisp_terminal_code_clears(code)) ||
	    (token == TEXTDISP_LCD_CODE && *code == 'I'))
		textdisp_writer_hold(writer, TEXTDISP_ROM('\f'));
}

static int textdisp_writer_to_terminal(struct textdisp_writer *writer)
{
	struct textdisp_screen *screen = writer->screen;
	int err;

	textdisp_writer_end_character(writer);
	err = textdisp_writer_show(writer);
	if (err)
		return err;

	if (writer->has_written && screen->in_lines && screen->source == TEXTDISP_LINES)
		textdisp_lines_to_terminal(writer->lines, screen);
	else
		textdisp_screen_to_terminal(screen);
	screen->writes++;
	writer->lines = NULL;

	return 0;
}

static void textdisp_writer_code(struct textdisp_writer *writer, enum textdisp_token token)
{
	if (writer->decoder.len)
		textdisp_writer_end_character(writer);
	textdisp_terminal_begin_line(&writer->terminal, writer->screen);

	if (token == TEXTDISP_LCD_CODE)
		textdisp_lcd_code(writer->screen, writer->scanner.code);
	else if (token == TEXTDISP_TERMINAL_CODE && !writer->lines)
		textdisp_terminal_code(writer->screen, writer->scanner.code);
}

static void textdisp_writer_begin_terminal(struct textdisp_writer *writer, u8 first)
{
	struct textdisp_screen *screen = writer->screen;

	if (screen->source != TEXTDISP_TERMINAL)
		textdisp_screen_clear(screen);
	screen->writes++;

	if (writer->preview.active && (first & 0xc0) == 0x80)
		textdisp_preview_take_back(&writer->preview, screen, &writer->decoder);
	else if (writer->preview.active)
		textdisp_writer_end_character(writer);
	writer->preview.active = false;
}

/*
 * Takes some bytes of a write(); textdisp_writer_end_write() follows the last of them.
 * Returns 0 or -ENOMEM.
 */
int textdisp_writer_write(struct textdisp_writer *writer, const u8 *bytes, size_t len)
{
	enum textdisp_encoding encoding = textdisp_writer_encoding(writer);

	if (len && !writer->lines)
		textdisp_writer_begin_terminal(writer, *bytes);

	for (; len--; bytes++) {
		enum textdisp_token token = textdisp_scan(&writer->scanner, *bytes);
		u32 codes[TEXTDISP_UTF8_MAX];
		unsigned int count;

		if (writer->lines && textdisp_needs_cursor(writer, token, *bytes)) {
			int err;

			if (writer->screen->has_no_cursor) {
				textdisp_writer_do_without_cursor(writer, token);
				continue;
			}

			err = textdisp_writer_to_terminal(writer);
			if (err)
				return err;
			encoding = textdisp_writer_encoding(writer);
		}

		if (token == TEXTDISP_TEXT) {
			count = textdisp_decode(&writer->decoder, encoding, *bytes, codes);
			textdisp_writer_put(writer, codes, count);
		} else {
			textdisp_writer_code(writer, token);
		}
	}

	return 0;
}

void textdisp_writer_end_write(struct textdisp_writer *writer)
{
	struct textdisp_screen *screen = writer->screen;

	if (writer->lines)
		return;

	/* A later text has replaced all of this write. */
	if (screen->source != TEXTDISP_TERMINAL) {
		writer->terminal = (struct textdisp_terminal){};
		return;
	}

	if (writer->decoder.len && !writer->preview.active) {
		textdisp_terminal_begin_line(&writer->terminal, screen);
		if (screen->rom)
			textdisp_preview_show(&writer->preview, screen, &writer->decoder);
	}
	textdisp_terminal_end_write(&writer->terminal, screen);
}
