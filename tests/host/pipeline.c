// SPDX-License-Identifier: GPL-2.0
#include <assert.h>

#include "pipeline.h"

void pipeline_init(struct pipeline *pipe, const struct lcd_layout *layout, unsigned int rom)
{
	const struct hd_panel_config config = {
		.geometry = {
			.rows = layout->rows,
			.cols = layout->cols,
			.row3_address = layout->buffer_width,
			.split_row = layout->split_row,
			.two_enables = layout->chips == 2,
		},
	};
	unsigned int i;

	memset(pipe, 0, sizeof(*pipe));
	pipe->parser.draft = &pipe->draft;
	pipe->parser.layers = &pipe->layers;
	pipe->layers.shared = &pipe->screen;
	lcd_screen_init(&pipe->screen, layout, rom);
	for (i = 0; i < LCD_MAX_CHIPS; i++)
		lcd_image_forget(&pipe->sent[i]);
	hd_panel_init(&pipe->panel, &config, 0);
}

void pipeline_write(struct pipeline *pipe, const void *bytes, size_t len)
{
	lcd_parser_write(&pipe->parser, &pipe->screen, bytes, len);
}

static int execute(void *context, u16 instruction)
{
	struct pipeline *pipe = context;
	int broken_rules = hd_controller_write(&pipe->panel.controller[pipe->chip], 0,
					       instruction & HD44780_DATA, instruction);

	if (pipe->watch) {
		hd_glass_render(&pipe->glass, &pipe->panel);
		pipe->watch(pipe);
	}

	return broken_rules;
}

unsigned int pipeline_frame(struct pipeline *pipe)
{
	struct lcd_image image;
	unsigned int i, count = 0;

	lcd_render(lcd_layers_shown(&pipe->layers), &pipe->slots, &image);
	for (i = 0; i < pipe->screen.layout.chips; i++) {
		struct hd_controller *hd = &pipe->panel.controller[i];
		int broken_rules;

		hd->counters.instructions = 0;
		pipe->chip = i;
		if (pipe->unshift)
			image.chips[i].shift = 0;
		broken_rules = lcd_diff(&pipe->sent[i], &image.chips[i], execute, pipe);
		assert(!broken_rules);
		count += hd->counters.instructions;
	}
	pipe->unshift = false;
	hd_glass_render(&pipe->glass, &pipe->panel);

	return count;
}
