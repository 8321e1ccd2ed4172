// SPDX-License-Identifier: GPL-2.0-only
/*
 * The whole text of a screen as one string, the way the message attribute has it.
 */
#include <linux/string.h>

#include "screen.h"
#include "text.h"

static void textdisp_message_next_row(struct textdisp_screen *screen)
{
	struct textdisp_row *row = &screen->row[screen->y];

	if (screen->y + 1 == screen->rows) {
		textdisp_screen_put(screen, ' ');
		return;
	}

	row[1].cells = row->cells + row->len;
	textdisp_screen_move(screen, 0, screen->y + 1);
}

static void textdisp_message_put(struct textdisp_screen *screen, const u32 *codes,
				 unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		if (codes[i] == TEXTDISP_ROM('\n') || codes[i] == TEXTDISP_ROM('\r'))
			textdisp_message_next_row(screen);
		else if (codes[i] == TEXTDISP_ROM('\t'))
			textdisp_screen_put(screen, ' ');
		else
			textdisp_screen_put(screen, codes[i]);
	}
}

/* @cells has room for @len cells. The screen uses it until it is next cleared. */
void textdisp_message_set(struct textdisp_screen *screen, struct textdisp_cell *cells,
			  const u8 *bytes, size_t len)
{
	enum textdisp_encoding encoding = screen->raw ? TEXTDISP_ALL_ROM : TEXTDISP_UTF8_OR_LATIN1;
	struct textdisp_decoder decoder = {};
	u32 codes[TEXTDISP_UTF8_MAX];

	textdisp_screen_clear(screen);
	screen->message = true;
	screen->claimed = 0;
	screen->row[0].cells = cells;

	while (len && (bytes[len - 1] == '\n' || bytes[len - 1] == '\r'))
		len--;

	for (size_t i = 0; i < len; i++) {
		if (bytes[i] == '\r' && bytes[i + 1] == '\n')
			continue;
		textdisp_message_put(screen, codes,
				     textdisp_decode(&decoder, encoding, bytes[i], codes));
	}
	textdisp_message_put(screen, codes, textdisp_decode_end(&decoder, encoding, codes));
	textdisp_screen_move(screen, 0, 0);
}

/* Returns the length, which is not terminated. It ends at a whole character if @buf is full. */
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size)
{
	unsigned int rows = screen->rows;
	size_t len = 0;

	while (rows > 1 && !screen->row[rows - 1].len)
		rows--;

	for (const struct textdisp_row *row = screen->row; rows--; row++) {
		for (unsigned int x = 0; x < row->len; x++) {
			struct textdisp_cell cell = row->cells[x];
			u8 bytes[TEXTDISP_UTF8_MAX + 1];
			unsigned int count = cell.code ? textdisp_encode(cell.code, bytes) : 0;

			if (cell.mark)
				bytes[count++] = cell.mark;
			if (count > size - len)
				return len;

			memcpy(buf + len, bytes, count);
			len += count;
		}
		if (len < size)
			buf[len++] = '\n';
	}

	return len;
}
