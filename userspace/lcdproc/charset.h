/* SPDX-License-Identifier: GPL-2.0 */
/* What the bytes of a client's text stand for */
#ifndef LCDPROC_CHARSET_H
#define LCDPROC_CHARSET_H

#include <limits.h>
#include <uchar.h>

#define DEFAULT_CHARSET	"latin1"

struct charset {
	char16_t of_byte[UCHAR_MAX + 1];
};

int charset_load(struct charset *charset, const char *name);

#endif /* LCDPROC_CHARSET_H */
