#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What some displays have beside the text, in a guest: lcdctl key, color and contrast.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

# listen OPTION...
listen()
{
	background lcdctl key "$@" >keys
	sleep 1
}

# heard NAME...
heard()
{
	same "$(printf '%s\n' "$@")" "$(cat keys)"
}

test_key_waits_for_one_press()
{
	swap lcd-16x2-plate
	listen
	sleep 3
	press left up
	wait "$job"
	heard left
}

test_key_follows_until_a_pause()
{
	swap lcd-16x2-plate
	listen --follow --timeout 2
	press up down left right select
	heard up down left right select
	sleep 2
	press up
	wait "$job" || same 1 $?
	heard up down left right select
}

test_key_times_out_in_silence()
{
	local status=0

	swap lcd-16x2-plate
	timeout 1 lcdctl key --timeout 0.5 >keys 2>&1 || status=$?
	same 1 $status
	heard
}

test_other_codes_have_the_kernels_names()
{
	swap tools-plate-codes
	listen --follow
	press up down left right select
	heard up enter btn_0 766 f1
	kill "$job"
	listen --json
	press down
	heard '{"key": "enter", "code": 28}'
}

test_key_says_why_it_cannot_listen()
{
	start lcd-16x2-plate
	refuses '/dev/lcd has no buttons' lcdctl key
	chmod a+r /dev/lcd1
	refuses 'group gpio' as_user 'lcdctl -d /dev/lcd1 key'
}

test_key_ends_when_the_display_goes()
{
	swap lcd-16x2-plate
	(sleep 1; simctl stop "$node") &
	refuses 'No such device' lcdctl key
	wait
	start lcd-16x2
}

buttons_on_gpios()
{
	local driver=/sys/bus/platform/drivers/gpio-keys

	insmod /modules/gpio_keys.ko
	trap 'clean_up; rmmod gpio_keys' EXIT

	for name in left enter; do
		echo tools-button-$name >$driver/bind
		listen
		lcdctl backlight off
		sleep 0.1
		lcdctl backlight on
		heard $name
		echo tools-button-$name >$driver/unbind
	done

	echo tools-button-power >$driver/bind
	refuses 'none were found' lcdctl key --timeout 1
	chmod a+r /dev/lcd
	refuses 'group input' as_user 'lcdctl key'
}

test_plate_has_every_color()
{
	swap lcd-16x2-plate
	same 'color: white' "$(lcdctl color)"
	for color in 'red 1 0 0' 'green 0 1 0' 'blue 0 0 1' 'yellow 1 1 0' 'magenta 1 0 1' \
		     'black 0 0 0' 'white 1 1 1' 'cyan 0 1 1'; do
		lcdctl color "${color%% *}"
		state "color ${color#* }"
	done
	refuses "unknown color 'beige'" lcdctl color beige
	lcdctl backlight off
	state 'color 0 0 0'
	same 'color: cyan' "$(lcdctl color)"
	lcdctl backlight on
	state 'color 0 1 1'
}

# leds BLUE GREEN RED
leds()
{
	sleep 0.5
	state "leds $*"
}

test_aip31068_gets_its_color_in_the_same_way()
{
	swap tools-rgb
	insmod /modules/leds-pca963x.ko
	lcdctl color red
	leds 0 0 255
	lcdctl color cyan
	leds 255 255 0
	lcdctl backlight off
	leds 0 0 0
	same 'color: cyan' "$(lcdctl color)"
	lcdctl backlight on
	leds 255 255 0
}

test_st7032_has_a_contrast()
{
	swap lcd-16x2-st7032
	contains 'rom: st7032' "$(lcdctl info)"
	same 'contrast: 32' "$(lcdctl contrast)"
	lcdctl contrast 45
	state 'contrast 45'
	refuses 'from 0 to 63' lcdctl contrast 64
	state 'contrast 45'
}

test_other_displays_say_what_they_lack()
{
	refuses potentiometer lcdctl contrast 30
	refuses 'no red, green and blue' lcdctl color red
}

check_all on_a_16x2
if [ -e /modules/gpio_keys.ko ]; then
	check buttons_on_gpios on_a_16x2 buttons_on_gpios
else
	skip buttons_on_gpios "the cache's kernel has no gpio_keys.ko"
fi
finish
