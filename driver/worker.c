// SPDX-License-Identifier: GPL-2.0
/*
 * The worker, which carries the screen to the glass so that no caller has to.
 * It sends the screen as it is by then, so a flood of changes is one frame.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "display.h"

static u64 lcd_now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/*
 * A fault may come just as a repair begins, and the next one must then be over
 * within the interval. So it starts early by as much as a timer can be late (an
 * eighth), as a controller needs after a loss of power, and as it takes itself,
 * behind a frame that was under way.
 */
static u64 lcd_repair_due_ms(const struct lcd_display *lcd)
	__must_hold(&lcd->bus_lock) __must_hold(&lcd->lock)
{
	u32 power_on_ms = lcd->controller.link.variant->power_on_ms;
	u32 interval = lcd->repair_interval_ms;
	u32 early = interval / 8 + power_on_ms + 2 * lcd->repair_took_ms;

	lockdep_assert_held(&lcd->bus_lock);
	lockdep_assert_held(&lcd->lock);

	if (!interval || lcd->borrower)
		return LCD_NEVER;

	return lcd->repaired_ms + interval - min(early, interval / 2);
}

static int lcd_worker_send(struct lcd_display *lcd, bool repair, bool lit, u64 now_ms)
	__must_hold(&lcd->bus_lock)
{
	struct lcd_controller *ctl = &lcd->controller;
	bool whole = repair || !ctl->in_step;
	int err;

	if (lcd->borrower)
		return 0;

	if (repair)
		err = lcd_controller_repair(ctl, &lcd->image);
	else
		err = lcd_controller_show(ctl, &lcd->image);

	if (whole) {
		lcd->repaired_ms = now_ms;
		lcd->repair_took_ms = lcd_now_ms() - now_ms;

		/* An expander may have lost its power along with the display */
		if (lcd->backlight.gpio)
			lcd->backlight.known = false;
	}

	return err ?: lcd_backlight_set(&lcd->backlight, lit);
}

static void lcd_worker_report(struct lcd_display *lcd, unsigned long changes,
			      int err)
	__must_hold(&lcd->lock)
{
	if (err && !lcd->failing)
		dev_err_ratelimited(lcd->dev, "bus error (%pe); trying again\n",
				    ERR_PTR(err));

	lcd->failing = err;
	if (err) {
		lcd->error = err;
		lcd->errors++;
	}

	WRITE_ONCE(lcd->changes_sent, changes);
	wake_up_all(&lcd->sent);
}

static void lcd_worker_schedule(struct lcd_display *lcd, u64 at_ms)
	__must_hold(&lcd->lock)
{
	u64 now_ms = lcd_now_ms();

	if (lcd->state != LCD_RUNNING || at_ms == LCD_NEVER)
		return;

	/* A caller that came during the frame has queued the work already */
	if (!lcd->called)
		mod_delayed_work(lcd->queue, &lcd->work,
				 msecs_to_jiffies(max(at_ms, now_ms) - now_ms));
}

/* Send one frame, and arrange for the next that is due without a change */
static int lcd_worker_frame(struct lcd_display *lcd)
	__must_hold(&lcd->bus_lock)
{
	struct lcd_bus *bus = lcd->controller.link.bus;
	unsigned long changes;
	u64 now_ms, next_ms;
	bool repair, lit;
	int err;

	/* First, so that all that changes meanwhile is in this frame */
	lcd_pace_wait(&lcd->pace, bus);
	now_ms = lcd_now_ms();

	mutex_lock(&lcd->lock);
	lcd->called = false;
	changes = lcd->changes;
	repair = now_ms >= lcd_repair_due_ms(lcd);
	next_ms = lcd_layers_tick(&lcd->layers, now_ms, lcd->backlight_timeout_ms);
	lit = lcd_layers_lit(&lcd->layers);
	lcd_render(lcd_layers_shown(&lcd->layers), &lcd->slots, &lcd->image);
	lcd_controller_adapt(&lcd->controller, &lcd->image, lcd->screen.rom);
	if (lcd->screen.reinit)
		lcd_controller_forget(&lcd->controller);
	lcd->screen.reinit = false;
	mutex_unlock(&lcd->lock);

	lcd_pace_begin(&lcd->pace, bus);
	err = lcd_worker_send(lcd, repair, lit, now_ms);
	lcd_pace_end(&lcd->pace, bus, err);

	mutex_lock(&lcd->lock);
	lcd_worker_report(lcd, changes, err);
	if (err)
		next_ms = lcd_now_ms() + lcd->pace.retry_ms;
	else if (lcd->changes != changes)
		next_ms = now_ms;
	else
		next_ms = min(next_ms, lcd_repair_due_ms(lcd));
	lcd_worker_schedule(lcd, next_ms);
	mutex_unlock(&lcd->lock);

	return err;
}

