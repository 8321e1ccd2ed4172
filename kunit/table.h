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

/* All that the pure stages keep of one display */
struct display {
	struct textdisp_screen screen;
	struct textdisp_glass glass;
	struct textdisp_picture picture;
};

static inline struct display *new_display(struct kunit *test)
{
	struct display *display = kunit_kzalloc(test, sizeof(*display), GFP_KERNEL);

	KUNIT_ASSERT_TRUE(test, display);

	return display;
}

/* It has ROM A00. */
static inline struct display *new_lcd(struct kunit *test, unsigned int columns, unsigned int rows)
{
	struct textdisp_lcd_model model = { columns, rows, textdisp_roms };
	struct display *display = new_display(test);

	textdisp_init_lcd(&display->glass, &display->screen, &model);

	return display;
}

/* Returns a bit for each row that scrolls. */
static inline unsigned int draw(struct display *display)
{
	return display->glass.kind->render(&display->glass, &display->screen, &display->picture);
}

/* As a message, or as all that is written to the device node between its open and its close */
static inline void send_text(struct kunit *test, struct textdisp_screen *screen, bool message,
			     const char *text)
{
	struct textdisp_stream stream = {};

	if (message) {
		send_message(test, screen, text);
	} else {
		send_bytes(&stream, screen, text);
		textdisp_stream_end(&stream, screen);
	}
}

#endif
