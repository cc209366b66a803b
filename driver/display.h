/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, and the parts of the driver that deal with all of it.
 */
#ifndef LCD6800_DISPLAY_H
#define LCD6800_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "controller/controller.h"
#include "pace.h"
#include "panel/backlight.h"
#include "panel/buttons.h"
#include "screen/layers.h"
#include "screen/render.h"

#define LCD_REPAIR_INTERVAL_MAX_MS	(24 * 60 * 60 * 1000)
#define LCD_BACKLIGHT_TIMEOUT_MAX_MS	(24 * 60 * 60 * 1000)
#define LCD_FAREWELL_MAX		255

enum lcd_state {
	LCD_RUNNING,
	LCD_SUSPENDED,
	LCD_GONE,
};

/**
 * struct lcd_writer - what an open file is owed; guarded by &lcd_display.lock
 * @errors_seen: frames that had failed when it last synced
 * @unsynced: it has changed the screen since it last synced without an error
 */
struct lcd_writer {
	unsigned long errors_seen;
	bool unsynced;
};

/**
 * struct lcd_display - one display, which lasts until its last file is closed
 * @ref: held by the binding and by each open file
 * @dev: the device it is bound to; not to be used once @state is %LCD_GONE
 * @misc: the character device
 * @number: 0 for /dev/lcd, 1 for /dev/lcd1, and so on
 * @name: of the character device
 * @debugfs: its directory there
 * @buttons: those on its bus, or NULL
 * @queue: runs @work
 * @work: the worker
 * @sent: woken after every frame
 * @lock: guards the fields up to @bus_lock; never held across bus traffic
 * @state: whether the worker may run, and whether files still work
 * @screen: the shared screen; its layout is constant
 * @layers: it and the screens that open files have for themselves
 * @backlight_timeout_ms: how long the light stays on; 0 for ever
 * @repair_interval_ms: the longest that a fault may show; 0 for no repair
 * @farewell: the text for a shutdown; may be empty
 * @changes: counts changes to the screens
 * @changes_sent: what @changes was for the last frame, sent or failed
 * @errors: counts the frames that failed
 * @error: what the latest of them failed with
 * @failing: the last frame was one of them
 * @called: the worker has been queued to run at once
 * @bus_lock: guards the rest, and is taken before @lock
 * @slots: the renderer's memory
 * @image: the frame being sent
 * @controller: the chips and their bus
 * @pace: how soon that may be used again
 * @backlight: the light
 * @borrower: the file that the wires are lent to, or NULL
 * @repaired_ms: when the chips were last checked or rewritten
 * @repair_took_ms: how long that took
 */
struct lcd_display {
	struct kref ref;
	struct device *dev;
	struct miscdevice misc;
	int number;
	char name[16];
	struct dentry *debugfs;
	struct lcd_buttons *buttons;
	struct workqueue_struct *queue;
	struct delayed_work work;
	wait_queue_head_t sent;

	struct mutex lock;	/* what users want */
	enum lcd_state state;
	struct lcd_screen screen;
	struct lcd_layers layers;
	u32 backlight_timeout_ms;
	u32 repair_interval_ms;
	char farewell[LCD_FAREWELL_MAX + 1];
	unsigned long changes;
	unsigned long changes_sent;
	unsigned long errors;
	int error;
	bool failing;
	bool called;

	struct mutex bus_lock;	/* what the hardware has */
	struct lcd_slots slots;
	struct lcd_image image;
	struct lcd_controller controller;
	struct lcd_pace pace;
	struct lcd_backlight backlight;
	const struct lcd_writer *borrower;
	u64 repaired_ms;
	u32 repair_took_ms;
};

/* After a "no", either of the display's locks keeps the hardware from going */
static inline bool lcd_display_is_gone(const struct lcd_display *lcd)
{
	return READ_ONCE(lcd->state) == LCD_GONE;
}

/* display.c */
struct lcd_display *lcd_display_create(struct device *dev);
void lcd_display_put(struct lcd_display *lcd);

/* worker.c */
int lcd_worker_create(struct lcd_display *lcd);
void lcd_worker_kick(struct lcd_display *lcd) __must_hold(&lcd->lock);
void lcd_backlight_wake(struct lcd_display *lcd);
void lcd_worker_stop(struct lcd_display *lcd, enum lcd_state state);
void lcd_worker_resume(struct lcd_display *lcd);
int lcd_worker_sync(struct lcd_display *lcd, struct lcd_writer *writer);
int lcd_worker_read_ram(struct lcd_display *lcd, struct lcd_ram *ram);
int lcd_worker_lend(struct lcd_display *lcd, const struct lcd_writer *borrower);
void lcd_worker_reclaim(struct lcd_display *lcd, const struct lcd_writer *borrower);

#endif /* LCD6800_DISPLAY_H */
