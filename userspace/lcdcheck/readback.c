// SPDX-License-Identifier: GPL-2.0
/* Check 3: write through the driver, then take its lines and ask the controller. */

#include <stdlib.h>

#include "ktap.h"
#include "lcdcheck.h"
#include "port.h"
#include "scene.h"

static struct port port;

/* The driver cannot have its lines back while they are held here. */
static void release_lines(void)
{
	port_close(&port);
}

static void read_ram(__u8 *bytes, size_t count, unsigned int instruction)
{
	port_write(&port, instruction);
	while (count--)
		*bytes++ = port_read(&port, HD_RS);
}

/* The model turns addresses into rows; the modes cannot be read, so they are assumed. */
static bool holds(const struct hd_glass *expected)
{
	const struct hd_panel_config config = { .geometry = port.wiring->geometry };
	struct hd_panel panel;
	unsigned int i;

	hd_panel_init(&panel, &config, 0);
	for (i = 0; i < hd_panel_controllers(&panel); i++) {
		struct hd_controller *hd = &panel.controller[i];

		port.enable = HD_E << i;
		port_start(&port);
		read_ram(hd->ddram, sizeof(hd->ddram), HD_SET_DDRAM);
		read_ram(hd->cgram, sizeof(hd->cgram), HD_SET_CGRAM);

		hd->display = HD_DISPLAY_ON;
		if (config.geometry.rows > 1 || config.geometry.split_row)
			hd->function = HD_FUNCTION_2LINE;
	}

	return scene_is_shown(&panel, expected, true);
}

static bool wires_work(void)
{
	unsigned int pin;

	for_each_pin(pin, port.pins & HD_ENABLES) {
		display_exit_if_interrupted();
		port.enable = BIT(pin);
		if (!port_walks_bits(&port)) {
			port_diagnose(&port);
			return false;
		}
	}

	return true;
}

void check_read_back(struct display *display)
{
	const struct hd_geometry *geometry = &display->wiring.geometry;
	struct hd_glass expected = { .rows = geometry->rows, .cols = geometry->cols };
	bool held, sound;
	unsigned int i;

	for (i = SCENE_TEXT; i <= SCENE_GLYPH; i++) {
		scenes[i].play(&display->dev);
		scenes[i].foresee(&expected);
	}
	display_sync(&display->dev);

	display_unbind(display);
	atexit(release_lines);
	port_open(&port, &display->wiring);

	held = ktap_result(holds(&expected), "read-back: DDRAM and CGRAM hold what was written");
	sound = ktap_result(wires_work(), "read-back: each wire carries its own bit");
	if (sound && !held)
		ktap_next("The wires work when driven slowly. Try bus_delay_ns=2000, then execution_time_us=100.");

	port_rest(&port);
	port_close(&port);
	display_bind(display);
}
