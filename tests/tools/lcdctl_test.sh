#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl in a guest, judged by the glass.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

HEART=000a1f1f0e040000

# json EXPRESSION: of the object j on standard input
json()
{
	python3 -c "import sys; true, false = True, False; j = eval(sys.stdin.read()); print($1)"
}

test_info_reports_in_text_and_json()
{
	contains a00 "$(lcdctl info)"
	same '2 16 4 True False' \
	     "$(lcdctl info --json | json 'j["rows"], j["columns"], j["bus_width"], j["backlight"], j["readable"]')"
}

test_print_aligns_in_a_field_and_leaves_the_rest()
{
	lcdctl print xxxxxxxxxxxxxxxx
	lcdctl print --column 2 --width 5 --align right 21°
	lcdctl print -c 9 -w 3 too long
	lcdctl print -r 1 -a center mid
	glass 'xx  21<df>xxtooxxxx' '      mid'
}

test_print_keeps_to_its_lines_and_blanks_them()
{
	printf 'aaaa\nbbbb' | lcdctl print
	printf '1\n2' | refuses 'room for 1' lcdctl print --lines 1
	lcdctl print --lines 2 --width 2 x
	glass 'x aa' '  bb'
}

test_print_takes_text_as_text()
{
	lcdctl print "$(printf 'a\033[2Jb\fc %%s')"
	lcdctl print -r 1 -- --help
	glass 'ab c %s' --help
}

test_escapes_are_dropped_and_never_obeyed()
{
	for escape in '[32m' '[m\017' '[38;2;1;2;3m' '[2J' '[?25h' '(B' c '%@' ']R' '[L-' \
		      '[Lx1y1;' '[LG01f1f;' ']0;tïtle\007' ']8;;link\033\134' 'Pq\033\134'; do
		lcdctl print "$(printf '%b' "\033${escape}OK\033$escape 5°")"
		lcdctl marquee -r 1 -s 60000 "$(printf '%b' "O\033${escape}K")"
		glass 'OK 5<df>' OK
	done
	state 'backlight on'
}

test_broken_escapes_lose_no_text()
{
	printf '\033]0;21\n\033[3°\033[1m\033\n\033[0m' | lcdctl print
	glass ' ]0;21' ' [3<df>'
}

test_print_takes_files_as_people_save_them()
{
	for bytes in '\357\273\2775\302\260\r\nb\r\n' '5\302\260\rb\032' \
		     '\377\3765\0\260\0\r\0\n\0b\0' '\376\377\0005\0\260\0\n\0b'; do
		lcdctl clear
		# shellcheck disable=SC2059 # for its escapes
		printf "$bytes" >text
		lcdctl print --file text
		glass '5<df>' b
	done
	printf '7\260' | lcdctl print --encoding CP1252
	glass '7<df>' b
}

test_print_refuses_ambiguous_text_and_changes_nothing()
{
	lcdctl print kept
	printf 'ok\nGr\374\337e' >text
	refuses ambiguous lcdctl print -f text
	refuses 'line 2' lcdctl print -f text
	printf 'h\0i\0' >text
	refuses UTF-16 lcdctl print -f text
	printf '1\n2\n3\n' >text
	refuses lines lcdctl print -f text
	refuses NOSUCH lcdctl print -e NOSUCH x
	refuses row lcdctl print -r 2 x
	refuses width lcdctl print -c 10 -w 7 x
	glass kept
}

test_raw_mode_garbles_nothing()
{
	printf '\033%%@' >/dev/lcd
	lcdctl print -w 8 21.5°C
	lcdctl bar -c 8 -w 2 100
	lcdctl marquee -r 1 -s 60000 5°
	glass '21.5<df>C  <ff><ff>' '5<df>'
}

test_driver_of_abi_1_gets_no_flags()
{
	export LD_PRELOAD=/abi1.so
	lcdctl print -w 8 21.5°C
	lcdctl bar -c 8 -w 2 100
	lcdctl marquee -r 1 -s 60000 5°
	lcdctl mode raw=on
	refuses 'raw mode' lcdctl print 22°C
	glass '21.5<df>C  <ff><ff>' '5<df>'
}

test_cursor_is_moved_and_reported()
{
	lcdctl cursor 1 3
	printf x >/dev/lcd
	glass '' '   x'
	same '1 4' "$(lcdctl cursor --json | json 'j["row"], j["column"]')"
}

