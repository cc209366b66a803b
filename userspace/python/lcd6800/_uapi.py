# SPDX-License-Identifier: GPL-2.0
"""<linux/lcd6800.h>, which documents every name here."""

import struct
from typing import Any


class Layout:
    """A C structure, from its members and their formats in order."""

    def __init__(self, **members: str) -> None:
        self.members = members
        self.struct = struct.Struct("=" + "".join(members.values()))
        self._zero = self.unpack(bytearray(self.struct.size))

    def pack(self, **values: Any) -> bytearray:
        """Members that are not given are zero."""
        return bytearray(self.struct.pack(*{**self._zero, **values}.values()))

    def unpack(self, data: bytearray) -> dict[str, Any]:
        return dict(zip(self.members, self.struct.unpack(data)))


class Call(int):
    """An ioctl's number, which knows the layout of its argument."""

    layout: Layout


def _call(direction: int, number: int, layout: Layout = Layout()) -> Call:
    call = Call(direction << 30 | layout.struct.size << 16
                | LCD_IOC_TYPE << 8 | number)
    call.layout = layout
    return call


# As on Arm, x86 and RISC-V
_IO, _IOW, _IOR, _IOWR = range(4)

LCD_ABI_VERSION = 3

LCD_ROM_A00 = 0
LCD_ROM_A02 = 1
LCD_ROM_EUROPEAN = 2
LCD_ROM_CYRILLIC = 3
LCD_ROM_ST7032 = 4

LCD_CAP_BACKLIGHT = 0x0001
LCD_CAP_DIMMING = 0x0002
LCD_CAP_READ = 0x0004

LCD_MODE_DISPLAY = 0x0001
LCD_MODE_CURSOR = 0x0002
LCD_MODE_BLINK = 0x0004
LCD_MODE_BACKLIGHT = 0x0008
LCD_MODE_RIGHT_TO_LEFT = 0x0010
LCD_MODE_SHIFT_ON_WRITE = 0x0020
LCD_MODE_TALL_FONT = 0x0040
LCD_MODE_WRAP = 0x0080
LCD_MODE_SCROLL = 0x0100
LCD_MODE_RAW = 0x0200
LCD_MODE_ONE_LINE = 0x0400

LCD_SHIFT_CURSOR = 0
LCD_SHIFT_DISPLAY = 1
LCD_SHIFT_MAX = 80

LCD_GLYPH_SLOTS = 8
LCD_GLYPH_ROWS = 8
LCD_TALL_GLYPH_SLOTS = 4
LCD_TALL_GLYPH_ROWS = 11
LCD_GLYPH_TALL = 0x0001
LCD_GLYPH_DEFINED = 0x0002

LCD_TEXT_MAX = 2048
LCD_TEXT_UTF8 = 0x0100
LCD_TEXT_RAW = 0x0200

LCD_ALIGN_LEFT = 0
LCD_ALIGN_RIGHT = 1
LCD_ALIGN_CENTER = 2

LCD_MARQUEE_MAX_CELLS = 256
LCD_MARQUEE_MAX_GAP = 80
LCD_MARQUEE_MIN_STEP_MS = 10
LCD_MARQUEE_MAX_STEP_MS = 60000
LCD_MARQUEE_FIELD = 0x1000

LCD_LAYER_NONE = 0
LCD_LAYER_COVER = 1
LCD_LAYER_BACKGROUND = 2
LCD_MAX_LAYERS = 16

lcd_info = Layout(abi_version="I", caps="I", rows="I", cols="I", bus_width="I",
                  rom="I", controllers="I", reserved="36s")
lcd_cursor = Layout(row="I", col="I", reserved="8s")
lcd_mode = Layout(mask="I", value="I", reserved="8s")
lcd_shift = Layout(target="I", count="i", reserved="8s")
lcd_glyph = Layout(slot="I", flags="I", rows="16s", reserved="8s")
lcd_write_at = Layout(row="I", col="I", width="I", align="I", len="I",
                      flags="I", reserved="8s", text=f"{LCD_TEXT_MAX}s")
lcd_marquee = Layout(row="I", step_ms="I", gap="I", len="I", flags="I",
                     col="I", width="I", reserved="4s",
                     text=f"{LCD_TEXT_MAX}s")
lcd_ram = Layout(controller="I", address="I", reserved="8s",
                 ddram="80s", cgram="64s")
lcd_layer = Layout(kind="I", reserved="12s")

LCD_IOC_TYPE = 0xBC

LCD_IOC_GET_INFO = _call(_IOR, 0x00, lcd_info)
LCD_IOC_CLEAR = _call(_IO, 0x01)
LCD_IOC_HOME = _call(_IO, 0x02)
LCD_IOC_RESET = _call(_IO, 0x03)
LCD_IOC_SET_CURSOR = _call(_IOW, 0x04, lcd_cursor)
LCD_IOC_GET_CURSOR = _call(_IOR, 0x05, lcd_cursor)
LCD_IOC_SET_MODE = _call(_IOW, 0x06, lcd_mode)
LCD_IOC_GET_MODE = _call(_IOR, 0x07, lcd_mode)
LCD_IOC_SHIFT = _call(_IOW, 0x08, lcd_shift)
LCD_IOC_GET_SHIFT = _call(_IOR, 0x09, lcd_shift)
LCD_IOC_SET_GLYPH = _call(_IOW, 0x0A, lcd_glyph)
LCD_IOC_GET_GLYPH = _call(_IOWR, 0x0B, lcd_glyph)
LCD_IOC_FREE_GLYPH = _call(_IOW, 0x0C, lcd_glyph)
LCD_IOC_WRITE_AT = _call(_IOW, 0x0D, lcd_write_at)
LCD_IOC_MARQUEE = _call(_IOW, 0x0E, lcd_marquee)
LCD_IOC_GET_MARQUEE = _call(_IOWR, 0x0F, lcd_marquee)
LCD_IOC_READ_RAM = _call(_IOWR, 0x10, lcd_ram)
LCD_IOC_LEND = _call(_IO, 0x11)
LCD_IOC_SET_LAYER = _call(_IOW, 0x12, lcd_layer)
LCD_IOC_GET_LAYER = _call(_IOR, 0x13, lcd_layer)
