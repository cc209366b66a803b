#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: glyph_test.sh READ_GLYPH
#
# The forms in which people have glyphs. lcdctl_test.sh follows some to the glass.

# shellcheck source=tests/rig/ktap.sh
. "$(dirname "$0")/../rig/ktap.sh"

READER=$1
# Input lasts until exit.
export ASAN_OPTIONS=detect_leaks=0

HEART=000a1f1f0e040000
BOX=1f11111111111f00
ZERO=0e11111111110e00

ART='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'
HEX=(0x00 0x0A 0x1F 0x1F 0x0E 0x04 0x00 0x00)
BITS=(00000 01010 11111 11111 01110 00100 00000 00000)
DECIMAL='0, 10, 31, 31, 14, 4, 0, 0'
SMILEY='0, 17, 0, 0, 17, 14, 0, 0'

# read_glyph TEXT [OPTION]...: with the escapes of printf %b. Messages come before the rows.
read_glyph()
{
	printf %b "$1" | "$READER" "${@:2}" 2>&1
}

# reads ROWS TEXT [OPTION]...: and says nothing
reads()
{
	same "$1" "$(read_glyph "${@:2}")" || { printf 'from:\n%b\n' "$2"; false; }
}

# heart TEXT...
heart()
{
	local text

	for text; do
		reads $HEART "$text"
	done
}

# warns MESSAGE ROWS TEXT
warns()
{
	local output

	output=$(read_glyph "$3")
	contains "$1" "$output"
	same "$2" "${output##*$'\n'}"
}

# each FORMAT WORD...
each()
{
	local word

	for word in "${@:2}"; do
		printf %s "${1//@/$word}"
	done
}

test_text_art()
{
	heart "$ART" "${ART//\\n/\\r\\n}" "${ART//\\n/ }" "${ART//\\n/ \\n}" "${ART//\\n/\\n\\t}" \
	      "\n\n$ART\n" "${ART//\\n/\\n\\n}" "${ART//#/█}" "${ART//#/*}" "${ART//./-}" \
	      "${ART%.....\\n}" "\n${ART%.....\\n}\n" "$(each '@\n' "${BITS[@]}")" "heart:\n$ART" \
	      "\`\`\`text\n$ART\`\`\`\n" "heart = \"\"\"\n$ART\"\"\"" "{ $ART }"
}

test_text_art_with_spaces_for_dark_dots()
{
	heart "${ART//./ }" '\n # #\n#####\n#####\n ###\n  #\n\n\n' \
	      "$(each '|@|\n' '     ' ' # # ' '#####' '#####' ' ### ' '  #  ' '     ')"
	reads $BOX '#####\n#   #\n#   #\n#   #\n#   #\n#   #\n#####\n'
	reads $BOX "$(each '    @  \n' '#####' '#   #'{,,,,} '#####')"
	reads $BOX "// a box\n$(each '@ // row\n' '#####' '#   #'{,,,,} '#####')"
	reads $BOX "# a box\n$(each '@  # a row\n' '#####' '#   #'{,,,,} '#####')"
	reads 1f00111111111f00 "$(each '@ // row\n' '#####' '     ' '#   #'{,,,} '#####')"
	reads 1f0011041b111f00 '0x1f\n     \n#   #\n  #  \n1b\nB10001\n#####'
	reads 1f10101e10101000 '#####\n#\n#\n####\n#\n#\n#\n'
	reads 001f1f1f1f1f1f1f "     \n$(each '@\n' '#####'{,,,,,,})"
	same $BOX "$("$READER" '#####' '#   #'{,,,,} '#####')"
}

test_a_word_for_each_dot()
{
	local spaced

	spaced=$(printf %b "$ART" | sed 's/./& /g')
	heart "$spaced" "$(tr '.#' 01 <<<"$spaced")" "$(tr '.# ' 01, <<<"$spaced")" \
	      "heart = [$(tr '.# ' 01, <<<"$spaced" | sed 's/\(.*\),/[\1],/')]"
}

test_hex()
{
	heart $HEART 0x$HEART "${HEART%00}" '00 0a 1f 1f 0e 04 00 00' ' 00:0A:1F:1F:0E:04:00:00\n' \
	      '0 a 1f 1f e 4 0 0' '0x0,0xa,0x1f,0x1f,0xe,0x4,0x0' "$(each '$@, ' 00 0A 1F 1F 0E 04 00 00)" \
	      "$(each '@;' "${HEX[@]}")" "$(each '"@",' "${HEX[@]}")" "\"$HEART\""
	reads 0b0b0b0b0b0b0b0b '0b 0b 0b 0b 0b 0b 0b 0b'
}

