/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One HD44780-compatible controller: its memory, its instructions and how
 * long they take. Written from the datasheets, and sharing nothing with the
 * driver, so that it can be the driver's judge.
 *
 * Functions that return a __u32 return the set of rules that the call broke.
 */
#ifndef HD_CONTROLLER_H
#define HD_CONTROLLER_H

#include "rules.h"

/* Pins, as bit numbers in a word of levels */
enum hd_pin {
	HD_PIN_DB0,
	HD_PIN_DB4 = 4,
	HD_PIN_DB7 = 7,
	HD_PIN_RS,
	HD_PIN_RW,
	HD_PIN_E,
	HD_PIN_E2,	/* the lower half of a 40x4 */
	HD_PINS
};

#define HD_DATA		0xffU
#define HD_DATA_HIGH	0xf0U
#define HD_DATA_LOW	0x0fU
#define HD_RS		BIT(HD_PIN_RS)
#define HD_RW		BIT(HD_PIN_RW)
#define HD_E		BIT(HD_PIN_E)
#define HD_E2		BIT(HD_PIN_E2)
#define HD_CONTROL	(HD_RS | HD_RW)
#define HD_ENABLES	(HD_E | HD_E2)
#define HD_PULLED_UP	(HD_DATA | HD_CONTROL)
#define HD_ALL_PINS	(BIT(HD_PINS) - 1)

/* The instruction table: the highest bit set names the instruction. */
#define HD_CLEAR		0x01
#define HD_HOME			0x02
#define HD_ENTRY		0x04
#define HD_ENTRY_INCREMENT	0x02
#define HD_ENTRY_SHIFT		0x01
#define HD_DISPLAY		0x08
#define HD_DISPLAY_ON		0x04
#define HD_DISPLAY_CURSOR	0x02
#define HD_DISPLAY_BLINK	0x01
#define HD_SHIFT		0x10
#define HD_SHIFT_DISPLAY	0x08
#define HD_SHIFT_RIGHT		0x04
#define HD_MODE_GRAPHICS	0x08	/* a WS0010's shift with both low bits set */
#define HD_MODE_POWER		0x04
#define HD_FUNCTION		0x20
#define HD_FUNCTION_8BIT	0x10
#define HD_FUNCTION_2LINE	0x08
#define HD_FUNCTION_5X10	0x04
#define HD_SET_CGRAM		0x40
#define HD_SET_DDRAM		0x80

#define HD_BUSY_FLAG		0x80

#define HD_DDRAM_SIZE		80
#define HD_OLED_DDRAM_SIZE	128
#define HD_CGRAM_SIZE		64
#define HD_LINE_SIZE		40	/* cells a line, in two-line mode */
#define HD_LINE2_ADDRESS	0x40

/* The oscillator's range, from the modules' sheets */
#define HD_OSC_MIN_KHZ		190
#define HD_OSC_TYPICAL_KHZ	270
#define HD_OSC_MAX_KHZ		350

/* How long a host must leave a controller alone after power-up */
#define HD_POWER_UP_NS		40000000
#define HD_OLED_POWER_UP_NS	500000000

/* The function sets that wake it */
#define HD_INIT_STEPS		3U

enum hd_chip {
	HD_CHIP_HD44780U,	/* and its clones, the AIP31066 among them */
	HD_CHIP_SLOW_SPLC780D,	/* at the worst end of its temperature range */
	HD_CHIP_ST7066U,	/* its flag is not valid at once */
	HD_CHIP_WS0010,		/* an OLED's; its times do not depend on the oscillator */
	HD_CHIP_AIP31068,	/* it takes whole bytes, by hd_panel_receive() */
	HD_CHIP_ST7032,		/* the same, and it makes its own contrast voltage */
	HD_CHIPS
};

