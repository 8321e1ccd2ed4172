// SPDX-License-Identifier: GPL-2.0-only
//
// For the test kernel's delay loop. QEMU stops translated code at each of these hints, which
// is most of the cost of a delay. A nop counts as one instruction too, so no time changes.

.macro yield
	nop
.endm

.macro wfe
	nop
.endm
