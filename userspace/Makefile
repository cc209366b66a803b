# SPDX-License-Identifier: GPL-2.0
#
# make -C userspace [O=DIR] [CROSS_COMPILE=aarch64-linux-gnu-] [STATIC=1] [GOAL]
#
# The goals are "all", "available" (all that can be built here), "lcdctl",
# "lcdcheck", "lcdproc" and "examples". GPIOD_CFLAGS and GPIOD_LIBS choose a
# libgpiod other than the system's. V=1 shows the commands.

TOP		:= $(abspath ..)
O		?= $(TOP)/build/userspace
override O	:= $(abspath $(O))
VERSION		:= $(shell sed -n 's/^VERSION[[:space:]]*:= //p' $(TOP)/Makefile)

ifneq ($(CROSS_COMPILE),)
CC		:= $(CROSS_COMPILE)gcc
endif

CFLAGS		?= -O2 -g
GPIOD_LIBS	?= -lgpiod

# What the sources need, whatever CFLAGS and LDFLAGS the caller passes
TOOL_CFLAGS	:= -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wshadow \
		   -Wmissing-prototypes -Wstrict-prototypes -Wformat=2 \
		   -D_GNU_SOURCE -DVERSION='"$(VERSION)"' \
		   -I$(O)/include -I$(TOP)/userspace
TOOL_LDFLAGS	:= $(if $(STATIC),-static)

UAPI_HEADER	:= $(O)/include/linux/lcd6800.h
# It must link too: a cross compiler finds the header of this machine's own libgpiod.
HAVE_GPIOD	:= $(shell echo 'int main(void) { return !gpiod_chip_open(""); }' | \
			   $(CC) $(CPPFLAGS) $(GPIOD_CFLAGS) $(TOOL_LDFLAGS) $(LDFLAGS) -include gpiod.h \
			   -o /dev/null -x c - -x none $(GPIOD_LIBS) >/dev/null 2>&1 && echo y)
NO_GPIOD	:= lcdcheck is not built: it needs libgpiod (sudo apt install libgpiod-dev)

# $(call objects,SOURCES), for sources anywhere in the project
objects		= $(patsubst $(TOP)/%.c,$(O)/obj/%.o,$(abspath $(1)))
# $(call brief,ACTION,FILE) begins a command, and stands for it unless V or -s is given.
SILENT		:= $(findstring s,$(firstword -$(MAKEFLAGS)))
brief		= $(if $(V),,@$(if $(SILENT),,printf '  %-7s %s\n' $(1) $(2:$(TOP)/%=%);))
COMPILE		= $(call brief,CC,$<) $(CC) $(TOOL_CFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<
LINK		= $(call brief,LD,$@) $(CC) $(CFLAGS) $(TOOL_LDFLAGS) $(LDFLAGS) -o $@ $^

COMMON_OBJS	:= $(call objects,$(wildcard common/*.c))

.DELETE_ON_ERROR:
.PHONY: all available lcdctl lcdcheck lcdproc examples

all: lcdctl lcdproc examples lcdcheck

available: lcdctl lcdproc examples $(if $(HAVE_GPIOD),lcdcheck)
	@$(if $(HAVE_GPIOD),:,echo '$(NO_GPIOD)' >&2)

$(UAPI_HEADER): $(TOP)/driver/uapi/lcd6800.h
	@install -D -m 644 $< $@

$(O)/obj/%.o: $(TOP)/%.c $(TOP)/Makefile | $(UAPI_HEADER)
	@mkdir -p $(@D)
	$(COMPILE)

# Each program's fragment adds to its goal.
-include lcdctl/lcdctl.mk lcdproc/lcdproc.mk examples/examples.mk

ifeq ($(HAVE_GPIOD),y)
-include lcdcheck/lcdcheck.mk
else
lcdcheck:
	@echo '$(NO_GPIOD)' >&2; exit 1
endif

-include $(shell find $(O)/obj -name '*.d' 2>/dev/null)
