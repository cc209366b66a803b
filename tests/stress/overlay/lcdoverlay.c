// SPDX-License-Identifier: GPL-2.0
/* For tests: an overlay written to /dev/lcdoverlay applies until the file is closed. */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int overlay_open(struct inode *inode, struct file *file)
{
	file->private_data = kzalloc(sizeof(int), GFP_KERNEL);

	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int *changeset = file->private_data;
	void *blob;
	int err;

	if (*changeset)
		return -EBUSY;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, count, changeset, NULL);
	kfree(blob);

	return err ?: count;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int *changeset = file->private_data;

	WARN_ON(of_overlay_remove(changeset));
	kfree(changeset);

	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.open = overlay_open,
	.write = overlay_write,
	.release = overlay_release,
};

static struct miscdevice overlay_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = KBUILD_MODNAME,
	.fops = &overlay_fops,
};
module_misc_device(overlay_device);

MODULE_DESCRIPTION("Device-tree overlays at run time, for testing lcd6800");
MODULE_LICENSE("GPL");
