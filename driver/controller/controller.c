// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping the controllers a copy of the image. Start, reset, resume and repair
 * are all the usual update, once what was sent has been forgotten.
 */

#include <linux/device.h>

#include "controller.h"

/* Send everything with the next frame, and give the busy flag a new chance */
void lcd_controller_forget(struct lcd_controller *ctl)
{
	ctl->in_step = false;
	if (ctl->link.bus->readable && ctl->link.bus->ops->poll && !ctl->link.variant->no_flag)
		ctl->link.flag = LCD_FLAG_TRUSTED;
}

/* The controllers' supply may have come up just now */
void lcd_controller_powered_on(struct lcd_controller *ctl)
{
	lcd_controller_forget(ctl);
	ctl->link.cold = true;
}

/* Leave the wires to somebody else. The next frame takes them back. */
void lcd_controller_release(struct lcd_controller *ctl)
{
	struct lcd_bus *bus = ctl->link.bus;

	lcd_bus_wait_ready(bus, 0);
	if (bus->ops->release)
		bus->ops->release(bus);
	lcd_controller_powered_on(ctl);
}

/* This leaves the bus alone; the first frame does the rest */
void lcd_controller_init(struct lcd_controller *ctl, struct device *dev, struct lcd_bus *bus,
			 const struct lcd_variant *variant)
{
	unsigned int i;

	ctl->dev = dev;
	ctl->link.bus = bus;
	ctl->link.variant = variant;
	for (i = 0; i < bus->chips; i++) {
		ctl->chips[i].link = &ctl->link;
		ctl->chips[i].index = i;
	}

	lcd_controller_powered_on(ctl);
}

/* Make a frame as rendered into one for this bus and this make of controller */
void lcd_controller_adapt(const struct lcd_controller *ctl, struct lcd_image *image,
			  unsigned int rom)
{
	const struct lcd_link *link = &ctl->link;
	unsigned int i;

	for (i = 0; i < link->bus->chips; i++) {
		if (link->bus->width == BITS_PER_BYTE)
			image->chips[i].function |= HD44780_FUNCTION_8BIT;
		if (!link->variant->shifts)
			image->chips[i].shift = 0;
		if (link->variant->adapt)
			link->variant->adapt(&image->chips[i], rom);
	}
}

static int lcd_controller_start(struct lcd_controller *ctl, const struct lcd_image *image)
{
	struct lcd_bus *bus = ctl->link.bus;
	int err = bus->ops->reset(bus);
	unsigned int i;

	/* Counted from here, since only now is a backpack known to have power */
	if (!err && ctl->link.cold)
		lcd_bus_wait(bus, ctl->link.variant->power_on_ms * NSEC_PER_MSEC);

	for (i = 0; !err && i < bus->chips; i++)
		err = lcd_chip_start(&ctl->chips[i], &image->chips[i], !ctl->started);
	ctl->link.cold = false;

	return err;
}

/* Ask a bus that can tell whether the power has been off. Returns 0 or its error. */
static int lcd_controller_check_power(struct lcd_controller *ctl)
{
	struct lcd_bus *bus = ctl->link.bus;
	int ret = bus->ops->is_set_up && !ctl->link.cold ? bus->ops->is_set_up(bus) : 1;

	if (!ret) {
		ctl->stats.faults++;
		lcd_controller_powered_on(ctl);
	}

	return min(ret, 0);
}

static int lcd_controller_update(struct lcd_controller *ctl,
				 const struct lcd_image *image)
{
	int err = lcd_controller_check_power(ctl) ?:
		  (ctl->in_step ? 0 : lcd_controller_start(ctl, image));
	struct lcd_bus *bus = ctl->link.bus;
	unsigned int i;

	for (i = 0; i < bus->chips; i++)
		err = err ?: lcd_chip_update(&ctl->chips[i], &image->chips[i]);

	err = err ?: bus->ops->flush(bus);
	ctl->in_step = !err;
	ctl->started |= !err;

	return err;
}

