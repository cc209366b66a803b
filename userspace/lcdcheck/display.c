// SPDX-License-Identifier: GPL-2.0
/*
 * The display on loan. Every way out goes through exit(), whose handler puts it
 * back; a signal only sets a flag, which the checks look at between steps.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"
#include "ktap.h"
#include "snapshot.h"

#define DRIVER	PLATFORM_BUS "/drivers/lcd6800"

static volatile sig_atomic_t interruption;
static struct display *taken;
static pid_t taker;
static struct snapshot snapshot;

void display_call(const struct device *dev, unsigned long request, const void *arg)
{
	if (ioctl(dev->fd, request, arg))
		ktap_bail_out("%s: ioctl %#lx: %m", dev->path, request);
}

void display_print(const struct device *dev, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vdprintf(dev->fd, format, args);
	va_end(args);

	if (len < 0)
		ktap_bail_out("%s: write: %m", dev->path);
}

void display_sync(const struct device *dev)
{
	if (fsync(dev->fd))
		ktap_bail_out("%s: the driver cannot set its GPIOs (%m); on I2C, check the wires",
			      dev->path);
}

void display_set(const struct device *dev, const char *attr, const char *value)
{
	int err = device_write_attr(dev, attr, value);

	if (err)
		ktap_bail_out("%s: %s: %s", dev->path, attr, strerror(-err));
}

static bool open_display(struct display *display)
{
	struct device_problem problem;

	if (!wiring_device_node(&display->wiring, display->path))
		return false;
	if (!device_open(&display->dev, display->path, O_RDWR, &problem))
		return true;

	ktap_note("%s", problem.cause);
	return ktap_next("%s", problem.cure);
}

static bool unbind(struct display *display)
{
	close(display->dev.fd);
	display->dev.fd = -1;

	return sysfs_write(DRIVER, "unbind", basename(display->wiring.device));
}

static bool bind(struct display *display)
{
	const struct wiring *wiring = &display->wiring;

	return (*wiring_driver(wiring) || sysfs_write(DRIVER, "bind", basename(wiring->device))) &&
	       open_display(display);
}

void display_unbind(struct display *display)
{
	if (!unbind(display))
		ktap_bail_out("cannot unbind the driver: %m");
}

void display_bind(struct display *display)
{
	if (!bind(display))
		ktap_bail_out("cannot bind the driver again; see dmesg");
}

/* Returns another process that has the display open, as far as /proc tells, or 0 */
static long find_other_user(const struct device *dev)
{
	long pid = 0;
	glob_t files;
	size_t i;

	if (glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files))
		return 0;

	for (i = 0; !pid && i < files.gl_pathc; i++) {
		long owner = atol(files.gl_pathv[i] + strlen("/proc/"));
		struct stat st;

		if (owner != getpid() && !stat(files.gl_pathv[i], &st) && S_ISCHR(st.st_mode) &&
		    st.st_rdev == dev->number)
			pid = owner;
	}
	globfree(&files);

	return pid;
}

static void put_back(void)
{
	sigset_t all;

	if (getpid() != taker)
		return;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);

	/* Only a probe brings back a greeting, which the next write will remove. */
	if (taken->dev.fd >= 0 && snapshot_may_be_greeting(&snapshot) && !geteuid() &&
	    !find_other_user(&taken->dev))
		unbind(taken);

	if ((taken->dev.fd >= 0 || bind(taken)) && snapshot_restore(&snapshot, &taken->dev))
		return;

	ktap_note("The display could not be put back as it was: %m. Reboot, or reload lcd6800.");
	_exit(EXIT_FAILURE);
}

static void note_signal(int number)
{
	interruption = number;
}

static void catch_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	const struct sigaction action = { .sa_handler = note_signal };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaction(numbers[i], &action, NULL);
}

void display_exit_if_interrupted(void)
{
	if (!interruption)
		return;

	printf("\nBail out! %s\n", strsignal(interruption));
	exit(128 + interruption);
}

/**
 * display_take() - open the display, and remember all that can be put back
 * @display: the display, which must last until the program ends
 *
 * Return: NULL, or why the display is not to be disturbed.
 */
const char *display_take(struct display *display)
{
	static char why[128];
	long user;

	display_exit_if_interrupted();
	if (taken)
		return NULL;

	if (!open_display(display))
		ktap_bail_out("cannot open the display");

	user = find_other_user(&display->dev);
	if (user) {
		close(display->dev.fd);
		snprintf(why, sizeof(why), "process %ld has the display open; stop it first", user);
		return why;
	}

	if (!snapshot_take(&snapshot, &display->dev))
		ktap_bail_out("%s: cannot save the screen: %m", display->path);

	taken = display;
	taker = getpid();
	catch_signals();
	atexit(put_back);

	return NULL;
}
