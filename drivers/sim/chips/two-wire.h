/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SIM_TWO_WIRE_H
#define TEXTDISP_SIM_TWO_WIRE_H

#include "../sim.h"

enum { WIRE_CLK = SIM_VDD + 1, WIRE_DIO };

/**
 * struct wire_kind - a chip's side of the two wires; its model's data starts with this
 * @take_byte: the byte with that index since the start has come
 * @high_bit_first: the order of its bits
 * @brief_answer: the chip lets go of DIO as the ninth clock rises, and not as it falls
 * @low_ns: the shortest time for which CLK is low
 * @high_ns: and high
 * @period_ns: its shortest period
 * @setup_ns: from a new bit to the rise of CLK
 * @hold_ns: from the fall of CLK to a new bit
 * @edge_setup_ns: from the rise of CLK to a start or a stop
 * @edge_hold_ns: from a start or a stop to the next edge
 */
struct wire_kind {
	void (*take_byte)(struct sim_chip *chip, unsigned int index, u8 byte);
	bool high_bit_first;
	bool brief_answer;
	u16 low_ns;
	u16 high_ns;
	u16 period_ns;
	u16 setup_ns;
	u16 hold_ns;
	u16 edge_setup_ns;
	u16 edge_hold_ns;
};

/**
 * struct wire_line - CLK or DIO
 * @heading: the level that it has, or is on its way to
 * @seen: the level that the chip's logic takes it for
 * @crosses: when @seen follows @heading
 * @valid: when the level is within the datasheet
 */
struct wire_line {
	bool heading;
	bool seen;
	s64 crosses;
	s64 valid;
};

/**
 * struct wire_state - both wires; a model's state starts with this
 * @clk: one
 * @dio: the other
 * @listening: there has been a start, and no stop since
 * @index: the bytes since that start
 * @byte: the bits of the next
 * @bits: its clocks so far
 * @acknowledges: the chip pulls DIO low
 * @period_ns: the shortest period of CLK for the next byte
 * @rose: when CLK last did
 * @rise_ns: how long a line takes to rise; from here on, all outlasts a power cut
 * @fall_ns: and to fall
 * @mute: the host reads both lines as high
 */
struct wire_state {
	struct wire_line clk;
	struct wire_line dio;
	bool listening;
	unsigned int index;
	u8 byte;
	unsigned int bits;
	bool acknowledges;
	unsigned int period_ns;
	s64 rose;

	unsigned int rise_ns;
	unsigned int fall_ns;
	bool mute;
};

void sim_wire_reset(struct sim_chip *chip);
void sim_wire_catch_up(struct sim_chip *chip);
bool sim_wire_edge(struct sim_chip *chip, unsigned int pin, bool level);
bool sim_wire_sample(struct sim_chip *chip, unsigned int pin);
int sim_wire_command(struct sim_chip *chip, const char *verb, char *args);

/* The members that the models of all such chips share */
#define WIRE_MODEL							\
	.pins = { "vdd", [WIRE_CLK] = "clk", [WIRE_DIO] = "dio" },	\
	.idle = BIT(WIRE_CLK) | BIT(WIRE_DIO),				\
	.pulled_up = BIT(WIRE_CLK) | BIT(WIRE_DIO),			\
	.wait = sim_wire_catch_up,					\
	.edge = sim_wire_edge,						\
	.sample = sim_wire_sample,					\
	.command = sim_wire_command

#endif
