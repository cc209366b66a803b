/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers that device trees and C share. */
#ifndef LCDSIM_LINES_H
#define LCDSIM_LINES_H

/* Each panel hangs on a GPIO chip of its own, but for two, which are on I2C. */
#define LCDSIM_PANELS		6
#define LCDSIM_I2C_PANEL	3	/* behind a PCF8574 that is gpio-pcf857x's */
#define LCDSIM_CLIENT_PANEL	5	/* on whichever adapter a test has plugged in */

/* Lines of a GPIO chip. DB0-7 are 0-7, and each has its &enum hd_pin's number. */
#define LCDSIM_RS		8
#define LCDSIM_RW		9
#define LCDSIM_E		10
#define LCDSIM_E2		11
#define LCDSIM_BACKLIGHT	12
#define LCDSIM_SPARE		13	/* 13-15 lead nowhere */

/* Line LCDSIM_TAP + n is an input, with interrupts, jumpered to the module's pin n. */
#define LCDSIM_TAP		16
#define LCDSIM_LINES		32

/* A chip with three cells has these lines as its second bank, and nothing in its first. */
#define LCDSIM_BANK		1

#define LCDSIM_EXPANDER_ADDRESS	0x27
#define LCDSIM_EXPANDER_BITS	8
#define LCDSIM_WIDE_BITS	16	/* of an MCP23017; port A is 0-7 */
#define LCDSIM_LEDS		4

#endif /* LCDSIM_LINES_H */
