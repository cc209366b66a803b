#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The examples of lcdctl's manual, as a reader would paste them, judged by the glass.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

# example WORDS: start the one example that has these words, and give it a second
example()
{
	local commands

	commands=$(awk -v RS= -v words="$1" 'index($0, words) { print; n++ } END { exit n != 1 }' \
		/lcdctl-examples)
	echo "$1" >>/tmp/examples-run
	background sh -ec "$commands"
	sleep 1
}

# shows WORDS ROW...: the example has come to a good end, with this on the glass
shows()
{
	lcdctl reset
	example "$1"
	shift
	wait "$job"
	glass "$@"
}

test_text()
{
	date -s 10:08:08 >/dev/null
	shows 'align right' '' '           10:08'
	shows --wrap 'Put the bins out' tonight
	shows --follow 2 1
	shows CP1252 '5<df>C'
	example 'lcdctl page'
	contains 'Linux version' "$(rows)"
	wait "$job"
}

test_notice_and_marquee()
{
	example 'lcdctl notify'
	glass 'Someone is at' 'the door'
	wait "$job"
	example 'lcdctl marquee'
	contains 'Now: t train to' "$(rows)"
}

test_figures()
{
	shows 'lcdctl bar' '' '<ff><ff><ff><ff><00>'
	example 'lcdctl big'
	big '==#   # #==' '#__   #.__#'
}

test_glyphs()
{
	shows '.#.#.' 'I <01> Linux'
	state 'glyph 0 2 000a1f1f0e040000'
	shows sketch.ino
	printf '\2' >/dev/lcd
	state 'glyph 0 0 040e0e0e1f000400'
}

test_modes()
{
	shows 'lcdctl mode' 2 3
}

test_backlight_and_button()
{
	swap lcd-16x2-plate
	shows 'lcdctl backlight'
	state 'color 0 1 0'
	sleep 5
	state 'color 0 0 0'
	example 'lcdctl key'
	press left
	glass 'You pressed left'
}

test_no_example_is_left_out()
{
	same "$(awk -v RS= 'END { print NR }' /lcdctl-examples)" "$(wc -l </tmp/examples-run)"
}

check_all on_a_16x2
finish
