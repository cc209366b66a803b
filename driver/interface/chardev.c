// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd. An open file keeps its display's memory but not its hardware, and
 * answers ENODEV once the driver has been unbound.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "file.h"
#include "interface.h"

static DEFINE_IDA(lcd_numbers);

static int lcd_open(struct inode *inode, struct file *filp)
{
	struct lcd_display *lcd = container_of(filp->private_data,
					       struct lcd_display, misc);
	struct lcd_file *file;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	/* The misc core's lock keeps the display registered meanwhile */
	kref_get(&lcd->ref);
	file->lcd = lcd;
	file->parser.draft = &file->draft;
	file->parser.layers = &lcd->layers;
	mutex_init(&file->lock);

	mutex_lock(&lcd->lock);
	file->writer.errors_seen = lcd->errors;
	mutex_unlock(&lcd->lock);

	filp->private_data = file;

	return 0;
}

static int lcd_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct lcd_file *file = filp->private_data;

	if (lcd_display_is_gone(file->lcd))
		return -ENODEV;

	return lcd_worker_sync(file->lcd, &file->writer);
}

/* Every close() comes here, also of a copy of a descriptor that stays open */
static int lcd_flush(struct file *filp, fl_owner_t id)
{
	struct lcd_file *file = filp->private_data;

	if (!READ_ONCE(file->writer.unsynced))
		return 0;

	return lcd_worker_sync(file->lcd, &file->writer);
}

static int lcd_release(struct inode *inode, struct file *filp)
{
	struct lcd_file *file = filp->private_data;
	struct lcd_display *lcd = file->lcd;

	if (file->parser.layer) {
		mutex_lock(&lcd->lock);
		lcd_parser_set_layer(&file->parser, LCD_LAYER_NONE);
		lcd_file_changed(file);
		mutex_unlock(&lcd->lock);
		lcd_worker_sync(lcd, &file->writer);
	}
	lcd_worker_reclaim(lcd, &file->writer);

	mutex_destroy(&file->lock);
	kfree(file);
	lcd_display_put(lcd);

	return 0;
}

/* Returns the number of bytes taken from @from, or an error if it was none */
static ssize_t lcd_write_chunk(struct lcd_file *file, struct iov_iter *from)
	__must_hold(&file->lock)
{
	size_t len = min(iov_iter_count(from), sizeof(file->chunk));
	struct lcd_display *lcd = file->lcd;
	ssize_t ret = 0;

	lockdep_assert_held(&file->lock);

	if (!copy_from_iter_full(file->chunk, len, from))
		return -EFAULT;

	mutex_lock(&lcd->lock);
	if (lcd_display_is_gone(lcd)) {
		ret = -ENODEV;
	} else if (len) {
		bool was_utf16 = file->parser.utf16;

		ret = lcd_parser_write(&file->parser, &lcd->screen, file->chunk, len);
		iov_iter_revert(from, len - max_t(ssize_t, ret, 0));
		lcd_file_explain(file, ret);
		lcd_file_changed(file);
		if (file->parser.utf16 && !was_utf16)
			dev_warn_ratelimited(lcd->dev,
					     "this text is UTF-16 and shows as ROM codes; use lcdctl print\n");
	}
	mutex_unlock(&lcd->lock);

	return ret;
}

static ssize_t lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd_file *file = iocb->ki_filp->private_data;
	ssize_t ret, done = 0;

	/* Processes that share a file take turns too, a chunk at a time */
	do {
		if (mutex_lock_interruptible(&file->lock)) {
			ret = -ERESTARTSYS;
			break;
		}
		ret = lcd_write_chunk(file, from);
		mutex_unlock(&file->lock);
		if (ret < 0)
			break;

		done += ret;
		if (!iov_iter_count(from))
			break;

		cond_resched();
	} while (!signal_pending(current));

	if (!done)
		return ret;

	if (iocb->ki_flags & IOCB_DSYNC)
		return lcd_worker_sync(file->lcd, &file->writer) ?: done;

	return done;
}

static ssize_t lcd_read(struct file *filp, char __user *buf, size_t count,
			loff_t *pos)
{
	struct lcd_file *file = filp->private_data;
	struct lcd_display *lcd = file->lcd;
	ssize_t ret;

	if (lcd_display_is_gone(lcd))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	/* However small the reads are, they add up to one screen */
	if (!*pos || !file->text_len) {
		mutex_lock(&lcd->lock);
		file->text_len = lcd_screen_read(file->parser.layer ?:
						 lcd_layers_shown(&lcd->layers), file->text);
		mutex_unlock(&lcd->lock);
	}

	ret = simple_read_from_buffer(buf, count, pos, file->text, file->text_len);
	mutex_unlock(&file->lock);

	return ret;
}

static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.flush = lcd_flush,
	.release = lcd_release,
	.llseek = default_llseek,
	.read = lcd_read,
	.write_iter = lcd_write_iter,
	.fsync = lcd_fsync,
	.unlocked_ioctl = lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static int lcd_chardev_add_numbered(struct lcd_display *lcd)
{
	int err;

	lcd->number = ida_alloc_min(&lcd_numbers, 1, GFP_KERNEL);
	if (lcd->number < 0)
		return lcd->number;

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	err = misc_register(&lcd->misc);
	if (err)
		ida_free(&lcd_numbers, lcd->number);

	return err;
}

static void lcd_chardev_unregister(void *data)
{
	struct lcd_display *lcd = data;

	debugfs_remove(lcd->debugfs);
	misc_deregister(&lcd->misc);
	if (lcd->number)
		ida_free(&lcd_numbers, lcd->number);
}

/* Make the display visible to users, until it is unbound */
int lcd_chardev_register(struct lcd_display *lcd)
{
	int err;

	lcd->misc.name = lcd->name;
	lcd->misc.fops = &lcd_fops;
	lcd->misc.parent = lcd->dev;
	lcd->misc.groups = lcd_sysfs_groups;

	/* Whoever has the minor has the name, be it the in-tree driver */
	strscpy(lcd->name, "lcd", sizeof(lcd->name));
	lcd->misc.minor = LCD_MINOR;
	err = misc_register(&lcd->misc);
	if (err == -EBUSY)
		err = lcd_chardev_add_numbered(lcd);
	if (err)
		return err;

	lcd_debugfs_add(lcd);

	err = devm_add_action_or_reset(lcd->dev, lcd_chardev_unregister, lcd);

	/* The link is there by now, unless making it failed */
	return err ?: lcd_sysfs_link_backlight(lcd, &lcd->misc.this_device->kobj);
}
