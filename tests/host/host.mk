# SPDX-License-Identifier: GPL-2.0
#
# The driver's files that touch no hardware, built for the host under ASan and
# UBSan: unit tests and fuzzers.

HOST_OUT	:= $(BUILD)/host
CHARSET_OUT	:= $(HOST_OUT)
include driver/charset/Makefile.tables

HOST_FONT	:= $(HOST_OUT)/font.h

$(HOST_FONT): tests/host/font.awk $(CHARSET_INPUTS)
	$(charset_generate)

