/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What LCDd and a driver of API version 0.5 expect of each other. LCDproc
 * installs no header. Rows and columns count from 1.
 */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

#include "common/util.h"

/*
 * Its members have moved within version 0.5. They are all pointers, and the
 * driver's name in LCDd.conf follows its own get_info(). What else a driver would
 * reach through them, LCDd also exports by name. The real structure is longer.
 */
struct lcdd_driver {
	union {
		const char *(*get_info)(struct lcdd_driver *drv);
		const char *name;
	} members[40];
};

/* Levels for report() */
#define LCDD_ERROR	1
#define LCDD_WARNING	2

/* Of the largest display, either way */
#define LCDD_MAX_CELLS	256

enum lcdd_cursor {
	LCDD_CURSOR_OFF		= 0,
	LCDD_CURSOR_BLOCK	= 4,
	LCDD_CURSOR_UNDER	= 5,
};

enum lcdd_icon {
	LCDD_BLOCK_FILLED	= 0x100,
	LCDD_HEART_OPEN		= 0x108,
	LCDD_HEART_FILLED,
	LCDD_ARROW_UP		= 0x110,
	LCDD_ARROW_DOWN,
	LCDD_ARROW_LEFT,
	LCDD_ARROW_RIGHT,
	LCDD_CHECKBOX_OFF	= 0x120,
	LCDD_CHECKBOX_ON,
	LCDD_CHECKBOX_GRAY,
	LCDD_SELECTOR_AT_LEFT	= 0x128,
	LCDD_SELECTOR_AT_RIGHT,
	LCDD_ELLIPSIS		= 0x130,
	/* These are two cells wide */
	LCDD_STOP		= 0x200,
	LCDD_PAUSE,
	LCDD_PLAY,
	LCDD_PLAY_BACKWARDS,
	LCDD_FAST_FORWARD,
	LCDD_REWIND,
	LCDD_NEXT,
	LCDD_PREVIOUS,
	LCDD_RECORD,
};

/* The big number after 0 to 9 */
#define LCDD_NUM_COLON	10

#pragma GCC visibility push(default)

/* In LCDd */
__printf(2, 3) void report(int level, const char *format, ...);
const char *config_get_string(const char *section, const char *key, int skip,
			      const char *fallback);

/* In the driver, where LCDd looks them up */
extern const char *api_version;
extern const char *symbol_prefix;
extern int stay_in_foreground;
extern int supports_multiple;

int lcd6800_init(struct lcdd_driver *drv);
void lcd6800_close(struct lcdd_driver *drv);
const char *lcd6800_get_info(struct lcdd_driver *drv);
int lcd6800_width(struct lcdd_driver *drv);
int lcd6800_height(struct lcdd_driver *drv);
void lcd6800_clear(struct lcdd_driver *drv);
void lcd6800_flush(struct lcdd_driver *drv);
void lcd6800_string(struct lcdd_driver *drv, int x, int y, const char *text);
void lcd6800_chr(struct lcdd_driver *drv, int x, int y, char c);
void lcd6800_hbar(struct lcdd_driver *drv, int x, int y, int len, int promille, int pattern);
void lcd6800_vbar(struct lcdd_driver *drv, int x, int y, int len, int promille, int pattern);
void lcd6800_num(struct lcdd_driver *drv, int x, int num);
int lcd6800_icon(struct lcdd_driver *drv, int x, int y, int icon);
void lcd6800_cursor(struct lcdd_driver *drv, int x, int y, int type);
void lcd6800_backlight(struct lcdd_driver *drv, int on);

#pragma GCC visibility pop

#endif /* LCDPROC_LCDD_H */
