// SPDX-License-Identifier: GPL-2.0
/* Seeded random arguments and bad pointers for every ioctl. Set LCD_SEED for others. */
#include "../kselftest/lib/harness.h"

#include <linux/lcd6800.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#define DEFAULT_SEED	6800
#define CALLS		2500
#define TIMEOUT_S	600
#define PAGE		4096

/* Every field but the text is within this many words of the start of its structure. */
#define HEAD_WORDS	8

static const unsigned int requests[] = {
	LCD_IOC_GET_INFO, LCD_IOC_CLEAR, LCD_IOC_HOME, LCD_IOC_RESET, LCD_IOC_SET_CURSOR,
	LCD_IOC_GET_CURSOR, LCD_IOC_SET_MODE, LCD_IOC_GET_MODE, LCD_IOC_SHIFT, LCD_IOC_GET_SHIFT,
	LCD_IOC_SET_GLYPH, LCD_IOC_GET_GLYPH, LCD_IOC_FREE_GLYPH, LCD_IOC_WRITE_AT,
	LCD_IOC_MARQUEE, LCD_IOC_GET_MARQUEE, LCD_IOC_READ_RAM, TIOCGWINSZ,
	LCD_IOC_SET_LAYER, LCD_IOC_GET_LAYER,
};

struct view {
	char text[PAGE];
	struct lcd_mode mode;
	struct lcd_cursor cursor;
	struct lcd_shift shift;
};

/* Small numbers get past the checks, and those at the edges find the faults in them. */
static __u32 invent_word(void)
{
	static const __u32 edges[] = { 40, 80, 256, LCD_TEXT_MAX, 1U << 16, 1U << 31, 0 };

	switch (lrand48() % 8) {
	case 0:
		return edges[lrand48() % ARRAY_SIZE(edges)] + lrand48() % 3 - 1;
	case 1:
		return lrand48() % 2 ? (__u32)mrand48() : lrand48() % LCD_TEXT_MAX;
	case 2 ... 3:
		return lrand48() % 32;
	default:
		return lrand48() % 3;
	}
}

static void invent_argument(__u32 *words, size_t size)
{
	unsigned int i, used = lrand48() % HEAD_WORDS;

	for (i = 0; i < size / sizeof(*words); i++)
		words[i] = i < used ? invent_word() : i < HEAD_WORDS ? 0 : (__u32)mrand48();
}

/* @pages has one that can be used, one that is read-only, and one that is neither. */
static void *invent_pointer(char *pages, size_t size)
{
	switch (lrand48() % 32) {
	case 0:
		return NULL;
	case 1:
		return (void *)~(uintptr_t)PAGE;
	case 2:
		return pages + PAGE;
	case 3:
		return pages + 2 * PAGE - size / 2;
	default:
		return pages;
	}
}

/* A marquee changes the text by itself, so its row is left out. */
static bool take_view(struct lcd *lcd, struct view *view)
{
	bool moving = false;
	unsigned int row;

	memset(view, 0, sizeof(*view));
	for (row = 0; row < lcd->glass.rows; row++) {
		struct lcd_marquee marquee = { .row = row };

		moving |= lcd_ioctl(lcd, LCD_IOC_GET_MARQUEE, &marquee) || marquee.len;
	}

	return (moving || pread(lcd->fd, view->text, sizeof(view->text), 0) > 0) &&
	       !lcd_ioctl(lcd, LCD_IOC_GET_MODE, &view->mode) &&
	       !lcd_ioctl(lcd, LCD_IOC_GET_CURSOR, &view->cursor) &&
	       !lcd_ioctl(lcd, LCD_IOC_GET_SHIFT, &view->shift);
}

FIXTURE_VARIANT(random) {
	const char *node;
};

LCD_FIXTURE(random, variant->node);

FIXTURE_VARIANT_ADD(random, small) { "lcd-16x2" };
FIXTURE_VARIANT_ADD(random, large) { "stress-everything" };

TEST_F_TIMEOUT(random, call_works_or_is_refused_and_changes_nothing, TIMEOUT_S)
{
	char *pages = mmap(NULL, 3 * PAGE, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	unsigned int n, i, worked[ARRAY_SIZE(requests)] = { 0 }, faults = 0;
	struct lcd *lcd = &self->lcd;
	struct view before, after;

	MUST(pages != MAP_FAILED && !mprotect(pages + PAGE, PAGE, PROT_READ) &&
	     !mprotect(pages + 2 * PAGE, PAGE, PROT_NONE));
	srand48(getenv("LCD_SEED") ? atol(getenv("LCD_SEED")) : DEFAULT_SEED);
	MUST(take_view(lcd, &before));

	for (n = 0; n < CALLS; n++) {
		unsigned int which = lrand48() % ARRAY_SIZE(requests), request = requests[which];
		int err;

		/* A neighbour of a call: another size or direction */
		if (!(lrand48() % 32))
			request ^= BIT(_IOC_SIZESHIFT + lrand48() % (32 - _IOC_SIZESHIFT));

		invent_argument((__u32 *)pages, _IOC_SIZE(requests[which]));
		err = lcd_ioctl(lcd, request, invent_pointer(pages, _IOC_SIZE(requests[which])));
		ASSERT_TRUE(request != requests[which] ? err == -ENOTTY :
			    !err || err == -EINVAL || err == -EFAULT || err == -EOPNOTSUPP)
			TH_LOG("call %u, %#x: %s", n, request, strerror(-err));

		MUST(take_view(lcd, &after));
		ASSERT_TRUE(!err || !memcmp(&before, &after, sizeof(after)))
			TH_LOG("call %u, %#x, was refused but changed the screen", n, request);
		before = after;
		worked[which] += !err;
		faults += err == -EFAULT;
	}

	EXPECT_LT(0, faults);
	for (i = 0; i < ARRAY_SIZE(requests); i++)
		EXPECT_TRUE(worked[i] || (requests[i] == LCD_IOC_READ_RAM && !lcd->readable));

	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_SET_LAYER, &(struct lcd_layer){ LCD_LAYER_NONE }));
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_RESET, NULL));
	TURN_TO_PAGE(0);
}

TEST_HARNESS_MAIN
