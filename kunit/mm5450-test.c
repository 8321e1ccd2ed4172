// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MM5450's frames, and every row of the modules' bit tables.
 */
#include <linux/ctype.h>

#include "../drivers/mm5450/frame.c"
#include "../drivers/mm5450/parts.c"
#include "table.h"

/* Digit and segment; "pin" is a spare output, and NULL is not connected. */
static const struct bit_case {
	const char *name;
	unsigned int bit;
	const char *ltm8522, *ltm8529, *ltm8530, *tsm5x34;
} bit_cases[] = {
	{ "bit 1", 1, "1A", "1B", "1A", "1A" },
	{ "bit 2", 2, "1B", "1C", "1B", "1B" },
	{ "bit 3", 3, "1C", "1G", "1C", "1C" },
	{ "bit 4", 4, "1D", "1H", "1D", "1D" },
	{ "bit 5", 5, "1E", "1J", "1E", "1E" },
	{ "bit 6", 6, "1F", "1.", "1F", "1F" },
	{ "bit 7", 7, "1G", "2A", "1G", "1G" },
	{ "bit 8", 8, "1.", "2B", "1.", "1." },
	{ "bit 9", 9, "2A", "2C", "2A", "2A" },
	{ "bit 10", 10, "2B", "2D", "2B", "2B" },
	{ "bit 11", 11, "2C", "2E", "2C", "2C" },
	{ "bit 12", 12, "2D", "2F", "2D", "2D" },
	{ "bit 13", 13, "2E", "2G", "2E", "2E" },
	{ "bit 14", 14, "2F", "2.", "2F", "2F" },
	{ "bit 15", 15, "2G", "pin", "2G", "2G" },
	{ "bit 16", 16, "2.", "pin", "2.", "2." },
	{ "bit 17", 17, "3A", "pin", "pin", "3A" },
	{ "bit 18", 18, "3B", "pin", "pin", "3B" },
	{ "bit 19", 19, "3C", "pin", "pin", "3C" },
	{ "bit 20", 20, "3D", "pin", "pin", "3D" },
	{ "bit 21", 21, "3E", "pin", "pin", "3E" },
	{ "bit 22", 22, "3F", "pin", "pin", "3F" },
	{ "bit 23", 23, "3G", NULL, "pin", "3G" },
	{ "bit 24", 24, "3.", NULL, "pin", "3." },
	{ "bit 25", 25, "pin", NULL, NULL, "4A" },
	{ "bit 26", 26, "pin", NULL, NULL, "4B" },
	{ "bit 27", 27, "pin", NULL, NULL, "4C" },
	{ "bit 28", 28, "pin", NULL, NULL, "4D" },
	{ "bit 29", 29, "pin", NULL, NULL, "4E" },
	{ "bit 30", 30, "pin", NULL, NULL, "4F" },
	{ "bit 31", 31, "pin", NULL, NULL, "4G" },
	{ "bit 32", 32, "pin", NULL, NULL, "4." },
	{ "bit 33", 33, "pin", NULL, NULL, "pin" },
	{ "bit 34", 34, "pin", NULL, NULL, "pin" },
	{ "bit 35", 35 },
};

TABLE(bit);

static void expect_bit(struct kunit *test, const struct mm5450_part *part, unsigned int bit,
		       const char *use)
{
	static const char names[] = "ABCDEFG       .::HJ";
	u8 outputs[TEXTDISP_MAX_OUTPUTS / 8] = {};
	struct textdisp_digit digit[4] = {};

	KUNIT_EXPECT_EQ(test, bit <= part->outputs, !!use);
	if (!use)
		return;

	mm5450_layout(part, digit);
	if (!isdigit(use[0])) {
		/* It comes after the part's own digits. */
		KUNIT_EXPECT_GT(test, bit,
				digit[part->width - !part->half].output[TEXTDISP_SEG_POINT]);
		return;
	}

	KUNIT_EXPECT_LE(test, use[0] - '0', part->width + !!part->half);
	textdisp_output_set(outputs, digit[use[0] - '1'].output[strchr(names, use[1]) - names]);
	KUNIT_EXPECT_EQ_MSG(test, mm5450_encode(outputs, 0), 1 | BIT_ULL(bit), "for %s", use);
}

static void bit_test(struct kunit *test)
{
	const struct bit_case *row = test->param_value;

	expect_bit(test, &mm5450_part_ltm8522, row->bit, row->ltm8522);
	expect_bit(test, &mm5450_part_ltm8529, row->bit, row->ltm8529);
	expect_bit(test, &mm5450_part_ltm8530, row->bit, row->ltm8530);
	expect_bit(test, &mm5450_part_tsm5x34, row->bit, row->tsm5x34);
}

static const struct module_case {
	const char *name;
	unsigned int output, module;
	u64 frame;
} module_cases[] = {
	{ "blank is a start bit and 35 zeros", TEXTDISP_UNWIRED, 0, 0x000000001 },
	{ "the MM5451's last output", 35, 0, 0x800000001 },
	{ "is not the next module's", 35, 1, 0x000000001 },
	{ "which starts at 36", 36, 1, 0x000000003 },
	{ "the last of 16 modules", 560, 15, 0x800000001 },
};

TABLE(module);

static void module_test(struct kunit *test)
{
	const struct module_case *row = test->param_value;
	u8 outputs[TEXTDISP_MAX_OUTPUTS / 8] = {};

	textdisp_output_set(outputs, row->output);
	KUNIT_EXPECT_EQ(test, mm5450_encode(outputs, row->module), row->frame);
}

static struct kunit_case mm5450_tests[] = {
	TABLE_CASE(bit),
	TABLE_CASE(module),
	{ }
};

static struct kunit_suite mm5450_suite = { .name = "mm5450", .test_cases = mm5450_tests };

kunit_test_suite(mm5450_suite);
