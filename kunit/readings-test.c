// SPDX-License-Identifier: GPL-2.0-only
/*
 * Numbers on segments, read back as a person would.
 */
#include <linux/ctype.h>
#include <linux/prandom.h>
#include <linux/sched.h>

#include "table.h"

#define CLOCK		"8:88"
#define POINTS		"...."
#define EIGHT		"........"
#define SCROLLS		NULL
#define ROUNDS		1500

static bool is_lit(const struct display *display, const struct textdisp_digit *digit, int segment)
{
	return textdisp_output_test(display->picture.outputs, digit->output[segment]);
}

/* A shape that is none of these is a letter, "x". A lone lower left segment is "_". */
static char read_shape(const struct display *display, const struct textdisp_digit *digit)
{
	static const u8 shapes[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f,
		0x40, 0x00, 0x10, 0x48, 0x63, 0x39,
	};
	u8 shape = 0;

	for (int segment = TEXTDISP_SEG_A; segment <= TEXTDISP_SEG_G; segment++)
		shape |= is_lit(display, digit, segment) << segment;
	for (int i = 0; i < ARRAY_SIZE(shapes); i++)
		if (shapes[i] == shape)
			return "0123456789- _=*C"[i];

	return 'x';
}

static char *read_marks(const struct display *display, const struct textdisp_digit *digit,
			char *text)
{
	if (is_lit(display, digit, TEXTDISP_SEG_POINT))
		*text++ = '.';
	if (is_lit(display, digit, TEXTDISP_SEG_COLON))
		*text++ = ':';

	return text;
}

/* The glass as text, with "*" for a degree sign. It lasts until the next call. */
static const char *read_glass(const struct display *display)
{
	const struct textdisp_digits *digits = &display->glass.digits;
	static char text[64];
	char *end = text;

	if (digits->half) {
		if (is_lit(display, digits->half, TEXTDISP_SEG_G))
			*end++ = is_lit(display, digits->half, TEXTDISP_SEG_PLUS) ? '+' : '-';
		if (is_lit(display, digits->half, TEXTDISP_SEG_B))
			*end++ = '1';
		end = read_marks(display, digits->half, end);
	}
	for (unsigned int i = 0; i < digits->count; i++) {
		*end++ = read_shape(display, &digits->full[i]);
		end = read_marks(display, &digits->full[i], end);
	}
	*end = '\0';

	return text;
}

static const struct reading_case {
	const char *name;
	const char *panel;
	const char *terminal;
	const char *lines;
} reading_cases[] = {
	{ "21.5°C", CLOCK, "21:5*", "21:5*" },
	{ "29.65", CLOCK, "29:65", "29:65" },
	{ "-0.3°", CLOCK, "-0:3*", "-0:3*" },
	{ "3.14", CLOCK, " 3:14", " 3:14" },
	{ "1.234", CLOCK, " 1:23", " 1:23" },
	{ "123.4", CLOCK, "123 ", "123 " },
	{ "-12.5", CLOCK, "-12 ", "-12 " },
	{ "1234.", CLOCK, "1234", "1234" },
	{ "9:41 PM", CLOCK, " 9:41", " 9:41" },
	{ "1:05:00", CLOCK, " 1:05", " 1:05" },
	{ "100:00", CLOCK, "----", SCROLLS },
	{ "    42", CLOCK, "  42", "  42" },
	{ "  123", CLOCK, " 123", " 123" },
	{ "12 °C", CLOCK, "12*C", "12*C" },
	{ "12 sec", CLOCK, "12 5", "12 5" },
	{ "12 34", CLOCK, "1234", "1234" },
	{ "12:34 21°C", CLOCK, "12:34", SCROLLS },
	{ "9:41 Mon 3", CLOCK, " 9:41", SCROLLS },
	{ "3.14 is pi", CLOCK, " 3:14", SCROLLS },
	{ "   -3.5", POINTS, " -3.5", " -3.5" },
	{ "  21.5", POINTS, " 21.5", " 21.5" },
	{ " 21.5  ", POINTS, " 21.5", " 21.5" },
	{ "1234e5", POINTS, "----", SCROLLS },
	{ "1.234e-05", POINTS, "----", SCROLLS },
	{ "1.23456E7", POINTS, "----", SCROLLS },
	{ "1e+10", POINTS, "----", SCROLLS },
	{ "1234³", POINTS, "----", SCROLLS },
	{ "1234 1e5", POINTS, "1234", SCROLLS },
	{ "250g", POINTS, "250 ", "250 " },
	{ "30s", POINTS, "30  ", "30  " },
	{ "$35", POINTS, "35  ", "35  " },
	{ "-$3.5", POINTS, "-3.5 ", "-3.5 " },
	{ "$-35", POINTS, "-35 ", "-35 " },
	{ "€12.50", POINTS, "x12.5", "x12.5" },
	{ "+21.5", POINTS, "21.5 ", "21.5 " },
	{ "21.53°C", POINTS, "21.53", "21.53" },
	{ "21.5℃", POINTS, "21.5*", "21.5*" },
	{ "1234.5", POINTS, "1234.", "1234." },
	{ "9.9999", POINTS, "9.999", "9.999" },
	{ "250 g", POINTS, "250 ", "250 " },
	{ "12.5 kWh", POINTS, "12.5 ", "12.5 " },
	{ "12345", POINTS, "----", SCROLLS },
	{ "12,345", POINTS, "12.34", SCROLLS },
	{ "12,3456", POINTS, "12.34", "12.34" },
	{ "1,234 kg", POINTS, "1.234", "1.234" },
	{ "1,234,567", POINTS, "----", SCROLLS },
	{ "$1,234.50", EIGHT, "1.234.50  ", "1.234.50  " },
	{ "$ 35", POINTS, " 35 ", " 35 " },
	{ "31.12.2025", POINTS, "31.12.", SCROLLS },
	{ "C 1.555", POINTS, "C 1.5", SCROLLS },
	{ "1.2.345", POINTS, "----", SCROLLS },
	{ "1 On", POINTS, "1 0x", "1 0x" },
	{ "SOS", POINTS, "505 ", "505 " },
	{ "  Hello", POINTS, "  xx", SCROLLS },
	{ "192.168.1.42", EIGHT, "--------", SCROLLS },
	{ "+19.55", "+.", "+19.", "+19." },
	{ " +5", "+.", "5", "5" },
	{ "-.55", ".", "-", SCROLLS },
};

