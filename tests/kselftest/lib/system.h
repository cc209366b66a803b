/* SPDX-License-Identifier: GPL-2.0 */
/* The guest around a test: sysfs, the device tree, the kernel's log and the clock. */
#ifndef LCD_TEST_SYSTEM_H
#define LCD_TEST_SYSTEM_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#ifndef __printf
#define __printf(a, b)	__attribute__((__format__(printf, a, b)))
#endif

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

#define US_PER_MS	1000U
#define NS_PER_US	1000ULL
#define NS_PER_MS	1000000ULL
#define NS_PER_S	1000000000ULL

#define PLATFORM_BUS	"/sys/bus/platform"
#define I2C_BUS		"/sys/bus/i2c"
#define TREE		"/sys/firmware/devicetree/base"

/* Print a KTAP comment. Return: false, to end a failing check with. */
bool complain(const char *format, ...) __printf(1, 2);

/* The path is a format and its arguments. Return: 0 or a negative error. */
int file_write(const char *value, const char *path, ...) __printf(2, 3);
/* Return: the text less its last newline, valid until the next call; "" on failure. */
const char *file_read(const char *path, ...) __printf(1, 2);
/* Return: the number in a file, or -1. */
long file_number(const char *path, ...) __printf(1, 2);
bool file_exists(const char *path, ...) __printf(1, 2);

/* A module of /modules; one that is loaded already is no failure. */
bool module_load(const char *name);
bool module_unload(const char *name);

/* Return: how many cells of the property were put in @cells, or -1 if there is none. */
int tree_cells(const char *node, const char *property, __u32 *cells, size_t max);

struct klog {
	int fd;
	size_t len;
	char text[8192];
};

bool klog_start(struct klog *log);
/* Return: the messages since klog_start(), one a line. */
const char *klog_text(struct klog *log);
/* Return: how many of them contain @part. */
unsigned int klog_count(struct klog *log, const char *part);
void klog_stop(struct klog *log);

__u64 now_ns(void);
void sleep_until_ns(__u64 when_ns);
void sleep_ms(unsigned int ms);
/* Whether deadlines can be held to: time is the instruction count, of a stock kernel. */
bool clock_is_exact(void);

#endif /* LCD_TEST_SYSTEM_H */
