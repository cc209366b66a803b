// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes in /sys/class/misc/lcd, as described in docs/interface.md.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "charset/charset.h"
#include "display.h"
#include "interface.h"

static struct lcd_display *to_lcd_display(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lcd_display, misc);
}

/* Set a number that the display's lock guards, and let the worker act on it */
static void lcd_sysfs_set(struct lcd_display *lcd, u32 *setting, u32 value)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(*setting, value);
	lcd_worker_kick(lcd);
	mutex_unlock(&lcd->lock);
}

static u32 lcd_sysfs_get(struct lcd_display *lcd, const u32 *setting)
{
	u32 value;

	mutex_lock(&lcd->lock);
	value = *setting;
	mutex_unlock(&lcd->lock);

	return value;
}

static int lcd_sysfs_parse(const char *buf, u32 max, u32 *value)
{
	return kstrtou32(buf, 10, value) || *value > max ? -EINVAL : 0;
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd_display(dev)->screen.layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd_display(dev)->screen.layout.cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t character_rom_show(struct device *dev,
				  struct device_attribute *attr, char *buf)
{
	struct lcd_display *lcd = to_lcd_display(dev);

	return sysfs_emit(buf, "%s\n",
			  lcd_rom_names[lcd_sysfs_get(lcd, &lcd->screen.rom)]);
}

static ssize_t character_rom_store(struct device *dev,
				   struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct lcd_display *lcd = to_lcd_display(dev);
	int rom = sysfs_match_string(lcd_rom_names, buf);

	if (rom < 0 || !lcd_variant_has_rom(lcd->controller.link.variant, rom))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	lcd_layers_set_rom(&lcd->layers, rom);
	lcd_worker_kick(lcd);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(character_rom);

/**
 * struct lcd_mode_attribute - a mode that changes nothing until the next write
 * @attr: its file
 * @mode: its LCD_MODE_* bit
 * @lasting: a reset keeps what the file was given
 */
struct lcd_mode_attribute {
	struct device_attribute attr;
	u32 mode;
	bool lasting;
};

static ssize_t lcd_mode_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	u32 mode = container_of(attr, struct lcd_mode_attribute, attr)->mode;
	struct lcd_display *lcd = to_lcd_display(dev);

	return sysfs_emit(buf, "%d\n",
			  !!(lcd_sysfs_get(lcd, &lcd->screen.modes) & mode));
}

static ssize_t lcd_mode_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd_mode_attribute *file = container_of(attr, struct lcd_mode_attribute, attr);
	struct lcd_display *lcd = to_lcd_display(dev);
	u32 value;
	bool on;

	if (kstrtobool(buf, &on))
		return -EINVAL;

	value = on ? file->mode : 0;
	mutex_lock(&lcd->lock);
	lcd_screen_set_modes(&lcd->screen, file->mode, value);
	if (file->lasting)
		lcd->screen.lasting_modes = (lcd->screen.lasting_modes & ~file->mode) | value;
	mutex_unlock(&lcd->lock);

	return count;
}

static struct lcd_mode_attribute lcd_attr_wrap = {
	.attr = __ATTR(wrap, 0644, lcd_mode_show, lcd_mode_store),
	.mode = LCD_MODE_WRAP,
};

static struct lcd_mode_attribute lcd_attr_scroll = {
	.attr = __ATTR(scroll, 0644, lcd_mode_show, lcd_mode_store),
	.mode = LCD_MODE_SCROLL,
};

/* A program that needs raw mode cannot turn it on again after another's reset */
static struct lcd_mode_attribute lcd_attr_raw = {
	.attr = __ATTR(raw, 0644, lcd_mode_show, lcd_mode_store),
	.mode = LCD_MODE_RAW,
	.lasting = true,
};

static ssize_t farewell_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	struct lcd_display *lcd = to_lcd_display(dev);
	ssize_t len;

	mutex_lock(&lcd->lock);
	len = sysfs_emit(buf, "%s\n", lcd->farewell);
	mutex_unlock(&lcd->lock);

	return len;
}

static ssize_t farewell_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	size_t len = count - (count && buf[count - 1] == '\n');
	struct lcd_display *lcd = to_lcd_display(dev);

	if (len > LCD_FAREWELL_MAX || strnlen(buf, len) < len)
		return -EINVAL;

	mutex_lock(&lcd->lock);
	strscpy(lcd->farewell, buf, len + 1);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(farewell);

