// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays for the tests, which last until a test ends, and ways to write to them.
 */
#include <kunit/resource.h>
#include <linux/slab.h>

#include "table.h"

#define OUTPUTS_PER_DIGIT	32

static const char segment_names[] = "abcdefgGhijklm.::||";

static int display_init(struct kunit_resource *resource, void *unused)
{
	struct display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	resource->data = display;

	return display ? 0 : -ENOMEM;
}

static void display_free(struct kunit_resource *resource)
{
	struct display *display = resource->data;

	textdisp_screen_clear(&display->screen);
	kvfree(display->lines);
	kfree(display);
}

static struct display *new_display(struct kunit *test)
{
	struct display *display;

	display = kunit_alloc_resource(test, display_init, display_free, GFP_KERNEL, NULL);
	KUNIT_ASSERT_NOT_NULL(test, display);

	return display;
}

static struct display *with_lines(struct kunit *test, struct display *display)
{
	display->lines = textdisp_lines_alloc(&display->screen);
	KUNIT_ASSERT_NOT_NULL(test, display->lines);

	return display;
}

struct display *new_lcd_with_rom(struct kunit *test, unsigned int columns, unsigned int rows,
				 unsigned int rom)
{
	struct textdisp_lcd_model model = { columns, rows, &textdisp_roms[rom] };
	struct display *display = new_display(test);

	textdisp_init_lcd(&display->glass, &display->screen, &model);

	return with_lines(test, display);
}

struct display *new_matrix(struct kunit *test, unsigned int columns)
{
	struct display *display = new_display(test);

	textdisp_init_dots(&display->glass, &display->screen, columns);

	return with_lines(test, display);
}

static bool is_wired(char kind, int segment)
{
	static const char * const kinds[] = {
		"8abcdefg", ".abcdefg.", ":abcdefg:", ";abcdefg.:", "1bcg", "+bcg.|",
	};

	for (int i = 0; i < ARRAY_SIZE(kinds); i++)
		if (kinds[i][0] == kind)
			return strchr(kinds[i] + 1, segment_names[segment]);

	return false;
}

/*
 * A panel is written as a character for each digit: '8' has only its segments,
 * '.' a point too, ':' a colon, ';' both; '1' is a half digit with a minus,
 * and '+' one with a plus and a point.
 */
struct display *new_panel(struct kunit *test, const char *panel, bool rotated)
{
	const struct textdisp_segment_set *set = &textdisp_seg7;
	struct display *display = new_display(test);
	unsigned int count = strlen(panel);
	struct textdisp_digits digits;

	for (unsigned int i = 0; i < count; i++)
		for (int s = 0; s < TEXTDISP_SEGMENTS; s++)
			if (is_wired(panel[i], s))
				display->digit[i].output[s] = OUTPUTS_PER_DIGIT * i + s + 1;
	if (rotated)
		textdisp_digits_rotate(set, display->digit, count);
	digits = textdisp_digits_arrange(set, display->digit, count);
	textdisp_init_segments(&display->glass, &display->screen, &digits);

	return with_lines(test, display);
}

/* Those of each of @count digits, or "_", with blanks between. It lasts until the next call. */
const char *lit_segments(const struct display *display, unsigned int count)
{
	static char text[256];
	char *lit = text;

	for (unsigned int i = 0; i < count; i++) {
		const char *start = lit;

		for (int s = 0; s < TEXTDISP_SEGMENTS; s++)
			if (textdisp_output_test(display->picture.outputs,
						 OUTPUTS_PER_DIGIT * i + s + 1))
				*lit++ = segment_names[s];
		if (lit == start)
			*lit++ = '_';
		*lit++ = i + 1 < count ? ' ' : '\0';
	}

	return text;
}

/* As a terminal, or as ">" opens the node in the mode "lines" */
struct textdisp_writer *new_writer(struct kunit *test, struct display *display, bool lines)
{
	struct textdisp_writer *writer = kunit_kzalloc(test, sizeof(*writer), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, writer);
	writer->screen = &display->screen;
	writer->lines = lines ? display->lines : NULL;
	writer->replaces = true;

	return writer;
}

/* One write() */
void send_bytes(struct textdisp_writer *writer, const char *bytes)
{
	textdisp_writer_write(writer, bytes, strlen(bytes));
	textdisp_writer_end_write(writer);
}

/* As a message, or as all that a file is sent between its open and its close */
void send_text(struct display *display, enum textdisp_source source, const char *text)
{
	static struct textdisp_writer writer;

	if (source == TEXTDISP_MESSAGE) {
		textdisp_message_set(&display->screen, text, strlen(text));
		return;
	}

	memset(&writer, 0, sizeof(writer));
	writer.screen = &display->screen;
	writer.lines = source == TEXTDISP_LINES ? display->lines : NULL;
	writer.replaces = true;
	send_bytes(&writer, text);
	textdisp_writer_end_character(&writer);
	textdisp_writer_show(&writer);
}

void expect_text(struct kunit *test, const struct display *display, const char *expected)
{
	char text[128] = "";

	textdisp_message_get(&display->screen, text, sizeof(text) - 1);
	KUNIT_EXPECT_STREQ(test, (char *)text, expected);
}
