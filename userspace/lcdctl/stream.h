/* SPDX-License-Identifier: GPL-2.0 */
/* The lines of a pipe or a file, each as soon as it has come */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include "encoding.h"
#include "lcdctl.h"

#define STREAM_READ_BYTES	4096

/* Far more than a row shows, however colourful; see @keeps_all for a longer line. */
#define STREAM_LINE_BYTES	16384

/**
 * struct stream - input that may never end
 * @fd: the file
 * @ended: it has no more bytes
 * @keeps_all: set by the caller: an overlong line comes in parts, and is not cut
 * @damaged: some were not valid in their encoding, and stand as "?"
 * @decoder: its encoding
 * @bytes: what is in @raw and not yet decoded
 * @decoded: the allocation that @text lies in
 * @text: what is decoded and not yet taken
 * @lines_ended: for messages
 * @after_return: a CR ended the last line, and the rest of CR LF may follow
 * @skipping: the start of an overlong line has been handed out already
 * @carried: the end of @line, which is the start of its next part
 * @raw: room for a read
 * @line: room for a line
 */
struct stream {
	int fd;
	bool ended;
	bool keeps_all;
	bool damaged;
	struct decoder decoder;
	struct text bytes;
	char *decoded;
	struct text text;
	unsigned long lines_ended;
	bool after_return;
	bool skipping;
	struct text carried;
	char raw[STREAM_READ_BYTES];
	char line[STREAM_LINE_BYTES];
};

void stream_open(struct stream *stream, const struct request *req);
void stream_check_start(struct stream *stream);
bool stream_take_line(struct stream *stream, struct text *line);

#endif /* LCDCTL_STREAM_H */
