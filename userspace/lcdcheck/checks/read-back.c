// SPDX-License-Identifier: GPL-2.0
/* Read-back: what the controller answers, through the driver and then on the wires */

#include "checks.h"

/* Part of the first scene. It comes back, if in the wrong place, over crossed data lines too. */
#define ECHO	"CDEFGH"

/* Have the driver draw on a cover, if it has any, and see what the memory it reads would show. */
static bool driver_reads_its_text(struct display *display, struct lcd_ram *rams)
{
	const struct device *dev = display_open(display);
	const struct hd_panel_config config = { .geometry = display->wiring.geometry };
	struct hd_glass expected = { .rows = dev->info.rows, .cols = dev->info.cols };
	bool read = true, cover = has_covers(dev);
	struct hd_panel panel;
	unsigned int i;

	if (cover) {
		display_cover(dev, LCD_LAYER_COVER);
		scenes->play(dev);
		scenes->foresee(&expected);
	}

	hd_panel_init(&panel, &config, 0);
	for (i = 0; i < dev->info.controllers; i++) {
		rams[i] = (struct lcd_ram){ .controller = i };
		if (ioctl(dev->fd, LCD_IOC_READ_RAM, &rams[i])) {
			memset(&rams[i], HD_DATA, sizeof(rams[i]));	/* no line was seen low */
			read = false;
		}
		memcpy(panel.controller[i].ddram, rams[i].ddram, sizeof(rams[i].ddram));
		panel.controller[i].display = HD_DISPLAY_ON;
		if (expected.rows > 1 || config.geometry.split_row)
			panel.controller[i].function |= HD_FUNCTION_2LINE;
	}

	if (cover)
		display_cover(dev, LCD_LAYER_NONE);

	return read && (!cover || scene_is_shown(&panel, &expected, false));
}

/* RS and RW never read low, so a line that has done so leads to neither. */
static unsigned int lines_seen_low(const struct port *port, const struct lcd_ram *ram)
{
	unsigned int i, low = 0;

	for (i = 0; i < sizeof(ram->ddram); i++)
		low |= ~(ram->ddram[i] & ram->cgram[i % sizeof(ram->cgram)]) & HD_DATA;

	return (port->sender.wide ? low : low | low << HD_PIN_DB4) & port->data;
}

/* With @rams, in which the driver has found its own text, there is no need to ask where RW is. */
static bool wires_work(struct port *port, enum verdict wires, const struct lcd_ram *rams)
{
	unsigned int pin;

	for_each_pin(pin, port->pins & HD_ENABLES) {
		bool known = rams && lines_seen_low(port, &rams[pin - HD_PIN_E]) == port->data;

		port->enable = BIT(pin);
		if (port->wiring->i2c) {
			if (!probe_echo(port, wires) || !probe_data(port) ||
			    order_blame(&port->order))
				return report_next(RESOLDER);
		} else if (!known && (wires != WIRES_SOUND || enable_rises(port, LINE_FLOATING))) {
			report_note("Reads fail, but the evidence is weak: a level shifter or the like hides why.");
			return report_next("Check the wires beyond it, RW and E first; then run lcdcheck --find.");
		} else if (!(known || probe_controls(port)) || !probe_data(port)) {
			return report_next(MEND);
		} else if (order_blame(&port->order)) {
			return report_next(REORDER);
		}

		if (!probe_memory(port))
			return report_next("Run lcdcheck again. If the same byte fails, replace the module; if another, shorten the wires.");
	}

	return true;
}

/* Returns whether the wires are safe to write on */
bool check_read_back(struct display *display, enum verdict wires)
{
	static const char name[] = "read-back: each wire carries its own bit";
	struct lcd_ram rams[HD_MAX_CONTROLLERS] = { };
	bool readable = display->wiring.readable;
	bool held = readable && driver_reads_its_text(display, rams);
	bool sound = held, echoed = held || memmem(rams, sizeof(*rams), ECHO, strlen(ECHO));
	struct port port;

	if (wires != WIRES_UNSEEN && (held || wires != WIRES_LOOSE)) {
		port_open(&port, display);
		sound = report_result(wires_work(&port, wires, echoed ? rams : NULL), name);
		port_close(&port, display);
		if (readable && sound && !held)
			report_next("The wires work when driven slowly. Try bus_delay_ns=2000, then execution_time_us=100.");
	} else if (!held) {
		report_next("Check the module's supply and wires, and a backpack's make with lcdcheck --find.");
	}
	if (readable)
		report_result(held, "read-back: the controller holds the screen's text");

	return sound;
}
