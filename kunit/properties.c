// SPDX-License-Identifier: GPL-2.0-only
/*
 * What must hold for any bytes on any display. KUnit checks it with seeded
 * inputs, and the fuzzer with its own.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../drivers/core/render/render.h"
#include "../drivers/core/text/message.h"
#include "../drivers/core/text/writer.h"
#include "properties.h"

#define DIGITS	6

enum { FLAGS, SIZE, STEP, CUTS, PANEL = CUTS + 3 };

struct display {
	struct textdisp_screen screen;
	struct textdisp_writer writer[3];
	struct textdisp_lines *lines;
	struct textdisp_glass glass;
	struct textdisp_digit digit[DIGITS];
	u8 wired[TEXTDISP_MAX_OUTPUTS / 8];
	struct textdisp_picture picture;
	char text[4 * PROPERTIES_MAX_INPUT];
};

/* Too large for the stack, and only one check runs at a time. */
static struct display whole, pieces;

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

static void take_down(struct display *display)
{
	textdisp_screen_clear(&display->screen);
	kvfree(display->lines);
	memset(display, 0, sizeof(*display));
}

/* As a terminal, or in the mode "lines" with ">" or ">>" */
static void open_writer(struct display *display, struct textdisp_writer *writer, unsigned int how)
{
	memset(writer, 0, sizeof(*writer));
	writer->screen = &display->screen;
	writer->lines = how % 3 || display->screen.has_no_cursor ? display->lines : NULL;
	writer->replaces = how % 3 == 1;
}

static void close_writer(struct textdisp_writer *writer)
{
	textdisp_writer_end_character(writer);
	textdisp_writer_show(writer);
}

