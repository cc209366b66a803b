/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tests' interface to a simulated panel: ioctls on /dev/lcdsimN.
 * Pins are the numbers in lines.h, and times are CLOCK_MONOTONIC.
 */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/ioctl.h>

#include "model/panel.h"
#include "lines.h"

static inline bool lcdsim_is_on_i2c(unsigned int panel)
{
	return panel == LCDSIM_I2C_PANEL || panel == LCDSIM_CLIENT_PANEL;
}

enum lcdsim_i2c_chip {
	LCDSIM_PCF8574,		/* a PCF8574A differs only in its address */
	LCDSIM_MCP23008,
	LCDSIM_AIP31068,	/* with a panel whose chip is %HD_CHIP_AIP31068 */
	LCDSIM_MCP23017,
	LCDSIM_ST7032,		/* with one whose chip is %HD_CHIP_ST7032 */
	LCDSIM_I2C_CHIPS
};

/* What a bit of an MCP23017 can lead to, if not to a pin of the module */
enum lcdsim_plate_line {
	LCDSIM_RED = LCDSIM_TAP,
	LCDSIM_GREEN,
	LCDSIM_BLUE,
	LCDSIM_UP,
	LCDSIM_DOWN,
	LCDSIM_LEFT,
	LCDSIM_RIGHT,
	LCDSIM_SELECT,
	LCDSIM_PLATE_LINES
};

#define LCDSIM_COLORS	3
#define LCDSIM_BUTTONS	5

static inline unsigned int lcdsim_port_bits(enum lcdsim_i2c_chip chip)
{
	return chip == LCDSIM_MCP23017 ? LCDSIM_WIDE_BITS : LCDSIM_EXPANDER_BITS;
}

/**
 * struct lcdsim_config - the module, and how it is wired
 * @panel: the module
 * @wired: the pins that reach the host. R/W is tied low if it does not.
 * @late_pins: pins whose rising edges come late, as behind a level shifter:
 *	those the host drives, those it lets go, and the module's answers
 * @late_ns: by this much
 * @board_pull_ups: host lines with a resistor to the supply that beats any
 *	bias: the board's own, or a level shifter's
 * @inverters: lines of a GPIO chip whose levels and biases arrive the other way up
 * @i2c_hz: the I2C clock, or 0 for the adapter's clock-frequency, else 100 kHz
 * @i2c_chip: an &enum lcdsim_i2c_chip
 * @i2c_address: its address
 * @led_address: that of a PCA9633 beside it, or 0
 * @expander_pin: the pin on each bit of the expander, %LCDSIM_SPARE, or an
 *	&enum lcdsim_plate_line
 * @backlight_active_low: a low level lights the backlight, and each colour
 * @posted_writes: the GPIO chip is behind a link that sleeps, like a Pi 5's
 * @weak_pull_ups: the module's pull-ups lose to the host's pull-downs
 * @cold: the power comes on now, not long ago
 * @unpowered_in_suspend: the module loses its supply while the system sleeps
 */
struct lcdsim_config {
	struct hd_panel_config panel;
	__u32 wired;
	__u32 late_pins;
	__u32 late_ns;
	__u32 board_pull_ups;
	__u32 inverters;
	__u32 i2c_hz;
	__u32 i2c_chip;
	__u32 i2c_address;
	__u32 led_address;
	__u8 expander_pin[LCDSIM_WIDE_BITS];
	bool backlight_active_low;
	bool posted_writes;
	bool weak_pull_ups;
	bool cold;
	bool unpowered_in_suspend;
};

enum lcdsim_flag {
	LCDSIM_FLAG_WORKS,
	LCDSIM_FLAG_STUCK_HIGH,
	LCDSIM_FLAG_STUCK_LOW,
};

