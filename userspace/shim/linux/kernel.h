/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_LINUX_KERNEL_H
#define SHIM_LINUX_KERNEL_H

#include <assert.h>
#include <stdint.h>

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#endif /* SHIM_LINUX_KERNEL_H */
