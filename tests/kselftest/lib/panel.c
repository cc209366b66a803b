// SPDX-License-Identifier: GPL-2.0
/* Talking to the simulator. */
#include <errno.h>
#include <sys/ioctl.h>

#include "lcd.h"

static bool control(const struct lcd *lcd, unsigned long request, void *arg)
{
	return !ioctl(lcd->sim, request, arg) ||
	       complain("lcdsim%u, call %lu: %s", lcd->panel, _IOC_NR(request), strerror(errno));
}

bool lcd_look(struct lcd *lcd)
{
	if (!control(lcd, LCDSIM_GET_STATE, &lcd->state))
		return false;
	hd_glass_render(&lcd->glass, &lcd->state.panel);
	return true;
}

bool lcd_inject(struct lcd *lcd, struct lcdsim_fault fault)
{
	return control(lcd, LCDSIM_INJECT, &fault);
}

bool lcd_set_defects(struct lcd *lcd, struct lcdsim_defects defects)
{
	return control(lcd, LCDSIM_SET_DEFECTS, &defects);
}

bool lcd_press(struct lcd *lcd, struct lcdsim_press press)
{
	return control(lcd, LCDSIM_PRESS, &press);
}

bool lcd_forgive(struct lcd *lcd)
{
	return control(lcd, LCDSIM_FORGIVE, NULL);
}

bool lcd_broke_no_rule(struct lcd *lcd)
{
	const struct hd_violations *violations = &lcd->state.panel.violations;
	bool ok = lcd_look(lcd);
	unsigned int rule;

	for (rule = 0; rule < HD_RULES; rule++)
		if (violations->rules & ~lcd->tolerated & BIT(rule))
			ok = complain("violation: %s, %u times, first at %llu ns",
				      hd_rule_name(rule), violations->count[rule],
				      violations->first_ns[rule]);
	return ok;
}
