// SPDX-License-Identifier: GPL-2.0
/* Check 4: what only a person can see, which is contrast, rows and the ROM. */

#include <ctype.h>
#include <stdio.h>

#include "ktap.h"
#include "lcdcheck.h"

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

/* Returns one of the characters of @answers */
static char ask(const struct device *dev, const char *question, const char *answers)
{
	char line[64], answer;

	display_sync(dev);
	do {
		ktap_note("%s [%s]", question, answers);
		display_exit_if_interrupted();
		if (!fgets(line, sizeof(line), stdin)) {
			display_exit_if_interrupted();
			ktap_bail_out("standard input ended before the answer");
		}
		answer = tolower((unsigned char)line[strspn(line, " \t")]);
	} while (!answer || !strchr(answers, answer));

	return answer;
}

static bool confirm(const struct device *dev, const char *question)
{
	return ask(dev, question, "yn") == 'y';
}

/* Each row is its number, then dashes, then its number again. */
static void show_rows(const struct device *dev)
{
	unsigned int row, col;

	display_call(dev, LCD_IOC_RESET, NULL);
	for (row = 0; row < dev->info.rows; row++) {
		for (col = 0; col < dev->info.cols; col++)
			display_print(dev, "%c", col && col < dev->info.cols - 1 ? '-' : '1' + row);
		display_print(dev, "\n");
	}
}

static bool has_contrast(const struct device *dev)
{
	ktap_note("Turn the contrast until every cell is dark, then back until only text is left.");
	if (confirm(dev, "Can you see digits and dashes?"))
		return true;

	if (confirm(dev, "Do dark boxes appear at one end of the contrast's range?"))
		return ktap_next("The module has power but gets no instructions. Check E, RS, DB4-7, and that RW is low.");

	return ktap_next("Check VSS, VDD and the contrast pin. The LCM1602B-14's header has another order.");
}

/* The two shapes that come in two kinds are put right in @geometry. */
static bool has_right_rows(const struct device *dev, struct hd_geometry *geometry)
{
	if (confirm(dev, "Does every row run from edge to edge, with its own number at both ends?"))
		return true;

	if (geometry->rows == HD_MAX_ROWS && geometry->cols == NARROW_BUFFER &&
	    confirm(dev, "Are only rows 3 and 4 wrong, by four cells?")) {
		geometry->row3_address = geometry->row3_address == WIDE_BUFFER ? NARROW_BUFFER :
										 WIDE_BUFFER;
		return ktap_next("This is the other kind of 16x4: use the lines for config.txt below.");
	}

	if (geometry->rows == 1 && confirm(dev, "Is the right half of the row blank?")) {
		geometry->split_row = !geometry->split_row;
		return ktap_next("This is the other kind of one-row module: use the lines for config.txt below.");
	}

	return ktap_next("Count the cells, and set display_width and display_height; they are %u and %u.",
			 geometry->cols, geometry->rows);
}

static bool has_right_rom(const struct device *dev, unsigned int *rom)
{
	unsigned int i;
	char answer;

	display_print(dev, "\f\033%%@" ROM_CODES);
	for (i = 0; i < ARRAY_SIZE(rom_looks); i++)
		ktap_note("  %u: %s", i + 1, rom_looks[i]);
	ktap_note("  0: none of these");

	answer = ask(dev, "Which three characters does the display show?", "12340");
	if (answer == '0')
		return ktap_next("The driver does not know this ROM. Keep to ASCII, and to ROM codes from its datasheet.");
	if (answer - '1' == (int)*rom)
		return true;

	*rom = answer - '1';
	return ktap_next("The ROM is %s: use the lines for config.txt below.",
			 device_rom_name(*rom));
}

void check_by_eye(struct display *display)
{
	struct hd_geometry geometry = display->wiring.geometry;
	const struct device *dev = &display->dev;
	unsigned int rom = dev->info.rom;

	show_rows(dev);
	if (!ktap_result(has_contrast(dev), "by eye: text can be seen")) {
		ktap_skip("by eye: rows and ROM", "no text can be seen");
		return;
	}

	ktap_result(has_right_rows(dev, &geometry), "by eye: the rows are in their places");
	ktap_result(has_right_rom(dev, &rom), "by eye: the ROM is the one in use");
	note_overlay(&display->wiring, &geometry, rom);
}
