// SPDX-License-Identifier: GPL-2.0
/* The report for a person: what was checked, is wrong and was not tested, then one verdict */

#include "report.h"

#define COLUMNS		79
#define SECTION_MAX	8192

static char sections[ITEMS][SECTION_MAX], notes[SECTION_MAX];

#define append(section, ...) \
	snprintf((section) + strlen(section), SECTION_MAX - strlen(section), __VA_ARGS__)

/* Break @text between words. Its first line begins with @lead, and the others are as far in. */
static void wrap(char *section, const char *lead, const char *text)
{
	int indent = strlen(lead), room = COLUMNS - indent;

	for (; *text; lead = "") {
		const char *gap = (int)strlen(text) > room ? memrchr(text, ' ', room + 1) : NULL;
		int len = (gap ?: strchr(text, '\0')) - text;

		append(section, "%*s%.*s\n", indent, lead, len, text);
		text += len + !!gap;
	}
}

void person_add(enum item item, const char *text)
{
	static char last_step[TEXT_MAX];
	char *section = sections[item == ITEM_UNTESTED ? ITEM_SKIP : item];

	if (item == ITEM_NOTE || item == ITEM_PROMPT)
		wrap(notes, item == ITEM_NOTE ? "  " : "", text);
	else if (item == ITEM_CONFIG)
		append(section, "%s\n", text + strspn(text, " "));
	else if (item == ITEM_NEXT && strcmp(text, last_step))
		wrap(section, *section ? "Then: " : "Next: ", strcpy(last_step, text));
	else if (item == ITEM_FAIL && !*notes)
		wrap(section, "  Failed: ", text);
	else if (item != ITEM_NEXT && item != ITEM_FAIL)
		wrap(section, "  ", text);

	/* The name of a check says what should be so; its notes say what is. */
	if (item <= ITEM_SKIP)
		append(section, "%s", notes);
	if (item == ITEM_PROMPT)
		fputs(notes, stdout);
	if (item <= ITEM_SKIP || item == ITEM_PROMPT)
		*notes = '\0';
}

void person_end(const char *verdict)
{
	static const char *const titles[] = { "Checked", "Wrong", "Not tested" };
	unsigned int item;

	for (item = ITEM_PASS; item <= ITEM_SKIP; item++)
		if (*sections[item])
			printf("\n%s:\n%s", titles[item], sections[item]);

	printf("%s\nResult: %s.\n%s%s%s", notes, verdict, sections[ITEM_NEXT],
	       *sections[ITEM_CONFIG] ? "\n" : "", sections[ITEM_CONFIG]);
}
