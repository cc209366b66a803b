#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What lcdctl status leaves on the glass when the kernel really powers off. The
# simulator holds it once all devices are shut down, so one halt serves three displays.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

# on NODE ROW...
on()
{
	node=$1
	shift
	glass "$@"
}

test_nothing_is_claimed_before_the_halt()
{
	start lcd-16x2
	cook 'A farewell'
	start lcd-second
	start lcd-20x4-i2c

	for device in /dev/lcd /dev/lcd1; do
		lcdctl -d $device status --background host >/dev/null 2>&1 &
	done
	lcdctl status --poweroff
	lcdctl -d /dev/lcd2 status --poweroff
	sleep 1
	on lcd-second "$(hostname -s)"
	on lcd-20x4-i2c 'Shutting down' 'Keep power on'

	poweroff -f >/dev/null 2>&1 &
	sleep 3
}

test_power_may_be_pulled_after_it()
{
	on lcd-20x4-i2c 'System halted' 'Safe to unplug'
}

test_forced_halt_leaves_no_figures_and_makes_no_claim()
{
	on lcd-second
}

test_farewell_of_the_recipe_is_respected()
{
	on lcd-16x2 'Good night'
	state 'backlight off'
}

check_all
finish
