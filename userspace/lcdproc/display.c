// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping hold of the display, though LCDd gives up root once it has started.
 * At SIGHUP it closes and initialises its drivers again, as its User. So this
 * library is linked to stay loaded, and its files stay open.
 */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define UNKNOWN	-1

static char path[PATH_MAX];
static struct device dev = { .fd = -1 };
static int brightness_fd = -1;

/* What was last sent */
static int sent_promille, sent_light;

const struct lcd_info *display_info(void)
{
	return &dev.info;
}

static long read_number(const char *attr)
{
	char text[sizeof("4294967295\n")];

	return device_read_attr(&dev, attr, text, sizeof(text)) ? 0 : atol(text);
}

static void close_display(void)
{
	if (dev.fd >= 0)
		close(dev.fd);
	if (brightness_fd >= 0)
		close(brightness_fd);
	dev = (struct device){ .fd = -1 };
	brightness_fd = -1;
}

static int reset_display(void)
{
	sent_promille = UNKNOWN;
	sent_light = UNKNOWN;

	return ioctl(dev.fd, LCD_IOC_RESET);
}

static int open_display(struct device_problem *problem)
{
	if (device_open(&dev, path, O_WRONLY, problem))
		return -1;

	/* Should the display have gone already, the first frame will tell. */
	reset_display();

	return 0;
}

static void open_brightness(void)
{
	char attr[PATH_MAX];

	if (brightness_fd >= 0 || !(dev.info.caps & LCD_CAP_DIMMING))
		return;

	snprintf(attr, sizeof(attr), "/sys/dev/char/%u:%u/backlight/brightness",
		 major(dev.number), minor(dev.number));
	brightness_fd = open(attr, O_WRONLY | O_CLOEXEC);
}

/* LCDd changes only its user, so it keeps a group that is added while it is root. */
static void join_group(const struct settings *settings)
{
	static gid_t groups[NGROUPS_MAX];
	const struct group *group;
	int count;

	if (!*settings->group || geteuid())
		return;

	group = getgrnam(settings->group);
	if (!group) {
		report(LCDD_WARNING, "%s: Group=%s is ignored: there is no such group.",
		       settings->section, settings->group);
		return;
	}

	groups[0] = group->gr_gid;
	count = getgroups(ARRAY_SIZE(groups) - 1, groups + 1);
	if (count < 0 || setgroups(count + 1, groups))
		report(LCDD_WARNING, "%s: cannot join Group=%s: %s", settings->section,
		       settings->group, strerror(errno));
}

/* Return 0, or -1 having reported why. */
int display_start(const struct settings *settings)
{
	struct device_problem problem;

	join_group(settings);

	if (strcmp(path, settings->device) || reset_display()) {
		close_display();
		snprintf(path, sizeof(path), "%s", settings->device);
		if (open_display(&problem)) {
			report(LCDD_ERROR, "%s: %s. %s", settings->section, problem.cause,
			       problem.cure);
			report(LCDD_ERROR, "%s: Device= in LCDd.conf's [%s] names the display.",
			       settings->section, settings->section);
			return -1;
		}
	}
	open_brightness();

	return 0;
}

static void dim(int promille)
{
	long long level;

	if (promille == sent_promille)
		return;

	open_brightness();
	level = ((long long)read_number("backlight/max_brightness") * promille + PROMILLE / 2) /
		PROMILLE;

	/* However few the levels, only 0 is dark. */
	if (brightness_fd >= 0 && dprintf(brightness_fd, "%lld", level ?: 1) > 0)
		sent_promille = promille;
}

void display_show(struct frame frame, const struct settings *settings)
{
	struct device_problem problem;

	if (dev.fd < 0) {
		open_display(&problem);
		return;
	}

	if (settings->dims && (dev.info.caps & LCD_CAP_DIMMING)) {
		int promille = settings->brightness[frame.light];

		frame.light = promille;
		if (promille)
			dim(promille);
	}

	/* Switched on with every frame, it would never time out. */
	frame.leave_light = frame.light == sent_light && read_number("backlight_timeout_ms");
	sent_light = frame.light;

	if (frame_send(&frame, &dev)) {
		report(LCDD_ERROR, "%s: %s: %s. Restart LCDd once the display is back, unless its Group or User may open it.",
		       settings->section, path, strerror(errno));
		close_display();
	}
}

/* Wait for the glass, so that the goodbye shows. */
void display_stop(void)
{
	fsync(dev.fd);
}
