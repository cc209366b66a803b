#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Long text in a guest, judged by the glass: lcdctl print --wrap and lcdctl page.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

# wraps WIDTH TEXT ROW...: TEXT has the escapes of printf %b
wraps()
{
	printf %b "$2" | lcdctl print --wrap --width "$1" --lines 4
	shift 2
	glass "$@"
}

test_rows_break_between_words()
{
	start lcd-20x4
	wraps 9 'the quick brown fox jumps' 'the quick' 'brown fox' jumps
	wraps 9 'a  b\tc      d    ' 'a  b c' d
	wraps 9 'one\r\n\n  two three\n' one '' '  two' three
	wraps 9 '     eightish' eightish
	wraps 9 'go well-made 10\0302\0240km' go well-made '10 km'
}

test_only_a_word_longer_than_a_row_is_split()
{
	start lcd-20x4
	wraps 5 'a abcde b' a abcde b
	wraps 5 'a abcdefghijkl m' a abcde fghij 'kl m'
}

test_cells_are_counted_as_the_driver_fills_them()
{
	start lcd-20x4
	wraps 5 'äö ü° x' '<e1><ef> <f5><df>' x
	wraps 5 'a\0314\0210bc d\0342\0200\0213 e' '<e1>bc d' e
	wraps 5 'a 21℃ 1234℃' a '21<df>C' 1234 '<df>C'
	wraps 5 'a ガギ b' a '<b6><de><b7><de>' b
	wraps 5 '\033[31mab\033[0m 🇩🇪c d' 'ab ?c' d
	lcdctl clear
	wraps 1 '℃a' '<df>' a
}

test_wrap_keeps_to_its_field_and_loses_nothing()
{
	printf 'xxxxxxxxxx\nxxxxxxxxxx' >/dev/lcd
	lcdctl print --wrap --column 2 --width 6 --align right one two
	refuses 'lcdctl page' lcdctl print --wrap --width 6 one two three
	glass 'xx   onexx' 'xx   twoxx'
	contains --wrap "$(lcdctl print --lines 2 a sentence that is cut 2>&1)"
}

test_follow_wraps_too()
{
	printf 'old\na line that is too long\n' | lcdctl print --follow --wrap
	glass 'a line that is' 'too long'
}

test_pages_turn_and_the_last_stays()
{
	background lcdctl page 'Every page of this sentence gets three seconds of time'
	later 1 'Every page of' 'this sentence'
	later 1.5 'Every page of' 'this sentence'
	later 1 'gets three' 'seconds of time'
	wait "$job"
	glass 'gets three' 'seconds of time'
}

test_pages_of_a_file_keep_line_breaks_and_none_is_blank()
{
	printf '\357\273\277a\r\n\r\n\r\n\r\n\r\nb\r\nc\r\n\r\n\r\n\r\n' >text
	background lcdctl page --interval 1,5 --file text
	later 1 a
	later 1.5 '' b
	later 1.5 c
	wait "$job"
	glass c
}

test_pages_keep_to_their_field()
{
	lcdctl print Heading
	background lcdctl page --row 1 --column 2 --width 4 -i 2 one two
	later 1 Heading '  one'
	later 2 Heading '  two'
}

test_slow_pipe_shows_as_it_comes_and_stays_text()
{
	background sh -c '{ echo a; sleep 5; printf "b\033[2J\033[?6801h\fc\nd\377\n"; } |
		lcdctl page -i 2 2>errors; echo $? >status'
	later 1 a
	later 5 a 'b c'
	later 2 'd?'
	wait "$job"
	same 1 "$(cat status)"
	contains 'not UTF-8' "$(cat errors)"
}

test_line_longer_than_the_buffer_loses_no_word()
{
	start tools-40x4
	printf 'first%20000slast' '' | lcdctl page --interval 0.1
	glass first last
	# The buffer ends inside 102340.
	printf '%16370s 102339 102340 102341' '' | lcdctl print --follow --wrap
	glass 102339 '102340 102341'
}

test_endless_pipe_is_paged()
{
	background sh -c 'yes 0123456789 | tr -d "\n" | lcdctl page -i 2'
	later 1 0123456789012345 6789012345678901
	later 2 2345678901234567 8901234567890123
}

test_refusals_change_nothing()
{
	lcdctl print kept
	printf 'ok\nGr\374\337e' | refuses 'line 2' lcdctl page
	{ seq 2000; printf '\374'; } >text
	refuses 'line 2001' lcdctl page <text
	refuses 'No such file' lcdctl page --file nothing
	refuses 'from 0.1 to' lcdctl page --interval 0 x
	refuses 'must be a number' lcdctl page --interval soon x
	glass kept
}

check_all on_a_16x2
finish
