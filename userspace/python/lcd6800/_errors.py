# SPDX-License-Identifier: GPL-2.0
"""Errors that name their cause and say what to do."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager

# Of /dev/lcd, with either driver: include/linux/miscdevice.h
_LCD_NUMBER = os.makedev(10, 156)
_DAY_SECONDS = 86400

_NOT_OURS = "not an lcd6800 display. Name one: /dev/lcd, /dev/lcd1 and so on."

DENIED = ("permission denied. Join group gpio (sudo adduser $USER gpio) and "
          "log in again, or use sudo.")
TOO_OLD = ("the loaded driver is too old for this. Install a newer lcd6800, "
           "and reboot.")


def failure(path: str, number: int, message: str) -> OSError:
    """The subclass follows from the number, as PermissionError does."""
    return OSError(number, f"{path}: {message}")


@contextmanager
def explained(path: str, messages: dict[int, str]) -> Iterator[None]:
    """Give an OSError the message that is listed for its errno."""
    try:
        yield
    except OSError as error:
        number = error.errno or errno.EIO
        message = messages.get(number, f"{error.strerror}. See dmesg.")
        raise failure(path, number, message) from None


def check_range(name: str, value: int, low: int, high: int) -> None:
    if value not in range(low, high + 1) or isinstance(value, float):
        raise ValueError(f"{name} must be a whole number from {low} to "
                         f"{high}, not {value!r}")


def check_seconds(name: str, value: float) -> None:
    if not isinstance(value, (int, float)) or not 0 <= value <= _DAY_SECONDS:
        raise ValueError(f"{name} must be from 0 to {_DAY_SECONDS} seconds, "
                         f"not {value!r}")


def check_text(value: str) -> None:
    if not isinstance(value, str):
        raise TypeError(f"text must be str, not {type(value).__name__}")


def check_choice(name: str, value: str, *choices: str) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(choices)}, "
                         f"not {value!r}")


def open_messages() -> dict[int, str]:
    if os.path.exists("/sys/module/lcd6800"):
        absent = ("no such display, though the lcd6800 module is loaded. "
                  "Check dtoverlay=lcd6800 in config.txt, and look for the "
                  "reason in dmesg | grep lcd6800.")
    else:
        absent = ("no such display, and the lcd6800 module is not loaded. "
                  "Add dtoverlay=lcd6800 to config.txt and reboot; if it is "
                  "there, try sudo modprobe lcd6800.")

    return {
        **dict.fromkeys((errno.ENOENT, errno.ENODEV, errno.ENXIO), absent),
        errno.EACCES: DENIED,
    }


def sysfs_of(node: os.stat_result) -> str:
    return f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}"


def check_node(path: str) -> None:
    """Tell whose node it is before it is opened.

    Opening has effects of its own on other devices, and the in-tree driver
    clears the display.
    """
    with explained(path, open_messages()):
        node = os.stat(path)

    if stat.S_ISREG(node.st_mode) and path.startswith("/dev/"):
        raise failure(path, errno.ENOTTY,
                      "a regular file, not a display. Something wrote to it "
                      "while the driver was absent: remove it, and reload "
                      "the driver.")
    if not stat.S_ISCHR(node.st_mode):
        raise failure(path, errno.ENOTTY, _NOT_OURS)

    sysfs = sysfs_of(node)
    if not os.path.exists(sysfs) or os.path.exists(f"{sysfs}/character_rom"):
        return

    if node.st_rdev == _LCD_NUMBER:
        raise failure(path, errno.ENOTTY,
                      "belongs to the kernel's in-tree hd44780 driver, not to "
                      "lcd6800. In config.txt replace dtoverlay=hd44780-lcd "
                      "by dtoverlay=lcd6800 (same parameters), and reboot.")
    raise failure(path, errno.ENOTTY, _NOT_OURS)
