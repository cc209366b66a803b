# SPDX-License-Identifier: GPL-2.0
#
# Reads and checks the character data, for a second script to print from:
#
#	LC_ALL=C awk -f read.awk -f tables.awk *.txt
#
# The files are UTF-8, and may come in any order. A line that starts with a
# lone # is a comment. A character is written as itself or as U+XXXX; a PAIR is
# two characters with nothing between them.
#
#	rom NAME		the lines below describe this ROM
#	row X0 CHAR...		its 16 codes from X0, with -- for none
#	also XX CHAR...		other characters that its code XX will do for
#	low			its letters stand on the last of the eight rows
#	alike CHAR...		these look the same
#	plain CHAR CHAR...	the first is the plain form of the others
#	narrow PAIR...		likewise, a pair at a time
#	split CHAR PAIR...	the second of a pair takes two cells: the first
#				of the pair, then CHAR
#	accent MARK PAIR...	the first of a pair and MARK make the second
#	invisible RANGE...	U+XXXX or U+XXXX-XXXX: these take no cell
#	char CHAR...		glyphs side by side in the eight lines below,
#				with # for a dot and . for none
#	else CHAR...		between char and the dots: what stands in for
#				each glyph when no slot is free; by default ?
#	sound CHAR...		in place of else: stand-ins from another
#				alphabet, which are the last resort
#	like PAIR...		the first of a pair is a better stand-in for
#				the second
#	case PAIR...		a capital and its small letter, each the best
#				stand-in for the other

BEGIN {
	ROM_COUNT = split("a00 a02 european cyrillic st7032", rom_name, " ")
	GLYPH_ROWS = 8
	UCS_MAX = hex("10FFFF")
	SHOWN_MAX = hex("1FFFF")	# struct lcd_char has 17 bits for it
	QUESTION_MARK = hex("3F")

	if (length("\303\251") != 2)
		fail_at("read.awk", "run with LC_ALL=C, so that awk reads bytes")
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
}

function fail_at(place, cause)
{
	print place ": " cause | "cat >&2"
	failed = 1
	exit 1
}

function here()
{
	return FILENAME ":" FNR
}

function fail(cause)
{
	fail_at(here(), cause)
}

function name(ucs)
{
	return sprintf("U+%04X", ucs)
}

function hex(digits,	i, value)
{
	if (digits !~ /^[0-9A-F]+$/)
		fail("'" digits "' is not an upper-case hexadecimal number")
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("123456789ABCDEF", substr(digits, i, 1))
	return value
}

# Decodes UTF-8 into out[1...] and returns the number of characters
function decode(text, out,	at, count, byte, more, least, ucs)
{
	for (at = 1; at <= length(text); out[++count] = ucs) {
		ucs = byte_value[substr(text, at++, 1)]
		if (ucs < 128)
			continue
		if (ucs < 192)
			fail("not UTF-8")
		more = ucs < 224 ? 1 : ucs < 240 ? 2 : 3
		least = more == 1 ? 128 : more == 2 ? 2048 : 65536
		ucs -= 256 - 2 ^ (7 - more)
		while (more--) {
			byte = byte_value[substr(text, at++, 1)]
			if (byte < 128 || byte >= 192)
				fail("not UTF-8")
			ucs = ucs * 64 + byte - 128
		}
		if (ucs < least)
			fail("not UTF-8")
	}
	return count
}

function mention(ucs)
{
	if (ucs > SHOWN_MAX)
		fail(name(ucs) " is beyond " name(SHOWN_MAX))
	if (!(ucs in first_seen))
		first_seen[ucs] = here()
	return ucs
}

function character(word,	chars)
{
	if (word ~ /^U\+./)
		return mention(hex(substr(word, 3)))
	if (decode(word, chars) != 1)
		fail("'" word "' is not one character")
	return mention(chars[1])
}

function read_pair(word, pair)
{
	if (decode(word, pair) != 2)
		fail("'" word "' is not a pair of characters")
	mention(pair[1])
	mention(pair[2])
}

function need_fields(count)
{
	if (NF < count)
		fail("too few words after '" $1 "'")
}

function rom_code(word)
{
	if (!rom)
		fail("'" $1 "' comes before any 'rom' line")
	if (length(word) != 2 || hex(word) < 16)
		fail("'" word "' is not a ROM code from 10 to FF")
	return hex(word)
}

