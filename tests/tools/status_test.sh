#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl status in a guest, judged by the glass.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh
# shellcheck source=tests/tools/system.sh
. /tests/tools/system.sh

FAREWELL=/sys/class/misc/lcd/farewell

# Start it, and look a second after each of its turns.
status()
{
	fake_system
	background lcdctl status "$@"
	sleep 1
}

next_turn()
{
	sleep 5
}

# shows ROW...: at the next turn
shows()
{
	next_turn
	glass "$@"
}

stop_status()
{
	kill "-${1:-TERM}" "$job"
	wait "$job"
}

test_16x2_has_two_pages()
{
	status
	glass raspberrypi '192.0.2.7   48<df>C'
	shows 'load 0.12' 'mem 23%    12:44'
	shows raspberrypi '192.0.2.7   48<df>C'
}

test_minute_turns_on_time()
{
	status --interval 60 time
	sleep 7
	glass 12:44
	sleep 2.2
	glass 12:45
}

test_four_rows_hold_everything_on_every_bus()
{
	for shape in lcd-20x4-8bit-readable lcd-20x4-pcf8574 lcd-20x4-mcp23008; do
		start $shape
		status
		glass raspberrypi '192.0.2.7       48<df>C' 'load 0.12    mem 23%' 12:44
		stop_status
		simctl stop $shape
	done
	start tools-40x4
	status
	glass 'raspberrypi  192.0.2.7  48<df>C   load 0.12' \
	      'mem 23%                            12:44'
}

test_narrow_display_cuts_nothing()
{
	start tools-8x2
	status time ip load
	glass 12:44
	shows 192.0.2. 7
	shows load 0.12
}

test_one_row_takes_turns_at_the_interval()
{
	start tools-16x1
	status --interval 2 memory load
	glass 'mem 23%'
	sleep 2
	glass 'load 0.12'
}

test_mem_is_memory()
{
	status mem
	glass 'mem 23%'
}

test_background_steps_aside_for_text_and_comes_back()
{
	status --background host
	glass raspberrypi
	echo Hello >/dev/lcd
	glass Hello
	later 12 Hello
	lcdctl clear
	later 3 raspberrypi
	lcdctl print kept
	stop_status
	glass kept
}

test_background_is_taken_again_after_an_unbind()
{
	status --background host
	simctl stop "$node"
	start lcd-16x2
	later 8 raspberrypi
	lcdctl print mine
	later 6 mine
}

test_background_gives_way_to_the_halt_message()
{
	status --background host
	lcdctl status --poweroff
	later 6 'Shutting down' 'Keep power on'
}

test_background_still_shows_on_an_old_driver()
{
	background sh -c 'LD_PRELOAD=/abi1.so exec lcdctl status --background host 2>errors'
	later 1 "$(hostname -s)"
	contains 'newer driver' "$(cat errors)"
}

test_figures_are_renewed_over_what_others_wrote()
{
	status host temp load
	hostname "$(printf 'a\033b')"
	zone 0 gpu-thermal 90000
	zone 1 soc-thermal -5500
	echo '12.50 1 1' >/tmp/loadavg
	echo scribble >/dev/lcd
	shows 'a?b         -6<df>C' 'load 12.50'
}

test_kernels_own_figures_are_read()
{
	status temp load memory
	umount /sys/class/thermal /proc/loadavg /proc/meminfo
	next_turn
	rows | tr '\n' ' ' | grep -Ex -- '--<df>C +load [0-9]\.[0-9]{2} mem [1-9][0-9]?% '
}

test_address_follows_the_network()
{
	status ip
	ip address del 192.0.2.7/32 dev lo
	ip address add fe80::1/64 dev lo
	shows 'no network'
	ip address add 169.254.1.2/32 dev lo
	shows 169.254.1.2
	ip address add 2001:db8:1111:2222::7/128 dev lo
	shows 2001:db8:1111: 2222::7
	ip address add 172.17.0.1/32 dev lo label lo:bridge
	shows 172.17.0.1
	ip address add 198.51.100.200/32 dev lo
	ip route add default dev lo
	shows 198.51.100.200
	ip link set lo down
	shows 'no network'
}

test_unbind_is_ridden_out()
{
	status host time
	simctl stop "$node"
	sleep 12
	start lcd-20x4-i2c
	sleep 2
	glass 'raspberrypi    12:45'
	simctl stop "$node"
	stop_status
	start lcd-16x2
}

test_raw_mode_garbles_nothing_on_either_abi()
{
	lcdctl mode raw=on
	status temp
	glass '48<df>C'
	stop_status
	background env LD_PRELOAD=/abi1.so lcdctl status temp
	sleep 1
	glass '48 C'
}

test_stopping_leaves_no_figures_and_no_farewell()
{
	for signal in TERM HUP; do
		status host
		glass raspberrypi
		stop_status $signal
		glass
		same '' "$(cat $FAREWELL)"
	done
}

test_refusals_change_nothing()
{
	lcdctl print kept
	refuses "unknown field 'disk'" lcdctl status ip disk
	refuses 'from 1 to 60' lcdctl status --interval 0
	refuses 'no fields' lcdctl status --poweroff ip
	refuses 'cannot set farewell' as_user_of_the_display 'lcdctl status --poweroff'
	glass kept
}

as_user_of_the_display()
{
	chmod a+w /dev/lcd
	as_user "$1"
}

# A guest can halt only once, in halt_test.sh. Here the farewell is written for the driver.
rehearse_farewell()
{
	lcdctl clear
	printf %s "$(cat $FAREWELL)" >/dev/lcd
}

# notices NODE HALTING HALTED
notices()
{
	start "$1"
	lcdctl status --poweroff
	glass "$(printf %b "$2")"
	rehearse_farewell
	glass "$(printf %b "$3")"
}

test_small_displays_say_when_to_unplug()
{
	notices tools-16x1 'Keep power on' 'Safe to unplug'
	notices tools-8x2 'Keep\npower on' 'Safe to\nunplug'
	notices tools-8x1 Wait Unplug
}

test_claim_is_withdrawn_if_the_system_carries_on()
{
	lcdctl status --poweroff
	status host
	glass raspberrypi
	rehearse_farewell
	glass
}

test_users_farewell_is_left_alone()
{
	printf '\nSafe to unplug' >$FAREWELL
	status
	stop_status
	lcdctl status --poweroff
	glass
	rehearse_farewell
	glass '' 'Safe to unplug'
}

check_all on_a_16x2
finish