TABLE(reading);

static void expect_glass(struct kunit *test, struct display *display, const char *expected)
{
	KUNIT_EXPECT_EQ(test, draw(display), !expected);
	if (expected)
		KUNIT_EXPECT_STREQ(test, read_glass(display), expected);
}

static void reading_test(struct kunit *test)
{
	const struct reading_case *row = test->param_value;
	struct display *display = new_panel(test, row->panel, false);

	send_text(display, TEXTDISP_TERMINAL, row->name);
	send_text(display, TEXTDISP_TERMINAL, "\n");
	expect_glass(test, display, row->terminal);
	send_text(display, TEXTDISP_LINES, row->name);
	expect_glass(test, display, row->lines);
}

static void a_message_gains_no_digit_and_loses_nothing(struct kunit *test)
{
	struct display *display = new_panel(test, CLOCK, false);

	send_text(display, TEXTDISP_MESSAGE, "3.14");
	expect_glass(test, display, " 3:14");
	send_text(display, TEXTDISP_MESSAGE, "$250g");
	expect_glass(test, display, "250 ");
	send_text(display, TEXTDISP_MESSAGE, "21.5°C");
	expect_glass(test, display, SCROLLS);

	send_text(display, TEXTDISP_MESSAGE, "+12345s");
	display->screen.row[0].step = 2;
	expect_glass(test, display, SCROLLS);
	KUNIT_EXPECT_STREQ(test, read_glass(display), "345 ");
}

/* The layouts of the overlays */
static const struct panel_case {
	const char *name;
	const char *panel;
} panel_cases[] = {
	{ "tm1637", CLOCK },
	{ "four digits with points", POINTS },
	{ "tm1637-6", "......" },
	{ "pt6961", "......." },
	{ "max7219 and tm1638", EIGHT },
	{ "ltm-0340em-02", "........." },
	{ "ltm-8522", "..." },
	{ "ltm-8529", "+." },
	{ "ltm-8530", ".." },
};

TABLE(panel);

/**
 * struct sent - a random reading
 * @text: as it is written
 * @number: its digits, with "." for each mark
 * @whole: how much of that must show
 * @is_negative: it has a minus
 * @is_time: its seconds show whole or not at all
 */
struct sent {
	char text[64];
	char number[24];
	unsigned int whole;
	bool is_negative;
	bool is_time;
};

static const char *pick(struct rnd_state *rnd, const char * const *choices, unsigned int count)
{
	return choices[prandom_u32_state(rnd) % count];
}

static char *add_digits(struct rnd_state *rnd, char *end, unsigned int count)
{
	while (count--)
		*end++ = '0' + prandom_u32_state(rnd) % 10;

	return end;
}

