/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_WORKER_H
#define TEXTDISP_WORKER_H

#include "display.h"

/* Whether a frame that ended with this error may be on the glass all the same */
static inline bool textdisp_may_have_heard(const struct textdisp *td, int error)
{
	return error == -ENXIO && td->chip->hears_unanswered;
}

int textdisp_workqueue_create(void);
void textdisp_workqueue_destroy(void);
int devm_textdisp_start(struct textdisp *td);
void textdisp_power_up(struct textdisp *td);
void textdisp_halt(struct textdisp *td, bool retain);
void textdisp_kick(struct textdisp *td);
void textdisp_kick_if_changed(struct textdisp *td);
int textdisp_sync(struct textdisp *td);

#endif
