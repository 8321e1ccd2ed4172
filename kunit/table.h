/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_KUNIT_TABLE_H
#define TEXTDISP_KUNIT_TABLE_H

#include <kunit/test.h>
#include <linux/string.h>

#include "../drivers/core/render/render.h"
#include "../drivers/core/text/stream.h"

/* Makes a test of each row of NAME_cases[], which has a name. */
#define TABLE_CASE(name)	KUNIT_CASE_PARAM(name##_test, name##_gen_params)
#define TABLE(table)								\
static void table##_describe(const struct table##_case *row, char *description)	\
{										\
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);			\
}										\
KUNIT_ARRAY_PARAM(table, table##_cases, table##_describe)

/* Returns a bit for each row that has kept its place in the scroll. */
static inline unsigned int send_message(struct kunit *test, struct textdisp_screen *screen,
					const char *text)
{
	size_t room = textdisp_message_room(text, strlen(text));
	struct textdisp_cell *cells = kunit_kcalloc(test, room + 1, sizeof(*cells), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, cells);

	return textdisp_message_set(screen, cells, text, strlen(text));
}

/* One write() */
static inline void send_bytes(struct textdisp_stream *stream, struct textdisp_screen *screen,
			      const char *bytes)
{
	textdisp_stream_write(stream, screen, bytes, strlen(bytes));
	textdisp_stream_pause(stream, screen);
}

/* A screen, with ROM A00 if it is an LCD's, that has been sent @text: as a message or as bytes. */
static inline struct textdisp_screen *screen_with(struct kunit *test, unsigned int columns,
						  unsigned int rows, bool segments, bool message,
						  const char *text)
{
	struct textdisp_screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);
	struct textdisp_stream stream = {};

	KUNIT_ASSERT_TRUE(test, screen);
	textdisp_screen_init(screen, columns, rows, segments ? NULL : textdisp_roms);
	if (message) {
		send_message(test, screen, text);
	} else {
		send_bytes(&stream, screen, text);
		textdisp_stream_end(&stream, screen);
	}

	return screen;
}

#endif