# Where a ROM has a character twice, the first code counts
function add_to_rom(code, ucs)
{
	if (!((rom, ucs) in code_of))
		code_of[rom, ucs] = code
}

function set_plain(ucs, simpler)
{
	if (ucs in plain)
		fail(name(ucs) " already has a plain form, at " plain_at[ucs])
	plain[ucs] = simpler
	plain_at[ucs] = here()
}

function read_rom(	i)
{
	for (i = 1; i <= ROM_COUNT; i++)
		if (NF == 2 && $2 == rom_name[i])
			return i
	fail("'" $2 "' is not the name of a ROM")
}

function read_row(	first, i)
{
	first = rom_code($2)
	if (first % 16)
		fail("a row starts at a multiple of 10, not at " $2)
	if (NF != 18)
		fail("a row has 16 codes, not " (NF - 2))
	if ((rom, first) in has_row)
		fail("row " $2 " is given twice")
	has_row[rom, first] = 1
	for (i = 0; i < 16; i++) {
		if ($(i + 3) == "--")
			continue
		rom_char[rom, first + i] = character($(i + 3))
		add_to_rom(first + i, rom_char[rom, first + i])
	}
}

function read_also(	code, i)
{
	need_fields(3)
	code = rom_code($2)
	for (i = 3; i <= NF; i++)
		add_to_rom(code, character($i))
}

function read_alike(	i, ucs)
{
	need_fields(3)
	group_size[++groups] = NF - 1
	for (i = 2; i <= NF; i++) {
		ucs = character($i)
		if (ucs in group_of)
			fail(name(ucs) " is already in an 'alike' line")
		group_of[ucs] = groups
		member[groups, i - 1] = ucs
	}
}

function read_plain(	i)
{
	need_fields(3)
	for (i = 3; i <= NF; i++)
		set_plain(character($i), character($2))
}

function read_narrow(	i, pair)
{
	need_fields(2)
	for (i = 2; i <= NF; i++) {
		read_pair($i, pair)
		set_plain(pair[2], pair[1])
	}
}

function read_split(	i, pair)
{
	need_fields(3)
	for (i = 3; i <= NF; i++) {
		read_pair($i, pair)
		set_plain(pair[2], pair[1])
		tail[pair[2]] = character($2)
	}
}

function read_accent(	i, mark, pair)
{
	need_fields(3)
	mark = character($2)
	if (mark < hex("300") || mark > hex("36F"))
		fail(name(mark) " is not a mark from U+0300 to U+036F")
	for (i = 3; i <= NF; i++) {
		read_pair($i, pair)
		if ((pair[1], mark) in composed)
			fail("'" $i "' repeats an earlier composition")
		composed[pair[1], mark] = pair[2]
		if (!(pair[2] in base))
			base[pair[2]] = pair[1]
	}
}

function read_invisible(	i, ends, count, first, last)
{
	need_fields(2)
	for (i = 2; i <= NF; i++) {
		if ($i !~ /^U\+[^-]+(-[^-]+)?$/)
			fail("'" $i "' is not U+XXXX or U+XXXX-XXXX")
		count = split(substr($i, 3), ends, "-")
		first = hex(ends[1])
		last = hex(ends[count])
		if (last > UCS_MAX)
			fail(name(last) " is beyond " name(UCS_MAX))
		if (first > last || first <= range_last[ranges + 0])
			fail("'" $i "' is not in rising order")
		range_first[++ranges] = first
		range_last[ranges] = last
	}
}

# A sheet is a 'char' line and the glyphs under it
function read_char(	i, ucs)
{
	need_fields(2)
	sheet_size = NF - 1
	sheet_at = here()
	rows_due = GLYPH_ROWS
	for (i = 1; i <= sheet_size; i++) {
		sheet[i] = ucs = character($(i + 1))
		if (ucs in dots)
			fail(name(ucs) " is already drawn, at " drawn_at[ucs])
		dots[ucs] = ""
		drawn_at[ucs] = sheet_at
	}
}

