/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_LINUX_BITS_H
#define SHIM_LINUX_BITS_H

#include <linux/const.h>

#define BIT(n)			_BITUL(n)
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#endif /* SHIM_LINUX_BITS_H */
