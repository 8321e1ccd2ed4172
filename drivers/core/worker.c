// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one path to the chip. Writers change the screen and kick the worker,
 * which draws whatever is there by then, so a burst of writes costs one frame.
 */
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "text/rows.h"
#include "worker.h"

#define HEAD_START_NS	(30 * NSEC_PER_USEC)
#define MIN_REST_NS	(2 * NSEC_PER_MSEC)

/* Unbound, so that a display on a slow bus holds up no other. */
static struct workqueue_struct *textdisp_workqueue;

int textdisp_workqueue_create(void)
{
	textdisp_workqueue = alloc_workqueue("textdisp", WQ_UNBOUND, 0);

	return textdisp_workqueue ? 0 : -ENOMEM;
}

void textdisp_workqueue_destroy(void)
{
	destroy_workqueue(textdisp_workqueue);
}

/* Asks for the display to be brought up to date. Any context. */
void textdisp_kick(struct textdisp *td)
{
	queue_work(textdisp_workqueue, &td->work);
}

/*
 * Writing the text that is already there wakes nobody. Otherwise the writer
 * gets a head start: on its own CPU the worker would preempt it for a whole frame.
 */
void textdisp_kick_if_changed(struct textdisp *td)
{
	lockdep_assert_held(&td->lock);

	if (memcmp(&td->screen, &td->drawn, TEXTDISP_SCREEN_LOOK) && !hrtimer_is_queued(&td->nudge))
		hrtimer_start(&td->nudge, HEAD_START_NS, HRTIMER_MODE_REL);
}

static enum hrtimer_restart textdisp_nudge(struct hrtimer *nudge)
{
	textdisp_kick(container_of(nudge, struct textdisp, nudge));

	return HRTIMER_NORESTART;
}

/* A beat that comes a little late does not put off the next. */
static bool textdisp_period_elapsed(struct textdisp_period *period, ktime_t now)
{
	if (!period->ms || ktime_before(now, period->next))
		return false;

	period->next = ktime_add_ms(period->next, period->ms);
	if (ktime_before(period->next, ktime_add_ms(now, period->ms / 2)))
		period->next = ktime_add_ms(now, period->ms);

	return true;
}

/* Scrolls and refreshes, as far as it is time to. */
static void textdisp_keep_time(struct textdisp *td, ktime_t now)
{
	bool step;

	if (textdisp_rows_start_together(&td->screen, td->scrolling))
		td->scroll.next = ktime_add_ms(now, td->scroll.ms);
	step = textdisp_period_elapsed(&td->scroll, now);
	textdisp_rows_scroll(&td->screen, td->scrolling, step);

	/* Between two steps, a refresh could hold up the second. It goes with the first. */
	if (step && ktime_before(td->refresh.next, td->scroll.next))
		td->refresh.next = now;
	if (textdisp_period_elapsed(&td->refresh, now))
		td->resend = max(td->resend, TEXTDISP_SEND_ALL);
}

static void textdisp_light_icons(const struct textdisp_panel *panel, u8 *outputs)
{
	for (unsigned int i = 0; i < panel->icon_count; i++) {
		const struct textdisp_icon *icon = &panel->icons[i];

		if (READ_ONCE(icon->lit)) {
			textdisp_output_set(outputs, icon->output[0]);
			textdisp_output_set(outputs, icon->output[1]);
		}
	}
}

/* Draws the picture for @now, and returns when the next one is due. */
static ktime_t textdisp_draw(struct textdisp *td, ktime_t now)
{
	struct textdisp_picture *picture = &td->picture;
	struct textdisp_screen *screen = &td->screen;
	ktime_t due = KTIME_MAX;

	mutex_lock(&td->lock);

	textdisp_keep_time(td, now);

	picture->brightness = READ_ONCE(td->level);
	if (ktime_before(now, td->flash_end)) {
		picture->brightness = READ_ONCE(td->last_level);
		due = td->flash_end;
	}
	picture->on = screen->on && (td->backlight || picture->brightness);

	td->scrolling = td->glass.kind->render(&td->glass, screen, picture);
	textdisp_light_icons(&td->panel, picture->outputs);
	memcpy(&td->drawn, screen, sizeof(td->drawn));

	if (td->override) {
		memcpy(picture->outputs, td->override, sizeof(picture->outputs));
		picture->brightness = READ_ONCE(td->last_level);
		picture->on = true;
	}

	if (td->scrolling && td->scroll.ms)
		due = min(due, td->scroll.next);
	if (td->refresh.ms)
		due = min(due, td->refresh.next);

	mutex_unlock(&td->lock);

	return due;
}

static int textdisp_send(struct textdisp *td)
{
	int show_err = td->chip->show(td->chip, &td->picture, td->resend);
	int dim_err = textdisp_dim(td->pwm, td->picture.brightness, true);
	int err = show_err ?: dim_err;

	if (err == -ENXIO && !td->error)
		dev_err_ratelimited(td->dev, "the module does not answer, will keep trying\n");
	else if (err && !td->error)
		dev_err_ratelimited(td->dev, "transfer failed with error %d, will keep trying\n",
				    err);

	WRITE_ONCE(td->error, err);
	td->resend = err ? max(td->resend, TEXTDISP_SEND_ALL) : TEXTDISP_SEND_CHANGES;
	/* It is unplugged, and will have had no power. */
	if (err == -ENXIO && !td->chip->hears_unanswered)
		td->resend = TEXTDISP_SEND_COLD;

	return err;
}