static ssize_t repair_interval_ms_show(struct device *dev,
				       struct device_attribute *attr, char *buf)
{
	struct lcd_display *lcd = to_lcd_display(dev);

	return sysfs_emit(buf, "%u\n", lcd_sysfs_get(lcd, &lcd->repair_interval_ms));
}

static ssize_t repair_interval_ms_store(struct device *dev,
					struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct lcd_display *lcd = to_lcd_display(dev);
	u32 ms;

	if (lcd_sysfs_parse(buf, LCD_REPAIR_INTERVAL_MAX_MS, &ms))
		return -EINVAL;

	lcd_sysfs_set(lcd, &lcd->repair_interval_ms, ms);

	return count;
}
static DEVICE_ATTR_RW(repair_interval_ms);

static ssize_t backlight_timeout_ms_show(struct device *dev,
					 struct device_attribute *attr, char *buf)
{
	struct lcd_display *lcd = to_lcd_display(dev);

	return sysfs_emit(buf, "%u\n", lcd_sysfs_get(lcd, &lcd->backlight_timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev,
					  struct device_attribute *attr,
					  const char *buf, size_t count)
{
	struct lcd_display *lcd = to_lcd_display(dev);
	u32 ms;

	if (lcd_sysfs_parse(buf, LCD_BACKLIGHT_TIMEOUT_MAX_MS, &ms))
		return -EINVAL;

	/* First, so that the time counts from now and the light does not blink */
	lcd_backlight_wake(lcd);
	lcd_sysfs_set(lcd, &lcd->backlight_timeout_ms, ms);
	if (IS_ENABLED(CONFIG_INPUT) && lcd->buttons)
		lcd_buttons_watch(lcd->buttons);

	return count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t bus_delay_ns_show(struct device *dev,
				 struct device_attribute *attr, char *buf)
{
	const struct lcd_bus *bus = to_lcd_display(dev)->controller.link.bus;

	return sysfs_emit(buf, "%u\n", READ_ONCE(bus->delay_ns));
}

static ssize_t bus_delay_ns_store(struct device *dev,
				  struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct lcd_bus *bus = to_lcd_display(dev)->controller.link.bus;
	u32 ns;

	if (lcd_sysfs_parse(buf, LCD_BUS_DELAY_MAX_NS, &ns))
		return -EINVAL;

	WRITE_ONCE(bus->delay_ns, ns);

	return count;
}
static DEVICE_ATTR_RW(bus_delay_ns);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd_display(dev)->controller.link.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd_display *lcd = to_lcd_display(dev);
	u32 contrast;

	if (lcd_sysfs_parse(buf, LCD_CONTRAST_MAX, &contrast))
		return -EINVAL;

	lcd_sysfs_set(lcd, &lcd->controller.link.contrast, contrast);

	return count;
}
static DEVICE_ATTR_RW(contrast);

static struct attribute *lcd_sysfs_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_character_rom.attr,
	&lcd_attr_wrap.attr.attr,
	&lcd_attr_scroll.attr.attr,
	&lcd_attr_raw.attr.attr,
	&dev_attr_farewell.attr,
	&dev_attr_repair_interval_ms.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_bus_delay_ns.attr,
	&dev_attr_contrast.attr,
	NULL
};

/* Link to a backlight that dims, if that has not been done. It goes with @dir. */
int lcd_sysfs_link_backlight(struct lcd_display *lcd, struct kobject *dir)
{
	int err;

	if (!lcd->backlight.device)
		return 0;

	err = sysfs_create_link_nowarn(dir, &lcd->backlight.device->dev.kobj, "backlight");

	return err == -EEXIST ? 0 : err;
}

/*
 * The udev rule needs the link, but a group cannot hold one. This is the only
 * call that misc_register() makes between creating the directory and the uevent.
 */
static umode_t lcd_sysfs_is_visible(struct kobject *dir, struct attribute *attr, int index)
{
	struct lcd_display *lcd = to_lcd_display(kobj_to_dev(dir));

	if (!index)
		lcd_sysfs_link_backlight(lcd, dir);
	if (attr == &dev_attr_contrast.attr && !lcd->controller.link.variant->tune)
		return 0;

	return attr->mode;
}

static const struct attribute_group lcd_sysfs_group = {
	.is_visible = lcd_sysfs_is_visible,
	.attrs = lcd_sysfs_attrs,
};

const struct attribute_group *lcd_sysfs_groups[] = {
	&lcd_sysfs_group,
	NULL
};
