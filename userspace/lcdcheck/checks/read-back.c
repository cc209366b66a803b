// SPDX-License-Identifier: GPL-2.0
/* Read-back: what the controller answers, through the driver and then on the wires */

#include <ctype.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "checks.h"

/* A program may be writing meanwhile. */
#define READ_TRIES	20

/* Returns where a cell of the glass is, in the &lcd_ram.ddram of its controller */
static unsigned int ram_index(const struct hd_geometry *geometry, unsigned int row,
			      unsigned int col)
{
	unsigned int address = wiring_address(geometry, row, col);

	if ((geometry->rows == 1 && !geometry->split_row) || address < HD_LINE2_ADDRESS)
		return address;

	return address - HD_LINE2_ADDRESS + HD_LINE_SIZE;
}

/* Letters, digits and spaces are the same in every ROM; beyond ASCII, a byte is not a cell. */
static bool matches(const struct hd_geometry *geometry, const struct lcd_ram *rams,
		    const char *text, size_t len)
{
	const char *end, *limit = text + len;
	unsigned int row, col;

	for (row = 0; (end = memchr(text, '\n', limit - text)); row++, text = end + 1) {
		const __u8 *ddram = rams[geometry->two_enables && row >= 2].ddram;

		for (col = 0; end - text == geometry->cols && col < geometry->cols; col++)
			if ((isalnum((__u8)text[col]) || text[col] == ' ') &&
			    ddram[ram_index(geometry, row, col)] != text[col])
				return false;
	}

	return true;
}

/* In these modes a cell of the screen is not in its usual place. */
static bool is_rearranged(const struct device *dev)
{
	struct lcd_shift shift = { };
	struct lcd_mode mode = { };

	display_call(dev, LCD_IOC_GET_SHIFT, &shift);
	display_call(dev, LCD_IOC_GET_MODE, &mode);

	return shift.count || (dev->info.rows > 1 && mode.value & LCD_MODE_ONE_LINE);
}

static bool driver_reads_its_text(const struct device *dev, const struct hd_geometry *geometry,
				  struct lcd_ram *rams)
{
	char before[LCD_TEXT_MAX], after[LCD_TEXT_MAX];
	unsigned int i, tries = READ_TRIES;
	ssize_t len;

	do {
		len = pread(dev->fd, before, sizeof(before), 0);
		for (i = 0; i < dev->info.controllers; i++) {
			rams[i] = (struct lcd_ram){ .controller = i };
			if (len < 0 || ioctl(dev->fd, LCD_IOC_READ_RAM, &rams[i]))
				return false;
		}
		if (is_rearranged(dev) || matches(geometry, rams, before, len))
			return true;
	} while (--tries && (pread(dev->fd, after, sizeof(after), 0) != len ||
			     memcmp(before, after, len)));

	/* A screen that never stands still cannot be compared, but the controller has answered. */
	return !tries;
}

/* RS and RW never read low, so a line that has done so leads to neither. */
static unsigned int lines_seen_low(const struct port *port, const struct lcd_ram *ram)
{
	unsigned int i, low = 0;

	for (i = 0; i < sizeof(ram->ddram); i++)
		low |= ~(ram->ddram[i] & ram->cgram[i % sizeof(ram->cgram)]) & HD_DATA;

	return (port->sender.wide ? low : low | low << HD_PIN_DB4) & port->data;
}

/* With @rams, which the driver has read rightly, there is no need to ask where RW is. */
static bool wires_work(struct port *port, enum verdict wires, const struct lcd_ram *rams)
{
	unsigned int pin;

	for_each_pin(pin, port->pins & HD_ENABLES) {
		bool known = rams && lines_seen_low(port, &rams[pin - HD_PIN_E]) == port->data;

		port->enable = BIT(pin);
		if (!known && (wires != WIRES_SOUND || probe_is_shifted(port))) {
			ktap_note("Reads fail, but the evidence is weak: a level shifter or the like hides why.");
			return ktap_next("Check the wires beyond it, RW and E first; then run lcdcheck --find.");
		}
		if (!(known || probe_controls(port)) || !probe_data(port))
			return ktap_next(MEND);
		if (port_blame_order(port))
			return ktap_next(REORDER);
	}

	return true;
}

/* Returns whether the wires are safe to write on */
bool check_read_back(struct display *display, enum verdict wires)
{
	static const char name[] = "read-back: each wire carries its own bit";
	const struct device *dev = display_open(display);
	struct lcd_ram rams[HD_MAX_CONTROLLERS];
	struct port port;
	bool held, sound;

	held = driver_reads_its_text(dev, &display->wiring.geometry, rams);
	sound = held;

	if (display->wiring.wired && (held || wires != WIRES_LOOSE)) {
		port_open(&port, display);
		sound = ktap_result(wires_work(&port, wires, held ? rams : NULL), name);
		port_close(&port);
		if (sound && !held)
			ktap_next("The wires work when driven slowly. Try bus_delay_ns=2000, then execution_time_us=100.");
	} else if (!held) {
		ktap_next("Check the module's supply and wires, and a backpack's make with lcdcheck --find.");
	}
	ktap_result(held, "read-back: the controller holds the screen's text");

	return sound;
}
