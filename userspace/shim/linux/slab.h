/* SPDX-License-Identifier: GPL-2.0 */
#include <stdlib.h>

#define kzalloc(size, flags)	calloc(1, size)
#define kfree(pointer)		free(pointer)
