// SPDX-License-Identifier: GPL-2.0-only
/*
 * The whole text of a screen as one string, the way the message attribute has it.
 */
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "message.h"
#include "rows.h"
#include "text.h"

/* Returns the number of @codes, which is at most @len. */
static size_t textdisp_message_decode(bool raw, const u8 *bytes, size_t len, u32 *codes)
{
	enum textdisp_encoding encoding = raw ? TEXTDISP_ALL_ROM : TEXTDISP_UTF8_OR_1252;
	struct textdisp_decoder decoder = {};
	size_t count = 0;

	while (len && (bytes[len - 1] == '\n' || bytes[len - 1] == '\r'))
		len--;

	for (size_t i = 0; i < len; i++)
		if (bytes[i] != '\r' || bytes[i + 1] != '\n')
			count += textdisp_decode(&decoder, encoding, bytes[i], codes + count);

	return count + textdisp_decode_end(&decoder, encoding, codes + count);
}

/* Returns 0, or -ENOMEM with the old text in place. */
int textdisp_message_set(struct textdisp_screen *screen, const u8 *bytes, size_t len)
{
	u32 *codes = kvmalloc_array(len + TEXTDISP_UTF8_MAX, sizeof(*codes), GFP_KERNEL);
	struct textdisp_span spans[TEXTDISP_LCD_ROWS] = { { codes } }, *span = spans;
	int err;

	if (!codes)
		return -ENOMEM;

	len = textdisp_message_decode(screen->raw, bytes, len, codes);
	for (u32 *code = codes; code < codes + len; code++) {
		if (*code == TEXTDISP_ROM('\n') || *code == TEXTDISP_ROM('\r')) {
			if (span + 1 < spans + screen->rows) {
				(++span)->codes = code + 1;
				continue;
			}
			*code = ' ';
		}
		span->len++;
	}

	err = textdisp_rows_replace(screen, TEXTDISP_MESSAGE, spans);
	if (!err)
		screen->defined = 0;
	kvfree(codes);

	return err;
}

/* Returns the length, which is not terminated. It ends at a whole character if @buf is full. */
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size)
{
	unsigned int rows = screen->rows;
	size_t len = 0;

	while (rows > 1 && !screen->row[rows - 1].len)
		rows--;

	for (const struct textdisp_row *row = screen->row; rows--; row++) {
		for (unsigned int x = 0; x < row->len;) {
			u8 bytes[2 * TEXTDISP_UTF8_MAX];
			unsigned int count = 0;
			u32 codes[2];

			x += textdisp_read_cells(row->cells + x, row->len - x, codes);
			for (int i = 0; i < 2; i++)
				count += codes[i] ? textdisp_encode(codes[i], bytes + count) : 0;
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
