# SPDX-License-Identifier: GPL-2.0
#
# Prints what read.awk has read as the tables of charset.c. Every chain of
# look-alikes, plain forms and stand-ins is followed here, so that the driver
# finds the answer in one look-up.

BEGIN {
	ASCII_END = 128
	GLYPHS_MAX = 1023	# struct lcd_showing has 10 bits for the number
	CHAIN_MAX = 16		# far longer than any chain that ends
	NEED_LOW = 1		# as in enum lcd_need
	NEED_FAIR = 2
	NEED_HIGH = 3
}

# The code that ROM @rom has for @ucs or a look-alike, or 0
function code_in(rom, ucs,	group, i)
{
	if ((rom, ucs) in code_of)
		return code_of[rom, ucs]
	if (!(ucs in group_of))
		return 0
	group = group_of[ucs]
	for (i = 1; i <= group_size[group]; i++)
		if ((rom, member[group, i]) in code_of)
			return code_of[rom, member[group, i]]
	return 0
}

# Returns what stands in for the glyph of @drawn, and raises @need to match
function step_down(rom, drawn)
{
	if (drawn in other_case && code_in(rom, other_case[drawn]))
		return other_case[drawn]
	if (need < NEED_FAIR)
		need = NEED_FAIR
	if (drawn in like)
		return like[drawn]
	if (by_sound[drawn])
		need = NEED_HIGH
	return drawn in stand_in ? stand_in[drawn] : QUESTION_MARK
}

# Returns the ROM code for @ucs. Leaves in @shown the character whose glyph is
# preferred to that code, or 0, and in @need by how much.
function resolve(rom, ucs,	start, steps, drawn)
{
	shown = 0
	need = NEED_LOW
	for (start = ucs; !code_in(rom, ucs); ) {
		if (++steps > CHAIN_MAX)
			fail_at(first_seen[start], "the fallbacks of " name(start) " go round in a circle")
		drawn = drawn_as(ucs)
		if (ucs in plain) {
			if (drawn)
				fail_at(plain_at[ucs], name(ucs) " has both a plain form and a glyph")
			ucs = plain[ucs]
		} else if (drawn) {
			if (!shown)
				shown = drawn
			ucs = step_down(rom, drawn)
		} else {
			ucs = ucs in base ? base[ucs] : QUESTION_MARK
		}
	}
	if (ucs == QUESTION_MARK)
		need = NEED_HIGH
	return code_in(rom, ucs)
}

# The character whose glyph, if it has a slot, will do for that of @drawn; or 0
function kin_of(drawn,	ucs)
{
	if (drawn in small)
		ucs = small[drawn]
	else if (drawn in like)
		ucs = like[drawn]
	else if (drawn in stand_in)
		ucs = stand_in[drawn]
	ucs = drawn_as(ucs + 0)
	return ucs < ASCII_END ? 0 : ucs
}

# Glyphs are numbered from 1 as they are needed, which leaves out plain ASCII
function glyph_number(ucs)
{
	if (!(ucs in number_of)) {
		if (glyphs == GLYPHS_MAX)
			fail_at(drawn_at[ucs], "more than " GLYPHS_MAX " glyphs")
		numbered[number_of[ucs] = ++glyphs] = ucs
	}
	return number_of[ucs]
}

# The members of a struct lcd_showing that follow the character itself
function shapes(ucs,	rom, codes, drawn_on, glyph)
{
	for (rom = 1; rom <= ROM_COUNT; rom++) {
		codes = codes sprintf(" 0x%02x,", is_control(ucs) ? ucs : resolve(rom, ucs))
		if (is_control(ucs) || !shown)
			continue
		if (drawn_on && glyph != glyph_number(shown))
			fail_at(first_seen[ucs], name(ucs) " needs different glyphs on different ROMs")
		glyph = glyph_number(shown)
		drawn_on += 2 ^ (rom - 1)
	}
	return sprintf("0x%x, %3d, {%s }", drawn_on, glyph, codes)
}

