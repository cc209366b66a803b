// SPDX-License-Identifier: GPL-2.0
/*
 * Eight writers at once. Each write first covers the upper rows with a letter
 * that must never be seen, many times over, and ends by covering them with the
 * writer's own. The last row belongs to WRITE_AT.
 */
#include "../kselftest/lib/harness.h"

#include <fcntl.h>
#include <linux/lcd6800.h>
#include <sys/ioctl.h>

#include "crowd.h"

#define COLS		20
#define WRITTEN_ROWS	3
#define ATOMIC_WRITE	4096
#define TORN		'#'
#define BOUTS		4
#define LOOKS		8
#define TIMEOUT_S	600

static size_t add_page(char *bytes, char letter)
{
	size_t len = sprintf(bytes, "\033[H");
	unsigned int row;

	for (row = 0; row < WRITTEN_ROWS; row++) {
		memset(bytes + len, letter, COLS);
		len += COLS;
		bytes[len++] = '\n';
	}
	return len;
}

static bool write_and_call(struct member *writer)
{
	struct lcd_write_at field = { .row = WRITTEN_ROWS, .len = COLS };
	struct lcd_cursor cursor = { .row = writer->number % 4, .col = writer->number };
	struct lcd_glyph glyph = { .slot = writer->number, .rows = { writer->rounds % 32 } };
	struct lcd_ram ram = { 0 };
	char bytes[ATOMIC_WRITE];
	size_t len = 0, page;

	if (writer->fd < 0)
		writer->fd = open("/dev/lcd", O_RDWR);

	do
		len += page = add_page(bytes + len, TORN);
	while (len + 2 * page <= sizeof(bytes));
	len += add_page(bytes + len, 'A' + writer->number);
	memset(field.text, 'a' + writer->number, COLS);

	return (write(writer->fd, bytes, len) == (ssize_t)len &&
		!ioctl(writer->fd, LCD_IOC_SET_CURSOR, &cursor) &&
		!ioctl(writer->fd, LCD_IOC_WRITE_AT, &field) &&
		!ioctl(writer->fd, LCD_IOC_SET_GLYPH, &glyph) &&
		(writer->number != 0 || !fsync(writer->fd)) &&
		(writer->number != 1 || !ioctl(writer->fd, LCD_IOC_READ_RAM, &ram))) ||
	       complain("writer %u: %s", writer->number, strerror(errno));
}

/* @text is as read() gives it. */
static bool is_whole(const char *text)
{
	unsigned int row, col;

	for (row = 0; row <= WRITTEN_ROWS; row++) {
		const char *line = text + row * (COLS + 1);

		for (col = 0; col < COLS; col++)
			if (line[col] != (row < WRITTEN_ROWS ? *text : *line) || *line == TORN)
				return complain("torn: %s", text);
	}
	return true;
}

static const char *glass_text(const struct hd_glass *glass, char *text)
{
	char line[LCD_ROW_TEXT_MAX];
	unsigned int row;
	size_t len = 0;

	for (row = 0; row < glass->rows; row++)
		len += sprintf(text + len, "%s\n", lcd_row_text(glass, row, line));
	return text;
}

LCD_FIXTURE(crowd, "lcd-20x4-readable");

TEST_F_TIMEOUT(crowd, no_write_is_ever_seen_torn, TIMEOUT_S)
{
	char text[HD_MAX_ROWS * LCD_ROW_TEXT_MAX] = "";
	struct lcd *lcd = &self->lcd;
	unsigned int bout, look;
	struct crowd crowd;

	ASSERT_EQ(2, sysconf(_SC_NPROCESSORS_ONLN));
	MUST(lcd_repair_every(lcd, 100));

	for (bout = 0; bout < BOUTS; bout++) {
		MUST(crowd_start(&crowd, write_and_call));
		for (look = 0; look < LOOKS; look++) {
			crowd_await(&crowd, !look);
			SHOULD(pread(lcd->fd, text, sizeof(text), 0) > 0 && is_whole(text));

			/* In mid-frame the glass may mix two pages, but only whole ones. */
			SHOULD(lcd_sync(lcd) && !strchr(glass_text(&lcd->glass, text), TORN));
		}
		MUST(crowd_stop(&crowd));
		EXPECT_SYNCED(is_whole(glass_text(&lcd->glass, text)));
	}
}

TEST_HARNESS_MAIN
