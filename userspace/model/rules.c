// SPDX-License-Identifier: GPL-2.0
#include "rules.h"

static const char *const names[HD_RULES] = {
	[HD_RULE_E_CYCLE]		= "E cycle too short",
	[HD_RULE_E_HIGH]		= "E pulse too short",
	[HD_RULE_CONTROL_SETUP]		= "RS or R/W set up too late",
	[HD_RULE_CONTROL_HOLD]		= "RS or R/W not held after E fell",
	[HD_RULE_DATA_SETUP]		= "data set up too late",
	[HD_RULE_DATA_HOLD]		= "data not held after E fell",
	[HD_RULE_READ_DELAY]		= "data sampled before it was valid",
	[HD_RULE_POWER_UP]		= "write too soon after power-up",
	[HD_RULE_INIT_WAIT]		= "wait in the initialisation too short",
	[HD_RULE_WRITE_BUSY]		= "write while busy",
	[HD_RULE_READ_BUSY]		= "data read while busy",
	[HD_RULE_FLAG_TOO_SOON]		= "busy flag read too soon for an ST7066U",
	[HD_RULE_FOLLOWER_WAIT]		= "ST7032 used before its follower had settled",
	[HD_RULE_CONTROL_IN_STROBE]	= "RS or R/W changed while E was high",
	[HD_RULE_MIXED_PAIR]		= "RS or R/W changed between two nibbles",
	[HD_RULE_FLAG_BEFORE_INIT]	= "busy flag read before a function set",
	[HD_RULE_INVALID_READ]		= "data read without an address set",
	[HD_RULE_UNDEFINED_ADDRESS]	= "undefined DDRAM address",
	[HD_RULE_CONTENTION]		= "bus contention",
	[HD_RULE_WRITE_ONLY]		= "read from a write-only controller",
	[HD_RULE_UNDEFINED_INSTRUCTION]	= "undefined instruction",
	[HD_RULE_SET_UP_WHILE_ON]	= "function set or change of mode with the display on",
	[HD_RULE_RESYNC_UNFINISHED]	= "no function set after a resynchronisation",
	[HD_RULE_WAKE_UP]		= "HD44780 wake-up sent to a running WS0010",
	[HD_RULE_ZERO_RUN]		= "five zero nibbles in a row in data",
	[HD_RULE_BOOSTER]		= "booster switched on at 5 V",
	[HD_RULE_GLYPH_IN_TABLE1]	= "glyph upload in instruction table 1",
};

const char *hd_rule_name(enum hd_rule rule)
{
	return names[rule];
}

void hd_violations_add(struct hd_violations *violations, __u32 rules, __u64 now_ns)
{
	unsigned int rule;

	for (rule = 0; rule < HD_RULES; rule++)
		if ((rules & BIT(rule)) && !violations->count[rule]++)
			violations->first_ns[rule] = now_ns;
	violations->rules |= rules;
}
