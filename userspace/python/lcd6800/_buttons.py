# SPDX-License-Identifier: GPL-2.0
"""The buttons that go with a display, which are input devices."""

import errno
import fcntl
import os
import re
import select
import struct
import time
from glob import glob
from io import FileIO
from typing import Optional

from ._errors import explained, failure

# <linux/input.h>: struct input_event, and EVIOCGKEY() for KEY_CNT bits
_EVENT = struct.Struct("llHHi")
_EV_KEY, _PRESS = 1, 1
_KEY_BYTES = 96
_EVIOCGKEY = 0x80004518 | _KEY_BYTES << 16
_KEY_POWER = 116

# BTN_DPAD_* and BTN_SELECT
BUTTONS = {"up": 0x220, "down": 0x221, "left": 0x222, "right": 0x223,
           "select": 0x13A}
# The keys that a device tree is likeliest to give in their place
_KEYS = {"up": 103, "down": 108, "left": 105, "right": 106, "select": 353,
         "enter": 28, "esc": 1}
_NAMES = {code: name for name, code in (*BUTTONS.items(), *_KEYS.items())}

_MESSAGES = {
    errno.EACCES: "permission denied. Join groups gpio and input (sudo "
                  "usermod -aG gpio,input $USER) and log in again, or use "
                  "sudo.",
    errno.ENODEV: "the buttons have gone. Open the display again once they "
                  "are back.",
}


def _is_loose(event: str) -> bool:
    """Whether an input device is buttons that no display has to itself."""
    try:
        with open(f"{event}/device/uevent", errors="replace") as file:
            about = file.read()
    except OSError:
        return False

    # This lists the codes from KEY_MUTE up.
    keys = re.search(r"^MODALIAS=.*,k([0-9A-F,]*)", about, re.M)
    if not keys or 'NAME="lcd6800 buttons"' in about:
        return False
    codes = {int(code, 16) for code in keys[1].split(",") if code}
    return (not codes.isdisjoint(BUTTONS.values())
            or 'PHYS="gpio-keys' in about and _KEY_POWER not in codes)


class Buttons:
    """Opened at first use, since the driver polls only for a listener."""

    def __init__(self, device: str, sysfs: str) -> None:
        self._device, self._sysfs = device, sysfs
        self._files: list[FileIO] = []

    def open(self) -> None:
        if self._files:
            return

        events = glob(f"{self._sysfs}/device/input/input*/event*")
        events += filter(_is_loose, glob("/sys/class/input/event*"))
        problem = failure(self._device, errno.EOPNOTSUPP,
                          "no buttons were found. They come with the overlay "
                          "lcd6800-plate or gpio-key.")
        for event in events:
            path = f"/dev/input/{os.path.basename(event)}"
            try:
                with explained(path, _MESSAGES):
                    self._files.append(FileIO(path))
            except OSError as error:
                problem = error
        if not self._files:
            raise problem

    def close(self) -> None:
        while self._files:
            self._files.pop().close()

    def wait(self, timeout: Optional[float]) -> Optional[str]:
        self.open()
        start = time.monotonic()
        while ready := select.select(
                self._files, [], [], None if timeout is None
                else max(0, start + timeout - time.monotonic()))[0]:
            with explained(ready[0].name, _MESSAGES):
                event = ready[0].read(_EVENT.size)
            kind, code, value = _EVENT.unpack(event)[2:]
            if kind == _EV_KEY and value == _PRESS:
                return _NAMES.get(code, str(code))
        return None

    def held(self) -> set[str]:
        self.open()
        bits = 0
        for file in self._files:
            with explained(str(file.name), _MESSAGES):
                state = fcntl.ioctl(file, _EVIOCGKEY, bytes(_KEY_BYTES))
            bits |= int.from_bytes(state, "little")
        return {name for code, name in _NAMES.items() if bits >> code & 1}
