// SPDX-License-Identifier: GPL-2.0
/* Text from the operands, a file or standard input */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "encoding.h"
#include "input.h"

/* Far more than any display shows; it is here to end an endless pipe. */
#define INPUT_MAX_BYTES	(256 * 1024)

/* For a pipe's first byte. ssh, for one, leaves a pipe open that it never writes to. */
#define PIPE_WAIT_MS	1500

static char buffer[INPUT_MAX_BYTES];

static struct text join_operands(const struct request *req, int first, const char *glue)
{
	size_t len = 0;
	int i;

	for (i = first; i < req->argc; i++) {
		len += snprintf(buffer + len, sizeof(buffer) - len, "%s%s",
				i > first ? glue : "", req->argv[i]);
		if (len >= sizeof(buffer))
			errx(EXIT_FAILURE, "the text is too long");
	}

	return (struct text){ buffer, len };
}

static bool is_standard_input(const struct request *req)
{
	return !req->file || !strcmp(req->file, "-");
}

/* Open --file, or else standard input, and give its @name for messages. */
int input_open(const struct request *req, const char **name)
{
	int fd;

	*name = "standard input";
	if (is_standard_input(req))
		return STDIN_FILENO;

	*name = req->file;
	fd = open(req->file, O_RDONLY | O_CLOEXEC | O_NOCTTY);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", req->file);

	return fd;
}

static struct text read_all(const struct request *req, const char **name)
{
	int fd = input_open(req, name);
	FILE *stream = is_standard_input(req) ? stdin : fdopen(fd, "r");
	size_t len = stream ? fread(buffer, 1, sizeof(buffer), stream) : 0;

	if (!stream || ferror(stream))
		err(EXIT_FAILURE, "%s", *name);
	if (fgetc(stream) != EOF)
		errx(EXIT_FAILURE, "%s: longer than %zu KiB", *name, sizeof(buffer) / 1024);
	fclose(stream);

	return (struct text){ buffer, len };
}

/* DOS ends a file with Ctrl-Z. */
struct text input_trim_end(struct text text)
{
	if (text.len && text.start[text.len - 1] == '\x1a')
		text.len--;

	return text;
}

/*
 * For commands that report if they have no input. A terminal gives none, and neither
 * does the /dev/null of a service or the empty pipe of cron.
 */
bool input_is_given(const struct request *req, int first_operand)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	struct stat st;

	if (req->argc > first_operand || req->file)
		return true;
	if (req->json || fstat(input.fd, &st) || S_ISCHR(st.st_mode))
		return false;

	if (!poll(&input, 1, PIPE_WAIT_MS)) {
		warnx("nothing has come on standard input; to wait for it, add --file -");
		return false;
	}

	return ungetc(getc(stdin), stdin) != EOF;
}

/* Whether input_read() is sure to get all of the input, and at once */
bool input_is_bounded(const struct request *req)
{
	struct stat st;

	if (req->argc)
		return true;

	return !(is_standard_input(req) ? fstat(STDIN_FILENO, &st) : stat(req->file, &st)) &&
	       S_ISREG(st.st_mode) && st.st_size <= INPUT_MAX_BYTES;
}

static struct input read_input(const struct request *req, int first_operand, bool is_source)
{
	struct input in;

	if (req->argc > first_operand) {
		if (req->file)
			errx(EXIT_USAGE, "give either --file or '%s', not both",
			     req->argv[first_operand]);
		in.name = "command line";
		in.text = join_operands(req, first_operand, is_source ? "\n" : " ");
	} else {
		in.text = read_all(req, &in.name);
	}

	in.text = encoding_decode(in.name, in.text, req->encoding, is_source);
	in.text = input_trim_end(escape_drop((char *)in.text.start, in.text.len));

	return in;
}

/*
 * Read the operands from @first_operand on, joined by spaces; or else --file;
 * or else standard input. This can be done once.
 */
struct input input_read(const struct request *req, int first_operand)
{
	return read_input(req, first_operand, false);
}

/* The same for a glyph: each operand is a line, and comments may be in any code page. */
struct input input_read_source(const struct request *req, int first_operand)
{
	return read_input(req, first_operand, true);
}
