/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_LINUX_BITOPS_H
#define SHIM_LINUX_BITOPS_H

#define hweight8(value)	((unsigned int)__builtin_popcount((value) & 0xff))

#endif /* SHIM_LINUX_BITOPS_H */