test_modes_switch_together_or_not_at_all()
{
	lcdctl mode cursor=on blink=on wrap=on
	state 'cursor 0 0
blink 0 0'
	refuses sideways lcdctl mode cursor=off sideways=on
	refuses one-line lcdctl mode cursor=off tall-font=on
	state 'cursor 0 0'
	same 'True False' "$(lcdctl mode --json | json 'j["wrap"], j["scroll"]')"
}

test_shift_home_clear_and_reset()
{
	lcdctl print abc
	lcdctl shift -1
	glass bc
	contains -1 "$(lcdctl shift)"
	lcdctl home
	lcdctl shift --cursor 2
	printf X >/dev/lcd
	glass abX
	lcdctl clear
	glass
	lcdctl mode display=off
	lcdctl reset
	state 'display on'
}

test_backlight_switches()
{
	lcdctl backlight off
	state 'backlight off'
	lcdctl backlight on
	state 'backlight on'
	refuses pin_pwm lcdctl backlight 50%
}

test_backlight_dims()
{
	start backlight-dimmed
	lcdctl backlight 30%
	state 'pwm 30'
}

test_glyph_comes_from_art_hex_or_an_array()
{
	lcdctl glyph 1 ..... .#.#. '#####' '#####' .###. ..#.. ..... .....
	lcdctl glyph 2 $HEART
	echo 'byte heart[8] = { 0, 0x0a, B11111, 31, 0b01110, 4, 0, 0 };' | lcdctl glyph 3 -f -
	lcdctl glyph 1 | lcdctl glyph 4 -f -
	printf '\1\2\3\4' | lcdctl print
	for col in 0 1 2 3; do
		state "glyph 0 $col $HEART"
	done

	refuses 3f lcdctl glyph 1 00 00 3f 00 00 00 00 00
	state "glyph 0 0 $HEART"
	lcdctl glyph --free 1
	state 'glyph 0 0 0000000000000000'
}

test_glyph_and_marquee_read_a_pipe_or_a_file()
{
	printf 'byte a[] = {1,2,3,4,5,6,7,8};\nbyte b[] = {0,10,31,31,14,4,0,0};' >two.ino
	lcdctl glyph 1 --name b <two.ino
	head -n 1 two.ino >one.ino
	lcdctl glyph 2 <one.ino
	(sleep 1; echo 0,10,31,31,14,4,0,0) | lcdctl glyph 3
	refuses several lcdctl glyph 1 <two.ino
	printf '\1\2\3' | lcdctl print
	echo piped | lcdctl marquee --row 1 --step 60000
	glass '<01><02><03>' piped
	state "glyph 0 0 $HEART
glyph 0 1 0102030405060708
glyph 0 2 $HEART"
}

# As from a service, from cron, with nothing open, through ssh and in a loop that reads
reports()
{
	contains "$1" "$(lcdctl "$2" "$3" </dev/null)"
	contains "$1" "$(: | lcdctl "$2" "$3")"
	contains "$1" "$(lcdctl "$2" "$3" <&-)"
	contains "$1" "$(sleep 3 | timeout 2 lcdctl "$2" "$3")"
	contains unread "$(echo unread | { lcdctl "$2" "$3" --json; cat; })"
}

test_glyph_and_marquee_still_report_without_input()
{
	reports 'slot 1 is free' glyph 1
	reports 'running: no' marquee -r0
}

test_marquee_scrolls_beside_a_label_and_keeps_its_place()
{
	for second in 1 2 3; do
		lcdctl marquee --column 4 --width 6 --step 2000 abcdefghij
		lcdctl print --width 4 "$second:"
		sleep 1.5
	done
	lcdctl print --column 11 end
	glass '3:  cdefgh end'
	same '4 6' "$(lcdctl marquee --json | json 'j["column"], j["width"]')"
	later 2 '3:  defghi end'
	refuses 'width 7 does not fit' lcdctl marquee -c 10 -w 7 x
	refuses 'at most 256' lcdctl marquee "$(seq -s ' ' 99)"
}

