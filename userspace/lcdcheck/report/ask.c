// SPDX-License-Identifier: GPL-2.0
/* Questions, and their answers */

#include <ctype.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "report.h"

/* A byte at a time, so that poll() sees all that is still unread. Returns NULL at the end. */
static const char *read_line(void)
{
	static char line[64];
	size_t len = 0;
	char c = '\0';

	while (read(STDIN_FILENO, &c, 1) == 1 && c != '\n')
		if (len < sizeof(line) - 1 && !isblank((unsigned char)c))
			line[len++] = tolower((unsigned char)c);
	line[len] = '\0';

	return len || c == '\n' ? line : NULL;
}

static const char *insist(const char *answer)
{
	if (!answer)
		ktap_bail_out("standard input ended before the answer");

	return answer;
}

static const char *ask(const char *question, const char *answers)
{
	const char *line;

	do {
		ktap_note("%s [%s]", question, answers);
		line = read_line();
	} while (line && (!*line || !strchr(answers, *line)));

	return line;
}

bool ask_about(bool *yes, const char *question)
{
	const char *answer = ask(question, "yn");

	if (answer)
		*yes = *answer == 'y';

	return answer;
}

char ask_which(const char *question, const char *answers)
{
	return *insist(ask(question, answers));
}

bool ask_whether(const char *format, ...)
{
	char question[256];
	va_list args;

	va_start(args, format);
	vsnprintf(question, sizeof(question), format, args);
	va_end(args);

	return ask_which(question, "yn") == 'y';
}

const char *ask_await(int ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return poll(&input, 1, ms) > 0 ? insist(read_line()) : NULL;
}
