// SPDX-License-Identifier: GPL-2.0
/* Covers and backgrounds: screens that belong to one open file. */
#include "lib/harness.h"

#include <fcntl.h>
#include <linux/lcd6800.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#define COVER		"\033[?6801h"
#define UNCOVER		"\033[?6801l"
#define BACKGROUND	"\033[?6802h"
#define BACKGROUND_MS	2000

static bool say(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == (ssize_t)strlen(text);
}

/* Return: another file, which has written @text, or -1. */
static int other_file(struct lcd *lcd, const char *text)
{
	int fd = open(lcd->path, O_RDWR);

	return fd >= 0 && say(fd, text) ? fd : -1;
}

static bool reads(int fd, const char *start)
{
	char text[128] = "";

	return (pread(fd, text, sizeof(text) - 1, 0) > 0 && !strncmp(text, start, strlen(start))) ||
	       complain("read() gives \"%s\"", text);
}

/* With no call that could prod the driver */
#define EXPECT_AFTER(ms, ...)	({ sleep_ms(ms); LOOK(); \
				   SHOULD(lcd_shows(&self->lcd, ROWS(__VA_ARGS__))); })

LCD_FIXTURE(layer, "lcd-16x2");

TEST_F(layer, cover_hides_the_shared_screen_which_goes_on_beneath)
{
	int cover;

	PRINT("one");
	cover = other_file(&self->lcd, COVER "Doorbell");
	PRINT(" two");
	EXPECT_GLASS("Doorbell");
	SHOULD(reads(self->lcd.fd, "Doorbell "));

	ASSERT_EQ(0, close(cover));
	EXPECT_AFTER(0, "one two");
	SHOULD(reads(self->lcd.fd, "one two "));
}

TEST_F(layer, begins_and_ends_in_the_middle_of_a_write_however_that_is_cut)
{
	self->lcd.bytewise = true;
	PRINT("a" COVER "hidden" COVER " twice\033[?6802l!");
	EXPECT_GLASS("hidden twice!");
	self->lcd.bytewise = false;
	PRINT(UNCOVER "b" COVER "gone" UNCOVER "c");
	EXPECT_GLASS("abc");
}

TEST_F(layer, newest_cover_wins_and_any_may_go_first)
{
	int first = other_file(&self->lcd, COVER "first");
	int second = other_file(&self->lcd, COVER "second");
	int third = other_file(&self->lcd, COVER "third");

	SHOULD(say(first, COVER " again"));
	EXPECT_GLASS("third");
	SHOULD(reads(second, "second "));
	close(second);
	EXPECT_GLASS("third");
	close(third);
	EXPECT_GLASS("first again");
}

TEST_F(layer, has_its_own_cursor_modes_glyphs_and_light)
{
	int cover;

	PRINT(DEFINE_HEART(1) "\1\033[?25h\033[L-");
	cover = other_file(&self->lcd, "\033[?6801;7h\033[LG11f;\00123456789abcdefgh");
	EXPECT_GLASS("\00123456789abcdefg", "h");
	EXPECT_DOTS(0, 0, DOTS(0x1f));
	EXPECT_NO_CURSOR();
	SHOULD(self->lcd.state.backlight);
	EXPECT_STREQ("0", lcd_attr(&self->lcd, "wrap"));

	SHOULD(say(cover, "\033cnew"));
	EXPECT_GLASS("new");
	close(cover);
	EXPECT_DOTS(0, 0, HEART);
	EXPECT_CURSOR(0, 1, HD_CELL_CURSOR);
	SHOULD(!self->lcd.state.backlight);
}

TEST_F(layer, ends_when_its_process_is_killed)
{
	pid_t child;

	PRINT("shared");
	child = fork();
	if (!child) {
		other_file(&self->lcd, COVER "doomed");
		pause();
	}
	EXPECT_AFTER(1000, "doomed");
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	EXPECT_AFTER(500, "shared");
}

TEST_F(layer, marquee_moves_on_under_a_cover)
{
	struct lcd_marquee marquee = { .step_ms = 1000, .len = 6, .text = "abcdef" };
	int cover;

	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_MARQUEE, &marquee));
	cover = other_file(&self->lcd, COVER "notice");
	EXPECT_AFTER(2500, "notice");
	close(cover);
	EXPECT_AFTER(0, "cdef          ab");
	EXPECT_AFTER(1000, "def          abc");
}