test_numbers_with_blanks_around_them_are_not_art()
{
	heart "$(each '@ \n' "${HEX[@]}")" "$(each ' @\n' "${HEX[@]}")" "$(each '@   \n' 00 0a 1f 1f 0e 04 00)"
	reads 0010110100101101 "$(each '0x@ \n' 00 10 11 01 00 10 11 01)"
	reads 000a0b01000a0b01 "$(printf '%5s\\n' 0 10 11 1 0 10 11 1)"
}

test_binary()
{
	heart "$(each '0b@ ' "${BITS[@]}")" "$(each 'B@,\n' "${BITS[@]}")" "$(each '000@\n' "${BITS[@]}")" \
	      "$(each '%@,' "${BITS[@]}")" "[$(each '0b000_@, ' "${BITS[@]}")]" \
	      "{$(each '0b000@u, ' "${BITS[@]}")}"
}

test_decimal()
{
	heart 0,10,31,31,14,4,0,0 "$DECIMAL" "${DECIMAL//, /\\n}" "${DECIMAL//, /\\t}" "{$DECIMAL}" \
	      '00 10 31 31 14 04 00 00' '{00,10,31,31,14,04,00,00}' '{0, 10, 31, 31, 14,\n4, 0, 0}'
	reads $ZERO '{14,17,17,17,17,17,14}'
	reads 0008090000000000 '{00,08,09,00,00,00,00,00}'
}

test_octal()
{
	heart '{000,012,037,037,016,004,000,000}' "[$(each '0o@,' 0 12 37 37 16 4 0 0)]"
}

test_two_readings_get_a_warning_and_a_way_to_choose()
{
	warns '{14,17,17,17,17,17,14}' 1417171717171400 '14 17 17 17 17 17 14'
	reads $ZERO '14 17 17 17 17 17 14' --base 10
	reads 1417171717171400 '14 17 17 17 17 17 14' --base 16
	reads 0102030405060700 '01 02 03 04 05 06 07'

	warns 'read as octal' $ZERO '{016,021,021,021,021,021,016}'
	reads $ZERO '{016,021,021,021,021,021,016}' --base 8
	reads $ZERO '{014,017,017,017,017,017,014}' --base 10

	warns 'read as a picture' 0303030303030300 "$(each '   @\n' 11{,,,,,,})"
	reads 0b0b0b0b0b0b0b00 "$(each '   @\n' 11{,,,,,,})" --base 10
}

test_empty_cell_gets_a_warning()
{
	warns "line 1: an empty cell before '14'" 000a1f0e04000000 '0,10,31,,14,4,0,0'
	warns "before '14'" 000a1f0e04000000 '0;10;31;;14;4;0;0'
	warns "before '14'" 000a1f0e04000000 '{0, 10, 31, , 14, 4, 0, 0}'
	warns "before '10'" 0a1f1f0e04000000 ',10,31,31,14,4,0,0'
	heart '0,10,31,31,14,4,0,,,' "{0\n$(each ', @\n' 10 31 31 14 4 0 0)}" \
	      "$(each '"@" , ' "${BITS[@]}")"
}

test_comments_are_never_taken()
{
	heart "// was {1,2,3,4,5,6,7,8}\n$ART" "/* was\n{1,2,3,4,5,6,7,8} */\n$ART" \
	      "# was (1,2,3,4,5,6,7,8)\n$ART" "#old = [$SMILEY]\nnew = [$DECIMAL]" \
	      "{ /* 0 */ $DECIMAL /* } */ }" "${ART//\\n/ # it\'s a row\\n}" \
	      "#\n# heart\n#\n##############\n${HEX[*]}" "$(each '@ # .#.#.\n' "${HEX[@]}")" \
	      "// Gr\0374\0337e\n$ART"
}

test_python()
{
	heart "heart = ($(each '0b@, ' "${BITS[@]}"))" "heart = [$DECIMAL]" \
	      "heart = bytearray([$(each @, "${HEX[@]}")])" "heart = bytes(($DECIMAL))" \
	      "heart = (\n$(each '    0b@,  # .#.#.\n' "${BITS[@]}"))" \
	      "heart = [\n$(each '    0b@,  #.#.#.\n' "${BITS[@]}")]" \
	      "bytearray(b'\\\\x00\\\\n\\\\x1f\\\\x1f\\\\x0e\\\\x04\\\\x00\\\\x00')" \
	      "[$(each "'@', " '     ' ' # # ' '#####' '#####' ' ### ' '  #  ' '     ')]" \
	      "#!/usr/bin/python3\nlcd = CharLCD(pins_data=[33, 31, 29, 23], cols=16)
lcd.cursor_pos = (0, 1)\nlcd.create_char(0, [$DECIMAL])\nlcd.write_string('\\\\x00')"
}

