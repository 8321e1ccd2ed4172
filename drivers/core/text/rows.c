// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whole rows of any length, as messages and lines have them, and their place in the scroll.
 */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "rows.h"
#include "stand-ins.h"
#include "text.h"

#define SCROLL_GAP	2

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

		if (one.mark != other.mark ||
		    (one.code != other.code &&
		     !(textdisp_is_any_digit(one) && textdisp_is_any_digit(other))))
			return false;
	}

	return true;
}

/* The most cells that the rows can take */
static size_t textdisp_rows_room(const struct textdisp_span *spans, unsigned int rows)
{
	size_t room = 0;

	for (; rows--; spans++)
		for (unsigned int i = 0; i < spans->len; i++)
			room += textdisp_may_be_spelled(spans->codes[i]) ? TEXTDISP_CELL_PARTS : 1;

	return room;
}

static void textdisp_row_fill(struct textdisp_screen *screen, const struct textdisp_span *span,
			      const struct textdisp_row *old)
{
	struct textdisp_row *row = &screen->row[screen->y];

	for (unsigned int i = 0; i < span->len; i++)
		textdisp_screen_put(screen,
				    span->codes[i] == TEXTDISP_ROM('\t') ? ' ' : span->codes[i]);

	if (row->len && !screen->raw && !textdisp_cell_is_blank(row->cells[0]) &&
	    !textdisp_cell_is_blank(row->cells[row->len - 1]))
		row->gap = SCROLL_GAP;

	row->is_new = true;
	if (textdisp_rows_match(row, old)) {
		row->is_new = old->is_new;
		row->step = old->step;
	}
}

/* Returns 0, or -ENOMEM with the old text in place. The same text again changes nothing. */
int textdisp_rows_replace(struct textdisp_screen *screen, enum textdisp_source source,
			  const struct textdisp_span spans[TEXTDISP_LCD_ROWS])
{
	struct textdisp_cell *spare = screen->heap, *heap, *next;
	struct textdisp_row old[TEXTDISP_LCD_ROWS];
	bool is_repeated = spare;

	heap = kvmalloc_array(textdisp_rows_room(spans, screen->rows) + 1, sizeof(*heap),
			      GFP_KERNEL);
	if (!heap)
		return -ENOMEM;

	memcpy(old, screen->row, sizeof(old));
	screen->heap = NULL;
	textdisp_screen_clear(screen);
	screen->source = source;
	screen->writes++;

	next = heap;
	for (unsigned int y = 0; y < screen->rows; y++) {
		struct textdisp_row *row = &screen->row[y];

		row->cells = next;
		textdisp_screen_move(screen, 0, y);
		textdisp_row_fill(screen, &spans[y], &old[y]);
		is_repeated = is_repeated && row->len == old[y].len &&
			      !memcmp(next, old[y].cells, row->len * sizeof(*next));
		next += row->len;
	}
	textdisp_screen_move(screen, 0, 0);

	if (is_repeated) {
		memcpy(screen->row, old, sizeof(old));
		swap(heap, spare);
	}
	screen->heap = heap;
	kvfree(spare);

	return 0;
}

/*
 * Returns true if no row that was @scrolling is still there. The time to the next
 * step then counts from now, so the new rows need not sit that step out.
 */
bool textdisp_rows_start_together(struct textdisp_screen *screen, unsigned int scrolling)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		if (scrolling & BIT(y) && !screen->row[y].is_new)
			return false;

	for (unsigned int y = 0; y < screen->rows; y++)
		screen->row[y].is_new = false;

	return true;
}

/* The rows that are @scrolling move on if it is time for a @step. The others go to their start. */
void textdisp_rows_scroll(struct textdisp_screen *screen, unsigned int scrolling, bool step)
{
	for (unsigned int y = 0; y < screen->rows; y++) {
		struct textdisp_row *row = &screen->row[y];

		row->step = scrolling & BIT(y) ? row->step + (step && !row->is_new) : 0;
		row->is_new &= !step;
	}
}
