/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display under test: a device-tree node, the driver bound to it, and the
 * simulated panel behind its pins.
 *
 * A function that returns bool explains a failure on stderr, as KTAP comments.
 * harness.h makes assertions of them.
 */
#ifndef LCD_TEST_LCD_H
#define LCD_TEST_LCD_H

#include <stdbool.h>
#include <stddef.h>

#include "model/glass.h"
#include "../../sim/lcdsim.h"
#include "system.h"

enum lcd_driver {
	LCD6800,
	LCD_IN_TREE,
};

/**
 * struct lcd - a display under test
 * @node: name of its node; for an I2C client, of its adapter's
 * @bus: the sysfs directory of its bus
 * @device: the name of its device there
 * @new_device: if set, lcd_bind() makes the client, by giving the adapter this name
 * @panel: number of the simulated panel
 * @config: that panel, as the node describes it; change it before lcd_start()
 * @readable: the node allows reads
 * @bytewise: lcd_write() makes a write() of each byte
 * @tolerated: rules that may be broken without failing lcd_teardown()
 * @repair_ms: the interval last given to lcd_repair_every()
 * @driver: the driver last bound
 * @name: "lcd", "lcd1"... once bound
 * @path: the same under /dev
 * @fd: @path, open for reading and writing (the in-tree driver: writing), or -1
 * @sim: the panel's control device
 * @log: the kernel's log since lcd_describe()
 * @state: the panel at the last lcd_look()
 * @glass: what it showed then
 */
struct lcd {
	const char *node;
	const char *bus;
	char device[64];
	const char *new_device;
	unsigned int panel;
	struct lcdsim_config config;
	bool readable;
	bool bytewise;
	__u32 tolerated;
	unsigned int repair_ms;
	enum lcd_driver driver;
	char name[16];
	char path[32];
	int fd;
	int sim;
	struct klog log;
	struct lcdsim_state state;
	struct hd_glass glass;
};

/* setup.c: lcd_setup() is lcd_describe() and lcd_start(), which is the next three. */
bool lcd_setup(struct lcd *lcd, const char *node);
bool lcd_describe(struct lcd *lcd, const char *node);
bool lcd_start(struct lcd *lcd, enum lcd_driver driver);
/* A fresh panel; this unbinds whatever was left on it, and plugs in a client's adapter. */
bool lcd_power_on(struct lcd *lcd);
/* Return: 0, or the probe's negative error. */
int lcd_bind(struct lcd *lcd, enum lcd_driver driver);
/* This waits for the glass too. */
bool lcd_open(struct lcd *lcd);
/* lcd_bind() and lcd_open() */
bool lcd_attach(struct lcd *lcd, enum lcd_driver driver);
/* Return: 0, or close()'s negative error. */
int lcd_close(struct lcd *lcd);
bool lcd_unbind(struct lcd *lcd);
/* Fails if a rule was broken, or a display that is not readable was read. */
bool lcd_teardown(struct lcd *lcd);

/* Return: whether the driver has the device; if so, &lcd.name and &lcd.path are filled in. */
bool lcd_is_bound(struct lcd *lcd);

/* describe.c: change &lcd.config to this chip at @address, as it is usually wired. */
void lcd_use_chip(struct lcd *lcd, enum lcdsim_i2c_chip chip, unsigned int address);
/* The same for the pin on each bit of the expander */
void lcd_use_map(struct lcd *lcd, const __u8 *pins);
/* Make Adafruit's plate a clone, whose backlight has a pin of its own. */
void lcd_use_clone(struct lcd *lcd);

/* adapter.c: without @autoprobe, the adapter's clients are left without drivers. */
bool lcd_plug_adapter(struct lcd *lcd, bool autoprobe);
void lcd_unplug_adapter(void);
/* Return: the N of the adapter's i2c-N, or -1 if it is not plugged in. */
int lcd_i2c_bus(const struct lcd *lcd);
/* Fill in &lcd.bus and &lcd.device. */
void lcd_locate(struct lcd *lcd);

