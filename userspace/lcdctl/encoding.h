/* SPDX-License-Identifier: GPL-2.0 */
/* From the bytes that people save to UTF-8 */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include <iconv.h>

#include "common/util.h"
#include "text.h"

/**
 * struct decoder - a conversion that is under way
 * @name: where the bytes come from, for messages
 * @encoding: what they are in, or NULL if nothing has said so
 * @converter: iconv's state
 * @stuck: the last conversion stopped at bytes that are not valid
 */
struct decoder {
	const char *name;
	const char *encoding;
	iconv_t converter;
	bool stuck;
};

struct text encoding_decode(const char *name, struct text bytes, const char *encoding,
			    bool lenient);

/* The same, a piece at a time */
bool encoding_is_undecided(struct text bytes);
struct decoder decoder_open(const char *name, struct text *bytes, const char *encoding);
struct text decoder_convert(struct decoder *decoder, struct text *bytes, bool last);
void decoder_skip(struct decoder *decoder, struct text *bytes);
void decoder_complain(const struct decoder *decoder, unsigned long line, unsigned char byte);
void __noreturn decoder_refuse(const struct decoder *decoder, struct text text, struct text bytes);

#endif /* LCDCTL_ENCODING_H */
