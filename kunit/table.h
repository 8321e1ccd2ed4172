/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_KUNIT_TABLE_H
#define TEXTDISP_KUNIT_TABLE_H

#include <kunit/test.h>
#include <linux/string.h>

#include "../drivers/core/render/render.h"
#include "../drivers/core/text/message.h"
#include "../drivers/core/text/rows.h"
#include "../drivers/core/text/writer.h"

/* Makes a test of each row of NAME_cases[], which has a name. */
#define TABLE_CASE(name)	KUNIT_CASE_PARAM(name##_test, name##_gen_params)
#define TABLE(table)								\
static void table##_describe(const struct table##_case *row, char *description)	\
{										\
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);			\
}										\
KUNIT_ARRAY_PARAM(table, table##_cases, table##_describe)

/* All that the pure stages keep of one display */
struct display {
	struct textdisp_screen screen;
	struct textdisp_glass glass;
	struct textdisp_picture picture;
	struct textdisp_digit digit[9];
	struct textdisp_lines *lines;
};

struct display *new_lcd_with_rom(struct kunit *test, unsigned int columns, unsigned int rows,
				 unsigned int rom);
struct display *new_matrix(struct kunit *test, unsigned int columns);
struct display *new_panel(struct kunit *test, const char *panel, bool rotated);
const char *lit_segments(const struct display *display, unsigned int count);
struct textdisp_writer *new_writer(struct kunit *test, struct display *display, bool lines);
void send_bytes(struct textdisp_writer *writer, const char *bytes);
void send_text(struct display *display, enum textdisp_source source, const char *text);
void expect_text(struct kunit *test, const struct display *display, const char *expected);

/* It has ROM A00. */
static inline struct display *new_lcd(struct kunit *test, unsigned int columns, unsigned int rows)
{
	return new_lcd_with_rom(test, columns, rows, 0);
}

/* Returns a bit for each row that scrolls. */
static inline unsigned int draw(struct display *display)
{
	return display->glass.kind->render(&display->glass, &display->screen, &display->picture);
}

#endif
