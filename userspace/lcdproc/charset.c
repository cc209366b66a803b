// SPDX-License-Identifier: GPL-2.0
/*
 * What the bytes of a client's text stand for. LCDd counts a cell for every
 * byte, so each must become one character that takes one cell.
 */

#include <errno.h>
#include <iconv.h>
#include <stdbool.h>
#include <strings.h>
#include <wchar.h>

#include "charset.h"

#define SOFT_HYPHEN	0xad
#define ROM_CODES	0xf000
#define FIRST_ROM_CODE	0x10

static bool is_control(wchar_t c)
{
	return c < ' ' || (c >= 0x7f && c < 0xa0);
}

static char16_t visible(wchar_t c)
{
	if (c == SOFT_HYPHEN)
		return '-';

	return is_control(c) || c == u'\u00a0' ? ' ' : c;
}

static int load_code_page(struct charset *charset, const char *name)
{
	iconv_t converter = iconv_open("WCHAR_T", name);
	unsigned int byte;

	if (converter == (iconv_t)-1)
		return -1;

	for (byte = 0; byte <= UCHAR_MAX; byte++) {
		wchar_t c = '?';
		size_t in_left = 1, out_left = sizeof(c);
		char text = byte, *in = &text, *out = (char *)&c;

		/* The byte begins a longer character. */
		if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 &&
		    errno == EINVAL)
			break;

		/* Some converters hold a letter back, in case an accent follows. */
		iconv(converter, NULL, NULL, &out, &out_left);
		charset->of_byte[byte] = visible(c);
	}
	iconv_close(converter);

	return byte > UCHAR_MAX ? 0 : -1;
}

/* Clients that were written for LCDproc's hd44780 driver count on these. */
static void add_arrows(struct charset *charset)
{
	charset->of_byte[0x1a] = u'→';
	charset->of_byte[0x1b] = u'←';
	charset->of_byte[0x7f] = u'←';
}

/**
 * charset_load() - fill in a table of characters
 * @charset: the table
 * @name: "latin1", "hd44780", "rom", or iconv's name for a code page
 *
 * Return: 0, or -1 if there is no such charset with a byte for each character.
 */
int charset_load(struct charset *charset, const char *name)
{
	bool hd44780 = !strcasecmp(name, "hd44780");
	bool rom = !strcasecmp(name, "rom");
	unsigned int byte;

	for (byte = 0; byte <= UCHAR_MAX; byte++) {
		bool as_code = byte >= FIRST_ROM_CODE && (rom || (hd44780 && is_control(byte)));

		charset->of_byte[byte] = as_code && byte != ' ' ? ROM_CODES + byte : visible(byte);
	}

	if (rom || !strcasecmp(name, DEFAULT_CHARSET))
		return 0;

	if (hd44780) {
		charset->of_byte['~'] = u'→';
		charset->of_byte[0xff] = u'█';
	} else if (!*name || load_code_page(charset, name)) {
		return -1;
	}
	add_arrows(charset);

	return 0;
}
