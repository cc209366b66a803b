#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The recipes, taken from their page. Programs that need a server have stand-ins.
# host_test.sh enables the status screen, and halt_test.sh sets the farewell.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh
# shellcheck source=tests/tools/system.sh
. /tests/tools/system.sh

test_status_screen_of_your_own()
{
	fake_system
	cook 'A status screen of your own'
	glass '192.0.2.7   48<df>C' 12:44
}

test_clock()
{
	date -s 10:08:08 >/dev/null
	cook 'A clock with big digits'
	big '  # #^#.#^# #=#' '  # #_#.#_# #_#'
	sleep 52
	big '  # #^#.#^# #=#' '  # #_#.#_# __#'
}

test_messages()
{
	cook 'Messages from a pipe' 'mosquitto_sub() { echo open; sleep 2; echo shut; sleep 9; }'
	glass open
	sleep 2
	glass open shut
}

test_log()
{
	seq 20 >backup.log
	cook 'The last line of a log'
	glass Backup: 20
	echo finished >>backup.log
	sleep 2
	glass Backup: finished
}

test_what_is_playing()
{
	echo '-M- Mojo, a title that is too long' >song
	# shellcheck disable=SC2016 # for the recipe's shell
	cook 'What is playing' 'mpc() { if [ $1 = current ]; then cat song; else sleep 2; fi; }'
	contains 'Mojo, a' "$(rows)"
	: >song
	sleep 1.2
	glass Silence
	later 1 Silence
}

test_service_steps_aside_for_your_own_text()
{
	fake_system
	FIELDS=host sh -c "exec $(sed -n 's|^ExecStart=/usr/bin/||p' /lcd6800-status.service)" &
	service=$!
	trap 'kill $service; clean_up' EXIT
	later 3 raspberrypi
	cook 'Your own text, beside the status screen'
	later 8 Hello
	later 4 raspberrypi
}

test_notice()
{
	lcdctl print under
	cook 'A notice'
	glass 'Someone is at' 'the door'
	later 5 under
}

test_notice_for_each_message()
{
	cook 'A notice for each message' 'mosquitto_sub() { printf "%s\n" -open shut; sleep 9; }'
	glass -open
	later 3 shut
	later 3
}

test_long_text()
{
	echo 'Rain from the west by noon, clearing later.' >forecast.txt
	cook 'A long text'
	glass 'Rain from the' 'west by noon,'
	later 4 'clearing later.'
	later 4 'Rain from the' 'west by noon,'
}

test_sentence_under_a_heading()
{
	start lcd-20x4
	cook 'A sentence under a heading'
	glass Today: 'Put the bins out,' 'then water the' tomatoes
}

test_clock_beside_moving_text()
{
	date -s 10:08:55 >/dev/null
	cook 'A clock beside moving text'
	contains '10:08 t train to' "$(rows)"
	sleep 6
	rows | grep -E '^10:09 p?o?r?t in 4'
}

test_backlight_that_goes_out()
{
	cook 'A backlight that goes out'
	sleep 28
	state 'backlight on'
	sleep 2
	state 'backlight off'
}

test_color_that_warns()
{
	swap lcd-16x2-plate
	fake_system
	cook 'A color that warns'
	state 'color 0 1 0'
	zone 0 cpu-thermal 71000
	sleep 10
	state 'color 1 0 0'
}

test_menu()
{
	swap lcd-16x2-plate
	fake_system
	cook 'A menu' 'hostname() { echo "192.0.2.7 "; }'
	glass '> Address'
	press up
	glass '> Quit'
	press down select
	glass 192.0.2.7
	later 3 '> Address'
	press down select
	glass 12:44
	sleep 3
	press down select
	wait "$job"
	glass
}

check_all on_a_16x2
finish
