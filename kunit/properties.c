// SPDX-License-Identifier: GPL-2.0-only
/*
 * What must hold for any bytes on any display. KUnit checks it with seeded
 * inputs, and the fuzzer with its own.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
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
	struct textdisp_glass glass;
	struct textdisp_digit digit[DIGITS];
	u8 wired[TEXTDISP_MAX_OUTPUTS / 8];
	struct textdisp_picture picture;
	char text[4 * PROPERTIES_MAX_INPUT];
};

/* Too large for the stack, and only one check runs at a time. */
static struct display whole, pieces;
static struct textdisp_cell cells[TEXTDISP_CELL_PARTS * PROPERTIES_MAX_INPUT];
static struct textdisp_cell again[ARRAY_SIZE(cells)];

/* Each byte of the panel says which of a digit's optional parts are missing. */
static void wire_digits(struct display *display, const u8 *panel, unsigned int count)
{
	static const u8 missing[TEXTDISP_SEGMENTS] = {
		1, 0, 0, 1, 1, 1, 2, [TEXTDISP_SEG_POINT] = 4, 8, 8, 16, 16
	};

	for (unsigned int i = 0; i < count; i++) {
		for (int segment = 0; segment < TEXTDISP_SEGMENTS; segment++) {
			/* The last digit is a full one, as the probe demands of one. */
			if (panel[i] & missing[segment] & (i + 1 < count ? 0xff : 0xfe))
				continue;
			display->digit[i].output[segment] = 32 * i + segment + 1;
			textdisp_output_set(display->wired, 32 * i + segment + 1);
		}
	}
}

static void set_up(struct display *display, const u8 *header)
{
	unsigned int rows = header[SIZE] % TEXTDISP_LCD_ROWS + 1;
	unsigned int count = header[SIZE] % DIGITS + 1;
	bool twin = rows == 4 && header[FLAGS] & BIT(1);
	unsigned int widest = TEXTDISP_LCD_RAM / (twin ? 2 : rows == 3 ? 4 : rows);

	memset(display, 0, sizeof(*display));
	if (header[FLAGS] & BIT(0)) {
		const struct textdisp_segment_set *set = &textdisp_seg7;
		struct textdisp_digits digits;

		wire_digits(display, header + PANEL, count);
		if (header[FLAGS] & BIT(1))
			textdisp_digits_rotate(set, display->digit, count);
		digits = textdisp_digits_arrange(set, display->digit, count);
		textdisp_init_segments(&display->glass, &display->screen, &digits);
	} else {
		struct textdisp_lcd_model model = {
			header[PANEL] % widest + 1, rows,
			&textdisp_roms[(header[FLAGS] >> 5) % TEXTDISP_ROMS], twin,
		};

		textdisp_init_lcd(&display->glass, &display->screen, &model);
	}
	display->screen.raw = header[FLAGS] & BIT(2) && header[FLAGS] & BIT(3);
	display->screen.right = header[FLAGS] & BIT(4);
	for (unsigned int y = display->screen.rows; y < TEXTDISP_LCD_ROWS; y++)
		display->screen.row[y].len = U16_MAX;
}

/* Renders the screen, and checks what holds after any byte. */
static const char *look(struct display *display)
{
	const struct textdisp_screen *screen = &display->screen;
	struct textdisp_lcd *lcd = &display->picture.lcd;

	if (screen->x > screen->columns || screen->y > screen->rows)
		return "the cursor is out of range";
	for (unsigned int y = screen->rows; y < TEXTDISP_LCD_ROWS; y++)
		if (screen->row[y].len != U16_MAX)
			return "a row that does not exist was written";

	memset(display->text, 0, sizeof(display->text));
	textdisp_message_get(screen, display->text, sizeof(display->text));

	display->glass.kind->render(&display->glass, screen, &display->picture);
	if (display->glass.digits.set) {
		for (unsigned int i = 0; i < sizeof(display->wired); i++)
			if (display->picture.outputs[i] & ~display->wired[i])
				return "an output is lit that no digit has";
		return NULL;
	}

	if (lcd->x >= screen->columns || lcd->y >= screen->rows)
		return "the cursor is off the glass";
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (screen->claimed & BIT(slot) &&
		    memcmp(lcd->glyph[slot], screen->glyph[slot], TEXTDISP_GLYPH_ROWS))
			return "a program's glyph was taken";

	return NULL;
}

/* Which letters get the slots depends on what was shown before, so that is forgotten. */
static const char *look_afresh(struct display *display)
{
	memset(&display->glass.slots, 0, sizeof(display->glass.slots));

	return look(display);
}

static bool look_alike(const struct display *a, const struct display *b)
{
	return !memcmp(a->text, b->text, sizeof(a->text)) && a->screen.on == b->screen.on &&
	       a->screen.x == b->screen.x && a->screen.y == b->screen.y &&
	       !memcmp(&a->picture, &b->picture, sizeof(a->picture));
}

static void write_to(struct display *display, const u8 *bytes, size_t len)
{
	textdisp_stream_write(&display->stream, &display->screen, bytes, len);
	textdisp_stream_pause(&display->stream, &display->screen);
}

/* Whether a write of @len bytes may spare a row that the same bytes with more would wipe */
static bool ends_with_blank_line(const u8 *bytes, size_t len)
{
	int newlines = 0;

	while (len-- && (bytes[len] == '\n' || bytes[len] == '\r'))
		newlines += bytes[len] == '\n';

	return newlines > 1;
}

