#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl big in a guest, judged by the dots on the glass.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

test_time_fits_a_16x2()
{
	printf '\033[1m12:45 \r\n' | lcdctl big
	big '  # ==#.#_# #==' \
	    '  # #__.  # __#'
}

test_every_figure_at_both_heights()
{
	start tools-40x4
	lcdctl big 0123456789
	big '#^#   # ^^# ^^# # # #^^ #^^ ^^# #^# #^#' \
	    '# #   # __# __# #_# #__ #__   # #_# #_#' \
	    '# #   # #     #   #   # # #   # # #   #' \
	    '#_#   # #__ __#   # __# #_#   # #_# __#'
	lcdctl big --lines 2 0123456789
	lcdctl big --row 2 '−1.0 -7'
	big '#^#   # ==# ==# #_# #== #== ^^# #=# #=#' \
	    '#_#   # #__ __#   # __# #_#   # #_# __#' \
	    '__   # #^#     __ ^^#' \
	    '     #.#_#          #'
}

test_every_shape_and_bus()
{
	for shape in tools-16x4 lcd-20x4-pcf8574; do
		start $shape
		echo -7:1 | lcdctl big
		big '   ^^#.  #' '__   #   #' '     #.  #' '     #   #'
		simctl stop $shape
	done
	for shape in tools-8x2 lcd-16x2-aip31068 lcd-16x2-ws0010; do
		start $shape
		lcdctl big 2.5
		big '==# #==' '#__.__#'
		simctl stop $shape
	done
	start tools-16x1
	refuses '2 rows do not fit' lcdctl big 1
}

test_field_leaves_the_rest_of_its_rows()
{
	printf 'xxxxxxxxxxxxxxxx\nxxxxxxxxxxxxxxxx' >/dev/lcd
	lcdctl big --column 2 --width 5 --align right 7
	glass 'xx  <07><07><04>xxxxxxxxx' 'xx    <04>xxxxxxxxx'
}

test_comma_and_units_are_ordinary_cells()
{
	lcdctl big -- '-11,1 °C'
	glass '<06><06>   <04>   <04>   <04><df>C' '     <04>   <04>,  <04>'
	lcdctl big 1℉
	glass '  <04><df>F' '  <04>'
	lcdctl big --align right --width 5 1%
	glass '   <04>' '   <04>%'
	refuses "needs 17 columns and has 16: '1111' would fit" lcdctl big 1111°C
	refuses "'%' has no big form" lcdctl big 1%1
}

test_refusals_say_why_and_change_nothing()
{
	lcdctl print kept
	refuses "needs 19 columns and has 16: '1234' would fit" lcdctl big 12345
	refuses "'°' has no big form" lcdctl big 21°
	printf '1\n2' | refuses lines lcdctl big
	refuses '2 or 4' lcdctl big --lines 3 1
	refuses '4 rows do not fit' lcdctl big --lines 4 1
	glass kept
	contains free "$(lcdctl glyph 7)"
}

test_slots_are_reused_and_never_taken_from_others()
{
	for slot in 0 3 5 7; do
		lcdctl glyph $slot 0102030405060708
	done
	refuses 'need 5 free glyph slots, and there are 4' lcdctl big 8
	lcdctl glyph --free 3
	lcdctl big 8
	lcdctl big -w 4 5
	printf '\0\5\7' | lcdctl print -c 4 -e UTF-8
	big '#== ???' '__#'
}

check_all on_a_16x2
finish
