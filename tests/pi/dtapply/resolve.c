// SPDX-License-Identifier: GPL-2.0
/* Makes an overlay's phandles valid in a base tree */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtapply.h"

/* The cell at a byte offset of a property; it need not be aligned */
static fdt32_t *cell_at(void *overlay, int node, const char *name, size_t offset)
{
	int len;
	char *value = fdt_getprop_w(overlay, node, name, &len);

	if (offset + sizeof(fdt32_t) > (size_t)tree_check(len, name))
		errx(EXIT_FAILURE, "%s: a fixup points past its end", name);
	return (fdt32_t *)(value + offset);
}

static void cell_add(fdt32_t *cell, uint32_t delta)
{
	fdt32_st(cell, fdt32_ld(cell) + delta);
}

/* __local_fixups__ mirrors the overlay, with the offsets of references as values */
static void move_references(void *overlay, int node, int mirror, uint32_t delta)
{
	int prop, child, len;

	fdt_for_each_property_offset(prop, overlay, mirror) {
		const char *name;
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, prop, &name, &len);

		for (size_t i = 0; i < len / sizeof(*offsets); i++)
			cell_add(cell_at(overlay, node, name, fdt32_ld(&offsets[i])), delta);
	}

	fdt_for_each_subnode(child, overlay, mirror) {
		const char *name = fdt_get_name(overlay, child, NULL);
		int real = tree_check(fdt_subnode_offset(overlay, node, name), name);

		move_references(overlay, real, child, delta);
	}
}

static void move_phandles(void *overlay, uint32_t delta)
{
	int mirror = fdt_path_offset(overlay, "/__local_fixups__");

	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			cell_add(cell_at(overlay, node, "phandle", 0), delta);

	if (mirror >= 0)
		move_references(overlay, 0, mirror, delta);
}

static uint32_t label_phandle(const void *base, const char *label)
{
	const char *path = fdt_getprop(base, fdt_path_offset(base, "/__symbols__"), label, NULL);

	if (!path)
		errx(EXIT_FAILURE, "the base tree has no label '%s'", label);
	return fdt_get_phandle(base, tree_check(fdt_path_offset(base, path), path));
}

/* @place is "path:property:offset" */
static void set_reference(void *overlay, const char *place, uint32_t phandle)
{
	char path[256], name[64];
	size_t offset;
	int node;

	if (sscanf(place, "%255[^:]:%63[^:]:%zu", path, name, &offset) != 3)
		errx(EXIT_FAILURE, "malformed fixup '%s'", place);
	node = tree_check(fdt_path_offset(overlay, path), path);
	fdt32_st(cell_at(overlay, node, name, offset), phandle);
}

void overlay_resolve(void *overlay, const void *base)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__");
	uint32_t highest;
	int prop, len;

	tree_check(fdt_find_max_phandle(base, &highest), "base tree");
	move_phandles(overlay, highest);

	fdt_for_each_property_offset(prop, overlay, fixups) {
		const char *label;
		const char *places = fdt_getprop_by_offset(overlay, prop, &label, &len);

		for (int i = 0; i < len; i += strlen(places + i) + 1)
			set_reference(overlay, places + i, label_phandle(base, label));
	}
}
