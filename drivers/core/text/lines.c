// SPDX-License-Identifier: GPL-2.0-only
/*
 * A file that grows at its end, and whose last lines are the rows of a screen.
 */
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "lines.h"
#include "rows.h"
#include "stand-ins.h"
#include "text.h"
#include "unicode.h"

/* Free it with kvfree(). */
struct textdisp_lines *textdisp_lines_alloc(const struct textdisp_screen *screen)
{
	struct textdisp_lines *lines;

	return kvzalloc(struct_size(lines, line, screen->rows + 1), GFP_KERNEL);
}

static bool textdisp_line_has_text(const struct textdisp_line *line)
{
	for (unsigned int i = 0; i < line->len; i++) {
		u32 code = line->codes[i];

		if (code != TEXTDISP_ROM('\t') && code != TEXTDISP_ROM(' ') &&
		    textdisp_look_alike(code) != ' ' && !textdisp_is_invisible(code))
			return true;
	}

	return false;
}

static void textdisp_lines_empty(struct textdisp_lines *lines, unsigned int rows)
{
	for (unsigned int i = 0; i <= rows; i++) {
		lines->line[i].blanks_before = 0;
		lines->line[i].len = 0;
	}
}

static void textdisp_lines_newline(struct textdisp_lines *lines, unsigned int rows)
{
	struct textdisp_line *line = &lines->line[lines->open];

	if (textdisp_line_has_text(line)) {
		lines->open = (lines->open + 1) % (rows + 1);
		line = &lines->line[lines->open];
		line->blanks_before = 0;
	} else if (line->blanks_before < rows) {
		line->blanks_before++;
	}
	line->len = 0;
}

static void textdisp_lines_put(struct textdisp_lines *lines, unsigned int rows, u32 code)
{
	struct textdisp_line *line = &lines->line[lines->open];

	if (code == TEXTDISP_ROM('\f')) {
		textdisp_lines_empty(lines, rows);
	} else if (code == TEXTDISP_ROM('\n')) {
		textdisp_lines_newline(lines, rows);
	} else if (code != TEXTDISP_ROM('\r')) {
		if (lines->returned)
			line->len = 0;
		if (line->len < TEXTDISP_LINE_MAX)
			line->codes[line->len++] = code;
	}
	lines->returned = code == TEXTDISP_ROM('\r');
}

/* A text that came another way is a file of whole lines, as reading the message gives it. */
static void textdisp_lines_read_screen(struct textdisp_lines *lines,
				       const struct textdisp_screen *screen)
{
	unsigned int rows = screen->rows;

	while (rows && !screen->row[rows - 1].len)
		rows--;

	textdisp_lines_put(lines, screen->rows, TEXTDISP_ROM('\f'));
	for (const struct textdisp_row *row = screen->row; rows--; row++) {
		for (unsigned int x = 0; x < row->len;) {
			u32 codes[2];

			x += textdisp_read_cells(row->cells + x, row->len - x, codes);
			for (int i = 0; i < 2; i++)
				if (codes[i])
					textdisp_lines_put(lines, screen->rows, codes[i]);
		}
		textdisp_lines_newline(lines, screen->rows);
	}
}

/* Adds to the text of the screen, but does not show that yet. */
void textdisp_lines_add(struct textdisp_lines *lines, struct textdisp_screen *screen,
			const u32 *codes, unsigned int count)
{
	if (!screen->in_lines)
		textdisp_lines_read_screen(lines, screen);
	screen->in_lines = true;

	while (count--)
		textdisp_lines_put(lines, screen->rows, *codes++);
}

/* Fills @spans from the top with the last lines, up to the last with text. Returns how many. */
static unsigned int textdisp_lines_tail(const struct textdisp_lines *lines, unsigned int rows,
					struct textdisp_span *spans)
{
	unsigned int age = !textdisp_line_has_text(&lines->line[lines->open]), count = 0;

	for (; count < rows; age++) {
		const struct textdisp_line *line = &lines->line[(lines->open + rows + 1 - age) %
								(rows + 1)];

		if (!line->len)
			break;
		spans[count] = (struct textdisp_span){ line->codes, line->len };
		count = min(count + 1 + line->blanks_before, rows);
	}

	for (unsigned int y = 0; y < count / 2; y++)
		swap(spans[y], spans[count - 1 - y]);

	return count;
}

/* Returns 0, or -ENOMEM with the old text in place. */
int textdisp_lines_show(const struct textdisp_lines *lines, struct textdisp_screen *screen)
{
	struct textdisp_span spans[TEXTDISP_LCD_ROWS] = {};
	int err;

	textdisp_lines_tail(lines, screen->rows, spans);
	err = textdisp_rows_replace(screen, TEXTDISP_LINES, spans);
	screen->in_lines = true;

	return err;
}

/* Makes a terminal's text of the lines that show, with the cursor after their last character. */
void textdisp_lines_to_terminal(const struct textdisp_lines *lines, struct textdisp_screen *screen)
{
	const struct textdisp_line *open = &lines->line[lines->open];
	struct textdisp_span spans[TEXTDISP_LCD_ROWS] = {};
	unsigned int x = open->len, y = textdisp_lines_tail(lines, screen->rows, spans);

	if (textdisp_line_has_text(open))
		x = screen->row[--y].len;
	else
		y = (y + open->blanks_before) % screen->rows;

	textdisp_screen_to_terminal(screen);
	textdisp_screen_move(screen, lines->returned ? 0 : x, y);
}