/**
 * struct lcdsim_defects - what is lastingly wrong; all zero is nothing
 * @stuck_high: pins shorted to the supply
 * @stuck_low: pins shorted to ground
 * @open: pins whose wire is broken
 * @shorted: pins that touch each other; low wins
 * @swapped: two pins whose wires are crossed
 * @pulled_up: host lines whose bias is up until the host asks for another; that
 *	of the others is down. A line with no bias and no pull keeps its level.
 * @flag: an &enum lcdsim_flag
 * @bad_cell: a byte of the first controller's DDRAM, or from %HD_DDRAM_SIZE on of its CGRAM
 * @bad_bits: those of its bits that are always set
 * @pin_of: if @permuted, the pin at which the wire from each host line ends
 * @permuted: the wires are in any order; this excludes @swapped
 * @absent: no module is plugged in. It powers up when this is taken back.
 * @unpowered: the same for its supply: it forgets all, and pulls nothing up
 * @drains: the module's protection diodes then beat the host's bias, and no level lasts
 * @unplugged: the I2C cable is out: nothing answers, and all powers up when it is back
 */
struct lcdsim_defects {
	__u32 stuck_high;
	__u32 stuck_low;
	__u32 open;
	__u32 shorted;
	__u32 swapped;
	__u32 pulled_up;
	__u32 flag;
	__u32 bad_cell;
	__u32 bad_bits;
	__u8 pin_of[LCDSIM_TAP];
	bool permuted;
	bool absent;
	bool unpowered;
	bool drains;
	bool unplugged;
};

enum lcdsim_fault_kind {
	LCDSIM_NO_FAULT,
	LCDSIM_EXTRA_STROBE,	/* arg: pins that are inverted during it */
	LCDSIM_LOST_STROBE,
	LCDSIM_FLIPPED_BITS,	/* arg: pins that are inverted for one strobe */
	LCDSIM_FLIPPED_RS,	/* on a 4-bit bus, between two nibbles */
	LCDSIM_STRAY_BYTE,	/* arg: an instruction, or data with HD_RS */
	LCDSIM_POWER_LOSS,	/* arg: for how many microseconds */
	LCDSIM_BUS_ERROR,	/* arg: how many GPIO calls fail, or I2C messages get a NACK */
	LCDSIM_POWER_CUT,	/* a power loss that takes the I2C chips with it */
	LCDSIM_FAULT_KINDS
};

#define LCDSIM_FOREVER	0xffffffffU

/**
 * struct lcdsim_fault - one mishap; it cancels the one before
 * @kind: an &enum lcdsim_fault_kind
 * @arg: depends on @kind
 * @controller: the one that an extra strobe or stray byte hits
 * @delay_us: time to wait first
 * @strobe: then strike as this strobe begins, 1 being the next. 0 is at once,
 *	or the next strobe for the kinds that need one. On I2C that may be in
 *	mid-message; on an AIP31068 or ST7032 each byte of payload is a strobe.
 */
struct lcdsim_fault {
	__u32 kind;
	__u32 arg;
	__u32 controller;
	__u32 delay_us;
	__u32 strobe;
};

/**
 * struct lcdsim_press - a press of buttons; it cancels the one before of each
 * @buttons: a bit for each &enum lcdsim_plate_line
 * @delay_us: time to wait first
 * @hold_us: from the first touch of the contacts to their first parting; 0 lets go
 * @bounce_us: they chatter for this long after each of those
 */
struct lcdsim_press {
	__u32 buttons;
	__u32 delay_us;
	__u32 hold_us;
	__u32 bounce_us;
};

#define LCDSIM_TRIES	32