static void lcd_worker_run(struct work_struct *work)
{
	struct lcd_display *lcd = container_of(work, struct lcd_display, work.work);

	mutex_lock(&lcd->bus_lock);
	lcd_worker_frame(lcd);
	mutex_unlock(&lcd->bus_lock);
}

/* Have a frame sent as soon as the bus may be used */
static void lcd_worker_call(struct lcd_display *lcd)
	__must_hold(&lcd->lock)
{
	if (lcd->state != LCD_RUNNING)
		return;

	lcd->called = true;
	mod_delayed_work(lcd->queue, &lcd->work, 0);
}

/* To be called after every change to the screen */
void lcd_worker_kick(struct lcd_display *lcd)
	__must_hold(&lcd->lock)
{
	lockdep_assert_held(&lcd->lock);

	/* No frame is to come, so nobody must wait for one */
	if (lcd_display_is_gone(lcd))
		return;

	WRITE_ONCE(lcd->changes, lcd->changes + 1);

	/* A failing bus is tried early only for a caller that waits for the result */
	if (!lcd->failing)
		lcd_worker_call(lcd);
}

/* The same, but even a failing bus is tried */
static void lcd_worker_insist(struct lcd_display *lcd)
	__must_hold(&lcd->lock)
{
	lcd_worker_kick(lcd);
	lcd_worker_call(lcd);
}

/* Start the timeout afresh, which lights a backlight that only it had put out */
void lcd_backlight_wake(struct lcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	lcd_layers_front(&lcd->layers)->switched_on = true;
	lcd_worker_kick(lcd);
	mutex_unlock(&lcd->lock);
}

static bool lcd_worker_has_sent(const struct lcd_display *lcd,
				unsigned long changes)
{
	return (long)(READ_ONCE(lcd->changes_sent) - changes) >= 0;
}

/**
 * lcd_worker_sync() - wait until every change so far is on the glass
 * @lcd: the display
 * @writer: the file that asks
 *
 * Return: 0, -ERESTARTSYS for a fatal signal, or the error of a frame that has
 * failed since the caller last asked.
 */
int lcd_worker_sync(struct lcd_display *lcd, struct lcd_writer *writer)
{
	unsigned long changes;
	int err;

	mutex_lock(&lcd->lock);
	if (lcd->failing)
		lcd_worker_insist(lcd);
	changes = lcd->changes;
	writer->unsynced = false;
	mutex_unlock(&lcd->lock);

	err = wait_event_killable(lcd->sent, lcd_worker_has_sent(lcd, changes));

	mutex_lock(&lcd->lock);
	if (!err && writer->errors_seen != lcd->errors) {
		writer->errors_seen = lcd->errors;
		err = lcd->error;
	}
	if (err)
		writer->unsynced = true;
	mutex_unlock(&lcd->lock);

	return err;
}