static void textdisp_update(struct textdisp *td)
{
	ktime_t due;
	int err;

	lockdep_assert_held(&td->chip_lock);

	if (!td->running)
		return;

	textdisp_sleep_until(td->powered_up);
	due = textdisp_draw(td, ktime_get());
	err = textdisp_send(td);
	if (err) {
		ktime_t retry = ktime_add_ms(ktime_get(), TEXTDISP_RETRY_MS);

		due = textdisp_may_have_heard(td, err) ? min(due, retry) : retry;
	}

	if (due == KTIME_MAX)
		hrtimer_try_to_cancel(&td->alarm);
	else
		hrtimer_start(&td->alarm, due, HRTIMER_MODE_ABS);
}

/* However often it is kicked, the worker rests for at least as long as it has worked. */
static void textdisp_work(struct work_struct *work)
{
	struct textdisp *td = container_of(work, struct textdisp, work);
	ktime_t start, end;

	textdisp_sleep_until(td->rested);

	mutex_lock(&td->chip_lock);
	start = max(ktime_get(), td->powered_up);
	textdisp_update(td);
	mutex_unlock(&td->chip_lock);

	end = ktime_get();
	td->rested = ktime_add_ns(end, clamp_t(s64, end - start, MIN_REST_NS, NSEC_PER_SEC));
}

static enum hrtimer_restart textdisp_alarm(struct hrtimer *alarm)
{
	textdisp_kick(container_of(alarm, struct textdisp, alarm));

	return HRTIMER_NORESTART;
}

/* Returns once all that was written is on the glass. That may be after the worker's rest. */
int textdisp_sync(struct textdisp *td)
{
	hrtimer_try_to_cancel(&td->nudge);
	textdisp_kick(td);
	flush_work(&td->work);

	return READ_ONCE(td->running) ? READ_ONCE(td->error) : -ENODEV;
}

/**
 * textdisp_borrow_chip() - get the lines for a transfer of the driver's own
 * @td: the display
 *
 * Return: true if the chip is set up and in step. The driver then has it to
 * itself until it calls textdisp_return_chip().
 */
bool textdisp_borrow_chip(struct textdisp *td)
{
	mutex_lock(&td->chip_lock);
	if (td->running && td->resend == TEXTDISP_SEND_CHANGES)
		return true;

	mutex_unlock(&td->chip_lock);
	return false;
}
EXPORT_SYMBOL_GPL(textdisp_borrow_chip);

/**
 * textdisp_return_chip() - end what textdisp_borrow_chip() began
 * @td: the display
 * @error: how the transfer went; after a failure the chip is set up afresh
 */
void textdisp_return_chip(struct textdisp *td, int error)
{
	if (error) {
		td->resend = TEXTDISP_SEND_ALL;
		textdisp_kick(td);
	}
	mutex_unlock(&td->chip_lock);
}
EXPORT_SYMBOL_GPL(textdisp_return_chip);

/* Sends everything, once the chip has had its time to start. */
void textdisp_power_up(struct textdisp *td)
{
	mutex_lock(&td->chip_lock);
	td->powered_up = ktime_add_ms(ktime_get(), td->chip->power_up_ms);
	td->resend = TEXTDISP_SEND_COLD;
	WRITE_ONCE(td->running, true);
	mutex_unlock(&td->chip_lock);

	textdisp_kick(td);
}

/* Sends a last frame, in full since no refresh will follow, and leaves the chip alone. */
void textdisp_halt(struct textdisp *td, bool retain)
{
	mutex_lock(&td->chip_lock);
	if (td->running) {
		textdisp_sleep_until(td->powered_up);
		textdisp_draw(td, ktime_get());
		if (!retain)
			memset(&td->picture, 0, sizeof(td->picture));
		td->resend = max(td->resend, TEXTDISP_SEND_ALL);
		textdisp_send(td);
		WRITE_ONCE(td->running, false);
	}
	mutex_unlock(&td->chip_lock);

	hrtimer_cancel(&td->alarm);
}

/* By now only fsync() can still kick the worker, and that waits for it. */
static void textdisp_stop(void *data)
{
	struct textdisp *td = data;

	textdisp_halt(td, false);
	hrtimer_cancel(&td->nudge);
	cancel_work_sync(&td->work);
}

int devm_textdisp_start(struct textdisp *td)
{
	INIT_WORK(&td->work, textdisp_work);
	hrtimer_setup(&td->nudge, textdisp_nudge, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	hrtimer_setup(&td->alarm, textdisp_alarm, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	textdisp_power_up(td);

	return devm_add_action_or_reset(td->dev, textdisp_stop, td);
}