static void make_reading(struct rnd_state *rnd, struct sent *sent)
{
	static const char * const blanks[] = { "", "", "", " ", "  ", "      " };
	static const char * const signs[] = {
		"", "", "", "", "-", "−", "+", "$", "€", "£", "-$", "$-", "+€", "-£",
	};
	static const char * const units[] = {
		"", "", "", "°", "°C", "℃", " °F", "%", "g", " g", "s", " s", "S",
		"O", "V", "B", "l",
		"kWh", " km/h", "dB", " hPa", " PM", "m³", " €", "$", "Z", "gal.",
	};
	u32 random = prandom_u32_state(rnd);
	const char *sign = pick(rnd, signs, ARRAY_SIZE(signs));
	char *end = add_digits(rnd, sent->number, 1 + (random >> 20) % (random & 1 ? 9 : 3));

	sent->is_time = (random >> 8) % 4 == 0;
	if (sent->is_time) {
		*end++ = ':';
		end = add_digits(rnd, end, 2);
	}
	sent->whole = end - sent->number;
	if (random & BIT(10) || (!sent->is_time && random & BIT(11))) {
		*end++ = sent->is_time ? ':' : random & BIT(12) ? ',' : '.';
		end = add_digits(rnd, end, sent->is_time ? 2 : 1 + (random >> 16) % 5);
	}
	*end = '\0';

	sent->is_negative = strchr(sign, '-') || !strcmp(sign, "−");
	snprintf(sent->text, sizeof(sent->text), "\f%s%s%s%s%s\n",
		 pick(rnd, blanks, ARRAY_SIZE(blanks)), sign, sent->number,
		 pick(rnd, units, ARRAY_SIZE(units)), pick(rnd, blanks, ARRAY_SIZE(blanks)));
	strreplace(sent->number, ':', '.');
	strreplace(sent->number, ',', '.');
}

/* A person reads from the first digit to a blank or a letter, and takes any mark for any other. */
static bool reads_right(const char *glass, const struct sent *sent)
{
	const char *first = glass + strcspn(glass, "0123456789");
	unsigned int len = 0;

	for (const char *at = first; isdigit(*at) || (*at && strchr(".:_=", *at)) ||
	     (*at == ' ' && at[1] && strchr(".:", at[1])); at++) {
		if (*at == ' ')
			continue;
		if (!isdigit(*at) && !sent->number[len])
			break;
		if ((isdigit(*at) ? *at : '.') != sent->number[len++])
			return false;
	}

	if (sent->is_time && len > sent->whole + 1 && sent->number[len])
		return false;

	return len >= sent->whole && !!memchr(glass, '-', first - glass) == sent->is_negative;
}

static void check_panel(struct kunit *test, struct display *display)
{
	unsigned int width = display->glass.width, numbers = 0;
	struct rnd_state rnd;
	struct sent sent;

	prandom_seed_state(&rnd, 1637);
	for (int round = 0; round < ROUNDS; round++) {
		enum textdisp_source source = round % 2 ? TEXTDISP_LINES : TEXTDISP_TERMINAL;
		const char *glass;

		make_reading(&rnd, &sent);
		send_text(display, source, sent.text);
		display->screen.align = round % 3;
		if (draw(display)) {
			KUNIT_ASSERT_EQ(test, source, TEXTDISP_LINES);
			continue;
		}

		glass = read_glass(display);
		if (strlen(glass) == width && strspn(glass, "-") == width) {
			KUNIT_ASSERT_EQ(test, source, TEXTDISP_TERMINAL);
			/* A sign and a currency sign take two digits at most. */
			KUNIT_ASSERT_GT_MSG(test, sent.whole + 2, width, "\"%s\"", sent.text + 1);
			continue;
		}

		KUNIT_ASSERT_TRUE_MSG(test, reads_right(glass, &sent), "\"%s\" reads \"%s\"",
				      sent.text + 1, glass);
		numbers++;
		cond_resched();
	}
	KUNIT_EXPECT_GT(test, numbers, ROUNDS / 20);
}

/* It shows dashes, scrolls, or reads as the number that was sent with at most its decimals cut. */
static void panel_test(struct kunit *test)
{
	const struct panel_case *row = test->param_value;

	check_panel(test, new_panel(test, row->panel, false));
	check_panel(test, new_panel(test, row->panel, true));
}

static struct kunit_case readings_tests[] = {
	TABLE_CASE(reading),
	KUNIT_CASE(a_message_gains_no_digit_and_loses_nothing),
	TABLE_CASE(panel),
	{ }
};

static struct kunit_suite readings_suite = {
	.name = "textdisp-readings",
	.test_cases = readings_tests,
};

kunit_test_suite(readings_suite);
