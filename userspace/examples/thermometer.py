#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show a temperature and a bar graph of it: thermometer.py 21.5"""

import fcntl
import os
import struct
import sys

# From <linux/lcd6800.h>: struct lcd_write_at, and _IOW(0xBC, 0x0d, that)
WRITE_AT = struct.Struct("5I12x2048s")
LCD_IOC_WRITE_AT = 1 << 30 | WRITE_AT.size << 16 | 0xBC << 8 | 0x0D
LCD_ALIGN_CENTER = 2

FULL_SCALE_CELSIUS = 40


def write_centered(fd: int, row: int, text: str) -> None:
    """Replace a whole row in one step."""
    data = text.encode()
    field = WRITE_AT.pack(row, 0, 0, LCD_ALIGN_CENTER, len(data), data)
    fcntl.ioctl(fd, LCD_IOC_WRITE_AT, bytearray(field))


def main(celsius: float) -> None:
    with open("/dev/lcd", "w", encoding="utf-8") as lcd:
        columns = os.get_terminal_size(lcd.fileno()).columns
        cells = round(columns * celsius / FULL_SCALE_CELSIUS)

        # Plain text needs no ioctl: clear, go to the second row, draw.
        print("\f\n" + "█" * cells, end="", file=lcd, flush=True)
        write_centered(lcd.fileno(), 0, f"{celsius:.1f}°C")


if __name__ == "__main__":
    try:
        (argument,) = sys.argv[1:]
        main(float(argument))
    except ValueError:
        sys.exit(__doc__)