function is_control(ucs)
{
	return ucs < 32 || ucs == ASCII_END - 1
}

# awk cannot sort, but it can count through every character
function list_characters(	ucs)
{
	for (ucs = 0; ucs <= SHOWN_MAX; ucs++)
		if (ucs < ASCII_END || ucs in first_seen)
			sorted[++characters] = ucs
}

function print_chars(	i, ucs, unknown)
{
	unknown = shapes(QUESTION_MARK)
	print "static const struct lcd_showing lcd_chars[] = {"
	for (i = 1; i <= characters; i++) {
		ucs = sorted[i]
		shapes_of[ucs] = shapes(ucs)
		if (ucs < ASCII_END || shapes_of[ucs] != unknown)
			printf "\t{ 0x%05x, %s },\n", ucs, shapes_of[ucs]
	}
	print "};\n"
}

# The members of a struct lcd_drawing that follow its rows
function traits(drawn,	rom, needs, kin, steps)
{
	for (kin = drawn; kin; kin = kin_of(kin))
		if (++steps > CHAIN_MAX)
			fail_at(drawn_at[drawn], "the stand-ins of " name(drawn) " go round in a circle")
	for (rom = 1; rom <= ROM_COUNT; rom++) {
		resolve(rom, drawn)
		needs += need * 4 ^ (rom - 1)
	}
	kin = kin_of(drawn)
	return sprintf("%3d, 0x%03x, 0x%x", kin in number_of ? number_of[kin] : 0, needs,
		       sinks(drawn) ? low_roms : 0)
}

function print_glyphs(	i)
{
	print "static const struct lcd_drawing lcd_glyphs[] = {\n\t{ },"
	for (i = 1; i <= glyphs; i++)
		printf "\t{ { %s }, %s },\t/* %s */\n", dots[numbered[i]], traits(numbered[i]),
			name(numbered[i])
	print "};\n"
}

function print_pair(first, second, value)
{
	if (first > 65535 || second > 65535 || value > 65535)
		fail_at(first_seen[first], "accents and splits end at U+FFFF")
	printf "\t{ 0x%04x, 0x%04x, 0x%04x },\n", first, second, value
}

# A composition that shows as its base letter anyway needs no entry
function print_accents(	i, ucs, mark, first_mark, last_mark)
{
	first_mark = hex("300")
	last_mark = hex("36F")
	print "static const struct lcd_pair lcd_accents[] = {"
	for (i = 1; i <= characters; i++) {
		ucs = sorted[i]
		for (mark = first_mark; mark <= last_mark; mark++)
			if ((ucs, mark) in composed && shapes_of[composed[ucs, mark]] != shapes_of[ucs])
				print_pair(ucs, mark, composed[ucs, mark])
	}
	print "};\n"
}

function print_tails(	i)
{
	print "static const struct lcd_pair lcd_tails[] = {"
	for (i = 1; i <= characters; i++)
		if (sorted[i] in tail)
			print_pair(sorted[i], 0, tail[sorted[i]])
	print "};\n"
}

function print_invisible(	i)
{
	print "static const struct lcd_range lcd_invisible[] = {"
	for (i = 1; i <= ranges; i++)
		printf "\t{ 0x%05x, 0x%05x },\n", range_first[i], range_last[i]
	print "};\n"
}

function print_roms(	rom, code)
{
	print "static const u32 lcd_rom_chars[LCD_ROM_COUNT][256] = {"
	for (rom = 1; rom <= ROM_COUNT; rom++) {
		printf "\t[LCD_ROM_%s] = {", toupper(rom_name[rom])
		for (code = 0; code < 256; code++)
			printf "%s0x%05x,", code % 8 ? " " : "\n\t\t", rom_char[rom, code]
		print "\n\t},"
	}
	print "};"
}

END {
	print "/* Generated from the data in driver/charset/. Do not edit. */\n"
	list_characters()
	print_chars()
	print_glyphs()
	print_accents()
	print_tails()
	print_invisible()
	print_roms()
}