/* io.c: each write is a single write() that must take all, and waits for nothing. */
bool lcd_write(struct lcd *lcd, const void *bytes, size_t len);
bool lcd_print(struct lcd *lcd, const char *text);
bool lcd_printf(struct lcd *lcd, const char *format, ...) __printf(2, 3);
/* fsync() if the display is open, then lcd_look() */
bool lcd_sync(struct lcd *lcd);
/* Return: 0, or the negative error. */
int lcd_ioctl(struct lcd *lcd, unsigned long request, void *arg);
/* Files in /sys/class/misc/NAME, and in debugfs; results as in system.h */
int lcd_set_attr(struct lcd *lcd, const char *attr, const char *value);
const char *lcd_attr(struct lcd *lcd, const char *attr);
long lcd_debug_count(struct lcd *lcd, const char *counter);
/* Return: whether the interval was taken. */
bool lcd_repair_every(struct lcd *lcd, unsigned int ms);
/* Sleep for @count intervals, or longer where the clock is not exact; then lcd_look(). */
bool lcd_await_repairs(struct lcd *lcd, unsigned int count);

/* panel.c: lcd_look() fills in &lcd.state and &lcd.glass. */
bool lcd_look(struct lcd *lcd);
bool lcd_inject(struct lcd *lcd, struct lcdsim_fault fault);
bool lcd_set_defects(struct lcd *lcd, struct lcdsim_defects defects);
bool lcd_press(struct lcd *lcd, struct lcdsim_press press);
bool lcd_forgive(struct lcd *lcd);
bool lcd_broke_no_rule(struct lcd *lcd);

/* buttons.c. Return: a descriptor of the display's input device, or a negative error. */
int lcd_open_buttons(const struct lcd *lcd);
/* Return: the code of a key that went down, minus that of one that came up, or 0 for none. */
int lcd_next_key(int buttons, unsigned int timeout_ms);
/* Press @button and let it go: the key @code goes down and up, and nothing else happens. */
bool lcd_button_gives(struct lcd *lcd, int buttons, enum lcdsim_plate_line button, int code);

static inline bool lcd_has_light(const struct lcd *lcd)
{
	return (lcd->config.wired & BIT(LCDSIM_BACKLIGHT)) ||
	       memchr(lcd->config.expander_pin, LCDSIM_RED, sizeof(lcd->config.expander_pin));
}

/* The first controller, and its counters, at the last lcd_look() */
static inline const struct hd_controller *lcd_controller(const struct lcd *lcd)
{
	return &lcd->state.panel.controller[0];
}

static inline const struct hd_counters *lcd_counters(const struct lcd *lcd)
{
	return &lcd_controller(lcd)->counters;
}

/*
 * expect.c: these judge &lcd.glass as it stands.
 *
 * Rows are strings of ROM codes in a list that ends with NULL; missing cells
 * and rows are spaces. Codes 08-0F stand for the glyphs 0-7 as well, so no row
 * needs a NUL, and LCD_ANY_GLYPH for any cell from CGRAM. A display that is off
 * shows spaces.
 */
#define LCD_ANY_GLYPH	"\033"
#define LCD_NOWHERE	(-1)

bool lcd_matches(const struct lcd *lcd, const char *const rows[]);	/* silently */
bool lcd_shows(const struct lcd *lcd, const char *const rows[]);
/* @dots: 8 rows, or 11 in the tall font */
bool lcd_shows_dots(const struct lcd *lcd, int row, int col, const __u8 *dots);
/* The cells from @col on are in CGRAM, with the font's dots for @chars. */
bool lcd_shows_drawn(const struct lcd *lcd, int row, int col, const wchar_t *chars);
/* This cell alone has a cursor, of just these HD_CELL_CURSOR and HD_CELL_BLINK @flags. */
bool lcd_shows_cursor(const struct lcd *lcd, int row, int col, unsigned int flags);
bool lcd_shows_glass(const struct lcd *lcd, const struct hd_glass *expected);
void lcd_dump_glass(const struct hd_glass *glass);

/* Spell a row out in @text, codes outside ASCII as <hex>. Return: @text. */
#define LCD_ROW_TEXT_MAX	(HD_MAX_COLS * sizeof("<00>"))
const char *lcd_row_text(const struct hd_glass *glass, unsigned int row, char *text);

#endif /* LCD_TEST_LCD_H */
