/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PT6961_FRAME_H
#define PT6961_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#define PT6961_GRIDS		8	/* room for each module, in any part */
#define PT6961_WORD_BITS	16
#define PT6961_RAM_MAX		(PT6961_GRIDS * PT6961_WORD_BITS / 8)
#define PT6961_MODES		4
#define PT6961_LEVELS		8
#define PT6961_SG12		11
#define PT6961_SHARED_PINS	3	/* SG12 to SG14, which may be grids instead */
#define PT6961_KEY_ROWS		3
#define PT6961_KEY_COLUMNS	10
#define PT6961_KEY_BYTES	(PT6961_KEY_COLUMNS / 2)

#define PT6961_CMD_MODE		0x00
#define PT6961_CMD_WRITE	0x40
#define PT6961_CMD_READ_KEYS	0x42
#define PT6961_CMD_OFF		0x80
#define PT6961_CMD_ON		0x88
#define PT6961_CMD_ADDRESS	0xc0

/* A frame is a list of bytes. This marks the commands, before which STB falls. */
#define PT6961_COMMAND		BIT(8)
#define PT6961_FRAME_MAX	(PT6961_RAM_MAX + 6)

struct pt6961_mode {
	u8 grids;
	u16 segments;	/* the bits of a grid's word that have a pin */
};

/**
 * struct pt6961_part - the PT6961 or one of its relatives
 * @modes: by the number of their command; a missing one has no grids
 * @fixed_mode: there is no mode command
 * @packed_from: layouts for tm16xx count this segment and the next two as SG12 to
 *	SG14, and the one K line as row 0; 0 for a part where they do not
 * @ram_size: bytes of display RAM
 * @key_columns: number of KS lines
 * @key_bits: the bit for each K line in a byte of key data, for its odd and
 *	its even KS line; 0 if there is no such K line
 * @max_hz: the fastest clock
 * @read_wait_ns: from the last clock of a read command to the first of its data
 */
struct pt6961_part {
	struct pt6961_mode modes[PT6961_MODES];
	bool fixed_mode;
	u8 packed_from;
	u8 ram_size;
	u8 key_columns;
	u8 key_bits[2][PT6961_KEY_ROWS];
	u32 max_hz;
	u32 read_wait_ns;
};

extern const struct pt6961_part pt6961_part_pt6961, pt6961_part_pt6964, pt6961_part_tm1618,
	pt6961_part_tm1620, pt6961_part_tm1628, pt6961_part_tm1638;

/* What one chip holds. A @level of 0 is off. */
struct pt6961_state {
	u8 ram[PT6961_RAM_MAX];
	u8 mode;
	u8 level;
};

int pt6961_pick_mode(const struct pt6961_part *part, const u8 ram[PT6961_RAM_MAX], int first);
unsigned int pt6961_encode(const struct pt6961_part *part, struct pt6961_state *held,
			   const struct pt6961_state *want, bool all, u16 frame[PT6961_FRAME_MAX]);
void pt6961_decode_keys(const struct pt6961_part *part, const u8 *bytes,
			u16 keys[PT6961_KEY_ROWS]);
void pt6961_drop_phantoms(u16 keys[PT6961_KEY_ROWS], const u16 before[PT6961_KEY_ROWS]);

#endif