TEST_F(layer, background_yields_at_once_and_returns_after_two_seconds_without_text)
{
	int background = other_file(&self->lcd, BACKGROUND "\033[L-status");

	EXPECT_GLASS("status");
	SHOULD(self->lcd.state.backlight);
	PRINT("Hello");
	SHOULD(reads(self->lcd.fd, "Hello ") && say(background, " 2"));
	EXPECT_GLASS("Hello");
	EXPECT_AFTER(2 * BACKGROUND_MS, "Hello");

	PRINT("\f  \033[L-");
	EXPECT_AFTER(BACKGROUND_MS * 3 / 4, "");
	EXPECT_AFTER(BACKGROUND_MS / 2, "status 2");
	SHOULD(!self->lcd.state.backlight && reads(self->lcd.fd, "status 2 "));

	SHOULD(other_file(&self->lcd, COVER) >= 0);
	EXPECT_GLASS("");
}

TEST_F(layer, ioctls_set_its_kind_and_act_on_it)
{
	struct lcd_write_at at = { .row = 1, .len = 4, .text = "mine" };
	struct lcd_layer layer = { .kind = LCD_LAYER_BACKGROUND };
	int fd = open(self->lcd.path, O_RDWR);

	PRINT("shared");
	SHOULD(!ioctl(fd, LCD_IOC_SET_LAYER, &layer) && !ioctl(fd, LCD_IOC_WRITE_AT, &at));
	EXPECT_GLASS("shared");
	SHOULD(say(fd, COVER) && !ioctl(fd, LCD_IOC_GET_LAYER, &layer));
	EXPECT_EQ(LCD_LAYER_COVER, layer.kind);
	EXPECT_GLASS("", "mine");

	layer.kind = LCD_LAYER_NONE;
	SHOULD(!ioctl(fd, LCD_IOC_SET_LAYER, &layer));
	EXPECT_GLASS("shared");
}

TEST_F(layer, bad_calls_change_nothing)
{
	struct lcd_layer unknown = { .kind = 3 }, reserved = { LCD_LAYER_COVER, { 0, 0, 1 } };
	struct lcd_layer cover = { LCD_LAYER_COVER };

	PRINT("shared");
	EXPECT_EQ(-EINVAL, lcd_ioctl(&self->lcd, LCD_IOC_SET_LAYER, &unknown));
	EXPECT_EQ(-EINVAL, lcd_ioctl(&self->lcd, LCD_IOC_SET_LAYER, &reserved));
	SHOULD(ioctl(open(self->lcd.path, O_RDONLY), LCD_IOC_SET_LAYER, &cover) && errno == EBADF);
	EXPECT_GLASS("shared");
}

TEST_F(layer, one_too_many_is_refused_and_its_text_shows_nowhere)
{
	struct lcd_layer cover = { LCD_LAYER_COVER };
	int fds[LCD_MAX_LAYERS];
	unsigned int i;

	for (i = 0; i < LCD_MAX_LAYERS; i++)
		fds[i] = other_file(&self->lcd, BACKGROUND);

	EXPECT_EQ(-EBUSY, lcd_ioctl(&self->lcd, LCD_IOC_SET_LAYER, &cover));
	SHOULD(!say(self->lcd.fd, COVER "lost") && errno == EBUSY);
	EXPECT_EQ(4, write(self->lcd.fd, "kept" COVER "lost", sizeof("kept" COVER "lost") - 1));
	EXPECT_GLASS("kept");
	SHOULD(klog_count(&self->lcd.log, "no more than 16 layers"));

	close(fds[0]);
	PRINT(COVER "room");
	EXPECT_GLASS("room");
}

TEST_F(layer, follows_a_change_of_rom)
{
	PRINT(COVER "\\");
	EXPECT_GLASS(LCD_ANY_GLYPH);
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "character_rom", "a02"));
	EXPECT_GLASS("\\");
}

LCD_FIXTURE(greeted, "default-greeting");

TEST_F(greeted, background_replaces_the_greeting_at_once)
{
	PRINT(BACKGROUND "status");
	EXPECT_GLASS("status");
}

TEST_HARNESS_MAIN
