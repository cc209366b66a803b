// SPDX-License-Identifier: GPL-2.0
/* Copies an overlay's enabled fragments into a base tree, in order */
#include <err.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "dtapply.h"

static void merge_node(const void *overlay, int from, void *base, int to, bool top)
{
	int prop, child, len;

	fdt_for_each_property_offset(prop, overlay, from) {
		const char *name;
		const void *value = fdt_getprop_by_offset(overlay, prop, &name, &len);

		/* A label on a fragment's body is for parameters, not for its target */
		if (!top || strcmp(name, "phandle"))
			tree_check(fdt_setprop(base, to, name, value, len), name);
	}

	fdt_for_each_subnode(child, overlay, from) {
		const char *name = fdt_get_name(overlay, child, NULL);
		int node = fdt_subnode_offset(base, to, name);

		if (node < 0)
			node = tree_check(fdt_add_subnode(base, to, name), name);
		merge_node(overlay, child, base, node, false);
	}
}

static int find_target(const void *overlay, int fragment, const void *base)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);
	const char *name = fdt_get_name(overlay, fragment, NULL);

	if (path)
		return tree_check(fdt_path_offset(base, path), path);
	if (!phandle)
		errx(EXIT_FAILURE, "%s has no target", name);
	return tree_check(fdt_node_offset_by_phandle(base, fdt32_ld(phandle)), name);
}

void overlay_merge(const void *overlay, void *base)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (body >= 0)
			merge_node(overlay, body, base, find_target(overlay, fragment, base), true);
	}
}