static bool lcd_controller_flag_failed(const struct lcd_controller *ctl)
{
	return ctl->link.flag == LCD_FLAG_STUCK_LOW ||
	       ctl->link.flag == LCD_FLAG_STUCK_HIGH;
}

static void lcd_controller_go_blind(struct lcd_controller *ctl)
{
	if (!ctl->warned)
		dev_warn(ctl->dev,
			 "the busy flag is stuck %s, or no display is connected; using blind waits\n",
			 ctl->link.flag == LCD_FLAG_STUCK_HIGH ? "high" : "low");

	ctl->warned = true;
	ctl->link.flag = LCD_FLAG_UNUSED;
}

/**
 * lcd_controller_show() - bring a frame to the glass
 * @ctl: the controllers
 * @image: the frame
 *
 * Return: 0 or a bus error, after which the next frame is sent whole.
 */
int lcd_controller_show(struct lcd_controller *ctl, const struct lcd_image *image)
{
	bool was_in_step = ctl->in_step;
	int err = lcd_controller_update(ctl, image);

	/* A controller that has lost step gives nonsense for a flag too */
	if (was_in_step && lcd_controller_flag_failed(ctl)) {
		ctl->stats.faults++;
		lcd_controller_forget(ctl);
		err = lcd_controller_update(ctl, image);
	}

	if (lcd_controller_flag_failed(ctl)) {
		lcd_controller_go_blind(ctl);
		err = lcd_controller_update(ctl, image);
	}

	/* Whatever failed may have lost its power, and the display with it */
	if (err) {
		ctl->stats.bus_errors++;
		ctl->link.cold = true;
	}

	return err;
}

/*
 * Show @image with no shift. A repair's own Home would do that too, but the text
 * would then be out of place for as long as its reads and its glyphs take.
 */
static int lcd_controller_unshift(struct lcd_controller *ctl, struct lcd_image *image)
{
	bool shifted = false;
	unsigned int i;

	for (i = 0; i < ctl->link.bus->chips; i++) {
		image->chips[i].shift = 0;
		shifted |= ctl->chips[i].sent.shift;
	}

	return shifted && ctl->in_step ? lcd_controller_show(ctl, image) : 0;
}

static bool lcd_controller_is_right(struct lcd_controller *ctl)
{
	unsigned int i;

	if (!ctl->link.bus->readable || lcd_controller_check_power(ctl) || !ctl->in_step)
		return false;

	for (i = 0; i < ctl->link.bus->chips; i++) {
		/* If a bus error lasts, the rewrite will report it */
		if (lcd_chip_check(&ctl->chips[i], &ctl->stats) <= 0) {
			ctl->stats.faults++;
			return false;
		}
	}

	return true;
}

/* As lcd_controller_show(), whatever has happened to the controllers */
int lcd_controller_repair(struct lcd_controller *ctl, struct lcd_image *image)
{
	int err = lcd_controller_unshift(ctl, image);

	ctl->stats.repairs++;
	if (err)
		return err;

	if (!lcd_controller_is_right(ctl))
		lcd_controller_forget(ctl);

	return lcd_controller_show(ctl, image);
}

/**
 * lcd_controller_read_ram() - read a controller's memory
 * @ctl: the controllers, which must be readable
 * @image: the frame that they show, with no shift from now on
 * @ram: names the controller, and receives its memory
 *
 * Reading moves the cursor, so a frame must be shown afterwards.
 *
 * Return: 0, -EIO if the controller does not answer, or a bus error.
 */
int lcd_controller_read_ram(struct lcd_controller *ctl, struct lcd_image *image,
			    struct lcd_ram *ram)
{
	int err = lcd_controller_unshift(ctl, image) ?:
		  lcd_chip_dump(&ctl->chips[ram->controller],
				image->chips[ram->controller].address, ram);

	if (err)
		lcd_controller_forget(ctl);

	return err;
}
