// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph without a display or a slot: print the rows that it would define, in hex. */
#include <stdio.h>

#include "lcdctl/glyph/glyph.h"

int main(int argc, char **argv)
{
	struct request req;
	struct glyph glyph;
	unsigned int i;

	options_parse(&req, argc, argv);
	glyph = dots_parse(&req, input_read_source(&req, 0),
			   req.tall ? LCD_TALL_GLYPH_ROWS : LCD_GLYPH_ROWS);

	for (i = 0; i < glyph.height; i++)
		printf("%02x", glyph.rows[i]);
	putchar('\n');

	return 0;
}
