// SPDX-License-Identifier: GPL-2.0
/*
 * Buttons on the display's own bus, as an input device.
 *
 * No interrupt leads from them, so they are polled while a program listens or a
 * press could wake the backlight. Not by the worker: a frame can outlast a press.
 */

#include <linux/device.h>
#include <linux/input.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "buttons.h"
#include "display.h"

/* With HZ=100 that becomes 20 ms, and a message that is under way adds up to 5 */
#define LCD_POLL_MS	10

/* Longer than a contact bounces, and than from one poll to the next */
#define LCD_RELEASE_MS	25

/**
 * struct lcd_buttons - the buttons; they last until the driver is unbound
 * @lcd: their display
 * @input: their device
 * @keys: the code of each
 * @work: polls them
 * @lock: guards the rest; taken before any other lock of ours
 * @open: somebody listens
 * @down: a bit for each that counts as pressed
 * @released_at: when each of those will not, unless it is seen pressed again
 */
struct lcd_buttons {
	struct lcd_display *lcd;
	struct input_dev *input;
	u32 keys[LCD_MAX_BUTTONS];
	struct delayed_work work;

	struct mutex lock;	/* open() takes a sample too */
	bool open;
	unsigned int down;
	ktime_t released_at[LCD_MAX_BUTTONS];
};

/* The console ignores these. With KEY_UP and KEY_ENTER it would run its last command. */
static const u32 lcd_default_keys[LCD_MAX_BUTTONS] = {
	BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT
};

static void lcd_buttons_report(struct lcd_buttons *buttons, unsigned int which, unsigned int down)
{
	unsigned int i;

	for (i = 0; i < LCD_MAX_BUTTONS; i++)
		if (which & BIT(i))
			input_report_key(buttons->input, buttons->keys[i], down & BIT(i));
	input_sync(buttons->input);
}

/* Returns a bit for each button that has changed. A press counts at first sight. */
static unsigned int lcd_buttons_sample(struct lcd_buttons *buttons)
	__must_hold(&buttons->lock)
{
	struct lcd_display *lcd = buttons->lcd;
	struct lcd_bus *bus = lcd->controller.link.bus;
	int pressed = bus->ops->get_buttons(bus, buttons->down);
	unsigned int i, was_down = buttons->down;
	ktime_t now = ktime_get();

	/* The next frame sets the bus up again, or finds out what is wrong with it */
	if (pressed < 0 && pressed != -ESHUTDOWN) {
		mutex_lock(&lcd->lock);
		lcd_worker_kick(lcd);
		mutex_unlock(&lcd->lock);
	}

	/* No key sticks meanwhile, and one that is held all along is no second press */
	if (pressed < 0) {
		lcd_buttons_report(buttons, was_down, 0);
		return 0;
	}

	for (i = 0; i < bus->buttons; i++) {
		if (pressed & BIT(i))
			buttons->released_at[i] = ktime_add_ms(now, LCD_RELEASE_MS);
		else if (ktime_after(now, buttons->released_at[i]))
			buttons->down &= ~BIT(i);
	}
	buttons->down |= pressed;

	return buttons->down ^ was_down;
}

/* Poll for as long as there is a reason to */
void lcd_buttons_watch(struct lcd_buttons *buttons)
{
	queue_delayed_work(system_highpri_wq, &buttons->work, msecs_to_jiffies(LCD_POLL_MS));
}

static void lcd_buttons_poll(struct work_struct *work)
{
	struct lcd_buttons *buttons = container_of(work, struct lcd_buttons, work.work);
	unsigned int changed;

	mutex_lock(&buttons->lock);
	if (buttons->open || READ_ONCE(buttons->lcd->backlight_timeout_ms)) {
		lcd_buttons_watch(buttons);

		changed = lcd_buttons_sample(buttons);
		if (changed & buttons->down)
			lcd_backlight_wake(buttons->lcd);
		if (changed && buttons->open)
			lcd_buttons_report(buttons, changed, buttons->down);
	}
	mutex_unlock(&buttons->lock);
}

/*
 * A button that is down already makes no event. Otherwise a script that opens the
 * device for each press would get one press many times.
 */
static int lcd_buttons_open(struct input_dev *input)
{
	struct lcd_buttons *buttons = input_get_drvdata(input);

	mutex_lock(&buttons->lock);
	if (lcd_buttons_sample(buttons) & buttons->down)
		lcd_backlight_wake(buttons->lcd);
	buttons->open = true;
	lcd_buttons_watch(buttons);
	mutex_unlock(&buttons->lock);

	return 0;
}

static void lcd_buttons_close(struct input_dev *input)
{
	struct lcd_buttons *buttons = input_get_drvdata(input);

	mutex_lock(&buttons->lock);
	buttons->open = false;
	lcd_buttons_report(buttons, buttons->down, 0);
	mutex_unlock(&buttons->lock);
}

static int lcd_buttons_read_keys(struct device *dev, u32 *keys, int count)
{
	const char *name = "linux,keycodes";
	int i;

	memcpy(keys, lcd_default_keys, sizeof(lcd_default_keys));
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != count ||
	    device_property_read_u32_array(dev, name, keys, count))
		return dev_err_probe(dev, -EINVAL, "%s: must have %d, one for each button\n",
				     name, count);

	for (i = 0; i < count; i++)
		if (keys[i] == KEY_RESERVED || keys[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL,
					     "%s: has %u, but must have codes from 1 to %d\n",
					     name, keys[i], KEY_MAX);

	return 0;
}

static void lcd_buttons_stop(void *data)
{
	struct lcd_buttons *buttons = data;

	cancel_delayed_work_sync(&buttons->work);
}

/* For a bus that has buttons. Returns 0 or an error. */
int lcd_buttons_create(struct lcd_display *lcd)
{
	unsigned int i, count = lcd->controller.link.bus->buttons;
	struct device *dev = lcd->dev;
	struct lcd_buttons *buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	struct input_dev *input = devm_input_allocate_device(dev);
	int err;

	if (!buttons || !input)
		return -ENOMEM;

	buttons->lcd = lcd;
	buttons->input = input;
	mutex_init(&buttons->lock);
	INIT_DELAYED_WORK(&buttons->work, lcd_buttons_poll);

	/* Before the input device is registered, so that polling ends after it has gone */
	err = lcd_buttons_read_keys(dev, buttons->keys, count) ?:
	      devm_add_action(dev, lcd_buttons_stop, buttons);
	if (err)
		return err;

	input->name = "lcd6800 buttons";
	input->id.bustype = BUS_I2C;
	input->open = lcd_buttons_open;
	input->close = lcd_buttons_close;
	input_set_drvdata(input, buttons);
	for (i = 0; i < count; i++)
		input_set_capability(input, EV_KEY, buttons->keys[i]);

	lcd->buttons = buttons;
	lcd_buttons_watch(buttons);

	return input_register_device(input);
}
