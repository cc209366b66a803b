# SPDX-License-Identifier: GPL-2.0
"""For scripts that import Adafruit_CharLCD."""

import errno
from collections.abc import Sequence
from contextlib import suppress

from .._display import DEFAULT_DEVICE, Mode, Path
from .._errors import check_range
from .._panel import COLORS
from ._chip import ROW_ADDRESSES, Chip
from ._instructions import *  # noqa: F401, F403

_BUTTONS = "select", "right", "down", "up", "left"
SELECT, RIGHT, DOWN, UP, LEFT = range(len(_BUTTONS))


class Adafruit_CharLCD:
    def __init__(self, rs: object = None, en: object = None, d4: object = None,
                 d5: object = None, d6: object = None, d7: object = None,
                 cols: int = 16, lines: int = 2, backlight: object = None,
                 invert_polarity: object = True, enable_pwm: bool = False,
                 gpio: object = None, pwm: object = None,
                 initial_backlight: float = 1.0, *,
                 device: Path = DEFAULT_DEVICE) -> None:
        self._chip = Chip(device, initial_backlight > 0)
        self._lcd = self._chip.lcd
        self._cols, self._lines = cols, lines
        self._dims = enable_pwm and self._lcd.info.dimming
        self._light(initial_backlight)

    def _light(self, level: float) -> None:
        if self._dims and level > 0:
            self._lcd.brightness = max(1, min(round(level * 100), 100))
        self._chip.light(level)

    def set_backlight(self, backlight: float) -> None:
        self._light(backlight)

    def write8(self, value: int, char_mode: bool = False) -> None:
        (self._chip.send if char_mode else self._chip.instruct)(value)

    def clear(self) -> None:
        self.write8(0x01)

    def home(self) -> None:
        self.write8(0x02)

    def set_cursor(self, col: int, row: int) -> None:
        if row > self._lines or row >= len(ROW_ADDRESSES):
            row = self._lines - 1
        self.write8(0x80 | ROW_ADDRESSES[row] + col)

    def message(self, text: str) -> None:
        """The first newline leads to row 1, wherever the text began."""
        leftwards = self._lcd.text_align_mode == "right"
        for row, line in enumerate("".join(text).split("\n")):
            if row:
                self.set_cursor(self._cols - 1 if leftwards else 0, row)
            self._chip.type(line)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._chip.define(location, [pattern[row] for row in range(8)])

    def enable_display(self, enable: bool) -> None:
        self._lcd.display_enabled = enable

    def show_cursor(self, show: bool) -> None:
        self._lcd._switch(Mode.CURSOR, show)

    def blink(self, blink: bool) -> None:
        self._lcd._switch(Mode.BLINK, blink)

    def move_left(self) -> None:
        self._lcd.shift_display(-1)

    def move_right(self) -> None:
        self._lcd.shift_display(1)

    def set_left_to_right(self) -> None:
        self._lcd.text_align_mode = "left"

    def set_right_to_left(self) -> None:
        self._lcd.text_align_mode = "right"

    def autoscroll(self, autoscroll: bool) -> None:
        self._lcd.write_shift_mode = "display" if autoscroll else "cursor"


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    """As in the original, it starts dark and set_backlight(0) lights it."""

    def __init__(self, address: object = None, busnum: object = None,
                 cols: int = 16, lines: int = 2, *,
                 device: Path = DEFAULT_DEVICE) -> None:
        super().__init__(cols=cols, lines=lines, initial_backlight=0,
                         device=device)

    def set_backlight(self, backlight: float) -> None:
        self._light(not backlight)


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    def __init__(self, rs: object = None, en: object = None, d4: object = None,
                 d5: object = None, d6: object = None, d7: object = None,
                 cols: int = 16, lines: int = 2, red: object = None,
                 green: object = None, blue: object = None,
                 gpio: object = None, invert_polarity: object = True,
                 enable_pwm: bool = False, pwm: object = None,
                 initial_color: Sequence[float] = (1.0, 1.0, 1.0), *,
                 device: Path = DEFAULT_DEVICE) -> None:
        super().__init__(cols=cols, lines=lines, enable_pwm=enable_pwm,
                         initial_backlight=max(initial_color), device=device)
        self.set_color(*initial_color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        """A backlight of one colour is lit by any."""
        level = max(red, green, blue)
        try:
            self._lcd.color = COLORS[(red > 0) + 2 * (green > 0)
                                     + 4 * (blue > 0)]
            # On a clone, black is for the LED beside the display.
            if not level:
                return
        except OSError as error:
            if error.errno != errno.EOPNOTSUPP:
                raise
        self._light(level)

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)
        self._light(backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    def __init__(self, address: object = None, busnum: object = None,
                 cols: int = 16, lines: int = 2, *,
                 device: Path = DEFAULT_DEVICE) -> None:
        super().__init__(cols=cols, lines=lines, device=device)
        # The driver starts to poll. If this fails, is_pressed() says why.
        with suppress(OSError):
            self._lcd._buttons.open()

    def is_pressed(self, button: int) -> bool:
        check_range("button", button, SELECT, LEFT)
        return self._lcd.is_pressed(_BUTTONS[button])