/* Take the bus for a caller, unless it is gone or lent */
static int lcd_worker_lock_bus(struct lcd_display *lcd)
{
	int err;

	if (mutex_lock_interruptible(&lcd->bus_lock))
		return -ERESTARTSYS;

	err = lcd_display_is_gone(lcd) ? -ENODEV : lcd->borrower ? -EBUSY : 0;
	if (err)
		mutex_unlock(&lcd->bus_lock);

	return err;
}

/* Read a controller's memory between two frames, in the caller's own time */
int lcd_worker_read_ram(struct lcd_display *lcd, struct lcd_ram *ram)
{
	struct lcd_bus *bus = lcd->controller.link.bus;
	int after = 0, err = lcd_worker_lock_bus(lcd);

	if (err)
		return err;

	err = bus->readable ? lcd_worker_frame(lcd) : -EOPNOTSUPP;
	if (!err) {
		lcd_pace_begin(&lcd->pace, bus);
		err = lcd_controller_read_ram(&lcd->controller, &lcd->image, ram);
		lcd_pace_end(&lcd->pace, bus, err);
		after = lcd_worker_frame(lcd);
	}
	mutex_unlock(&lcd->bus_lock);

	return err ?: after;
}

/* A bus that fails is lent all the same: the borrower has come to find out why */
int lcd_worker_lend(struct lcd_display *lcd, const struct lcd_writer *borrower)
{
	int err = lcd_worker_lock_bus(lcd);

	if (err)
		return err;

	lcd_worker_frame(lcd);
	lcd_controller_release(&lcd->controller);
	WRITE_ONCE(lcd->borrower, borrower);
	mutex_unlock(&lcd->bus_lock);

	return 0;
}

/*
 * End the loan, if @borrower has it. This must not wait for the glass: a process
 * that is ending may free the lines only after it returns.
 */
void lcd_worker_reclaim(struct lcd_display *lcd, const struct lcd_writer *borrower)
{
	/* Any other file that closes must not queue for the bus */
	if (READ_ONCE(lcd->borrower) != borrower)
		return;

	mutex_lock(&lcd->bus_lock);
	WRITE_ONCE(lcd->borrower, NULL);
	lcd->backlight.known = false;
	mutex_lock(&lcd->lock);
	lcd_worker_insist(lcd);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->bus_lock);
}

/**
 * lcd_worker_stop() - send what is pending, then leave the bus alone
 * @lcd: the display
 * @state: %LCD_SUSPENDED, or %LCD_GONE for good
 */
void lcd_worker_stop(struct lcd_display *lcd, enum lcd_state state)
{
	struct lcd_bus *bus = lcd->controller.link.bus;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->state, state);
	mutex_unlock(&lcd->lock);

	cancel_delayed_work_sync(&lcd->work);

	mutex_lock(&lcd->bus_lock);
	if (!lcd_worker_has_sent(lcd, READ_ONCE(lcd->changes)))
		lcd_worker_frame(lcd);
	if (bus->ops->stop)
		bus->ops->stop(bus);
	mutex_unlock(&lcd->bus_lock);
}

/* The display may have been without power while the system slept */
void lcd_worker_resume(struct lcd_display *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcd_controller_powered_on(&lcd->controller);
	mutex_unlock(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->state, LCD_RUNNING);
	lcd_worker_insist(lcd);
	mutex_unlock(&lcd->lock);
}

static void lcd_worker_destroy(void *data)
{
	struct lcd_display *lcd = data;

	lcd_worker_stop(lcd, LCD_GONE);
	destroy_workqueue(lcd->queue);
}

/* The worker does nothing until it is kicked, and ends when @lcd is unbound */
int lcd_worker_create(struct lcd_display *lcd)
{
	INIT_DELAYED_WORK(&lcd->work, lcd_worker_run);
	init_waitqueue_head(&lcd->sent);

	/* It wakes for every instruction, and must not queue behind busy tasks */
	lcd->queue = alloc_ordered_workqueue(KBUILD_MODNAME, WQ_HIGHPRI);
	if (!lcd->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(lcd->dev, lcd_worker_destroy, lcd);
}
