// SPDX-License-Identifier: GPL-2.0-only
/*
 * The byte stream of /dev/lcd, cut into text, controls and escape sequences.
 */
#include <linux/string.h>

#include "stream.h"

static enum textdisp_encoding textdisp_stream_encoding(const struct textdisp_screen *screen)
{
	if (screen->raw)
		return TEXTDISP_ALL_ROM;

	return screen->segments ? TEXTDISP_UTF8_OR_LATIN1 : TEXTDISP_UTF8_OR_ROM;
}

static void textdisp_stream_enter(struct textdisp_stream *stream, enum textdisp_stream_state state)
{
	stream->state = state;
	stream->len = 0;
}

static void textdisp_stream_put(struct textdisp_stream *stream, struct textdisp_screen *screen,
				u32 code)
{
	bool after_return = stream->state == TEXTDISP_AFTER_RETURN;

	stream->state = TEXTDISP_IN_TEXT;

	switch (code) {
	case TEXTDISP_ROM('\e'):
		textdisp_stream_enter(stream, TEXTDISP_IN_ESCAPE);
		break;
	case TEXTDISP_ROM('\b'):
		textdisp_screen_backspace(screen);
		break;
	case TEXTDISP_ROM('\f'):
		textdisp_screen_clear(screen);
		break;
	case TEXTDISP_ROM('\n'):
		if (after_return)
			textdisp_screen_move(screen, stream->return_x, screen->y);
		textdisp_screen_newline(screen);
		break;
	case TEXTDISP_ROM('\r'):
		if (!after_return)
			stream->return_x = screen->x;
		stream->state = TEXTDISP_AFTER_RETURN;
		textdisp_screen_move(screen, 0, screen->y);
		break;
	case TEXTDISP_ROM('\t'):
		textdisp_screen_put(screen, ' ');
		break;
	default:
		textdisp_screen_put(screen, code);
	}
}

/* An ECMA-48 control sequence: anything up to a final byte. */
static void textdisp_stream_csi(struct textdisp_stream *stream, struct textdisp_screen *screen,
				char byte)
{
	if (byte < '@')
		return;

	stream->state = TEXTDISP_IN_TEXT;
	if (!strcmp(stream->escape, "L"))
		textdisp_stream_enter(stream, TEXTDISP_IN_LCD_CODE);
	else if (!strcmp(stream->escape, "H"))
		textdisp_screen_move(screen, 0, 0);
	else if (!strcmp(stream->escape, "2J"))
		textdisp_screen_clear(screen);
}

static void textdisp_stream_escape(struct textdisp_stream *stream, struct textdisp_screen *screen,
				   char byte)
{
	if (stream->len < TEXTDISP_ESCAPE_MAX)
		stream->escape[stream->len++] = byte;
	stream->escape[stream->len] = '\0';

	if (stream->state == TEXTDISP_IN_CSI) {
		textdisp_stream_csi(stream, screen, byte);
	} else if (stream->state == TEXTDISP_IN_ESCAPE) {
		if (!strcmp(stream->escape, "["))
			textdisp_stream_enter(stream, TEXTDISP_IN_CSI);
		else if (byte >= '0')
			stream->state = TEXTDISP_IN_TEXT;
	} else if (byte == ';' || !strchr("Gxy", stream->escape[0])) {
		textdisp_lcd_code(screen, stream->escape);
		stream->state = TEXTDISP_IN_TEXT;
	} else if (stream->len == TEXTDISP_ESCAPE_MAX) {
		stream->state = TEXTDISP_IN_TEXT;
	}
}

void textdisp_stream_write(struct textdisp_stream *stream, struct textdisp_screen *screen,
			   const u8 *bytes, size_t len)
{
	enum textdisp_encoding encoding = textdisp_stream_encoding(screen);

	if (len && screen->message)
		textdisp_screen_clear(screen);

	for (; len--; bytes++) {
		u32 codes[TEXTDISP_UTF8_MAX];
		unsigned int count;

		if (stream->state >= TEXTDISP_IN_ESCAPE) {
			if (*bytes >= ' ' && *bytes <= '~') {
				textdisp_stream_escape(stream, screen, *bytes);
				continue;
			}
			/* No sequence holds such a byte, so this one was cut short. */
			stream->state = TEXTDISP_IN_TEXT;
		}

		count = textdisp_decode(&stream->decoder, encoding, *bytes, codes);
		for (unsigned int i = 0; i < count; i++)
			textdisp_stream_put(stream, screen, codes[i]);
	}
}

/* Takes an unfinished character as single bytes. */
void textdisp_stream_end(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	u32 codes[TEXTDISP_UTF8_MAX];
	unsigned int count;

	count = textdisp_decode_end(&stream->decoder, textdisp_stream_encoding(screen), codes);

	/* A message came after those bytes and has replaced them. */
	if (screen->message)
		return;

	for (unsigned int i = 0; i < count; i++)
		textdisp_stream_put(stream, screen, codes[i]);
}
