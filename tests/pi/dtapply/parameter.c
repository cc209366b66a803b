// SPDX-License-Identifier: GPL-2.0
/*
 * The __overrides__ node, after "Device Tree parameters" in the Raspberry Pi
 * documentation. A parameter is a list of (phandle, declaration) pairs:
 *
 *	<&node>, "property"		a string
 *	<&node>, "property:offset"	a 32-bit integer, at a byte offset
 *	<&node>, "property?"		a boolean; ! inverts it
 *	<&node>, "...=literal"		any of these, whatever the value given
 *	<0>, "+1-2=3!4"			fragments on, off, if true, if false
 *
 * Our overlays need no other integer sizes, byte strings, lookup tables,
 * literal cells, or escapes but \n and \xHH, so those are refused.
 */
#include <ctype.h>
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtapply.h"

#define TEXT_MAX	256	/* bytes in a declaration or a string */
#define PROPERTY_MAX	1024	/* bytes in a property that holds integers */

static bool is_one_of(const char *word, const char *const *words)
{
	while (*words && strcmp(word, *words))
		words++;
	return *words;
}

static uint32_t parse_number(const char *value)
{
	static const char *const yes[] = { "true", "yes", "on", NULL };
	static const char *const no[] = { "false", "no", "off", NULL };
	unsigned long long number;
	char *end;

	if (is_one_of(value, yes))
		return 1;
	if (is_one_of(value, no))
		return 0;

	number = strtoull(value, &end, 0);
	if (!isdigit((unsigned char)*value) || *end || number > UINT32_MAX)
		errx(EXIT_FAILURE, "'%s' is not a 32-bit number, on or off", value);
	return number;
}

static void switch_fragment(void *overlay, unsigned long number, bool on)
{
	char path[TEXT_MAX];
	int fragment, body;

	snprintf(path, sizeof(path), "/fragment@%lu", number);
	fragment = tree_check(fdt_path_offset(overlay, path), path);
	body = tree_check(fdt_first_subnode(overlay, fragment), path);
	tree_check(fdt_set_name(overlay, body, on ? "__overlay__" : "__dormant__"), path);
}

/* Loaders from before May 2026 want a number even for + and -, which ignore it */
static void switch_fragments(void *overlay, char *list, const char *value)
{
	bool yes = parse_number(value);

	while (*list) {
		char op = *list++;
		bool on = op == '+';

		if (!strchr("+-=!", op) || !isdigit((unsigned char)*list))
			errx(EXIT_FAILURE, "malformed fragment list at '%s'", list - 1);
		if (op == '=' || op == '!')
			on = yes == (op == '=');
		switch_fragment(overlay, strtoul(list, &list, 10), on);
	}
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_MAX];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	tree_check(fdt_set_name(overlay, node, name), name);
}

/* The property is created, or padded with zeros, if need be */
static void set_integer(void *overlay, int node, const char *name, size_t offset, uint32_t number)
{
	size_t end = offset + sizeof(number);
	char bytes[PROPERTY_MAX] = { };
	const void *old;
	int len;

	old = fdt_getprop(overlay, node, name, &len);
	if (len > PROPERTY_MAX || end > PROPERTY_MAX)
		errx(EXIT_FAILURE, "%s is too long", name);
	if (old)
		memcpy(bytes, old, len);
	if (len < (int)end)
		len = end;
	fdt32_st(bytes + offset, number);
	tree_check(fdt_setprop(overlay, node, name, bytes, len), name);

	if (!strcmp(name, "reg") && !offset)
		set_unit_address(overlay, node, number);
}

static void set_boolean(void *overlay, int node, const char *name, bool on)
{
	if (on)
		tree_check(fdt_setprop(overlay, node, name, "", 0), name);
	else if (fdt_getprop(overlay, node, name, NULL))
		tree_check(fdt_delprop(overlay, node, name), name);
}

static void unescape(char *text, const char *value)
{
	const char *from = value;
	int len;

	if (strlen(value) >= TEXT_MAX)
		errx(EXIT_FAILURE, "'%s' is too long", value);

	for (; *from; from += len, text++) {
		len = 1;
		if (*from != '\\') {
			*text = *from;
		} else if (from[1] == 'n') {
			*text = '\n';
			len = 2;
		} else if (sscanf(from, "\\x%2hhx%n", (unsigned char *)text, &len) < 1 ||
			   len != 4) {
			errx(EXIT_FAILURE, "'%s' has an escape that is not supported", value);
		}
	}
	*text = '\0';
}

static void set_string(void *overlay, int node, const char *name, const char *value)
{
	char text[TEXT_MAX];

	if (!strcmp(name, "status"))
		value = parse_number(value) ? "okay" : "disabled";
	unescape(text, value);

	if (!strcmp(name, "name"))
		tree_check(fdt_set_name(overlay, node, text), text);
	else
		tree_check(fdt_setprop_string(overlay, node, name, text), name);
}

static void set_property(void *overlay, uint32_t phandle, char *declaration, const char *value)
{
	int node = tree_check(fdt_node_offset_by_phandle(overlay, phandle), declaration);
	char *literal = declaration;
	char *name = strsep(&literal, "=");
	char *mark = name + strcspn(name, ":?!");
	char type = *mark;

	if (strpbrk(name, ".;#[{") || (literal && !*literal))
		errx(EXIT_FAILURE, "%s: this kind of declaration is not supported", name);
	if (literal)
		value = literal;
	*mark = '\0';

	if (type == ':')
		set_integer(overlay, node, name, parse_number(mark + 1), parse_number(value));
	else if (type)
		set_boolean(overlay, node, name, !!parse_number(value) == (type == '?'));
	else
		set_string(overlay, node, name, value);
}

void overlay_set_parameter(void *overlay, const char *name, const char *value)
{
	int overrides = fdt_path_offset(overlay, "/__overrides__");
	const void *found;
	char *pairs;
	int len;

	found = fdt_getprop(overlay, overrides, name, &len);
	if (!found)
		errx(EXIT_FAILURE, "the overlay has no parameter '%s'", name);

	/* A copy, since each change moves the original; zeros end a truncated one */
	pairs = calloc(1, len + sizeof(fdt32_t) + 1);
	if (!pairs)
		err(EXIT_FAILURE, "%s", name);
	memcpy(pairs, found, len);

	for (char *next = pairs; next < pairs + len;) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)next);
		char *declaration = next + sizeof(fdt32_t);

		next = declaration + strlen(declaration) + 1;
		if (phandle)
			set_property(overlay, phandle, declaration, value);
		else
			switch_fragments(overlay, declaration, value);
	}
	free(pairs);
}