/**
 * struct hd_chip_config - which controller; all zero is a typical one
 * @chip: an &enum hd_chip
 * @osc_khz: its oscillator, or 0 for %HD_OSC_TYPICAL_KHZ
 * @uneven_seed: if not 0, the datasheet's time is only the longest: each instruction
 *	but Clear and Home takes 5 to 10 of its 10 clocks, in an order that this decides
 * @pair_restarts: when RS or R/W changes between two nibbles, the second
 *	begins a new byte. Otherwise it completes the byte, and its own RS and
 *	R/W say what that is. No datasheet tells which is true.
 * @untimed: timestamps give only the order of events. The controller is never
 *	busy, and %HD_TIMING_RULES are not applied.
 * @zero_run_fault: a WS0010 that five zero nibbles of data put out of step
 * @rows_swap: a WS0010 whose lines an HD44780's wake-up swaps, and does not garble
 * @supply_5v: an ST7032 that runs from 5 V, and not from 3.3 V
 */
struct hd_chip_config {
	__u32 chip;
	__u32 osc_khz;
	__u32 uneven_seed;
	bool pair_restarts;
	bool untimed;
	bool zero_run_fault;
	bool rows_swap;
	bool supply_5v;
};

/**
 * struct hd_counters - what a controller has done; power loss keeps them
 * @instructions: bytes written and executed, data included
 * @data_writes: those of them that went to DDRAM or CGRAM
 * @glyph_writes: those that went to CGRAM
 * @clears: Clear Display instructions
 * @homes: Return Home instructions
 * @display_offs: times that a display that was on was switched off
 * @line_changes: changes between one-line and two-line mode with the display on
 * @flag_reads: reads of the busy flag and address
 * @data_reads: reads of DDRAM or CGRAM
 * @resyncs: runs of five zero nibbles that have put a WS0010 in step
 * @dips: times that an ST7032's contrast or power was lowered with its follower on
 * @done_ns: when the last byte written was, or will be, fully executed
 */
struct hd_counters {
	__u32 instructions;
	__u32 data_writes;
	__u32 glyph_writes;
	__u32 clears;
	__u32 homes;
	__u32 display_offs;
	__u32 line_changes;
	__u32 flag_reads;
	__u32 data_reads;
	__u32 resyncs;
	__u32 dips;
	__u64 done_ns;
};

/**
 * struct hd_oled - what only a WS0010 has; all zero at power-up
 * @power: its converter is on; nothing shows without it
 * @graphics: it is in graphics mode, and shows no text
 * @harmed: an HD44780's wake-up has spoilt the picture, until the power is cycled
 * @half_woken: the latest byte was the first half of that
 * @resyncing: five zero nibbles have come, and not yet the function set after them
 * @font_table: FT1 and FT0 of the latest function set
 * @zeros: zero nibbles in a row
 * @data_zeros: those of them with RS high
 */
struct hd_oled {
	bool power;
	bool graphics;
	bool harmed;
	bool half_woken;
	bool resyncing;
	__u8 font_table;
	__u32 zeros;
	__u32 data_zeros;
};

/**
 * struct hd_st7032 - what only an ST7032 has; all zero at power-up
 * @table1: codes 10-1F and 40-7F set the rest of this, and do not shift or address CGRAM
 * @booster: it doubles the supply
 * @follower: the circuit that drives the glass is on
 * @icons: they are shown
 * @in_icons: data goes to their memory
 * @misaddressed: the latest byte would have addressed CGRAM in table 0
 * @ratio: the follower's gain, 0-7
 * @contrast: 0-63
 * @clock: the bias and frame rate, as the low nibble of their instruction
 * @steady_ns: when the follower has settled
 */
struct hd_st7032 {
	bool table1;
	bool booster;
	bool follower;
	bool icons;
	bool in_icons;
	bool misaddressed;
	__u8 ratio;
	__u8 contrast;
	__u8 clock;
	__u64 steady_ns;
};

/* Plain data with no pointers, so that a copy is a snapshot. */
struct hd_controller {
	struct hd_chip_config config;
	struct hd_counters counters;

