# SPDX-License-Identifier: GPL-2.0

lcdctl: $(O)/lcdctl

# The driver's decoder counts cells for wrap.c. SHIM stands in for the kernel's headers.
SHIM		:= $(TOP)/userspace/shim
CHARSET_OUT	:= $(O)/include
include $(TOP)/driver/charset/Makefile.tables

CHARSET_OBJS	:= $(call objects,$(addprefix $(TOP)/driver/charset/,text.c charset.c))
LCDCTL_OBJS	:= $(call objects,$(wildcard lcdctl/*.c lcdctl/*/*.c)) $(COMMON_OBJS) $(CHARSET_OBJS)

$(CHARSET_OBJS) $(call objects,lcdctl/wrap.c): TOOL_CFLAGS += -I$(SHIM) -I$(TOP)/driver
$(CHARSET_OBJS): TOOL_CFLAGS += -Wno-sign-compare -Wno-missing-field-initializers
$(CHARSET_OBJS): $(CHARSET_TABLES)

# Lines such as { KEY_ENTER, "enter" }, in the order of the kernel's header
$(O)/include/key-names.h:
	@mkdir -p $(@D)
	@$(CC) $(CPPFLAGS) -E -dD -include linux/input-event-codes.h -x c /dev/null | LC_ALL=C awk \
		'$$2 ~ /^(KEY|BTN)_/ && $$3 ~ /^[0-9]/ { name = tolower($$2); sub(/^key_/, "", name); \
		printf "{ %s, \"%s\" },\n", $$3, name }' >$@

$(call objects,lcdctl/commands/key.c): $(O)/include/key-names.h

$(O)/lcdctl: $(LCDCTL_OBJS)
	$(LINK)
