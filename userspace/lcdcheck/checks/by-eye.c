// SPDX-License-Identifier: GPL-2.0
/* By eye: what only a person can see, which is contrast, rows, the ROM and the glow. */

#include "checks.h"

/* Where the third row starts on the two kinds of 16x4 */
#define NARROW_BUFFER	16
#define WIDE_BUFFER	20

/* Three codes on which all the ROMs differ */
#define ROM_CODES	"\xe0 \xe4 \xe6"

#define OLED_ONLY	"Only an OLED takes ws0010, and it must: use the lines below, and switch off and on."

static const char *const rom_looks[] = {
	[LCD_ROM_A00] = "α μ ρ  (alpha, mu, rho)",
	[LCD_ROM_A02] = "à ä æ  (three kinds of a)",
	[LCD_ROM_EUROPEAN] = "β ζ θ  (beta, zeta, theta)",
	[LCD_ROM_CYRILLIC] = "Д ф щ  (Cyrillic)",
};

static void draw_row(const struct device *dev, unsigned int row, const char *codes)
{
	struct lcd_write_at at = { .row = row, .len = strlen(codes), .flags = LCD_TEXT_RAW };

	memcpy(at.text, codes, at.len);
	display_call(dev, LCD_IOC_WRITE_AT, &at);
	display_sync(dev);
}

/* Each row is its number, then dashes, then its number again. */
static void number_rows(const struct device *dev)
{
	char codes[HD_MAX_COLS + 1] = "";
	unsigned int row;

	display_call(dev, LCD_IOC_RESET, NULL);
	memset(codes, '-', dev->info.cols);
	for (row = 0; row < dev->info.rows; row++) {
		codes[0] = '1' + row;
		codes[dev->info.cols - 1] = '1' + row;
		draw_row(dev, row, codes);
	}
}

static bool can_be_seen(const struct wiring *wiring)
{
	if (wiring->i2c == I2C_ST7032)
		return ask_whether("Can you see digits and dashes?") ||
		       report_next(ST7032_CONTRAST);

	if (!wiring->oled)
		report_note("Turn the contrast until every cell is dark, then back until only text is left.");
	if (ask_whether("Can you see digits and dashes?"))
		return true;

	if (wiring->oled ||
	    !ask_whether("Do dark boxes appear at one end of the contrast's range?"))
		return report_next("Check VSS, VDD and the contrast pin. The LCM1602B-14's header has another order.");

	report_note("The module has power but gets no instructions.");
	if (wiring->i2c)
		return report_next("Run sudo lcdcheck --find, in case the backpack is of another make.");

	return report_next("Check the wire to E, that RW is on ground, and that " HIGH_PINS "; then run sudo lcdcheck --find.");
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
		return report_next("This is the other kind of 16x4: use the lines for config.txt below.");
	}

	if (geometry->rows == 1 && ask_whether("Is the right half of the row blank?")) {
		geometry->split_row = !geometry->split_row;
		return report_next("This is the other kind of one-row module: use the lines for config.txt below.");
	}

	return report_next("Count the cells, and set display_width and display_height; they are %u and %u.",
			   geometry->cols, geometry->rows);
}

static bool has_right_rom(unsigned int *rom)
{
	unsigned int i;
	char answer;

	for (i = 0; i < ARRAY_SIZE(rom_looks); i++)
		report_note("  %u: %s", i + 1, rom_looks[i]);
	report_note("  0: none of these");

	answer = ask_which("Which three characters does the display show?", "12340");
	if (answer == '0')
		return report_next("The driver does not know this ROM. Keep to ASCII, and to ROM codes from its datasheet.");
	if (answer - '1' == (int)*rom)
		return true;

	*rom = answer - '1';
	return report_next("The ROM is %s: use the lines for config.txt below.",
			   device_rom_name(*rom));
}

/* It comes last and may go unanswered, so that a script need know only the other questions. */
static void check_kind(struct wiring *wiring)
{
	static const char name[] = "by eye: the controller is of the right kind";
	char answer = ask("Is it an OLED, with letters that glow and no backlight?", "yn");

	if (!answer)
		report_skip(name, "no answer");
	else if (!report_result(wiring->oled == (answer == 'y') || report_next(OLED_ONLY), name))
		wiring->oled = !wiring->oled;
}

/* The pictures go on a cover, so other programs need not stop, and lose nothing. */
void check_by_eye(struct display *display)
{
	const struct device *dev = display_open(display);
	struct wiring *wiring = &display->wiring;
	bool seen, was_oled = wiring->oled;
	unsigned int rom = dev->info.rom;
	const char *why_no_rom;

	display_cover(dev, LCD_LAYER_COVER);
	number_rows(dev);
	seen = report_result(can_be_seen(wiring), "by eye: text can be seen");
	if (seen)
		report_result(has_right_rows(&wiring->geometry),
			      "by eye: the rows are in their places");

	why_no_rom = !seen ? "no text can be seen" : wiring->oled ? "an OLED has three" :
		     wiring->i2c == I2C_ST7032 ? "an ST7032 has its own" : NULL;
	if (why_no_rom) {
		report_skip("by eye: the ROM", why_no_rom);
	} else {
		display_call(dev, LCD_IOC_CLEAR, NULL);
		draw_row(dev, 0, ROM_CODES);
		report_result(has_right_rom(&rom), "by eye: the ROM is the one in use");
	}

	if (!wiring->i2c || chips[wiring->i2c].ports)
		check_kind(wiring);
	if (seen || wiring->oled != was_oled)
		overlay_report(wiring, device_rom_name(rom));
	display_cover(dev, LCD_LAYER_NONE);
}
