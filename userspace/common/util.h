/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's small conveniences, for the tools */
#ifndef COMMON_UTIL_H
#define COMMON_UTIL_H

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(nr)			(1UL << (nr))

#define __printf(fmt, first)	__attribute__((__format__(__printf__, fmt, first)))
#define __noreturn		__attribute__((__noreturn__))

/* Exit status for a wrong command line */
#define EXIT_USAGE		2

#endif /* COMMON_UTIL_H */
