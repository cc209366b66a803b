// SPDX-License-Identifier: GPL-2.0
/* The display, its node and the module come and go under load, and probes fail. */
#include "../kselftest/lib/suspend.h"

#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <linux/lcd6800.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "crowd.h"

#define CYCLES		5
#define CLIENT_CYCLES	2
#define TIMEOUT_S	600
#define FAILSLAB	"/sys/kernel/debug/failslab"
#define FAIL_NTH	"/proc/thread-self/fail-nth"
#define AUTOPROBE	PLATFORM_BUS "/drivers_autoprobe"
#define CHIP_DRIVER	PLATFORM_BUS "/drivers/lcdsim-gpio"

static atomic_uint successes, refusals;

static bool went_well(long result)
{
	if (result >= 0)
		successes++;
	else if (errno == ENODEV || errno == ENOENT || errno == ENXIO)
		refusals++;
	else
		return complain("a call failed: %s", strerror(errno));
	return true;
}

static bool use_once(int fd)
{
	struct lcd_marquee marquee = { .row = 3, .step_ms = 10, .len = 2, .text = "go" };
	char text[64];

	file_write("50", "/sys/class/misc/lcd/repair_interval_ms");
	file_read("/sys/kernel/debug/lcd6800/lcd/repairs");

	/* Only a plate or an ST7032 has these. */
	file_write(successes % 2 ? "1" : "0", "/sys/class/leds/red:backlight/brightness");
	file_write(successes % 2 ? "20" : "40", "/sys/class/misc/lcd/contrast");
	close(open("/dev/input/event0", O_RDONLY));

	return went_well(write(fd, "load\n\303", 6)) &&
	       went_well(pread(fd, text, sizeof(text), 0)) &&
	       went_well(ioctl(fd, LCD_IOC_MARQUEE, &marquee)) && went_well(fsync(fd));
}

/* Keep a file for some rounds, so that it and any layer outlive their display. */
static bool use_and_hold(struct member *user)
{
	struct lcd_layer layer = { .kind = user->number % 3 };

	if (!(user->rounds % 4)) {
		close(user->fd);
		user->fd = open("/dev/lcd", O_RDWR);
		if (user->fd >= 0 && !went_well(ioctl(user->fd, LCD_IOC_SET_LAYER, &layer)))
			return false;
	}
	sleep_ms(5);

	return user->fd < 0 || use_once(user->fd);
}

/* Leave gaps in which the module has no user. */
static bool use_and_rest(struct member *user)
{
	int fd = open("/dev/lcd", O_RDWR);
	bool ok = went_well(fd) && (fd < 0 || use_once(fd));

	close(fd);
	sleep_ms(1000);

	return ok;
}

/* Return: a file that removes the overlay when it is closed, or -1. */
static int plug(void)
{
	int blob = open("/modules/plugged.dtbo", O_RDONLY), fd = open("/dev/lcdoverlay", O_WRONLY);
	char bytes[4096];
	ssize_t len = read(blob, bytes, sizeof(bytes));

	close(blob);
	return len > 0 && write(fd, bytes, len) == len ? fd : -1;
}

/* Return: a file that holds a line of the first simulated chip, or -1. */
static int hold_line(unsigned int line)
{
	struct gpio_v2_line_request request = { .offsets = { line }, .num_lines = 1, .fd = -1 };
	char path[sizeof("/dev/gpiochip000")];
	glob_t chips;
	int fd;

	if (glob(PLATFORM_BUS "/devices/lcdsim0/gpiochip*", 0, NULL, &chips))
		return -1;
	snprintf(path, sizeof(path), "/dev/%s", basename(chips.gl_pathv[0]));
	globfree(&chips);

	fd = open(path, O_RDWR);
	ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request);
	close(fd);
	return request.fd;
}

static bool left_nothing(void)
{
	return !file_exists("/dev/lcd") && !file_exists("/sys/kernel/debug/lcd6800/lcd");
}

/* The glass of a display that has been through all this still obeys. */
static bool works(struct lcd *lcd)
{
	return lcd_open(lcd) && lcd_print(lcd, "\f") && lcd_turns_to_page(lcd, 0) &&
	       !lcd_close(lcd);
}

LCD_FIXTURE_UNSTARTED(under_load, "lcd-20x4");

