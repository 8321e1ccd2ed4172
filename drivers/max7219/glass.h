/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MAX7219_GLASS_H
#define MAX7219_GLASS_H

#include <linux/types.h>

#include "frame.h"

/* The ways in which a module of 8x8 dots is wired */
enum max7219_glass { MAX7219_FC16, MAX7219_GENERIC, MAX7219_ICSTATION, MAX7219_PAROLA };

void max7219_from_segments(const u8 *outputs, u8 digits[MAX7219_DIGITS]);
void max7219_from_dots(enum max7219_glass glass, bool rotated, const u8 *columns,
		       u8 digits[MAX7219_DIGITS]);

#endif
