// SPDX-License-Identifier: GPL-2.0
/* Calls to the driver, and checks that say more than its EINVAL would */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdctl.h"

void display_open(struct device *dev, const struct request *req, int flags)
{
	struct device_problem problem;

	if (device_open(dev, req->device, flags, &problem))
		errx(EXIT_FAILURE, "%s.\n%s", problem.cause, problem.cure);
}

/* The driver's close() waits for the glass, and reports errors on the bus. */
void display_close(const struct device *dev)
{
	if (close(dev->fd))
		err(EXIT_FAILURE, "%s: the change did not reach the display", dev->path);
}

/* The same for a change that was made through sysfs */
void display_sync(const struct device *dev)
{
	if (fsync(dev->fd))
		err(EXIT_FAILURE, "%s: the change did not reach the display", dev->path);
}

/* After an upgrade the old driver stays loaded. */
void display_check_abi(const struct device *dev, unsigned int abi, const char *what)
{
	if (dev->info.abi_version < abi)
		errx(EXIT_FAILURE,
		     "%s: %s needs a newer driver than the one that is loaded. Reboot to load it.",
		     dev->path, what);
}

/* An unbind is left for the next call to find. */
void display_set_layer(const struct device *dev, unsigned int kind)
{
	struct lcd_layer layer = { .kind = kind };

	if (!ioctl(dev->fd, LCD_IOC_SET_LAYER, &layer) || errno == ENODEV)
		return;

	if (errno == EBUSY)
		errx(EXIT_FAILURE, "%s: all %d layers are in use by other programs", dev->path,
		     LCD_MAX_LAYERS);
	err(EXIT_FAILURE, "%s", dev->path);
}

bool display_is_bound(const struct device *dev)
{
	struct lcd_info info;

	return !ioctl(dev->fd, LCD_IOC_GET_INFO, &info);
}

/* For commands that outlast an unbind: open the display for writing, if it is back. */
bool display_reopen(struct device *dev)
{
	struct device_problem problem;

	if (dev->fd >= 0) {
		warnx("%s: the driver was unbound; carrying on when it is back", dev->path);
		close(dev->fd);
	}

	return !device_open(dev, dev->path, O_WRONLY, &problem);
}

void display_ioctl(const struct device *dev, unsigned long call, void *arg)
{
	if (ioctl(dev->fd, call, arg))
		err(EXIT_FAILURE, "%s", dev->path);
}

unsigned int display_modes(const struct device *dev)
{
	struct lcd_mode mode;

	display_ioctl(dev, LCD_IOC_GET_MODE, &mode);

	return mode.value;
}

void display_check_backlight(const struct device *dev)
{
	if (!(dev->info.caps & LCD_CAP_BACKLIGHT))
		errx(EXIT_FAILURE, "%s: no backlight is wired; see the overlay's pin_bl",
		     dev->path);
}

void display_check_cell(const struct device *dev, unsigned int row,
			unsigned int col)
{
	if (row >= dev->info.rows)
		errx(EXIT_USAGE, "there is no row %u: %s has rows 0 to %u", row,
		     dev->path, dev->info.rows - 1);
	if (col >= dev->info.cols)
		errx(EXIT_USAGE, "there is no column %u: %s has columns 0 to %u",
		     col, dev->path, dev->info.cols - 1);
}

/* The driver of release 1.0.0 stays loaded after an upgrade, and refuses flags. */
unsigned int display_text_flags(const struct device *dev)
{
	return dev->info.abi_version >= ABI_TEXT_FLAGS ? LCD_TEXT_UTF8 : 0;
}

/* Without the flag, raw mode gives each byte of a UTF-8 sequence a cell of its own. */
static bool takes_utf8(const struct device *dev)
{
	struct lcd_mode mode;

	return display_text_flags(dev) || ioctl(dev->fd, LCD_IOC_GET_MODE, &mode) ||
	       !(mode.value & LCD_MODE_RAW);
}

/* A blank, where the sign would be garbled */
const char *display_degree_sign(const struct device *dev)
{
	return takes_utf8(dev) ? "°" : " ";
}

void display_check_text(const struct device *dev, const char *text, size_t len)
{
	size_t i;

	if (takes_utf8(dev))
		return;

	for (i = 0; i < len; i++)
		if (!isascii(text[i]))
			errx(EXIT_FAILURE,
			     "%s is in raw mode, in which the loaded driver shows only ASCII as text.\n"
			     "Reboot to load the new driver, or use lcdctl mode raw=off.",
			     dev->path);
}

/* The field that the options describe, still without text */
struct lcd_write_at display_field(const struct device *dev,
				  const struct request *req)
{
	unsigned int room;

	display_check_cell(dev, req->row, req->col);

	room = dev->info.cols - req->col;
	if (req->width > room)
		errx(EXIT_USAGE, "--width %u does not fit: %u cells are left from column %u",
		     req->width, room, req->col);

	return (struct lcd_write_at){
		.row = req->row,
		.col = req->col,
		.width = req->width ?: room,
		.align = req->align,
		.flags = display_text_flags(dev),
	};
}

/* The field's height: --lines, or else @usual */
unsigned int display_lines(const struct device *dev, const struct request *req,
			   unsigned int usual)
{
	unsigned int lines = req->lines ?: usual, room = dev->info.rows - req->row;

	if (lines > room)
		errx(EXIT_USAGE, "%u rows do not fit: %s has %u from row %u", lines,
		     dev->path, room, req->row);

	return lines;
}

/* Show @text in @field, and move that down a row. Return false after an unbind. */
bool display_put(const struct device *dev, struct lcd_write_at *field, struct text text)
{
	bool failed;

	text = text_cut(text, sizeof(field->text));
	memcpy(field->text, text.start, text.len);
	field->len = text.len;

	failed = ioctl(dev->fd, LCD_IOC_WRITE_AT, field);
	if (failed && errno != ENODEV)
		err(EXIT_FAILURE, "%s", dev->path);
	field->row++;

	return !failed;
}
