// SPDX-License-Identifier: GPL-2.0
/* lcdctl notify */

#include <fcntl.h>

#include "lcdctl/input.h"
#include "lcdctl/pager.h"

/*
 * The layer starts in the background, so that it covers nothing while it is blank.
 * It gets the custom glyphs of the shared screen, which its text may use.
 */
static void open_layer(const struct device *dev)
{
	struct lcd_glyph glyphs[LCD_GLYPH_SLOTS];
	unsigned int slot;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot++) {
		glyphs[slot] = (struct lcd_glyph){ .slot = slot };
		display_ioctl(dev, LCD_IOC_GET_GLYPH, &glyphs[slot]);
	}

	display_set_layer(dev, LCD_LAYER_BACKGROUND);

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot++)
		if (glyphs[slot].flags & LCD_GLYPH_DEFINED)
			display_ioctl(dev, LCD_IOC_SET_GLYPH, &glyphs[slot]);
}

static void run(const struct request *req)
{
	struct pager pager = { .seconds = req->for_s, .covers = true };
	struct device dev;
	struct input in;

	display_open(&dev, req, O_WRONLY);
	display_check_abi(&dev, ABI_LAYERS, "notify");
	pager.dev = &dev;
	pager.field = display_field(&dev, req);
	pager.lines = dev.info.rows;

	in = input_read(req, 0);
	if (text_is_blank(in.text))
		errx(EXIT_FAILURE, "%s: no text to show", in.name);

	open_layer(&dev);
	pager_add_text(&pager, in.text);
	pager_wait(&pager);
	display_close(&dev);
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[TEXT]...",
	.max_operands = ANY_OPERANDS,
	.options = "oafe",
	.summary = "Show a message for a while, over whatever is on the display",
	.details = "The text is wrapped at words, and turned in pages if it is long. Then the\n"
		   "display goes back to what it was showing. With no TEXT or --file, standard\n"
		   "input is read.",
	.run = run,
};
