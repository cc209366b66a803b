/* SPDX-License-Identifier: GPL-2.0 */
/* Parser, screen, render and differ, with the model where the bus would be */
#ifndef HOST_PIPELINE_H
#define HOST_PIPELINE_H

#include "model/glass.h"
#include "language/parser.h"
#include "screen/render.h"

struct pipeline {
	struct lcd_parser parser;
	struct lcd_draft draft;
	struct lcd_screen screen;
	struct lcd_layers layers;
	struct lcd_slots slots;
	struct lcd_chip_image sent[LCD_MAX_CHIPS];
	struct hd_panel panel;
	struct hd_glass glass;
	bool unshift;				/* in the next frame, as a repair would */
	void (*watch)(struct pipeline *pipe);	/* called after each instruction, if set */
	unsigned int chip;			/* the one that is being sent to */
};

void pipeline_init(struct pipeline *pipe, const struct lcd_layout *layout, unsigned int rom);
void pipeline_write(struct pipeline *pipe, const void *bytes, size_t len);
/* Bring &pipeline.glass up to date. Return: the instructions that it took. */
unsigned int pipeline_frame(struct pipeline *pipe);

/* fuzz.c */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

#endif /* HOST_PIPELINE_H */