static const char *check_stream(const u8 *header, const u8 *bytes, size_t len)
{
	const char *fault = NULL;

	while (ends_with_blank_line(bytes, len))
		len--;

	set_up(&whole, header);
	write_to(&whole, bytes, len);

	set_up(&pieces, header);
	for (size_t done = 0, i = 0; done < len && !fault; i++) {
		size_t piece = min_t(size_t, header[CUTS + i % 3] % 8 + 1, len - done);

		while (ends_with_blank_line(bytes + done, piece))
			piece--;
		write_to(&pieces, bytes + done, piece);
		done += piece;
		fault = look(&pieces);
	}

	textdisp_stream_end(&whole.stream, &whole.screen);
	textdisp_stream_end(&pieces.stream, &pieces.screen);
	fault = fault ?: look_afresh(&whole) ?: look_afresh(&pieces);
	if (!fault && !look_alike(&whole, &pieces))
		return "cutting the bytes into writes changed the screen";
	if (!fault && whole.stream.rom_bytes != pieces.stream.rom_bytes)
		return "cutting the bytes into writes made ROM codes of them";

	write_to(&whole, "\f7", 2);
	if (!fault && (look(&whole) || strcmp(whole.text, "7\n")))
		return "the parser is wedged";

	return fault;
}

static void set_message(struct display *display, const u8 *bytes, size_t len)
{
	/* At the end of the array, where a sanitizer sees any cell too many. */
	size_t first = ARRAY_SIZE(cells) - textdisp_message_room(bytes, len);

	textdisp_message_set(&display->screen, cells + first, bytes, len);
}

/*
 * Two programs take turns, and a message comes between. Each byte is a chunk that one of them
 * hands over, and says whether its write ends there. A fault between two writers takes several
 * steps that each look harmless, so the chunks are few and whole; the last is the next byte itself.
 */
enum { CHUNK = 0x0f, WRITER = 0x10, END_WRITE = 0x60, CLOSE = 0xe0 };

static const char *check_writers(const u8 *header, const u8 *bytes, size_t len)
{
	static const char * const chunks[CHUNK] = {
		"\n", "\n", "\r", "\b", "\f", "1", ".", "ab½", "\e[Lx99;", "\e[Ly9;", "\e[",
		"1K", "\xcc", "\xe2\x80", "\xa6",
	};
	struct textdisp_stream streams[2] = {};
	const char *fault = NULL;

	set_up(&whole, header);
	for (size_t i = 0; i + 1 < len && !fault; i++) {
		struct textdisp_stream *stream = &streams[!!(bytes[i] & WRITER)];
		u8 step = bytes[i], chunk = step & CHUNK;

		if (chunk == CHUNK)
			textdisp_stream_write(stream, &whole.screen, &bytes[++i], 1);
		else
			textdisp_stream_write(stream, &whole.screen, chunks[chunk],
					      strlen(chunks[chunk]));

		if ((step & END_WRITE) == END_WRITE)
			textdisp_stream_pause(stream, &whole.screen);
		if ((step & CLOSE) == CLOSE) {
			textdisp_stream_end(stream, &whole.screen);
			*stream = (struct textdisp_stream){};
		}
		if (i == header[STEP])
			set_message(&whole, bytes, len);
		if (i % 8 == 7)
			fault = look(&whole);
	}

	return fault ?: look(&whole);
}

static const char *check_message(const u8 *header, const u8 *bytes, size_t len)
{
	const char *fault;

	set_up(&whole, header);
	set_message(&whole, bytes, len);
	for (int y = 0; y < TEXTDISP_LCD_ROWS; y++)
		whole.screen.row[y].step = header[STEP];
	fault = look(&whole);
	pieces = whole;

	textdisp_message_set(&whole.screen, again, bytes, len);
	fault = fault ?: look(&whole);

	return fault ?: look_alike(&whole, &pieces) ? NULL : "the same message has moved the text";
}

/* A number of @count digits shows with all of them, or as dashes. */
static const char *check_number(const u8 *header, unsigned int count)
{
	const struct textdisp_digits *digits = &whole.glass.digits;
	unsigned int full = 0, dashes = 0;
	const struct textdisp_digit *digit;

	set_up(&whole, header);
	if (!digits->set || whole.screen.raw)
		return NULL;

	for (unsigned int i = 0; i < count; i++)
		write_to(&whole, "8", 1);
	write_to(&whole, "\n", 1);
	look(&whole);

	for (digit = digits->full; digit < digits->full + digits->count; digit++) {
		const u8 *lit = whole.picture.outputs;
		bool top = textdisp_output_test(lit, digit->output[TEXTDISP_SEG_A]);
		u16 middle = digit->output[TEXTDISP_SEG_G];

		full += top;
		dashes += !top && (!middle || textdisp_output_test(lit, middle));
	}

	return full == count || dashes == digits->count ? NULL : "a number was cut";
}

/* Returns what is wrong, or NULL. */
const char *properties_check(const u8 *input, size_t len)
{
	if (len < PROPERTIES_HEADER || len > PROPERTIES_MAX_INPUT)
		return NULL;

	len -= PROPERTIES_HEADER;

	return check_stream(input, input + PROPERTIES_HEADER, len) ?:
	       check_writers(input, input + PROPERTIES_HEADER, len) ?:
	       check_message(input, input + PROPERTIES_HEADER, len) ?:
	       check_number(input, input[STEP] % 16);
}
