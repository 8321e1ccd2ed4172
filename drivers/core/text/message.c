// SPDX-License-Identifier: GPL-2.0-only
/*
 * The whole text of a screen as one string, the way the message attribute has it.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "screen.h"
#include "text.h"

#define SCROLL_GAP	2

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

static void textdisp_message_parse(struct textdisp_screen *screen, const u8 *bytes, size_t len)
{
	enum textdisp_encoding encoding = screen->raw ? TEXTDISP_ALL_ROM : TEXTDISP_UTF8_OR_1252;
	struct textdisp_decoder decoder = {};
	u32 codes[TEXTDISP_UTF8_MAX];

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

static bool textdisp_is_any_digit(struct textdisp_cell cell)
{
	return textdisp_cell_is_digit(cell) || (u32)cell.code - TEXTDISP_ROM('0') < 10;
}

/* Whether two rows differ in nothing but digits, as when a time in them has moved on */
static bool textdisp_rows_match(const struct textdisp_row *a, const struct textdisp_row *b)
{
	if (a->len != b->len)
		return false;

	for (unsigned int x = 0; x < a->len; x++) {
		struct textdisp_cell one = a->cells[x], other = b->cells[x];

		if (textdisp_is_any_digit(one) && textdisp_is_any_digit(other))
			one.code = other.code;
		if (one.code != other.code || one.mark != other.mark)
			return false;
	}

	return true;
}

/* Moves a short message into the screen itself, where its repetition changes no byte. */
static void textdisp_message_take_in(struct textdisp_screen *screen)
{
	struct textdisp_cell *next = screen->grid;
	unsigned int cells = 0;

	for (unsigned int y = 0; y < screen->rows; y++)
		cells += screen->row[y].len;
	if (cells > TEXTDISP_GRID_CELLS)
		return;

	for (struct textdisp_row *row = screen->row; row < screen->row + screen->rows; row++) {
		row->cells = memcpy(next, row->cells, row->len * sizeof(*next));
		next += row->len;
	}
}

/* The most cells that these bytes can take */
size_t textdisp_message_room(const u8 *bytes, size_t len)
{
	size_t room = 0;

	while (len--)
		room += *bytes++ < 0x80 ? 1 : TEXTDISP_CELL_PARTS;

	return room;
}

/*
 * @cells must have textdisp_message_room(). If the first row points to it afterwards, the
 * screen uses it until it is next cleared. Returns a bit for each row that has kept its
 * place in the scroll.
 */
unsigned int textdisp_message_set(struct textdisp_screen *screen, struct textdisp_cell *cells,
				  const u8 *bytes, size_t len)
{
	struct textdisp_row old[TEXTDISP_LCD_ROWS];
	bool was_message = screen->message;
	unsigned int kept = 0;

	memcpy(old, screen->row, sizeof(old));
	textdisp_screen_clear(screen);
	screen->message = true;
	screen->claimed = 0;
	screen->row[0].cells = cells;
	textdisp_message_parse(screen, bytes, len);

	for (unsigned int y = 0; y < screen->rows; y++) {
		struct textdisp_row *row = &screen->row[y];

		if (row->len && !screen->raw && !textdisp_cell_is_blank(row->cells[0]) &&
		    !textdisp_cell_is_blank(row->cells[row->len - 1]))
			row->gap = SCROLL_GAP;

		if (was_message && textdisp_rows_match(row, &old[y])) {
			row->step = old[y].step;
			row->waits = old[y].waits;
			kept |= BIT(y);
		}
	}
	textdisp_message_take_in(screen);

	return kept;
}

/* The @rows with a bit are new, and the next step may come too soon to read their start. */
void textdisp_message_wait(struct textdisp_screen *screen, unsigned int rows)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		screen->row[y].waits |= rows >> y & 1;
}

/* The @rows with a bit move on if it is time for a @step. The others go back to their start. */
void textdisp_message_scroll(struct textdisp_screen *screen, unsigned int rows, bool step)
{
	for (unsigned int y = 0; y < screen->rows; y++) {
		struct textdisp_row *row = &screen->row[y];

		row->step = rows & BIT(y) ? row->step + (step && !row->waits) : 0;
		row->waits &= !step;
	}
}

/* Returns the number of @bytes. A character that is spelled out is in the first of its cells. */
static unsigned int textdisp_message_encode(const struct textdisp_row *row, unsigned int x,
					    u8 bytes[2 * TEXTDISP_UTF8_MAX])
{
	const struct textdisp_cell *cell = &row->cells[x];
	u32 mark = textdisp_mark_code(cell->mark);
	unsigned int count = 0;

	if (cell->code && !(x && cell[-1].code == cell->code && cell[-1].part + 1 == cell->part))
		count = textdisp_encode(cell->code, bytes);

	return count + (mark ? textdisp_encode(mark, bytes + count) : 0);
}

/* Returns the length, which is not terminated. It ends at a whole character if @buf is full. */
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size)
{
	unsigned int rows = screen->rows;
	size_t len = 0;

	while (rows > 1 && !screen->row[rows - 1].len)
		rows--;

	for (const struct textdisp_row *row = screen->row; rows--; row++) {
		/* A line of the byte stream that has filled the spare cells too is cut. */
		bool cut = !screen->message && row->len == screen->columns + TEXTDISP_SPARE_CELLS;

		for (unsigned int x = 0; x < (cut ? screen->columns : row->len); x++) {
			u8 bytes[2 * TEXTDISP_UTF8_MAX];
			unsigned int count = textdisp_message_encode(row, x, bytes);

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
