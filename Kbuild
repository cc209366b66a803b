# SPDX-License-Identifier: GPL-2.0

obj-m := lcd6800.o

# From the user's call down to the pins
lcd6800-y := $(addprefix driver/, \
	main.o properties.o \
	chardev.o ioctl.o sysfs.o debugfs.o \
	parser.o ansi.o lcode.o text.o \
	screen.o cursor.o animate.o layout.o \
	worker.o render.o charset.o diff.o \
	controller.o chip.o pace.o bus.o backlight.o)

CHARSET_OUT := $(obj)/driver
include $(src)/driver/charset/Makefile.tables

$(obj)/driver/charset.o: $(CHARSET_TABLES)
ccflags-y += -I$(CHARSET_OUT)
clean-files += driver/charset-tables.h