/**
 * struct lcdsim_counters - what the host has done since the panel was configured
 * @strobes: rises of either enable
 * @rw_raised: times it drove the module's R/W high, by whichever line
 * @fights: times it began to drive against a stuck pin, a pressed button, or itself
 *	through a short. Each is a %HD_RULE_CONTENTION too, and is forgiven with those.
 * @data_inputs: times it made a data line of a GPIO chip an input
 * @asleep_strobes: those of @strobes while the GPIO chip was suspended
 * @transfers: I2C messages, failed ones too
 * @i2c_reads: those of them that read from the display's address
 * @i2c_bytes: bytes that were written to that address
 * @bus_errors: calls and transfers that were made to fail
 * @faults: faults that have struck
 * @light_changes: times that an MCP230xx's backlight or colours changed
 * @tries: I2C transfers, failed ones too; a transfer is one message or several
 * @fault_ns: when the latest fault struck; for a power loss, when the power came back
 * @strobe_ns: when the latest strobe began
 * @longest_ns: the longest that an I2C transfer has held the bus
 * @busy_ns: how long all of them have, from start to stop
 * @tried_ns: when the latest of them began, the last first; 0 where there was none
 */
struct lcdsim_counters {
	__u32 strobes;
	__u32 rw_raised;
	__u32 fights;
	__u32 data_inputs;
	__u32 asleep_strobes;
	__u32 transfers;
	__u32 i2c_reads;
	__u32 i2c_bytes;
	__u32 bus_errors;
	__u32 faults;
	__u32 light_changes;
	__u32 tries;
	__u64 fault_ns;
	__u64 strobe_ns;
	__u64 longest_ns;
	__u64 busy_ns;
	__u64 tried_ns[LCDSIM_TRIES];
};

enum lcdsim_mcp_register {
	LCDSIM_MCP_IODIR,
	LCDSIM_MCP_IPOL,
	LCDSIM_MCP_IOCON = 5,
	LCDSIM_MCP_GPPU,
	LCDSIM_MCP_INTF,
	LCDSIM_MCP_INTCAP,
	LCDSIM_MCP_GPIO,
	LCDSIM_MCP_OLAT,
	LCDSIM_MCP_REGISTERS
};

/* Those registers, port B in the high byte, and the address that the next byte goes to */
struct lcdsim_mcp {
	__u16 value[LCDSIM_MCP_REGISTERS];
	__u8 pointer;
};

/**
 * struct lcdsim_state - everything, at one instant
 * @panel: the model; hd_glass_render() turns it into the glass
 * @bus: the host's doings
 * @now_ns: the instant
 * @shutdown_ns: when a halt or reboot was through with every display, or 0. It
 *	then goes no further.
 * @mcp: the registers of an MCP23008 or MCP23017
 * @color: a bit for each &enum lcdsim_plate_line that is lit
 * @led: the brightness of each output of the PCA9633
 * @pwm_percent: duty cycle of this panel's PWM channel; 0 if it is disabled
 * @backlight: the backlight pin is at the level that lights it; with no such pin,
 *	some colour is lit
 * @set_can_fail: this kernel passes on a chip's failure to set a line
 */
struct lcdsim_state {
	struct hd_panel panel;
	struct lcdsim_counters bus;
	__u64 now_ns;
	__u64 shutdown_ns;
	struct lcdsim_mcp mcp;
	__u32 color;
	__u8 led[LCDSIM_LEDS];
	__u32 pwm_percent;
	bool backlight;
	bool set_can_fail;
};

#define LCDSIM_IOC_TYPE		0xBD

/* Start afresh: a new module, no defects or fault, counters zero, every line an input */
#define LCDSIM_CONFIGURE	_IOW(LCDSIM_IOC_TYPE, 0, struct lcdsim_config)
#define LCDSIM_GET_STATE	_IOR(LCDSIM_IOC_TYPE, 1, struct lcdsim_state)
#define LCDSIM_SET_DEFECTS	_IOW(LCDSIM_IOC_TYPE, 2, struct lcdsim_defects)
#define LCDSIM_INJECT		_IOW(LCDSIM_IOC_TYPE, 3, struct lcdsim_fault)
#define LCDSIM_FORGIVE		_IO(LCDSIM_IOC_TYPE, 4)	/* forget violations and data inputs */
#define LCDSIM_PRESS		_IOW(LCDSIM_IOC_TYPE, 5, struct lcdsim_press)

#endif /* LCDSIM_H */