test_marquee_if_long_counts_cells()
{
	lcdctl marquee --width 5 --step 1000 'too long'
	lcdctl marquee --width 5 --step 1000 --if-long 'äö 5°'
	lcdctl marquee --row 1 --width 5 --step 1000 --if-long 21.5℃
	later 1.5 '<e1><ef> 5<df>' '1.5<df>C'
}

test_ranges_in_messages_are_the_displays()
{
	refuses 'rows 0 to 1' lcdctl print --row 99 x
	refuses 'columns 0 to 15' lcdctl bar --column 81 5
	refuses '16 cells are left' lcdctl marquee --width 100 x
	refuses 'has 2 from row 0' lcdctl print --lines 5 x
	refuses 'rows 0 to 1' lcdctl cursor 90 0
	refuses '0 or more' lcdctl print --row -1 x
	refuses 'far beyond' lcdctl print --row 4294967296 x
}

test_old_driver_is_named_where_it_lacks_something()
{
	lcdctl print kept
	export LD_PRELOAD=/abi1.so
	refuses 'newer driver' lcdctl notify x
	refuses 'newer driver' lcdctl marquee --column 1 x
	refuses 'newer driver' lcdctl backlight off --timeout 5
	glass kept
	state 'backlight on'
	lcdctl page --row 1 one page
	glass kept 'one page'
}

test_marquee_runs_until_stopped()
{
	lcdctl marquee --row 1 --step 2000 abcdefghijklmnopqrstuvwxyz
	sleep 5
	glass '' cdefghijklmnopqr
	contains xyz "$(lcdctl marquee --row 1)"
	lcdctl marquee --row 1 --stop
	sleep 5
	glass '' cdefghijklmnopqr
}

test_bar_fills_in_proportion()
{
	lcdctl bar --width 4 --max 20 12
	lcdctl bar --row 1 --width 4 100%
	glass '<ff><ff><00>' '<ff><ff><ff><ff>'
	state 'glyph 0 2 1818181818181818'
	refuses 101 lcdctl bar 101
}

test_bar_takes_a_decimal_comma_unless_it_may_group_thousands()
{
	lcdctl bar --width 4 --max 1,5 0,750
	lcdctl bar --row 1 --width 8 '37,5 %'
	refuses 'write 1800 or 1.800' lcdctl bar --max 4095 1,800
	refuses 'must be a number' lcdctl bar 1,2,3
	glass '<ff><ff>' '<ff><ff><ff>'
}

test_bar_just_past_its_range_gets_a_warning()
{
	contains 'drawn full' "$(lcdctl bar --width 2 100.4% 2>&1)"
	contains 'drawn full' "$(lcdctl bar --row 1 --width 3 --max 4095 4096 2>&1)"
	refuses 'above the maximum' lcdctl bar 150%
	refuses negative lcdctl bar -20
	glass '<ff><ff>' '<ff><ff><ff>'
	contains 'drawn empty' "$(lcdctl bar -0.3 2>&1)"
	glass '' '<ff><ff><ff>'
}

test_show_frames_the_screen()
{
	printf 'a "é"\n\134' >/dev/lcd
	contains '|a "é"           |' "$(lcdctl show)"
	same "a \"é\" \\" "$(lcdctl show --json | json '*map(str.strip, j["text"])')"
}

test_dump_reads_the_controller_if_it_may()
{
	refuses readable lcdctl dump
	start lcd-20x4-readable
	printf AB >/dev/lcd
	contains '00: 41 42 20' "$(lcdctl dump)"
	same '2 66' "$(lcdctl dump --json | json 'j["controllers"][0]["address"], j["controllers"][0]["ddram"][1]')"
}

test_device_option_chooses_the_display()
{
	simctl start lcd-second
	lcdctl -d /dev/lcd1 print second
	glass
	node=lcd-second
	glass second
}

test_no_device_gets_its_cure()
{
	refuses dtoverlay=lcd6800 lcdctl -d /dev/lcd7 info
	refuses 'not an lcd6800 display' lcdctl -d /dev/null info
}

test_no_permission_gets_its_cure()
{
	refuses 'group gpio' as_user 'lcdctl clear'
}

test_in_tree_driver_gets_its_cure_and_keeps_its_text()
{
	simctl in-tree "$node"
	echo theirs >/dev/lcd
	refuses 'replace dtoverlay=hd44780-lcd' lcdctl clear
	glass theirs
}

check_all on_a_16x2
finish
