# SPDX-License-Identifier: GPL-2.0
"""For scripts that import a copy of I2C_LCD_driver.py or lcddriver.py.

The copies differ in their names, and this has the common ones.
"""

from collections.abc import Iterable
from itertools import chain

from .._display import DEFAULT_DEVICE, Path
from .._errors import check_range
from ._chip import ROW_ADDRESSES, Chip
from ._instructions import *  # noqa: F401, F403

LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0x00
Rs = 0x01


class lcd:
    def __init__(self, *wiring: object, device: Path = DEFAULT_DEVICE,
                 **more_wiring: object) -> None:
        self._chip = Chip(device)
        self._dark_until_written = False
        # Scripts switch the light by lcd_device.write_cmd().
        self.lcd_device = self

    def _writing(self) -> Chip:
        """The originals light the display with every byte that they send."""
        if self._dark_until_written:
            self.backlight(True)
        return self._chip

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        chip = self._writing()
        (chip.send if mode & Rs else chip.instruct)(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1,
                           pos: int = 0) -> None:
        check_range("line", line, 1, len(ROW_ADDRESSES))
        self.lcd_write(0x80 | ROW_ADDRESSES[line - 1] + pos)
        self._chip.type(string)

    def lcd_clear(self) -> None:
        self.lcd_write(0x01)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        self._writing().define(0, chain.from_iterable(fontdata))

    def backlight(self, state: object) -> None:
        self._chip.light(state)
        self._dark_until_written = not state

    def write_cmd(self, cmd: int) -> None:
        self.backlight(cmd & LCD_BACKLIGHT)

    def backlight_off(self) -> None:
        self.backlight(False)

    def lcd_backlight(self, state: object) -> None:
        """In the copies that have this, off stays off."""
        self._chip.light(state and str(state).lower() != "off")
        self._dark_until_written = False

    def display_on(self) -> None:
        self.lcd_write(0x0C)

    def display_off(self) -> None:
        self.lcd_write(0x08)

    lcd_display_string_pos = display_string = lcd_display_string
    clear = lcd_clear
