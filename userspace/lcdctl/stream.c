// SPDX-License-Identifier: GPL-2.0
/* The lines of a pipe or a file, each as soon as it has come */

#include <string.h>
#include <unistd.h>

#include "input.h"
#include "stream.h"

/* Add to what is left of the last read: at most a part of one character */
static void read_more(struct stream *stream)
{
	size_t kept = stream->bytes.len;
	ssize_t len;

	memmove(stream->raw, stream->bytes.start, kept);
	len = read(stream->fd, stream->raw + kept, sizeof(stream->raw) - kept);
	if (len < 0)
		err(EXIT_FAILURE, "%s", stream->decoder.name);

	stream->ended = !len;
	stream->bytes = (struct text){ stream->raw, kept + len };
}

/* This waits for the first bytes, which may tell the encoding. */
void stream_open(struct stream *stream, const struct request *req)
{
	*stream = (struct stream){ .bytes.start = stream->raw, .carried.start = stream->line };
	stream->fd = input_open(req, &stream->decoder.name);

	while (!stream->ended && encoding_is_undecided(stream->bytes))
		read_more(stream);

	stream->decoder = decoder_open(stream->decoder.name, &stream->bytes, req->encoding);
}

/* One bad message must not end a pipe that runs for months, nor many fill a log. */
static void pass_damage(struct stream *stream)
{
	if (!stream->damaged)
		decoder_complain(&stream->decoder, stream->lines_ended + 1, *stream->bytes.start);
	stream->damaged = true;

	decoder_skip(&stream->decoder, &stream->bytes);
	stream->text = (struct text){ "?", 1 };
}

static void decode(struct stream *stream)
{
	free(stream->decoded);
	stream->text = decoder_convert(&stream->decoder, &stream->bytes, stream->ended);
	stream->decoded = (char *)stream->text.start;
}

/* Refuse input whose first bytes are not valid, while nothing has been shown yet. */
void stream_check_start(struct stream *stream)
{
	decode(stream);
	if (stream->decoder.stuck)
		decoder_refuse(&stream->decoder, stream->text, stream->bytes);
}

/* Wait until there is text to take. Return false if there will be no more. */
static bool has_text(struct stream *stream)
{
	while (!stream->text.len) {
		decode(stream);
		if (stream->text.len)
			break;
		if (stream->decoder.stuck)
			pass_damage(stream);
		else if (!stream->ended)
			read_more(stream);
		else
			return false;
	}

	return true;
}

/* A line is shown at its CR, so what belongs to that may come in a later read. */
static bool take_rest_of_end(struct stream *stream)
{
	if (!stream->after_return)
		return false;
	if (text_take_prefix(&stream->text, "\r"))
		return true;

	stream->after_return = false;
	return text_take_prefix(&stream->text, "\n");
}

static bool take_end(struct stream *stream)
{
	if (!text_take_line_end(&stream->text))
		return false;

	stream->after_return = stream->text.start[-1] == '\r';
	stream->lines_ended++;
	return true;
}

/* Return the length of a full line's first part: up to a space, or else a character. */
static size_t carry_over(struct stream *stream)
{
	struct text all = { stream->line, sizeof(stream->line) };
	const char *space = memrchr(all.start + all.len / 2, ' ', all.len / 2);
	size_t len = space ? (size_t)(space - all.start) : text_cut(all, all.len - 1).len;

	stream->carried = all;
	text_skip(&stream->carried, len + !!space);

	return len;
}

/* Wait for a line, which lasts until the next call. Return false if none is left. */
bool stream_take_line(struct stream *stream, struct text *line)
{
	size_t len = stream->carried.len;

	memmove(stream->line, stream->carried.start, len);
	stream->carried.len = 0;

	while (has_text(stream)) {
		if (take_rest_of_end(stream))
			continue;

		if (take_end(stream)) {
			if (!stream->skipping)
				goto whole;
			stream->skipping = false;
			continue;
		}

		if (!stream->skipping)
			stream->line[len++] = *stream->text.start;
		text_skip(&stream->text, 1);

		if (len == sizeof(stream->line)) {
			if (stream->keeps_all)
				len = carry_over(stream);
			else
				stream->skipping = true;
			goto whole;
		}
	}

	*line = input_trim_end(escape_drop(stream->line, len));
	return line->len;

whole:
	*line = escape_drop(stream->line, len);
	return true;
}
