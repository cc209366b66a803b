// SPDX-License-Identifier: GPL-2.0
/* Small files in sysfs, the device tree's properties among them */

#include <endian.h>
#include <fts.h>
#include <glob.h>

#include "board.h"

#define STRING_MAX	4096

/* Returns @path, which is now "@dir/@name"; or "", which is no file, if @dir is */
char *path_join(char path[PATH_MAX], const char *dir, const char *name)
{
	*path = '\0';
	if (*dir && snprintf(path, PATH_MAX, "%s/%s", dir, name) >= PATH_MAX)
		report_bail_out("the path to %s is too long", name);

	return path;
}

bool sysfs_resolve(char path[PATH_MAX], const char *dir, const char *name)
{
	char link[PATH_MAX];

	return realpath(path_join(link, dir, name), path);
}

bool sysfs_has(const char *dir, const char *name)
{
	char path[PATH_MAX];

	return !access(path_join(path, dir, name), F_OK);
}

/* Returns the paths that match, and then NULL; valid until the next call */
char *const *sysfs_glob(const char *pattern)
{
	static char *const none[] = { NULL };
	static glob_t paths;

	globfree(&paths);

	return glob(pattern, GLOB_BRACE, NULL, &paths) ? none : paths.gl_pathv;
}

/* Returns the number of bytes read, which is 0 for a file that is not there */
static size_t sysfs_read(const char *dir, const char *name, void *bytes, size_t size)
{
	char path[PATH_MAX];
	int fd = open(path_join(path, dir, name), O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return 0;

	len = read(fd, bytes, size);
	close(fd);

	return len < 0 ? 0 : len;
}

/* Returns the file up to its first NUL, valid until the next call; "" if there is none */
const char *sysfs_string(const char *dir, const char *name)
{
	static char text[STRING_MAX + 1];

	text[sysfs_read(dir, name, text, STRING_MAX)] = '\0';

	return text;
}

/* Returns how many cells of the property were put in @cells */
unsigned int tree_cells(const char *node, const char *name, uint32_t *cells, unsigned int max)
{
	size_t i, count = sysfs_read(node, name, cells, max * sizeof(*cells)) / sizeof(*cells);

	for (i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

uint32_t tree_number(const char *node, const char *name, uint32_t otherwise)
{
	uint32_t number = 0;

	return tree_cells(node, name, &number, 1) ? number : otherwise;
}

bool tree_is_compatible(const char *node, const char *compatible)
{
	char list[STRING_MAX + 1] = "";
	size_t at, len = sysfs_read(node, "compatible", list, STRING_MAX);

	for (at = 0; at < len; at += strlen(list + at) + 1)
		if (!strcmp(list + at, compatible))
			return true;

	return false;
}

/* @node is the one to try first, or "". */
bool tree_find_phandle(char node[PATH_MAX], uint32_t phandle)
{
	static char *const roots[] = { TREE_ROOT, NULL };
	const FTSENT *entry;
	FTS *walk;

	if (tree_number(node, "phandle", ~phandle) == phandle)
		return true;

	walk = fts_open(roots, FTS_PHYSICAL | FTS_NOCHDIR | FTS_NOSTAT, NULL);
	if (!walk)
		return false;

	do
		entry = fts_read(walk);
	while (entry && (entry->fts_info != FTS_D ||
			 tree_number(entry->fts_path, "phandle", ~phandle) != phandle));

	if (entry)
		snprintf(node, PATH_MAX, "%s", entry->fts_path);
	fts_close(walk);

	return entry;
}

bool tree_find_adapter(char node[PATH_MAX], int adapter)
{
	char link[NAME_MAX];

	snprintf(link, sizeof(link), "i2c-%d/of_node", adapter);

	return sysfs_resolve(node, I2C_DEVICES, link);
}
