// SPDX-License-Identifier: GPL-2.0-only
/*
 * The byte stream of /dev/lcd, cut into text, controls and escape sequences.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "stream.h"

static enum textdisp_encoding textdisp_stream_encoding(const struct textdisp_screen *screen)
{
	if (screen->raw)
		return TEXTDISP_ALL_ROM;

	return screen->rom ? TEXTDISP_UTF8_OR_ROM : TEXTDISP_UTF8_OR_1252;
}

static void textdisp_stream_enter(struct textdisp_stream *stream, enum textdisp_stream_state state)
{
	stream->state = state;
	stream->len = 0;
}

static void textdisp_stream_newline(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	if (stream->line_is_blank && stream->filled & BIT(screen->y))
		stream->spared |= BIT(screen->y);
	else
		textdisp_screen_erase(screen);

	textdisp_screen_next_row(screen);
	stream->line_is_blank = true;
}

/* The blank lines were not the end of the write after all. */
static void textdisp_stream_go_on(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		if (stream->spared & BIT(y))
			screen->row[y].len = 0;
	stream->spared = 0;
	stream->line_is_blank = false;
}

static void textdisp_stream_put(struct textdisp_stream *stream, struct textdisp_screen *screen,
				u32 code)
{
	bool after_return = stream->state == TEXTDISP_AFTER_RETURN;

	stream->state = TEXTDISP_IN_TEXT;
	if (stream->line_is_blank && code != TEXTDISP_ROM('\n') && code != TEXTDISP_ROM('\r'))
		textdisp_stream_go_on(stream, screen);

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
		textdisp_stream_newline(stream, screen);
		break;
	case TEXTDISP_ROM('\r'):
		if (!after_return)
			stream->return_x = screen->x;
		stream->state = TEXTDISP_AFTER_RETURN;
		textdisp_screen_move(screen, 0, screen->y);
		break;
	default:
		if (code >= TEXTDISP_ROM(0x80) && !screen->raw)
			stream->rom_bytes = true;
		stream->filled |= BIT(screen->y);
		textdisp_screen_put(screen, code == TEXTDISP_ROM('\t') ? ' ' : code);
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
	else
		textdisp_terminal_code(screen, stream->escape);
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
		else if (!strcmp(stream->escape, "c"))
			textdisp_stream_put(stream, screen, TEXTDISP_ROM('\f'));
		else if (byte >= '0')
			stream->state = TEXTDISP_IN_TEXT;
	} else if (byte == ';' || !strchr("Gxy", stream->escape[0])) {
		textdisp_lcd_code(screen, stream->escape);
		stream->state = TEXTDISP_IN_TEXT;
	} else if (stream->len == TEXTDISP_ESCAPE_MAX) {
		stream->state = TEXTDISP_IN_TEXT;
	}
}

/* Takes the preview off the screen, as far as nobody else has written over it. */
static void textdisp_stream_take_back(struct textdisp_stream *stream,
				      struct textdisp_screen *screen)
{
	const struct textdisp_preview *preview = &stream->preview;
	unsigned int count = min(stream->decoder.len, screen->columns - preview->x);
	struct textdisp_row *row = &screen->row[preview->y];

	if (preview->y == screen->rows || (count && row->len < preview->x + count))
		return;
	for (unsigned int i = 0; i < count; i++)
		if (row->cells[preview->x + i].code != TEXTDISP_ROM(stream->decoder.bytes[i]))
			return;

	memcpy(&row->cells[preview->x], preview->under, count * sizeof(*row->cells));
	if (count && row->len == preview->x + count)
		row->len = min_t(unsigned int, row->len, preview->len);
	if (screen->x == preview->x + count && screen->y == preview->y) {
		screen->x = preview->x;
		screen->last = preview->last;
	}
}

/* The bytes of the preview are ROM codes for good. */
static void textdisp_stream_let_stand(struct textdisp_stream *stream)
{
	stream->rom_bytes = true;
	stream->decoder.len = 0;
}

/* Takes some bytes of a write(); textdisp_stream_pause() follows the last of them. */
void textdisp_stream_write(struct textdisp_stream *stream, struct textdisp_screen *screen,
			   const u8 *bytes, size_t len)
{
	enum textdisp_encoding encoding = textdisp_stream_encoding(screen);

	if (!len)
		return;
	if (screen->message)
		textdisp_screen_clear(screen);

	if (stream->preview.active && (*bytes & 0xc0) == 0x80)
		textdisp_stream_take_back(stream, screen);
	else if (stream->preview.active)
		textdisp_stream_let_stand(stream);
	stream->preview.active = false;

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

/* Puts the bytes of an unfinished character on the screen, each for itself. */
static void textdisp_stream_flush(struct textdisp_stream *stream, struct textdisp_screen *screen,
				  struct textdisp_decoder *decoder)
{
	u32 codes[TEXTDISP_UTF8_MAX];
	unsigned int count = textdisp_decode_end(decoder, textdisp_stream_encoding(screen), codes);

	/* A message came after those bytes and has replaced them. */
	if (screen->message)
		return;

	for (unsigned int i = 0; i < count; i++)
		textdisp_stream_put(stream, screen, codes[i]);
}

/* A program that sends ROM codes may have nothing more to say for a long time. */
static void textdisp_stream_preview(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	struct textdisp_preview *preview = &stream->preview;
	struct textdisp_decoder copy = stream->decoder;
	bool rom_bytes = stream->rom_bytes;
	struct textdisp_row row = {};

	if (screen->y < screen->rows)
		row = screen->row[screen->y];

	*preview = (struct textdisp_preview){ true, screen->x, screen->y, row.len, screen->last };
	for (unsigned int i = 0, x = screen->x; i < copy.len; i++, x++)
		preview->under[i] = x < row.len ? row.cells[x] : TEXTDISP_BLANK;

	textdisp_stream_flush(stream, screen, &copy);
	stream->rom_bytes = rom_bytes;
}

/* The end of a write() */
void textdisp_stream_pause(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	if (stream->decoder.len && !stream->preview.active && !screen->message) {
		textdisp_stream_go_on(stream, screen);
		if (screen->rom)
			textdisp_stream_preview(stream, screen);
	}

	stream->filled = 0;
	stream->spared = 0;
}

/* No more is to come of an unfinished character. */
void textdisp_stream_end(struct textdisp_stream *stream, struct textdisp_screen *screen)
{
	if (stream->preview.active)
		textdisp_stream_let_stand(stream);
	stream->preview.active = false;

	textdisp_stream_flush(stream, screen, &stream->decoder);
}
