// SPDX-License-Identifier: GPL-2.0-only
/*
 * What must hold for any bytes on any display. KUnit checks it with seeded
 * inputs, and the fuzzer with its own.
 */
#include <linux/bitops.h>
#include <linux/map_to_7segment.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../drivers/core/render/render.h"
#include "../drivers/core/text/stream.h"
#include "properties.h"

#define DIGITS	6

enum { FLAGS, SIZE, STEP, CUTS, PANEL = CUTS + 3 };

struct display {
	struct textdisp_screen screen;
	struct textdisp_stream stream;
	struct textdisp_slots slots;
	struct textdisp_digit digit[DIGITS];
	struct textdisp_digits digits;
	u8 wired[TEXTDISP_MAX_OUTPUTS / 8];
	struct textdisp_picture picture;
	char text[4 * PROPERTIES_MAX_INPUT];
};

static const SEG7_DEFAULT_MAP(font);

/* Too large for the stack, and only one check runs at a time. */
static struct display whole, pieces;
static struct textdisp_cell cells[PROPERTIES_MAX_INPUT];

/* Each byte of the panel says which of a digit's optional parts are missing. */
static void wire_digits(struct display *display, const u8 *panel, unsigned int count)
{
	static const u8 missing[TEXTDISP_SEGMENTS] = { 1, 0, 0, 1, 1, 1, 2, 4, 8, 8, 16, 16 };

	for (unsigned int i = 0; i < count; i++) {
		for (int segment = 0; segment < TEXTDISP_SEGMENTS; segment++) {
			/* The last digit is a full one, as the probe demands of one. */
			if (panel[i] & missing[segment] & (i + 1 < count ? 0xff : 0xfe))
				continue;
			display->digit[i].output[segment] = 16 * i + segment + 1;
			textdisp_output_set(display->wired, 16 * i + segment + 1);
		}
	}
}

static void set_up(struct display *display, const u8 *header)
{
	unsigned int rows = header[SIZE] % TEXTDISP_LCD_ROWS + 1;
	unsigned int count = header[SIZE] % DIGITS + 1;
	unsigned int widest = TEXTDISP_LCD_CELLS / (rows == 3 ? 4 : rows);
	struct textdisp_digits *digits = &display->digits;

	memset(display, 0, sizeof(*display));
	if (header[FLAGS] & BIT(0)) {
		wire_digits(display, header + PANEL, count);
		if (header[FLAGS] & BIT(1))
			textdisp_digits_rotate(display->digit, count);
		*digits = textdisp_digits_arrange(display->digit, count);
		textdisp_screen_init(&display->screen, textdisp_digits_cells(digits), 1, true);
	} else {
		textdisp_screen_init(&display->screen, header[PANEL] % widest + 1, rows, false);
	}
	display->screen.raw = header[FLAGS] & BIT(2) && header[FLAGS] & BIT(3);
	display->screen.right = header[FLAGS] & BIT(4);
}

/* Renders the screen, and checks what holds after any byte. */
static const char *look(struct display *display)
{
	const struct textdisp_screen *screen = &display->screen;
	struct textdisp_lcd *lcd = &display->picture.lcd;

	if (screen->x > screen->columns || screen->y > screen->rows)
		return "the cursor is out of range";

	memset(display->text, 0, sizeof(display->text));
	textdisp_message_get(screen, display->text, sizeof(display->text));

	if (screen->segments) {
		textdisp_render_segments(screen, &display->digits, font.table,
					 display->picture.outputs);
		for (unsigned int i = 0; i < sizeof(display->wired); i++)
			if (display->picture.outputs[i] & ~display->wired[i])
				return "an output is lit that no digit has";
		return NULL;
	}

	textdisp_render_lcd(screen, &display->slots, lcd);
	if (lcd->x >= screen->columns || lcd->y >= screen->rows)
		return "the cursor is off the glass";
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (screen->claimed & BIT(slot) &&
		    memcmp(lcd->glyph[slot], screen->glyph[slot], TEXTDISP_GLYPH_ROWS))
			return "a program's glyph was taken";

	return NULL;
}

/* Which slot a letter is in depends on what was shown before; how it looks does not. */
static bool look_alike(const struct display *a, const struct display *b)
{
	const struct textdisp_lcd *one = &a->picture.lcd, *other = &b->picture.lcd;

	if (memcmp(a->text, b->text, sizeof(a->text)) || a->screen.on != b->screen.on ||
	    a->screen.x != b->screen.x || a->screen.y != b->screen.y)
		return false;
	if (a->screen.segments)
		return !memcmp(a->picture.outputs, b->picture.outputs, sizeof(a->picture.outputs));

	for (int i = 0; i < TEXTDISP_LCD_CELLS; i++) {
		u8 x = one->code[i], y = other->code[i];

		if (i < a->screen.columns * a->screen.rows && x < 16 && y < 16 ?
		    memcmp(one->glyph[x % 8], other->glyph[y % 8], TEXTDISP_GLYPH_ROWS) : x != y)
			return false;
	}

	return one->cursor == other->cursor && one->blink == other->blink;
}

static const char *check_stream(const u8 *header, const u8 *bytes, size_t len)
{
	const char *fault = NULL;

	set_up(&whole, header);
	textdisp_stream_write(&whole.stream, &whole.screen, bytes, len);

	set_up(&pieces, header);
	for (size_t done = 0, i = 0; done < len && !fault; i++) {
		size_t piece = min_t(size_t, header[CUTS + i % 3] % 8 + 1, len - done);

		textdisp_stream_write(&pieces.stream, &pieces.screen, bytes + done, piece);
		done += piece;
		fault = look(&pieces);
	}

	textdisp_stream_end(&whole.stream, &whole.screen);
	textdisp_stream_end(&pieces.stream, &pieces.screen);
	fault = fault ?: look(&whole) ?: look(&pieces);
	if (!fault && !look_alike(&whole, &pieces))
		return "cutting the bytes into writes changed the screen";

	textdisp_stream_write(&whole.stream, &whole.screen, "\f7", 2);
	if (!fault && (look(&whole) || strcmp(whole.text, "7\n")))
		return "the parser is wedged";

	return fault;
}

static const char *check_message(const u8 *header, const u8 *bytes, size_t len)
{
	set_up(&whole, header);
	/* At the end of the array, where a sanitizer sees any cell too many. */
	textdisp_message_set(&whole.screen, cells + PROPERTIES_MAX_INPUT - len, bytes, len);
	whole.screen.step = header[STEP];

	return look(&whole);
}

/* Returns what is wrong, or NULL. */
const char *properties_check(const u8 *input, size_t len)
{
	if (len < PROPERTIES_HEADER || len > PROPERTIES_MAX_INPUT)
		return NULL;

	len -= PROPERTIES_HEADER;

	return check_stream(input, input + PROPERTIES_HEADER, len) ?:
	       check_message(input, input + PROPERTIES_HEADER, len);
}