static void set_up(struct display *display, const u8 *header)
{
	unsigned int rows = header[SIZE] % TEXTDISP_LCD_ROWS + 1;
	unsigned int count = header[SIZE] % DIGITS + 1;
	bool twin = rows == 4 && header[FLAGS] & BIT(1);
	unsigned int widest = TEXTDISP_LCD_RAM / (twin ? 2 : rows == 3 ? 4 : rows);

	take_down(display);
	if (header[FLAGS] & BIT(0)) {
		const struct textdisp_segment_set *set = &textdisp_seg7;
		struct textdisp_digits digits;

		wire_digits(display, header + PANEL, count);
		if (header[FLAGS] & BIT(1))
			textdisp_digits_rotate(set, display->digit, count);
		digits = textdisp_digits_arrange(set, display->digit, count);
		textdisp_init_segments(&display->glass, &display->screen, &digits);
	} else if (header[PANEL + 1] % 4 == 0) {
		textdisp_init_dots(&display->glass, &display->screen, (header[PANEL] % 16 + 1) * 8);
	} else {
		struct textdisp_lcd_model model = {
			header[PANEL] % widest + 1, rows,
			&textdisp_roms[(header[FLAGS] >> 5) % TEXTDISP_ROMS], twin,
		};

		textdisp_init_lcd(&display->glass, &display->screen, &model);
	}
	display->screen.raw = header[FLAGS] & BIT(2) && header[FLAGS] & BIT(3);
	display->screen.align = header[SIZE] / 64 % 3;
	display->lines = textdisp_lines_alloc(&display->screen);
	for (int i = 0; i < ARRAY_SIZE(display->writer); i++)
		open_writer(display, &display->writer[i], i);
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

	if (display->glass.dots.columns)
		return memchr_inv(display->picture.columns + display->glass.dots.columns, 0,
				  TEXTDISP_MAX_COLUMNS - display->glass.dots.columns) ?
		       "a dot is lit beyond the last column" : NULL;

	if (lcd->x >= screen->columns || lcd->y >= screen->rows)
		return "the cursor is off the glass";
	for (int slot = 0; slot < TEXTDISP_GLYPHS; slot++)
		if (screen->defined & BIT(slot) &&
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

static void write_to(struct textdisp_writer *writer, const u8 *bytes, size_t len)
{
	textdisp_writer_write(writer, bytes, len);
	textdisp_writer_end_write(writer);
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
	bool lines = header[FLAGS] & BIT(4);
	struct textdisp_writer *at_once = &whole.writer[lines], *in_pieces = &pieces.writer[lines];
	const char *fault = NULL;

	while (ends_with_blank_line(bytes, len))
		len--;

	set_up(&whole, header);
	write_to(at_once, bytes, len);

	set_up(&pieces, header);
	for (size_t done = 0, i = 0; done < len && !fault; i++) {
		size_t piece = min_t(size_t, header[CUTS + i % 3] % 8 + 1, len - done);

		while (ends_with_blank_line(bytes + done, piece))
			piece--;
		write_to(in_pieces, bytes + done, piece);
		if (header[STEP] & BIT(i % 8))
			textdisp_writer_show(in_pieces);
		done += piece;
		fault = look(&pieces);
	}

	close_writer(at_once);
	close_writer(in_pieces);
	fault = fault ?: look_afresh(&whole) ?: look_afresh(&pieces);
	if (!fault && !look_alike(&whole, &pieces))
		return "cutting the bytes into writes changed the screen";
	if (!fault && at_once->rom_bytes != in_pieces->rom_bytes)
		return "cutting the bytes into writes made ROM codes of them";

	write_to(at_once, "\f7", 2);
	close_writer(at_once);
	if (!fault && (look(&whole) || strcmp(whole.text, "7\n")))
		return "the parser is wedged";

	return fault;
}

/*
 * Three programs in any mode take turns, and a message comes between. Each byte is a chunk that one
 * of them hands over, and says whether its write ends there. A fault between writers takes several
 * steps that each look harmless, so the chunks are few and whole; the last is the next byte itself.
 */
enum { CHUNK = 0x0f, WRITER = 0x30, GO_ON = 0x00, END_WRITE = 0x40, SHOW = 0x80, CLOSE = 0xc0 };

static const char *check_writers(const u8 *header, const u8 *bytes, size_t len)
{
	static const char * const chunks[CHUNK] = {
		"\n", "\n", "\r", "\b", "\f", "1", ".", "ab½", "\e[Lx99;", "\e[Ly9;", "\e[",
		"1K", "\xcc", "\xe2\x80", "\xa6",
	};
	const char *fault = NULL;

	set_up(&whole, header);
	for (size_t i = 0; i + 1 < len && !fault; i++) {
		u8 step = bytes[i], chunk = step & CHUNK, then = step & CLOSE;
		struct textdisp_writer *writer = &whole.writer[(step & WRITER) / 16 % 3];

		if (chunk == CHUNK)
			textdisp_writer_write(writer, &bytes[++i], 1);
		else
			textdisp_writer_write(writer, chunks[chunk], strlen(chunks[chunk]));

		if (then != GO_ON)
			textdisp_writer_end_write(writer);
		if (then == SHOW)
			textdisp_writer_show(writer);
		if (then == CLOSE) {
			close_writer(writer);
			open_writer(&whole, writer, bytes[i + (i + 1 < len)]);
		}
		if (i == header[STEP])
			textdisp_message_set(&whole.screen, bytes, len);
		if (i % 8 == 7)
			fault = look(&whole);
	}

	return fault ?: look(&whole);
}

static const char *check_message(const u8 *header, const u8 *bytes, size_t len)
{
	static struct textdisp_screen before;
	const char *fault;

	set_up(&whole, header);
	textdisp_message_set(&whole.screen, bytes, len);
	for (int y = 0; y < TEXTDISP_LCD_ROWS; y++)
		whole.screen.row[y].step = header[STEP];
	fault = look(&whole);
	memcpy(&before, &whole.screen, sizeof(before));

	textdisp_message_set(&whole.screen, bytes, len);
	if (memcmp(&before, &whole.screen, TEXTDISP_SCREEN_LOOK))
		return "the same message has changed the screen";

	return fault;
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
		write_to(whole.writer, "8", 1);
	write_to(whole.writer, "\n", 1);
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
	const char *fault;

	if (len < PROPERTIES_HEADER || len > PROPERTIES_MAX_INPUT)
		return NULL;

	len -= PROPERTIES_HEADER;

	fault = check_stream(input, input + PROPERTIES_HEADER, len) ?:
		check_writers(input, input + PROPERTIES_HEADER, len) ?:
		check_message(input, input + PROPERTIES_HEADER, len) ?:
		check_number(input, input[STEP] % 16);
	take_down(&whole);
	take_down(&pieces);

	return fault;
}
