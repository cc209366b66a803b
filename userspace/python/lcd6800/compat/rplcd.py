# SPDX-License-Identifier: GPL-2.0
"""For scripts that import RPLCD, RPLCD.i2c or RPLCD.gpio."""

import sys
from typing import Any

from .. import _charlcd
from .._cells import ROM_CODES
from .._charlcd import cleared, cursor
from .._display import DEFAULT_DEVICE, Info, Mode, Path
from .._errors import check_choice, check_range

__all__ = ["Alignment", "BacklightMode", "CharLCD", "CursorMode", "ShiftMode",
           "cleared", "common", "cursor", "gpio", "i2c"]

# RPLCD's submodules are all this one, so that they can be imported from.
common = gpio = i2c = sys.modules[__name__]
for _name in "common", "gpio", "i2c":
    sys.modules[f"{__name__}.{_name}"] = common

# The parameters of RPLCD's constructors, in order
_TEXT = "cols rows dotsize charmap auto_linebreaks"
_I2C = f"i2c_expander address expander_params port {_TEXT} backlight_enabled"
_OLD_I2C = f"address port {_TEXT} backlight_enabled"
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight "
         f"backlight_mode backlight_enabled {_TEXT} compat_mode")
_LOWEST_ADDRESS = 0x20

# What the default charmap sends as it is, where ROMs differ. It makes a blank
# of the signs that are left out, so those are Unicode here.
_A02 = {code: ROM_CODES + code for code in (*b"\\~", *range(0xA1, 0x100))
        if chr(code) not in "¨¬\xad¯°´µ¸Ø"}


class Alignment:
    left, right = "left", "right"


class BacklightMode:
    active_high, active_low = "active_high", "active_low"


class CursorMode:
    hide, line, blink = "hide", "line", "blink"


class ShiftMode:
    cursor, display = "cursor", "display"


def _by_name(args: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
    names = _GPIO
    if args and isinstance(args[0], str):
        names = _I2C
    elif args and (args[0] or 0) >= _LOWEST_ADDRESS and not any(
            isinstance(arg, (list, tuple)) for arg in args):
        names = _OLD_I2C

    for name in named.keys() - f"{_I2C} {_GPIO}".split():
        raise TypeError(f"CharLCD() has no argument {name!r}")
    return {"cols": 20, "rows": 4, "dotsize": 8, "charmap": "A02",
            "auto_linebreaks": True, "backlight_enabled": True,
            **dict(zip(names.split(), args)), **named}


class CharLCD(_charlcd.CharLCD):
    """Lines break at the script's size, and are cut to the display's."""

    def __init__(self, *args: Any, device: Path = DEFAULT_DEVICE,
                 **named: Any) -> None:
        given = _by_name(args, named)
        check_range("cols", given["cols"], 1, 80)
        check_range("rows", given["rows"], 1, 4)
        check_choice("charmap", given["charmap"], "A00", "A02", "ST0B")

        super().__init__(device, auto_linebreaks=given["auto_linebreaks"],
                         backlight_enabled=bool(given["backlight_enabled"]))
        self._text_rows, self._text_cols = given["rows"], given["cols"]
        self._to_rom = _A02 if given["charmap"] == "A02" else {}
        if given["dotsize"] == 10 and Mode.ONE_LINE in self.modes:
            self.set_modes(on=Mode.TALL_FONT)

        # Scripts go on to use pins of their own in the mode that RPLCD set.
        if given.get("numbering_mode") and "RPi.GPIO" in sys.modules:
            sys.modules["RPi.GPIO"].setmode(given["numbering_mode"])

    def close(self, clear: bool = False) -> None:
        """Wait for the glass. As in RPLCD, the object can still be used."""
        if clear:
            self.clear()
        self.sync()

    @property
    def lcd(self) -> Info:
        """As info, with the script's size."""
        return self.info._replace(rows=self._text_rows, cols=self._text_cols)

    def _check_backlight(self) -> None:
        if not self.info.backlight:
            raise ValueError(f"{self.device}: no backlight is wired. See the "
                             "overlay's pin_bl.")

    @property
    def backlight_enabled(self) -> bool:
        self._check_backlight()
        return Mode.BACKLIGHT in self.modes

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._check_backlight()
        self._switch(Mode.BACKLIGHT, value)

    def write_string(self, value: str) -> None:
        super().write_string("".join(value).translate(self._to_rom))

    def command(self, value: int) -> None:
        """Function sets are passed over: the driver has made its own."""
        if value >> 5 != 1:
            super().command(value)
