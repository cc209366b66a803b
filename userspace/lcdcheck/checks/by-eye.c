// SPDX-License-Identifier: GPL-2.0
/* By eye: what only a person can see, which is contrast, rows, the ROM and the glow. */

#include "checks.h"

/* Where the third row starts on the two kinds of 16x4 */
#define NARROW_BUFFER	16
#define WIDE_BUFFER	20

/* Three codes on which all the ROMs differ */
#define ROM_CODES	"\xe0 \xe4 \xe6"

static const char *const rom_looks[] = {
	[LCD_ROM_A00] = "α μ ρ  (alpha, mu, rho)",
	[LCD_ROM_A02] = "à ä æ  (three kinds of a)",
	[LCD_ROM_EUROPEAN] = "β ζ θ  (beta, zeta, theta)",
	[LCD_ROM_CYRILLIC] = "Д ф щ  (Cyrillic)",
};

/* ROM codes; a row ends at its first NUL */
struct picture {
	char rows[HD_MAX_ROWS][HD_MAX_COLS + 1];
};

static void draw_on_wires(struct port *port, const struct picture *picture)
{
	const struct hd_geometry *geometry = &port->display->wiring.geometry;
	unsigned int row, col;

	for (row = 0; row < geometry->rows; row++) {
		if (!row || (geometry->two_enables && row == 2)) {
			port->enable = row ? HD_E2 : HD_E;
			sender_show(&port->sender, "");
		}
		for (col = 0; picture->rows[row][col]; col++) {
			sender_write(&port->sender,
				     HD_SET_DDRAM | wiring_address(geometry, row, col));
			sender_write(&port->sender, HD_RS | (__u8)picture->rows[row][col]);
		}
	}
}

static void draw_through_driver(const struct device *dev, const struct picture *picture)
{
	struct lcd_write_at at = { .flags = LCD_TEXT_RAW };

	display_call(dev, LCD_IOC_RESET, NULL);
	for (at.row = 0; at.row < dev->info.rows; at.row++) {
		at.len = strlen(picture->rows[at.row]);
		memcpy(at.text, picture->rows[at.row], at.len);
		display_call(dev, LCD_IOC_WRITE_AT, &at);
	}
	display_sync(dev);
}

static void draw(struct display *display, struct port *port, const struct picture *picture)
{
	if (port)
		draw_on_wires(port, picture);
	else
		draw_through_driver(&display->dev, picture);
}

/* Each row is its number, then dashes, then its number again. */
static void number_rows(struct picture *picture, const struct hd_geometry *geometry)
{
	unsigned int row;

	for (row = 0; row < geometry->rows; row++) {
		memset(picture->rows[row], '-', geometry->cols);
		picture->rows[row][0] = '1' + row;
		picture->rows[row][geometry->cols - 1] = '1' + row;
	}
}

static bool can_be_seen(const struct wiring *wiring)
{
	if (!wiring->oled)
		ktap_note("Turn the contrast until every cell is dark, then back until only text is left.");
	if (ask_whether("Can you see digits and dashes?"))
		return true;

	if (wiring->oled ||
	    !ask_whether("Do dark boxes appear at one end of the contrast's range?"))
		return ktap_next("Check VSS, VDD and the contrast pin. The LCM1602B-14's header has another order.");

	ktap_note("The module has power but gets no instructions.");
	if (wiring->i2c)
		return ktap_next("Run sudo lcdcheck --find, in case the backpack is of another make.");

	return ktap_next("Check the wire to E, and that RW is on ground; then run sudo lcdcheck --find.");
}

/* The two shapes that come in two kinds are put right in @geometry. */
static bool has_right_rows(struct hd_geometry *geometry)
{
	if (ask_whether("Does every row run from edge to edge, with its own number at both ends?"))
		return true;

	if (geometry->rows == HD_MAX_ROWS && geometry->cols == NARROW_BUFFER &&
	    ask_whether("Are only rows 3 and 4 wrong, by four cells?")) {
		geometry->row3_address = geometry->row3_address == WIDE_BUFFER ? NARROW_BUFFER :
										 WIDE_BUFFER;
		return ktap_next("This is the other kind of 16x4: use the lines for config.txt below.");
	}

	if (geometry->rows == 1 && ask_whether("Is the right half of the row blank?")) {
		geometry->split_row = !geometry->split_row;
		return ktap_next("This is the other kind of one-row module: use the lines for config.txt below.");
	}

	return ktap_next("Count the cells, and set display_width and display_height; they are %u and %u.",
			 geometry->cols, geometry->rows);
}

static bool has_right_rom(unsigned int *rom)
{
	unsigned int i;
	char answer;

	for (i = 0; i < ARRAY_SIZE(rom_looks); i++)
		ktap_note("  %u: %s", i + 1, rom_looks[i]);
	ktap_note("  0: none of these");

	answer = ask_which("Which three characters does the display show?", "12340");
	if (answer == '0')
		return ktap_next("The driver does not know this ROM. Keep to ASCII, and to ROM codes from its datasheet.");
	if (answer - '1' == (int)*rom)
		return true;

	*rom = answer - '1';
	return ktap_next("The ROM is %s: use the lines for config.txt below.",
			 device_rom_name(*rom));
}

/* It comes last and may go unanswered, so that a script need know only the other questions. */
static void check_kind(struct wiring *wiring)
{
	static const char name[] = "by eye: the controller is of the right kind";
	bool was_oled = wiring->oled;

	if (!ask_about(&wiring->oled,
		       "Is it an OLED, with letters that glow and no backlight?")) {
		ktap_skip(name, "no answer");
		return;
	}

	if (wiring->oled != was_oled)
		ktap_next("Only an OLED takes ws0010, and it must: use the lines below, and switch off and on.");
	ktap_result(wiring->oled == was_oled, name);
}

static void interview(struct display *display, struct port *port)
{
	static const struct picture codes = { { ROM_CODES } };
	struct wiring *wiring = &display->wiring;
	unsigned int rom = display->dev.info.rom;
	bool seen, was_oled = wiring->oled;
	struct picture rows = { };

	number_rows(&rows, &wiring->geometry);
	draw(display, port, &rows);
	seen = ktap_result(can_be_seen(wiring), "by eye: text can be seen");
	if (seen)
		ktap_result(has_right_rows(&wiring->geometry),
			    "by eye: the rows are in their places");

	if (seen && !wiring->oled) {
		draw(display, port, &codes);
		ktap_result(has_right_rom(&rom), "by eye: the ROM is the one in use");
	} else {
		ktap_skip("by eye: the ROM", seen ? "an OLED has three" : "no text can be seen");
	}

	if (wiring->i2c != I2C_AIP31068)
		check_kind(wiring);
	if (seen || wiring->oled != was_oled)
		note_overlay(wiring, NULL, device_rom_name(rom));
}

/* With @lend the pictures go straight to the wires, and the screen is never touched. */
void check_by_eye(struct display *display, bool lend)
{
	struct port port;

	if (lend) {
		port_open(&port, display);
		interview(display, &port);
		port_close(&port);
	} else {
		keeper_start(display_open(display));
		interview(display, NULL);
		keeper_finish();
	}
}
