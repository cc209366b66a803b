/* SPDX-License-Identifier: GPL-2.0 */
/* Device-tree files, for tools that exit at the first error */
#ifndef PI_TREE_H
#define PI_TREE_H

#include <libfdt.h>

void *tree_load(const char *path);
void tree_save(void *tree, const char *path);
int tree_check(int ret, const char *what);

#endif /* PI_TREE_H */
