// SPDX-License-Identifier: GPL-2.0
/*
 * From the bytes that people save to UTF-8
 *
 * A byte-order mark settles the encoding; otherwise --encoding does; otherwise
 * it must be UTF-8. Nothing is guessed.
 */

#include <errno.h>
#include <string.h>

#include "encoding.h"
#include "lcdctl.h"

#define ICONV_FAILED	((iconv_t)-1)

/* The most UTF-8 for a byte of input: TSCII has four letters in one byte. */
#define MAX_GROWTH	12

/* The upper byte of the Cyrillic letters in UTF-16 */
#define CYRILLIC_PAGE	0x04

/*
 * A static glibc has no converters but those built in, so each mark also names
 * the nearest of these. UTF-32LE must come before UTF-16LE, which starts it.
 */
static const struct mark {
	struct text bytes;
	const char *encoding;
	const char *built_in;
} marks[] = {
	{ { "\xef\xbb\xbf", 3 }, "UTF-8", "UTF-8" },
	{ { "\xff\xfe\0\0", 4 }, "UTF-32LE", "UCS-4LE" },
	{ { "\0\0\xfe\xff", 4 }, "UTF-32BE", "UCS-4BE" },
	{ { "\xff\xfe", 2 }, "UTF-16LE", "UCS-2LE" },
	{ { "\xfe\xff", 2 }, "UTF-16BE", "UCS-2BE" },
};

static const struct mark *take_mark(struct text *bytes)
{
	const struct mark *mark;

	for (mark = marks; mark < marks + ARRAY_SIZE(marks); mark++) {
		if (bytes->len >= mark->bytes.len &&
		    !memcmp(bytes->start, mark->bytes.start, mark->bytes.len)) {
			text_skip(bytes, mark->bytes.len);
			return mark;
		}
	}

	return NULL;
}

static bool every_other_byte_is(struct text bytes, size_t first, char value)
{
	size_t i;

	for (i = first; i < bytes.len; i += 2)
		if (bytes.start[i] != value)
			return false;

	return true;
}

/* Such text can be valid UTF-8 too: letters with custom glyphs between them. */
static bool may_be_utf16(struct text bytes)
{
	if (memchr(bytes.start, 0, bytes.len))
		return true;

	return bytes.len >= 4 && bytes.len % 2 == 0 &&
	       every_other_byte_is(bytes, 0, CYRILLIC_PAGE) !=
	       every_other_byte_is(bytes, 1, CYRILLIC_PAGE);
}

static iconv_t open_converter(const char *encoding, const struct mark *mark)
{
	iconv_t converter = iconv_open("UTF-8", encoding);

	if (converter == ICONV_FAILED && mark)
		converter = iconv_open("UTF-8", mark->built_in);
	if (converter != ICONV_FAILED)
		return converter;

	if (iconv_open("UTF-8", "ISO-8859-1") == ICONV_FAILED)
		errx(EXIT_FAILURE,
		     "cannot convert from %s: the C library's iconv (gconv) modules are not installed",
		     encoding);

	errx(EXIT_USAGE, "unknown encoding '%s'; iconv -l lists the known ones", encoding);
}

/* The number of the line that follows @before */
static unsigned int line_after(struct text before)
{
	unsigned int number = 1;
	struct text line;

	while (text_take_line(&before, &line))
		if (line.start + line.len != before.start)
			number++;

	return number;
}

/* Whether more bytes could still make a byte-order mark of these */
bool encoding_is_undecided(struct text bytes)
{
	const struct mark *mark;

	for (mark = marks; mark < marks + ARRAY_SIZE(marks); mark++)
		if (bytes.len < mark->bytes.len &&
		    !memcmp(bytes.start, mark->bytes.start, bytes.len))
			return true;

	return false;
}

/* Settle the encoding by the first @bytes from @name. @encoding may be NULL. */
struct decoder decoder_open(const char *name, struct text *bytes, const char *encoding)
{
	const struct mark *mark = take_mark(bytes);

	if (mark)
		encoding = mark->encoding;

	if (!encoding && may_be_utf16(*bytes))
		errx(EXIT_FAILURE,
		     "%s: the encoding is ambiguous: it may be UTF-16 with no byte-order mark.\n"
		     "Name it: --encoding UTF-16LE or UTF-16BE, or UTF-8 if it holds custom glyphs.",
		     name);

	return (struct decoder){
		.name = name,
		.encoding = encoding,
		.converter = open_converter(encoding ?: "UTF-8", mark),
	};
}

/*
 * Convert as much of @bytes as is valid and whole, and leave the rest there. With
 * @last, no more will follow. The caller frees the result.
 */
struct text decoder_convert(struct decoder *decoder, struct text *bytes, bool last)
{
	size_t room = (bytes->len + 1) * MAX_GROWTH;
	char *in = (char *)bytes->start;
	char *start, *out;

	start = malloc(room);
	if (!start)
		err(EXIT_FAILURE, NULL);

	out = start;
	decoder->stuck = iconv(decoder->converter, &in, &bytes->len, &out, &room) == (size_t)-1 &&
			 (errno == EILSEQ || last);
	/* Some converters hold a letter back in case an accent follows. */
	if (last)
		iconv(decoder->converter, NULL, NULL, &out, &room);
	bytes->start = in;

	return (struct text){ start, out - start };
}

/* Step over the code unit at which @decoder is stuck: what a zero takes, in any encoding. */
void decoder_skip(struct decoder *decoder, struct text *bytes)
{
	char zeros[4] = {}, zero, *in = zeros, *out = &zero;
	size_t left = sizeof(zeros), room = sizeof(zero), unit;

	iconv(decoder->converter, &in, &left, &out, &room);
	unit = sizeof(zeros) - left ?: 1;
	text_skip(bytes, unit < bytes->len ? unit : bytes->len);
}

void decoder_complain(const struct decoder *decoder, unsigned long line, unsigned char byte)
{
	if (decoder->encoding)
		warnx("%s: line %lu is not valid %s, at byte 0x%02x", decoder->name, line,
		      decoder->encoding, byte);
	else
		warnx("%s: the encoding is ambiguous: byte 0x%02x in line %lu is not UTF-8.\n"
		      "Name it: for example --encoding CP1252, CP1251 or SHIFT_JIS.",
		      decoder->name, byte, line);
}

/* Exit, since @decoder is stuck at the start of @bytes, after giving @text. */
void __noreturn decoder_refuse(const struct decoder *decoder, struct text text, struct text bytes)
{
	decoder_complain(decoder, line_after(text), *bytes.start);
	exit(EXIT_FAILURE);
}

/*
 * Decode all the @bytes that came from @name. @encoding may be NULL. With @lenient,
 * bytes in an encoding that nobody has named are returned as they are.
 */
struct text encoding_decode(const char *name, struct text bytes, const char *encoding,
			    bool lenient)
{
	struct decoder decoder = decoder_open(name, &bytes, encoding);
	struct text rest = bytes, text = decoder_convert(&decoder, &rest, true);

	if (decoder.stuck) {
		if (!lenient || decoder.encoding)
			decoder_refuse(&decoder, text, rest);
		free((char *)text.start);
		text = bytes;
	}

	iconv_close(decoder.converter);

	return text;
}