TEST_F_TIMEOUT(under_load, unbind_gives_enodev_and_bind_works_again, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	struct crowd crowd;
	unsigned int cycle;

	MUST(crowd_start(&crowd, use_and_hold));
	for (cycle = 0; cycle < CYCLES; cycle++) {
		SHOULD(!lcd_bind(lcd, LCD6800));
		crowd_await(&crowd, 5);
		SHOULD(lcd_unbind(lcd) && left_nothing());
	}
	SHOULD(crowd_stop(&crowd) && successes && refusals);
	SHOULD(!lcd_bind(lcd, LCD6800) && works(lcd));
}

/* A process that takes a cover and gives it up without end, and so is killed at any point */
static pid_t start_flasher(void)
{
	static const char text[] = "\033[?6801l\033[?6801hnotice\303";
	pid_t child = fork();
	int fd;

	if (child)
		return child;

	closefrom(STDERR_FILENO + 1);
	fd = open("/dev/lcd", O_WRONLY);
	while (write(fd, text, sizeof(text) - 1) > 0)
		continue;
	_exit(1);
}

TEST_F_TIMEOUT(under_load, layers_outlast_a_suspend_and_go_with_a_killed_process, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	struct crowd crowd;
	unsigned int cycle;
	int status;

	if (!can_suspend())
		SKIP(return, CANNOT_SUSPEND);

	MUST(!lcd_bind(lcd, LCD6800) && crowd_start(&crowd, use_and_hold));
	for (cycle = 0; cycle < CLIENT_CYCLES; cycle++) {
		pid_t flasher = start_flasher();

		crowd_await(&crowd, 2);
		SHOULD(suspend_and_resume());
		SHOULD(!kill(flasher, SIGKILL) && waitpid(flasher, &status, 0) == flasher &&
		       WIFSIGNALED(status));
	}
	SHOULD(crowd_stop(&crowd) && works(lcd));
}

TEST_F_TIMEOUT(under_load, overlay_is_removed_with_display_and_gpio_chip, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	struct crowd crowd;
	unsigned int cycle;

	MUST(crowd_start(&crowd, use_and_hold));
	for (cycle = 0; cycle < CYCLES; cycle++) {
		int overlay = plug();

		SHOULD(overlay >= 0 && !file_write("plugged-chip", CHIP_DRIVER "/bind") &&
		       !file_write("plugged", PLATFORM_BUS "/drivers/lcd6800/bind"));
		crowd_await(&crowd, 5);
		SHOULD(!close(overlay) && left_nothing());
	}
	SHOULD(crowd_stop(&crowd) && successes && refusals);
	SHOULD(!lcd_bind(lcd, LCD6800) && works(lcd));
}

TEST_F_TIMEOUT(under_load, module_is_unloaded_once_no_file_is_open, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	struct crowd crowd;
	unsigned int cycle;

	MUST(crowd_start(&crowd, use_and_rest));
	for (cycle = 0; cycle < CYCLES; cycle++) {
		SHOULD(!lcd_bind(lcd, LCD6800));
		crowd_await(&crowd, 1);
		while (syscall(SYS_delete_module, "lcd6800", O_NONBLOCK) && errno == EWOULDBLOCK)
			sleep_ms(1);
		SHOULD(left_nothing() && module_load("lcd6800"));
	}
	SHOULD(crowd_stop(&crowd) && successes);
	SHOULD(!lcd_bind(lcd, LCD6800) && works(lcd));
}

FIXTURE_VARIANT(client) {
	const char *node;
};

LCD_FIXTURE_UNSTARTED(client, variant->node);

FIXTURE_VARIANT_ADD(client, pcf8574_readable) { "stress-pcf8574" };
FIXTURE_VARIANT_ADD(client, mcp23008) { "lcd-20x4-mcp23008" };
FIXTURE_VARIANT_ADD(client, aip31068_with_leds) { "stress-aip31068" };
FIXTURE_VARIANT_ADD(client, plate) { "stress-plate" };
FIXTURE_VARIANT_ADD(client, st7032) { "stress-st7032" };
FIXTURE_VARIANT_ADD(client, ws0010) { "oled-backpack" };

