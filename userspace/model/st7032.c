// SPDX-License-Identifier: GPL-2.0
/*
 * What Sitronix's ST7032 adds to the HD44780: a second instruction table, which
 * sets the voltage on the glass. The facts are second-hand.
 */
#include "controller.h"

#define FOLLOWER_NS	200000000

#define FUNCTION_TABLE1	0x01

/* Table 1, by the high nibble */
#define SET_CLOCK	0x10
#define SET_ICON	0x40
#define SET_POWER	0x50
#define SET_FOLLOWER	0x60
#define SET_CONTRAST	0x70

#define POWER_ICONS	0x08
#define POWER_BOOSTER	0x04
#define POWER_CONTRAST	0x03
#define FOLLOWER_ON	0x08
#define FOLLOWER_RATIO	0x07

static bool is_weaker(const struct hd_st7032 *now, const struct hd_st7032 *before)
{
	return now->follower < before->follower || now->booster < before->booster ||
	       now->ratio < before->ratio || now->contrast < before->contrast;
}

static __u32 execute_table1(struct hd_controller *hd, __u8 byte)
{
	struct hd_st7032 *st = &hd->st7032;
	const struct hd_st7032 before = *st;

	switch (byte & HD_DATA_HIGH) {
	case SET_CLOCK:
		st->clock = byte & HD_DATA_LOW;
		break;
	case SET_ICON:
		st->in_icons = true;
		break;
	case SET_POWER:
		st->icons = byte & POWER_ICONS;
		st->booster = byte & POWER_BOOSTER;
		st->contrast = (byte & POWER_CONTRAST) << 4 | (st->contrast & HD_DATA_LOW);
		break;
	case SET_FOLLOWER:
		st->follower = byte & FOLLOWER_ON;
		st->ratio = byte & FOLLOWER_RATIO;
		break;
	case SET_CONTRAST:
		st->contrast = (st->contrast & HD_DATA_HIGH) | (byte & HD_DATA_LOW);
		break;
	}

	if (st->follower && !before.follower)
		st->steady_ns = hd->started_ns + FOLLOWER_NS;
	hd->counters.dips += before.follower && is_weaker(st, &before);
	return st->booster && !before.booster && hd->config.supply_5v ? BIT(HD_RULE_BOOSTER) : 0;
}

bool hd_st7032_takes(struct hd_controller *hd, bool rs, __u8 byte, __u32 *broken)
{
	struct hd_st7032 *st = &hd->st7032;
	bool sets_cgram = !rs && byte >= HD_SET_CGRAM && byte < HD_SET_DDRAM;

	if (rs && st->misaddressed)
		*broken |= BIT(HD_RULE_GLYPH_IN_TABLE1);
	st->misaddressed = st->table1 && sets_cgram;

	if (!rs && byte >= HD_FUNCTION && byte < HD_SET_CGRAM) {
		st->table1 = byte & FUNCTION_TABLE1;
		return false;
	}
	if (st->table1 && (sets_cgram || (!rs && (byte & HD_DATA_HIGH) == SET_CLOCK))) {
		*broken |= execute_table1(hd, byte);
		return true;
	}

	if (hd->started_ns < st->steady_ns)
		*broken |= BIT(HD_RULE_FOLLOWER_WAIT);
	if (!rs && (byte >= HD_SET_CGRAM || (byte && byte < HD_ENTRY)))
		st->in_icons = false;

	/* Icons have a memory of their own, which is not modelled. */
	return rs && st->in_icons;
}

/* From 3.3 V only the booster makes enough voltage. */
bool hd_st7032_drives_glass(const struct hd_controller *hd)
{
	const struct hd_st7032 *st = &hd->st7032;

	return st->follower && st->contrast && (st->booster || hd->config.supply_5v);
}
