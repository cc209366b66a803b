/* SPDX-License-Identifier: GPL-2.0 */
/* Unit tests that report in KTAP. unit.c has main(), which runs every TEST(). */
#ifndef HOST_UNIT_H
#define HOST_UNIT_H

#include <stdbool.h>

struct unit_test {
	const char *name;
	void (*run)(void);
	struct unit_test *next;
};

#define __constructor __attribute__((constructor))

void unit_register(struct unit_test *test);
void unit_expect_eq(const char *file, int line, const char *what, long long want, long long got);
void unit_expect_str(const char *file, int line, const char *what, const char *want,
		     const char *got);

#define TEST(behaviour)								\
	static void behaviour(void);						\
	static void __constructor register_##behaviour(void)			\
	{									\
		static struct unit_test test = { #behaviour, behaviour };	\
										\
		unit_register(&test);						\
	}									\
	static void behaviour(void)

#define EXPECT_EQ(want, got)	unit_expect_eq(__FILE__, __LINE__, #got, want, got)
#define EXPECT_STREQ(want, got)	unit_expect_str(__FILE__, __LINE__, #got, want, got)
#define EXPECT_TRUE(condition)	unit_expect_eq(__FILE__, __LINE__, #condition, 1, !!(condition))
#define EXPECT_FALSE(condition)	unit_expect_eq(__FILE__, __LINE__, #condition, 0, !!(condition))

#endif /* HOST_UNIT_H */
