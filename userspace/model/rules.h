/* SPDX-License-Identifier: GPL-2.0 */
/* The rules that a host can break, and the record of those it broke. */
#ifndef HD_RULES_H
#define HD_RULES_H

#include "portable.h"

enum hd_rule {
	/* These need true timestamps. */
	HD_RULE_E_CYCLE,
	HD_RULE_E_HIGH,
	HD_RULE_CONTROL_SETUP,
	HD_RULE_CONTROL_HOLD,
	HD_RULE_DATA_SETUP,
	HD_RULE_DATA_HOLD,
	HD_RULE_READ_DELAY,
	HD_RULE_POWER_UP,
	HD_RULE_INIT_WAIT,
	HD_RULE_WRITE_BUSY,
	HD_RULE_READ_BUSY,
	HD_RULE_FLAG_TOO_SOON,
	HD_RULE_FOLLOWER_WAIT,
	/* These need only the order of the edges. */
	HD_RULE_CONTROL_IN_STROBE,
	HD_RULE_MIXED_PAIR,
	HD_RULE_FLAG_BEFORE_INIT,
	HD_RULE_INVALID_READ,
	HD_RULE_UNDEFINED_ADDRESS,
	HD_RULE_CONTENTION,
	HD_RULE_WRITE_ONLY,
	/* These are the WS0010's alone. */
	HD_RULE_UNDEFINED_INSTRUCTION,
	HD_RULE_SET_UP_WHILE_ON,
	HD_RULE_RESYNC_UNFINISHED,
	HD_RULE_WAKE_UP,
	HD_RULE_ZERO_RUN,
	/* And these the ST7032's. */
	HD_RULE_BOOSTER,
	HD_RULE_GLYPH_IN_TABLE1,
	HD_RULES
};

/* A set of rules is a mask of BIT(rule). */
#define HD_ALL_RULES	(BIT(HD_RULES) - 1)
#define HD_TIMING_RULES	(BIT(HD_RULE_CONTROL_IN_STROBE) - 1)

/**
 * struct hd_violations - the rules that were broken
 * @rules: the set of them
 * @count: how often each was
 * @first_ns: when each first was
 */
struct hd_violations {
	__u32 rules;
	__u32 count[HD_RULES];
	__u64 first_ns[HD_RULES];
};

const char *hd_rule_name(enum hd_rule rule);
void hd_violations_add(struct hd_violations *violations, __u32 rules, __u64 now_ns);

#endif /* HD_RULES_H */
