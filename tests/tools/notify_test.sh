#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl notify in a guest, judged by the glass.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

test_notice_covers_for_three_seconds_while_others_write_on()
{
	lcdctl print before
	background lcdctl notify Doorbell
	later 1 Doorbell
	lcdctl print after
	later 1.7 Doorbell
	wait "$job"
	glass after
	background lcdctl notify Doorbell
	later 3.4 after
}

test_each_page_gets_its_time()
{
	background sh -c 'echo "The washing machine has finished its work" | lcdctl notify --for 2 -a right'
	later 1 '     The washing' '     machine has'
	later 2 '    finished its' '            work'
	later 2
}

test_newest_wins_and_a_killed_one_goes()
{
	lcdctl print under
	background lcdctl notify --for 60 old
	sleep 1
	lcdctl notify --for 2 new &
	later 1 new
	later 2 old
	kill -9 "$job"
	later 1 under
}

test_notice_is_lit_and_has_the_custom_glyphs()
{
	lcdctl glyph 1 0102030405060708
	lcdctl backlight off
	background lcdctl notify "$(printf '\1\033[?6801l 5°')"
	later 1 '<01> 5<df>'
	state 'glyph 0 0 0102030405060708'
	state 'backlight on'
	wait "$job"
	state 'backlight off'
}

test_notice_wakes_a_backlight_that_has_timed_out()
{
	lcdctl backlight --timeout 2.5
	same 'backlight: on
timeout_ms: 2500' "$(lcdctl backlight)"
	sleep 3
	lcdctl print text
	state 'backlight off'
	background lcdctl notify awake
	sleep 1
	state 'backlight on'
	wait "$job"
	lcdctl backlight on --timeout 0
	sleep 9
	state 'backlight on'
}

test_refusals_change_nothing()
{
	lcdctl print kept
	refuses 'no text' lcdctl notify ' '
	refuses 'from 0.1 to' lcdctl notify --for -1 x
	refuses 'to 86400' lcdctl backlight off --timeout 86401
	printf 'Gr\374n' | refuses ambiguous lcdctl notify
	yes | refuses 'longer than' lcdctl notify
	# shellcheck disable=SC2016 # for the inner shell
	background sh -c 'for i in $(seq 16); do (printf "\033[?6802h"; sleep 9) >/dev/lcd & done; wait'
	sleep 1
	refuses 'all 16 layers' lcdctl notify x
	glass kept
	state 'backlight on'
}

check_all on_a_16x2
finish
