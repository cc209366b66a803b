# SPDX-License-Identifier: GPL-2.0
"""The part of CharLCD that is not text: light, contrast and buttons."""

import errno
import os
from glob import glob
from typing import Optional

from ._buttons import BUTTONS, Buttons
from ._display import Display, Path
from ._errors import (DENIED, TOO_OLD, check_choice, check_range,
                      check_seconds, explained, failure, sysfs_of)

_TIMEOUT_MAX_MS = 86400000
_CONTRAST_MAX = 63

# Bit n of a colour's index is the LED _PRIMARIES[n].
_PRIMARIES = "red", "green", "blue"
COLORS = "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"

_ABSENT = {
    "backlight_timeout_ms": TOO_OLD,
    "contrast": "only an ST7032 has a contrast to set. Turn the display's "
                "potentiometer.",
    "backlight": "the backlight is only on or off. See the overlay's pin_pwm.",
}


class Panel(Display):
    """A display with its files in sysfs, and its buttons."""

    def __init__(self, device: Path) -> None:
        super().__init__(device)
        self._sysfs = sysfs_of(os.fstat(self.fileno()))
        self._buttons = Buttons(self.device, self._sysfs)

    def _text(self, path: str, value: Optional[str] = None) -> str:
        """Return a file of sysfs, or set it to the value."""
        # This fails once the display has gone, and the files may be another's.
        self.info
        with explained(path, {errno.EACCES: DENIED}), \
                open(path, "r" if value is None else "w") as file:
            if value is None:
                return file.read()
            file.write(value)
            return value

    def _attribute(self, name: str, value: Optional[int] = None) -> int:
        path = f"{self._sysfs}/{name}"
        if os.path.exists(self._sysfs) and not os.path.exists(path):
            raise failure(self.device, errno.EOPNOTSUPP,
                          _ABSENT[name.split("/")[0]])
        return int(self._text(path, None if value is None else f"{value:d}"))

    @property
    def backlight_timeout_ms(self) -> int:
        """How long the backlight stays on once it is lit; 0 is for ever."""
        return self._attribute("backlight_timeout_ms")

    @backlight_timeout_ms.setter
    def backlight_timeout_ms(self, value: int) -> None:
        check_range("backlight_timeout_ms", value, 0, _TIMEOUT_MAX_MS)
        self._attribute("backlight_timeout_ms", value)

    @property
    def brightness(self) -> int:
        """The level of a backlight that dims, in per cent."""
        return round(100 * self._attribute("backlight/brightness")
                     / self._attribute("backlight/max_brightness"))

    @brightness.setter
    def brightness(self, value: int) -> None:
        check_range("brightness", value, 0, 100)
        level = round(value * self._attribute("backlight/max_brightness")
                      / 100)
        # However few the levels, only 0 is dark.
        self._attribute("backlight/brightness", level or min(value, 1))

    @property
    def contrast(self) -> int:
        """An ST7032's contrast, from 0 to 63."""
        return self._attribute("contrast")

    @contrast.setter
    def contrast(self, value: int) -> None:
        check_range("contrast", value, 0, _CONTRAST_MAX)
        self._attribute("contrast", value)

    def _leds(self) -> tuple[list[str], str, str]:
        """The file that switches each LED, and its words for off and on."""
        device = f"{self._sysfs}/device"
        trigger = f"{device}/of_node/backlight-trigger"
        pattern, off, on = f"{device}/leds/%s:*/brightness", "0", "1"
        # An AIP31068 module's LEDs belong to another chip on the same bus.
        if os.path.exists(trigger):
            pattern = f"{device}/../*/leds/%s:backlight*/trigger"
            off, on = "none", self._text(trigger).rstrip("\0")

        found = [glob(pattern % primary) for primary in _PRIMARIES]
        if not all(found):
            raise failure(self.device, errno.EOPNOTSUPP,
                          "the backlight has only one colour.")
        return [paths[0] for paths in found], off, on

    @property
    def color(self) -> str:
        """The colour of the backlight, or of the LED on a cloned plate."""
        paths, off, _ = self._leds()
        states = (self._text(path).strip() for path in paths)
        return COLORS[sum((state != off and f"[{off}]" not in state) << bit
                          for bit, state in enumerate(states))]

    @color.setter
    def color(self, value: str) -> None:
        check_choice("color", value, *COLORS)
        paths, off, on = self._leds()
        for bit, path in enumerate(paths):
            self._text(path, on if COLORS.index(value) >> bit & 1 else off)

    def wait_key(self, timeout: Optional[float] = None) -> Optional[str]:
        """Wait for a press and name the button, or return None at timeout.

        From the first call on, presses between calls are kept.
        """
        if timeout is not None:
            check_seconds("timeout", timeout)
        return self._buttons.wait(timeout)

    def is_pressed(self, button: str) -> bool:
        """Whether a button is held down now."""
        check_choice("button", button, *BUTTONS)
        return button in self._buttons.held()
