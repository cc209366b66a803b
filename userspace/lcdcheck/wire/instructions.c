// SPDX-License-Identifier: GPL-2.0
/*
 * Instructions in lcdcheck's own hands. Waits are blind and generous, since the
 * busy flag is on one of the wires in doubt.
 */

#include <sys/param.h>

#include "wire.h"

/* Twice the slowest LCD controller's 100 us, and more than an OLED's 600 */
#define EXECUTION_US		200
#define OLED_EXECUTION_US	800

/* Clear and Home against any other instruction; this covers a WS0010's 6.2 ms too */
#define SLOW_FACTOR		41

/* A WS0010 falls into step on a run of zero nibbles, and has a switch for its supply. */
#define OLED_SYNC_NIBBLES	5
#define OLED_TEXT_MODE_ON	0x17
#define OLED_POWER_US		10000

void sender_init(struct sender *sender, const struct wiring *wiring,
		 void (*strobe)(struct sender *sender, unsigned int word))
{
	unsigned int us = MAX(tree_number(wiring->node, "execution-time-us", 0), EXECUTION_US);

	*sender = (struct sender){
		.strobe = strobe,
		.oled = wiring->oled,
		.one_line = wiring->geometry.rows == 1 && !wiring->geometry.split_row,
		.execution_us = wiring->oled ? MAX(us, OLED_EXECUTION_US) : us,
		.slow_us = SLOW_FACTOR * us,
	};
}

/* Wait until the controller has finished, whatever it was doing. */
void sender_await(const struct sender *sender)
{
	usleep(sender->slow_us);
}

/* Write an instruction, or with HD_RS a byte of data. */
void sender_write(struct sender *sender, unsigned int word)
{
	sender->strobe(sender, word);
	if (!sender->wide)
		sender->strobe(sender, (word & HD_RS) | (word & HD_DATA_LOW) << HD_PIN_DB4);
	usleep(sender->execution_us);
}

/* Strobe the same levels, waiting as if each time might complete a slow instruction. */
void sender_repeat(struct sender *sender, unsigned int word, unsigned int times)
{
	while (times--) {
		sender->strobe(sender, word);
		sender_await(sender);
	}
}

/* Bring the controller into step from any state, and leave its memory alone. */
void sender_start(struct sender *sender)
{
	unsigned int function = HD_FUNCTION | (sender->wide ? HD_FUNCTION_8BIT : 0) |
				(sender->one_line ? 0 : HD_FUNCTION_2LINE);

	/* An OLED takes a function set only while it is off, or straight after its zeros. */
	if (!sender->oled)
		sender_repeat(sender, HD_FUNCTION | HD_FUNCTION_8BIT, HD_INIT_STEPS);
	else if (sender->wide)
		sender_write(sender, HD_DISPLAY);
	else
		sender_repeat(sender, 0, OLED_SYNC_NIBBLES);
	sender_repeat(sender, HD_FUNCTION, !sender->wide);

	sender_write(sender, function);
	sender_write(sender, HD_ENTRY | HD_ENTRY_INCREMENT);
}

/* Start it, and leave only @text on the glass. */
void sender_show(struct sender *sender, const char *text)
{
	sender_start(sender);
	if (sender->oled) {
		sender_write(sender, OLED_TEXT_MODE_ON);
		usleep(OLED_POWER_US);
	}
	sender_write(sender, HD_CLEAR);
	sender_await(sender);

	while (*text)
		sender_write(sender, HD_RS | *text++);
	sender_write(sender, HD_DISPLAY | HD_DISPLAY_ON);
}
