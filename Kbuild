# SPDX-License-Identifier: GPL-2.0

obj-m := lcd6800.o

# From the user's call down to the pins
lcd6800-y := $(addprefix driver/, main.o display.o worker.o pace.o)
lcd6800-y += $(addprefix driver/probe/, gpio.o binding.o properties.o)
lcd6800-y += $(addprefix driver/interface/, chardev.o ioctl.o sysfs.o debugfs.o)
lcd6800-y += $(addprefix driver/language/, parser.o ansi.o lcode.o)
lcd6800-y += $(addprefix driver/screen/, screen.o cells.o cursor.o draft.o animate.o \
	layers.o layout.o render.o slots.o)
lcd6800-y += $(addprefix driver/charset/, charset.o text.o)
lcd6800-y += $(addprefix driver/controller/, controller.o chip.o diff.o shift.o flag.o \
	variant.o hd44780.o ws0010.o st7032.o)
lcd6800-y += $(addprefix driver/bus/, gpio.o wait.o)
lcd6800-y += driver/panel/backlight.o
lcd6800-$(CONFIG_LEDS_TRIGGERS) += driver/panel/trigger.o
ifneq ($(CONFIG_LEDS_CLASS),)
lcd6800-y += driver/panel/color.o
endif
ifneq ($(CONFIG_INPUT),)
lcd6800-y += driver/panel/buttons.o
endif
ifneq ($(CONFIG_I2C),)
lcd6800-y += driver/probe/i2c.o driver/bus/expander.o driver/bus/i2c.o
endif

CHARSET_OUT := $(obj)/driver
include $(src)/driver/charset/Makefile.tables

$(obj)/driver/charset/charset.o: $(CHARSET_TABLES)
ccflags-y += -I$(src)/driver -I$(CHARSET_OUT)
clean-files += driver/charset-tables.h