	/* In two-line mode the second line starts at index HD_LINE_SIZE. */
	union {
		__u8 ddram[HD_DDRAM_SIZE];
		__u8 oled_ddram[HD_OLED_DDRAM_SIZE];	/* the extra cells come last */
	};
	__u8 cgram[HD_CGRAM_SIZE];
	__u8 address;
	bool in_cgram;
	__u8 shift;		/* cells to the left, modulo the size of DDRAM */
	__u8 entry;		/* HD_ENTRY_* bits */
	__u8 display;		/* HD_DISPLAY_* bits */
	__u8 function;		/* HD_FUNCTION_* bits */
	bool function_was_set;
	struct hd_oled oled;
	struct hd_st7032 st7032;

	__u8 data_register;
	bool read_is_valid;
	__u8 late_address;	/* what a host reads until address_ns */

	/* The transfer in progress */
	bool half;		/* one nibble of two has passed */
	bool refused;		/* this strobe began while busy */
	__u16 control;		/* RS and R/W of the latest strobe */
	__u8 byte;

	__u8 init_step;		/* 8-bit function sets in a row since power-up */
	__u32 short_ns;		/* most instructions */
	__u32 data_ns;
	__u32 home_ns;
	__u32 clear_ns;
	__u32 count_ns;		/* from ready to the address counter's update */
	__u32 chance;		/* decides an uneven controller's next time */
	__u64 powered_ns;
	__u64 awake_ns;		/* the end of the wait after power-up */
	__u64 started_ns;	/* the latest instruction */
	__u64 ready_ns;
	__u64 address_ns;
};

void hd_controller_init(struct hd_controller *hd, const struct hd_chip_config *config,
			__u64 now_ns);
void hd_controller_power_on(struct hd_controller *hd, __u64 now_ns);
int hd_controller_ddram_index(const struct hd_controller *hd, unsigned int address);
unsigned int hd_controller_ddram_offset(const struct hd_controller *hd, unsigned int index);

/* Whole bytes, past the bus interface and whether busy or not */
__u32 hd_controller_write(struct hd_controller *hd, __u64 now_ns, bool rs, __u8 byte);
__u32 hd_controller_read(struct hd_controller *hd, __u64 now_ns);

/* The bus interface: the two edges of E, and what a read puts on DB0-7 between them */
__u32 hd_interface_rise(struct hd_controller *hd, __u64 now_ns, unsigned int levels);
__u32 hd_interface_fall(struct hd_controller *hd, __u64 now_ns, unsigned int levels);
unsigned int hd_interface_output(const struct hd_controller *hd);

/* A whole byte from a serial interface, with %HD_RS in @word; lost if it comes too soon */
__u32 hd_interface_receive(struct hd_controller *hd, __u64 now_ns, unsigned int word);

/* The WS0010's part in a byte, if any. Return: whether that was all there is to do. */
bool hd_ws0010_takes(struct hd_controller *hd, bool rs, __u8 byte, __u32 *broken);
/* Its part in a strobe that is over */
__u32 hd_ws0010_strobed(struct hd_controller *hd, unsigned int levels);

/* The ST7032's part in a byte, in the same way */
bool hd_st7032_takes(struct hd_controller *hd, bool rs, __u8 byte, __u32 *broken);
bool hd_st7032_drives_glass(const struct hd_controller *hd);

static inline bool hd_is_st7032(const struct hd_controller *hd)
{
	return hd->config.chip == HD_CHIP_ST7032;
}

static inline bool hd_is_oled(const struct hd_controller *hd)
{
	return hd->config.chip == HD_CHIP_WS0010;
}

static inline unsigned int hd_ddram_size(const struct hd_controller *hd)
{
	return hd_is_oled(hd) ? HD_OLED_DDRAM_SIZE : HD_DDRAM_SIZE;
}

static inline unsigned int hd_interface_data_pins(const struct hd_controller *hd)
{
	return hd->function & HD_FUNCTION_8BIT ? HD_DATA : HD_DATA_HIGH;
}

#endif /* HD_CONTROLLER_H */
