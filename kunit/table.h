/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_KUNIT_TABLE_H
#define TEXTDISP_KUNIT_TABLE_H

#include <kunit/test.h>
#include <linux/string.h>

#include "../drivers/core/text/stream.h"

/* Makes a test of each row of NAME_cases[], which has a name. */
#define TABLE_CASE(name)	KUNIT_CASE_PARAM(name##_test, name##_gen_params)
#define TABLE(table)								\
static void table##_describe(const struct table##_case *row, char *description)	\
{										\
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);			\
}										\
KUNIT_ARRAY_PARAM(table, table##_cases, table##_describe)

/* A screen that has been sent @text: as a message, or else as a byte stream. */
static inline struct textdisp_screen *screen_with(struct kunit *test, unsigned int columns,
						  unsigned int rows, bool segments, bool message,
						  const char *text)
{
	struct textdisp_screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);
	struct textdisp_cell *cells = kunit_kcalloc(test, 128, sizeof(*cells), GFP_KERNEL);
	struct textdisp_stream stream = {};

	KUNIT_ASSERT_TRUE(test, screen && cells);
	textdisp_screen_init(screen, columns, rows, segments);
	if (message) {
		textdisp_message_set(screen, cells, text, strlen(text));
	} else {
		textdisp_stream_write(&stream, screen, text, strlen(text));
		textdisp_stream_end(&stream, screen);
	}

	return screen;
}

#endif
