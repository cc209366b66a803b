/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One controller: what it holds, and how its instructions are paced.
 */
#ifndef LCD6800_CHIP_H
#define LCD6800_CHIP_H

#include <linux/types.h>

#include "bus/bus.h"
#include "image.h"
#include "uapi/lcd6800.h"
#include "variant.h"

#define LCD_CONTRAST_MAX	63

enum lcd_flag_state {
	LCD_FLAG_UNUSED,
	LCD_FLAG_TRUSTED,
	LCD_FLAG_STUCK_LOW,
	LCD_FLAG_STUCK_HIGH,
};

/**
 * struct lcd_stats - counters for debugfs
 * @repairs: repairs that fell due, needed or not
 * @faults: times that a controller was found wrong or out of step
 * @wrong_cells: bytes of DDRAM that were found wrong
 * @wrong_glyph_rows: bytes of CGRAM that were found wrong
 * @bus_errors: frames that a bus error cut short
 */
struct lcd_stats {
	u32 repairs;
	u32 faults;
	u32 wrong_cells;
	u32 wrong_glyph_rows;
	u32 bus_errors;
};

/**
 * struct lcd_link - what a display's chips share; guarded by &lcd_display.bus_lock
 * @bus: the way to them; not to be used once the driver is unbound
 * @variant: their make; constant after probe
 * @execution_ns: the blind wait after most instructions; constant too
 * @supply_5v: with &lcd_variant.tune, they have 5 V and not 3.3; constant too
 * @contrast: with &lcd_variant.tune; sysfs sets it without that lock
 * @cold: their supply may have come up only now
 * @flag: waits are blind unless this is %LCD_FLAG_TRUSTED
 */
struct lcd_link {
	struct lcd_bus *bus;
	const struct lcd_variant *variant;
	u32 execution_ns;
	bool supply_5v;
	u32 contrast;
	bool cold;
	enum lcd_flag_state flag;
};

/**
 * struct lcd_chip - one controller; guarded by &lcd_display.bus_lock
 * @link: the way to it
 * @index: which E is its own
 * @sent: what it is believed to hold
 */
struct lcd_chip {
	struct lcd_link *link;
	unsigned int index;
	struct lcd_chip_image sent;
};

/* Put an instruction on the bus as it is, and keep the next @busy_ns away */
static inline int lcd_chip_write(struct lcd_chip *chip, u16 instruction, u32 busy_ns)
{
	struct lcd_bus *bus = chip->link->bus;

	return bus->ops->write(bus, chip->index, instruction, busy_ns);
}

/* chip.c */
int lcd_chip_start(struct lcd_chip *chip, const struct lcd_chip_image *wanted,
		   bool clear);
int lcd_chip_update(struct lcd_chip *chip, const struct lcd_chip_image *wanted);
int lcd_chip_check(struct lcd_chip *chip, struct lcd_stats *stats);
int lcd_chip_dump(struct lcd_chip *chip, int cursor, struct lcd_ram *ram);

/* flag.c */
int lcd_flag_await(struct lcd_chip *chip, unsigned int factor);

#endif /* LCD6800_CHIP_H */
