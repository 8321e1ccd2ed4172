// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded random input for properties.c.
 */
#include <linux/prandom.h>
#include <linux/sched.h>

#include "properties.h"
#include "table.h"

#define ROUNDS	250
#define PIECES	24

/* Random bytes alone would hardly ever make a sequence. */
static const char * const fragments[] = {
	"\e", "\e[", "\e[L", "\e[Lx", "\e[Ly", "\e[LG", "\e[LG3", "\e[LL", "\e[LR", "\e[LC",
	"\e[Ll", "\e[Lr", "\e[Lk", "\e[H", "\e[2J", ";", "1", "1f", "99999999999",
	"-", "+", ".", ":", " ", "\b", "\r", "\n", "\t", "\3", "a", "\\", "~",
	"Ä", "é", "ø", "€", "°", "ＡＢ", "😀", "ÀÁÂÃÈÉÊË",
	"\xcc\x88", "\xef\xbb\xbf", "\337", "\xe2\x82",
	"\n\n", "\ec", "\e[J", "\e[1J", "\e[K", "\e[1K", "\e[2;3H", "\e[A", "\e[2D", "\e[9C",
	"…", "½", "³", "℃", "ガ", "：", "Жёлудь", "\x85", "\xbd", "12 34",
	"\e]0;", "\a", "\e[m", "\17", "\e7", "\e8", "\e[3X", "\e[2G", "\e[2d", "\f", "$",
	"e5", "▌",
};

static const struct random_case {
	const char *name;
	u64 seed;
} random_cases[] = {
	{ "seed 1", 1 }, { "seed 6961", 6961 }, { "seed 5450", 5450 }, { "seed 44780", 44780 },
};

TABLE(random);

static void random_test(struct kunit *test)
{
	const struct random_case *row = test->param_value;
	u8 input[PROPERTIES_MAX_INPUT];
	struct rnd_state rnd;

	prandom_seed_state(&rnd, row->seed);

	for (int round = 0; round < ROUNDS; round++) {
		size_t len = PROPERTIES_HEADER;
		const char *fault;

		prandom_bytes_state(&rnd, input, len);
		for (int pieces = prandom_u32_state(&rnd) % PIECES; pieces >= 0; pieces--) {
			u32 random = prandom_u32_state(&rnd);
			const char *fragment = fragments[(random >> 8) % ARRAY_SIZE(fragments)];

			if (random % 8)
				len += strscpy(input + len, fragment, sizeof(input) - len);
			else
				input[len++] = random >> 8;
		}

		fault = properties_check(input, len);
		KUNIT_ASSERT_TRUE_MSG(test, !fault, "%s, in round %d: %*pE", fault, round,
				      (int)len, input);
		cond_resched();
	}
}

static struct kunit_case properties_tests[] = {
	TABLE_CASE(random),
	{ }
};

static struct kunit_suite properties_suite = {
	.name = "textdisp-properties",
	.test_cases = properties_tests,
};

kunit_test_suite(properties_suite);