test_yaml_and_json()
{
	local head='display:\n  - platform: lcd_pcf8574\n    dimensions: 16x2\n    user_characters:\n'
	local first

	first="      - position: 0\n        data:\n$(each '          - 0b@ # row\n' "${BITS[@]}")"
	heart "$head$first    lambda: |-\n      it.print(\"\\\\x08\");\n" "data: [$DECIMAL]" \
	      "{\"slot\": 1, \"defined\": true, \"rows\": [$DECIMAL]}"
	reads $HEART "$head$first      - position: 1\n        data: [$SMILEY]" --name 0
	reads 00110000110e0000 "$head$first      - position: 1\n        data: [$SMILEY]" --name 1
}

# sketch DECLARATIONS
sketch()
{
	printf %s "/* Don't { forget } the pot */\n#include <LiquidCrystal.h>\n#define COLS 16
LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\nconst int buttons[] = {6, 7};\n$1
void setup() {\n  lcd.begin(16, 2);\n  lcd.createChar(0, heart); // http://example.org
  lcd.print(\"{1,2,3,4,5,6,7,8} /*\");\n  lcd.write(byte(0));\n}\nvoid loop() {}\n"
}

test_arduino()
{
	heart "byte heart[8] = {\n$(each '  B@,\n' "${BITS[@]}")};" "uint8_t heart[8] {$DECIMAL};" \
	      "$(sketch "const byte heart[] PROGMEM =\n{$(each '@, ' "${HEX[@]}")};")" \
	      'char heart[] = "\\0\\12\\37\\37\\16\\4\\0\\0";'
}

test_one_of_several_arrays_is_named()
{
	local two

	two=$(sketch "byte smiley[8] = {$SMILEY};\nconst byte heart[] PROGMEM = {$DECIMAL};")
	refuses '--name' read_glyph "$two"
	refuses $'0  smiley (line 6)\n  1  heart (line 7)' read_glyph "$two"
	refuses "no glyph is named 'bell'" read_glyph "$two" --name bell
	refuses "no glyph is named 'bell'" read_glyph "$ART" --name bell
	reads $HEART "$two" --name heart
	reads $HEART "byte all[2][8] = {{$SMILEY},\n{$DECIMAL}};" --name 1
	reads $HEART "ICONS = {'smiley': ($SMILEY), \"heart\": ($DECIMAL)}" --name heart
	reads $HEART "smiley = [$SMILEY]\nheart: list[int] = [$DECIMAL]" --name heart
}

test_mistake_in_one_array_does_not_pick_another_in_silence()
{
	local two="byte heart[] = {$DECIMAL};\nbyte bell[] = {4, 14, 14, 14, 41, 0, 4, 0};"

	warns 'took the array in line 1' $HEART "$two"
	refuses "line 2: '41' is not a row" read_glyph "$two" --name bell
}

test_tall()
{
	reads ${HEART}01021f "{$DECIMAL, 1, 2, 31}" --tall
	refuses 'has 8 rows, and needs 11' read_glyph "$ART" --tall
}

test_mistakes_are_named()
{
	refuses "line 3: '##q##'" read_glyph "${ART/\#####/##q##}"
	refuses "line 3: '####'" read_glyph "${ART/\#####/####}"
	refuses "line 3: '######'" read_glyph "${ART/\#####/######}"
	refuses "line 3: '#'" read_glyph "${ART/\#####/#}"
	refuses "'3f' is not a row" read_glyph '00 00 3f 00 00 00 00 00'
	refuses "line 6: '0x2A'" read_glyph "$(sketch 'byte heart[] = {0, 0x2A, 1, 1, 1, 1, 1, 1};')"
	refuses 'has 3 rows' read_glyph "$(sketch 'byte heart[] = {1, 2, 3};')"
	refuses 'is not a row' read_glyph "{ ## #\n$(each '@\n' '#####'{,,,,,,})}"
	refuses 'has 9 rows' read_glyph "$ART....."
	refuses 'has 64 rows' read_glyph "{$(each "$DECIMAL," 1 2 3 4 5 6 7 8)}"
	refuses 'has 3 rows' read_glyph '#   #\n # # \n  #  \n'
	refuses 'has 7 rows' read_glyph "${ART/\#####/}"
	refuses 'has 7 rows' read_glyph "\n$(each '@\n' '#   #'{,,,,,,})"
	refuses 'has 0 rows' read_glyph '// nothing\n'
}

check_all
finish
