// SPDX-License-Identifier: GPL-2.0
/* Questions, and their answers */

#include <ctype.h>
#include <poll.h>

#include "report.h"

#define ENDED	"standard input ended before the answer"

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

/* Returns one of the characters of @answers */
char ask(const char *question, const char *answers)
{
	const char *line;

	do {
		report(ITEM_PROMPT, "%s [%s]", question, answers);
		line = read_line();
	} while (line && (!*line || !strchr(answers, *line)));

	return line ? *line : 0;
}

char ask_which(const char *question, const char *answers)
{
	return ask(question, answers) ?: (report_bail_out(ENDED), 0);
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

/* Returns a line that is typed within that time, or NULL */
const char *ask_await(int ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	if (poll(&input, 1, ms) <= 0)
		return NULL;

	return read_line() ?: (report_bail_out(ENDED), NULL);
}
