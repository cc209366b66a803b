// SPDX-License-Identifier: GPL-2.0
/*
 * An LED trigger that follows the backlight mode. The LEDs keep their own driver,
 * which may come late or never, and the colour that users give them.
 */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "backlight.h"

/**
 * struct lcd_trigger - the trigger
 * @trigger: for the LED core
 * @lock: guards the rest and the LEDs' entries; taken after any other lock of ours
 * @leds: those that follow it
 * @on: they are lit
 */
struct lcd_trigger {
	struct led_trigger trigger;
	struct mutex lock;	/* the LEDs come and go in their own time */
	struct list_head leds;
	bool on;
};

/**
 * struct lcd_led - one that follows the trigger
 * @node: in &lcd_trigger.leds
 * @cdev: the LED
 * @brightness: what it had when it was last lit
 */
struct lcd_led {
	struct list_head node;
	struct led_classdev *cdev;
	unsigned int brightness;
};

/* At once where the LED's driver can, so that fsync() and a farewell cover it */
static void lcd_led_set(struct lcd_led *led, bool on)
{
	unsigned int brightness;

	led->brightness = led->cdev->brightness ?: led->brightness;
	brightness = on ? led->brightness : LED_OFF;
	if (led_set_brightness_sync(led->cdev, brightness))
		led_set_brightness(led->cdev, brightness);
}

static int lcd_trigger_activate(struct led_classdev *cdev)
{
	struct lcd_trigger *trigger = container_of(cdev->trigger, struct lcd_trigger, trigger);
	struct lcd_led *led = kzalloc(sizeof(*led), GFP_KERNEL);

	if (!led)
		return -ENOMEM;

	led->cdev = cdev;
	led->brightness = cdev->max_brightness;
	led_set_trigger_data(cdev, led);

	mutex_lock(&trigger->lock);
	list_add(&led->node, &trigger->leds);
	lcd_led_set(led, trigger->on);
	mutex_unlock(&trigger->lock);

	return 0;
}

static void lcd_trigger_deactivate(struct led_classdev *cdev)
{
	struct lcd_trigger *trigger = container_of(cdev->trigger, struct lcd_trigger, trigger);
	struct lcd_led *led = led_get_trigger_data(cdev);

	mutex_lock(&trigger->lock);
	list_del(&led->node);
	mutex_unlock(&trigger->lock);

	kfree(led);
}

void lcd_trigger_set(struct lcd_trigger *trigger, bool on)
{
	struct lcd_led *led;

	mutex_lock(&trigger->lock);
	trigger->on = on;
	list_for_each_entry(led, &trigger->leds, node)
		lcd_led_set(led, on);
	mutex_unlock(&trigger->lock);
}

/* Returns a trigger that is on, and lasts until @dev is unbound, or an error */
struct lcd_trigger *lcd_trigger_create(struct device *dev, const char *name)
{
	struct lcd_trigger *trigger = devm_kzalloc(dev, sizeof(*trigger), GFP_KERNEL);
	int err;

	if (!trigger)
		return ERR_PTR(-ENOMEM);

	trigger->trigger.name = name;
	trigger->trigger.activate = lcd_trigger_activate;
	trigger->trigger.deactivate = lcd_trigger_deactivate;
	mutex_init(&trigger->lock);
	INIT_LIST_HEAD(&trigger->leds);
	trigger->on = true;

	err = devm_led_trigger_register(dev, &trigger->trigger);

	return err ? ERR_PTR(err) : trigger;
}