function read_else(	i)
{
	if (rows_due != GLYPH_ROWS)
		fail("'" $1 "' belongs right after a 'char' line")
	if (NF - 1 != sheet_size)
		fail((NF - 1) " stand-ins for " sheet_size " glyphs")
	for (i = 1; i <= sheet_size; i++) {
		stand_in[sheet[i]] = character($(i + 1))
		by_sound[sheet[i]] = $1 == "sound"
	}
}

function read_like(	i, pair)
{
	need_fields(2)
	for (i = 2; i <= NF; i++) {
		read_pair($i, pair)
		like[pair[2]] = pair[1]
	}
}

# Where a capital has two small letters, the first counts
function read_case(	i, pair)
{
	need_fields(2)
	for (i = 2; i <= NF; i++) {
		read_pair($i, pair)
		if (!(pair[1] in small))
			other_case[pair[1]] = small[pair[1]] = pair[2]
		other_case[pair[2]] = pair[1]
	}
}

function read_low()
{
	if (!rom)
		fail("'low' comes before any 'rom' line")
	low_roms += 2 ^ (rom - 1)
}

function row_value(art,	i, value)
{
	if (art !~ /^[.#][.#][.#][.#][.#]$/)
		fail("'" art "' is not five dots, each # or .")
	for (i = 1; i <= 5; i++)
		value = value * 2 + (substr(art, i, 1) == "#")
	return value
}

function read_dots(	i, ucs)
{
	if (!rows_due--)
		fail("dots outside the " GLYPH_ROWS " lines after a 'char' line")
	if (NF != sheet_size)
		fail("dots for " NF " glyphs under " sheet_size " characters")
	for (i = 1; i <= NF; i++) {
		ucs = sheet[i]
		dots[ucs] = dots[ucs] sprintf("0x%02x%s", row_value($i), rows_due ? ", " : "")
		if (rows_due)
			continue
		if (dots[ucs] in drawing_of)
			fail_at(sheet_at, name(ucs) " has the same dots as " \
				name(drawing_of[dots[ucs]]) ": redraw it, or list them as alike")
		drawing_of[dots[ucs]] = ucs
	}
}

function end_sheet()
{
	if (rows_due)
		fail_at(sheet_at, "glyphs have " GLYPH_ROWS " rows, not " (GLYPH_ROWS - rows_due))
}

# Editors may add a byte-order mark and carriage returns
FNR == 1		{ end_sheet(); rom = 0; sub(/^\357\273\277/, "") }
			{ sub(/\r$/, "") }

!NF || $1 == "#"	{ next }
$1 == "else"		{ read_else(); next }
$1 == "sound"		{ read_else(); next }
$1 ~ /^[.#]/		{ read_dots(); next }
			{ end_sheet() }
$1 == "rom"		{ rom = read_rom(); next }
$1 == "row"		{ read_row(); next }
$1 == "also"		{ read_also(); next }
$1 == "low"		{ read_low(); next }
$1 == "like"		{ read_like(); next }
$1 == "case"		{ read_case(); next }
$1 == "alike"		{ read_alike(); next }
$1 == "plain"		{ read_plain(); next }
$1 == "narrow"		{ read_narrow(); next }
$1 == "split"		{ read_split(); next }
$1 == "accent"		{ read_accent(); next }
$1 == "invisible"	{ read_invisible(); next }
$1 == "char"		{ read_char(); next }
			{ fail("unknown keyword '" $1 "'") }

# The character whose glyph @ucs shows, or 0
function drawn_as(ucs,	group, i)
{
	if (ucs in dots)
		return ucs
	if (!(ucs in group_of))
		return 0
	group = group_of[ucs]
	for (i = 1; i <= group_size[group]; i++)
		if (member[group, i] in dots)
			return member[group, i]
	return 0
}

# Whether the glyph of @ucs goes down a row on a low ROM. Blocks and box lines
# must meet their neighbours, and so stay.
function sinks(ucs)
{
	return dots[ucs] ~ /0x00$/ && (ucs < hex("2500") || ucs > hex("259F"))
}

END {
	if (failed)
		exit 1
	end_sheet()
	for (rom = 1; rom <= ROM_COUNT; rom++)
		for (i = 16; i < 256; i += 16)
			if (!((rom, i) in has_row))
				fail_at("rom-" rom_name[rom] ".txt", sprintf("row %02X is missing", i))
}
