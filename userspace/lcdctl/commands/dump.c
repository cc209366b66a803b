// SPDX-License-Identifier: GPL-2.0
/* lcdctl dump */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

#define MAX_CONTROLLERS		2

/* In two-line mode DDRAM is 00-27 and 40-67. */
#define LINE_CELLS		40
#define SECOND_LINE_ADDRESS	0x40

#define DDRAM_BYTES_PER_ROW	10

static void read_ram(const struct device *dev, struct lcd_ram *ram)
{
	if (!ioctl(dev->fd, LCD_IOC_READ_RAM, ram))
		return;

	if (errno == EOPNOTSUPP)
		errx(EXIT_FAILURE,
		     "%s: the controller cannot be read; lcdctl show gives the driver's screen.\n"
		     "Reading needs R/W wired, the overlay's readable, and no 5 V on the GPIOs.",
		     dev->path);
	if (errno == EIO)
		errx(EXIT_FAILURE, "%s: the controller does not answer; try lcdcheck",
		     dev->path);

	err(EXIT_FAILURE, "%s", dev->path);
}

static void print_row(const char *memory, unsigned int address,
		      const unsigned char *bytes, size_t len)
{
	size_t i;

	printf("%s %02x:", memory, address);
	for (i = 0; i < len; i++)
		printf(" %02x", bytes[i]);
	putchar('\n');
}

static void print_hex(const struct lcd_ram *ram, bool one_line)
{
	unsigned int i, address;

	printf("controller %u, address counter %02x\n", ram->controller, ram->address);

	for (i = 0; i < sizeof(ram->ddram); i += DDRAM_BYTES_PER_ROW) {
		address = one_line || i < LINE_CELLS ? i : i - LINE_CELLS + SECOND_LINE_ADDRESS;
		print_row("DDRAM", address, ram->ddram + i, DDRAM_BYTES_PER_ROW);
	}

	for (i = 0; i < sizeof(ram->cgram); i += LCD_GLYPH_ROWS)
		print_row("CGRAM", i, ram->cgram + i, LCD_GLYPH_ROWS);
}

static void print_json(const struct lcd_ram *rams, unsigned int count)
{
	unsigned int i;

	fputs("{\"controllers\": [", stdout);
	for (i = 0; i < count; i++) {
		printf("%s{\"address\": %u, \"ddram\": ", i ? ", " : "", rams[i].address);
		print_json_bytes(rams[i].ddram, sizeof(rams[i].ddram));
		fputs(", \"cgram\": ", stdout);
		print_json_bytes(rams[i].cgram, sizeof(rams[i].cgram));
		putchar('}');
	}
	puts("]}");
}

static void run(const struct request *req)
{
	struct lcd_ram rams[MAX_CONTROLLERS] = {};
	unsigned int i, count;
	struct device dev;

	display_open(&dev, req, O_RDONLY);

	for (count = 0; count < dev.info.controllers && count < MAX_CONTROLLERS; count++) {
		rams[count].controller = count;
		read_ram(&dev, &rams[count]);
	}

	if (req->json) {
		print_json(rams, count);
		return;
	}

	for (i = 0; i < count; i++)
		print_hex(&rams[i], display_modes(&dev) & LCD_MODE_ONE_LINE);
}

const struct command dump_command = {
	.name = "dump",
	.options = "j",
	.summary = "Report the controller's memory, read over the bus",
	.run = run,
};
