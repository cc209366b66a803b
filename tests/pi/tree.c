// SPDX-License-Identifier: GPL-2.0
/* Device-tree files, for tools that exit at the first error */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "tree.h"

/* The arm64 boot protocol allows no larger tree */
#define TREE_MAX_BYTES	(2 * 1024 * 1024)

/* Passes on the result of a libfdt call, unless it is an error */
int tree_check(int ret, const char *what)
{
	if (ret < 0)
		errx(EXIT_FAILURE, "%s: %s", what, fdt_strerror(ret));
	return ret;
}

/* The tree has room to grow, and the caller frees it */
void *tree_load(const char *path)
{
	void *tree = calloc(1, TREE_MAX_BYTES);
	FILE *file = fopen(path, "rb");
	size_t len;

	if (!tree || !file)
		err(EXIT_FAILURE, "%s", path);
	len = fread(tree, 1, TREE_MAX_BYTES, file);
	fclose(file);

	if (fdt_check_header(tree) || fdt_totalsize(tree) > len)
		errx(EXIT_FAILURE, "%s: not a compiled device tree", path);
	tree_check(fdt_open_into(tree, tree, TREE_MAX_BYTES), path);
	return tree;
}

void tree_save(void *tree, const char *path)
{
	FILE *file;

	tree_check(fdt_pack(tree), path);
	file = fopen(path, "wb");
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(EXIT_FAILURE, "%s", path);
}