TEST_F_TIMEOUT(client, is_unbound_or_loses_its_adapter_under_load, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	struct crowd crowd;
	unsigned int cycle;

	MUST(module_load("leds-pca963x") && crowd_start(&crowd, use_and_hold));
	for (cycle = 0; cycle < CLIENT_CYCLES; cycle++) {
		lcd_unplug_adapter();
		SHOULD(left_nothing() && lcd_plug_adapter(lcd, true) && lcd_is_bound(lcd));
		crowd_await(&crowd, 5);
		if (cycle % 2)
			SHOULD(lcd_unbind(lcd) && left_nothing());
	}
	SHOULD(crowd_stop(&crowd) && successes && refusals);
	SHOULD(!lcd_bind(lcd, LCD6800) && works(lcd));
}

LCD_FIXTURE_UNSTARTED(probe, "stress-everything");

TEST_F_TIMEOUT(probe, waits_for_a_gpio_chip_that_appears_late, TIMEOUT_S)
{
	struct lcd late;
	int overlay = plug();

	MUST(overlay >= 0 && lcd_describe(&late, "plugged") && lcd_power_on(&late));
	file_write("plugged", PLATFORM_BUS "/drivers_probe");
	SHOULD(left_nothing());
	EXPECT_NE(NULL, strstr(file_read("/sys/kernel/debug/devices_deferred"), "plugged"));

	SHOULD(!file_write("1", AUTOPROBE) && !file_write("plugged-chip", CHIP_DRIVER "/bind"));
	strcpy(late.path, "/dev/lcd");
	while (!file_exists(PLATFORM_BUS "/devices/plugged/misc/lcd") || !file_exists("/dev/lcd"))
		sleep_ms(10);
	SHOULD(!file_write("0", AUTOPROBE) && works(&late) && lcd_teardown(&late));
	close(overlay);
}

TEST_F_TIMEOUT(probe, fails_cleanly_for_each_line_that_is_taken, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	unsigned int line;

	for (line = 0; line <= LCDSIM_BACKLIGHT; line++) {
		int holder = hold_line(line);

		ASSERT_LE(0, holder);
		EXPECT_EQ(-EBUSY, lcd_bind(lcd, LCD6800));
		EXPECT_EQ(line + 1, klog_count(&lcd->log, "-gpios: "));
		SHOULD(!close(holder) && left_nothing());
	}
	SHOULD(!lcd_bind(lcd, LCD6800) && works(lcd));
}

/* Return: whether the probe was over before its @nth allocation. */
static bool bind_with_failure(const struct lcd *lcd, unsigned int nth, bool *bound)
{
	int bind, fail = open(FAIL_NTH, O_RDWR);
	char left[16] = "", path[64];

	snprintf(path, sizeof(path), "%s/drivers/lcd6800/bind", lcd->bus);
	bind = open(path, O_WRONLY);
	dprintf(fail, "%u", nth);
	*bound = write(bind, lcd->device, strlen(lcd->device)) > 0;
	if (pread(fail, left, sizeof(left) - 1, 0) <= 0 || write(fail, "0", 1) != 1)
		complain(FAIL_NTH ": %s", strerror(errno));
	close(fail);
	close(bind);

	return strcmp(left, "0\n");
}

static void fail_each_allocation(struct __test_metadata *_metadata, struct lcd *lcd,
				 unsigned int least_failures)
{
	unsigned int nth, failures = 0;
	bool bound, over = false;

	MUST(!file_write("0", FAILSLAB "/verbose"));
	MUST(!file_write("N", FAILSLAB "/ignore-gfp-wait"));
	strcpy(lcd->path, "/dev/lcd");

	for (nth = 1; !over; nth++) {
		over = bind_with_failure(lcd, nth, &bound);
		if (bound)
			ASSERT_TRUE(works(lcd) && lcd_unbind(lcd))
				TH_LOG("allocation %u", nth);
		failures += !bound;
		MUST(left_nothing());
	}

	TH_LOG("%u allocations were made to fail, and %u failed the probe", nth - 2, failures);
	EXPECT_LE(least_failures, failures);
}

TEST_F_TIMEOUT(probe, fails_cleanly_or_works_for_each_allocation_that_fails, TIMEOUT_S)
{
	fail_each_allocation(_metadata, &self->lcd, LCDSIM_BACKLIGHT + 1);
}

LCD_FIXTURE_UNSTARTED(client_probe, "stress-aip31068");

TEST_F_TIMEOUT(client_probe, fails_cleanly_or_works_for_each_allocation_that_fails, TIMEOUT_S)
{
	/* The bus, the display, its trigger and its device */
	fail_each_allocation(_metadata, &self->lcd, 4);
}

TEST_HARNESS_MAIN
