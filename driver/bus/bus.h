/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The ways to carry instructions to a controller, behind one table of operations.
 */
#ifndef LCD6800_BUS_H
#define LCD6800_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct i2c_client;
struct lcd_bus;

#define LCD_BUS_DELAY_MAX_NS	1000000

#define LCD_COLORS		3
#define LCD_MAX_BUTTONS		5

/* An instruction is DB0-7 with these above them */
#define LCD_BUS_RS		BIT(8)
/* Send it as to a controller in 8-bit mode: a 4-bit bus loses its low half */
#define LCD_BUS_AS_8BIT		BIT(15)

/**
 * struct lcd_bus_ops - what a bus does; those after @flush are optional
 * @reset: bring the wires to rest, whatever an error, a borrower or a loss of
 *	power left behind. Nothing else may follow an error or @release.
 * @write: send an instruction to a chip, now or by the next @flush, and let
 *	@busy_ns pass before the next
 * @flush: send what is queued, and leave R/W low and nothing floating
 * @read: return a byte of RAM, or without @rs the status; then as @write
 * @poll: return the busy flag, with a time by which the chip had answered.
 *	Only for a bus that queues nothing.
 * @poll_ns: with @poll, roughly what one costs between two writes
 * @set_light: switch a backlight that hangs on the bus itself
 * @release: give up what would keep a program from driving the wires
 * @stop: leave the bus alone, and as others expect it, until the next @reset
 * @is_set_up: return 1 if all is as @reset left it, or 0 if that must come again
 * @get_buttons: return a bit for each that is pressed, having made sure of those
 *	not in @known. It may be called at any time, without &lcd_display.bus_lock.
 *	After an error @is_set_up says no, and until the next @reset this returns
 *	-ESHUTDOWN and sends nothing; as it does after @stop or @release.
 *
 * Those that return an int give a negative errno if the bus fails.
 */
struct lcd_bus_ops {
	int (*reset)(struct lcd_bus *bus);
	int (*write)(struct lcd_bus *bus, unsigned int chip, u16 instruction, u32 busy_ns);
	int (*flush)(struct lcd_bus *bus);
	int (*read)(struct lcd_bus *bus, unsigned int chip, bool rs, u32 busy_ns);
	int (*poll)(struct lcd_bus *bus, unsigned int chip, ktime_t *seen_at);
	s64 (*poll_ns)(struct lcd_bus *bus);
	int (*set_light)(struct lcd_bus *bus, bool on);
	void (*release)(struct lcd_bus *bus);
	void (*stop)(struct lcd_bus *bus);
	int (*is_set_up)(struct lcd_bus *bus);
	int (*get_buttons)(struct lcd_bus *bus, unsigned int known);
};

/* What a bus's red, green and blue lights are */
enum lcd_color_use {
	LCD_COLOR_NONE,
	LCD_COLOR_BACKLIGHT,
	LCD_COLOR_INDICATOR,
};

/**
 * struct lcd_bus - what every bus has; it lasts until the driver is unbound
 * @ops: its operations
 * @width: data lines, 4 or 8
 * @chips: controllers on it
 * @readable: the wiring makes reads safe
 * @exclusive: no other device ever has to wait for it
 * @has_light: &lcd_bus_ops.set_light leads somewhere
 * @color_use: what @color is for
 * @buttons: how many it has
 * @delay_ns: added around every edge of E; sysfs sets it without a lock
 * @color: a bit each for red, green and blue; set likewise, and sent by the next flush
 * @wake_ns: how long after its alarm a sleep has lately ended, at the soonest
 * @waited_ns: adds up the time that is spent in waits, with the bus idle
 * @sent_at: a time by which the last transfer had arrived
 * @taken_at: with &lcd_bus_ops.poll, when the last write took effect. Unlike
 *	@sent_at it is never much too late, even if the caller was preempted.
 * @ready_at: when the next may begin
 *
 * The fields before @delay_ns are constant, and &lcd_display.bus_lock guards
 * those after @color.
 */
struct lcd_bus {
	const struct lcd_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	bool readable;
	bool exclusive;
	bool has_light;
	enum lcd_color_use color_use;
	unsigned int buttons;

	u32 delay_ns;
	u8 color;

	s64 wake_ns;
	s64 waited_ns;
	ktime_t sent_at;
	ktime_t taken_at;
	ktime_t ready_at;
};

enum lcd_expander {
	LCD_PCF8574,
	LCD_MCP23008,
	LCD_MCP23017,
};

/* Signals on a backpack's port, in the order of their entries in a pin map */
enum lcd_pin {
	LCD_PIN_DB4,
	LCD_PIN_RS = 4,
	LCD_PIN_RW,
	LCD_PIN_E,
	LCD_PIN_E2,
	LCD_PIN_LIGHT,
	LCD_PIN_RED,
	LCD_PIN_BUTTON = LCD_PIN_RED + LCD_COLORS,
	LCD_PIN_COUNT = LCD_PIN_BUTTON + LCD_MAX_BUTTONS
};

/**
 * struct lcd_pin_map - how a backpack is wired
 * @pins: by &enum lcd_pin, the port's bit as a mask; 0 if it is not wired
 * @light_active_low: a low level lights the backlight, and each colour
 */
struct lcd_pin_map {
	u16 pins[LCD_PIN_COUNT];
	bool light_active_low;
};

/* The port's bits for @count entries of a map, less those with no bit in @which */
static inline u16 lcd_map_pins(const struct lcd_pin_map *map, enum lcd_pin first,
			       unsigned int count, unsigned int which)
{
	u16 pins = 0;

	while (count--)
		if (which & BIT(count))
			pins |= map->pins[first + count];

	return pins;
}

/* gpio.c */
struct lcd_bus *lcd_gpio_create(struct device *dev, unsigned int width, unsigned int chips);

/* expander.c */
struct lcd_bus *lcd_expander_create(struct i2c_client *client, u32 hz, enum lcd_expander type,
				    const struct lcd_pin_map *map);

/* i2c.c */
struct lcd_bus *lcd_i2c_create(struct i2c_client *client, u32 hz);

/* wait.c */
u32 lcd_bus_i2c_byte_ns(u32 hz);
void lcd_bus_wait(struct lcd_bus *bus, s64 ns);
void lcd_bus_wait_ready(struct lcd_bus *bus, s64 lead_ns);
void lcd_bus_hold_off(struct lcd_bus *bus, ktime_t from, s64 ns);

#endif /* LCD6800_BUS_H */
