# SPDX-License-Identifier: GPL-2.0
"""The part of CharLCD that is the driver's calls, with arguments checked."""

import enum
import errno
import fcntl
import os
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import Any, Literal, NamedTuple, Optional, Union

from . import _uapi as c
from ._cells import split_cells
from ._errors import (TOO_OLD, check_choice, check_node, check_range,
                      explained, failure, open_messages)

DEFAULT_DEVICE = "/dev/lcd"
Path = Union[str, os.PathLike[str]]

_DOTS = 0b11111
_SCREEN_BYTES_MAX = 4096

_ROMS = {c.LCD_ROM_A00: "a00", c.LCD_ROM_A02: "a02",
         c.LCD_ROM_EUROPEAN: "european", c.LCD_ROM_CYRILLIC: "cyrillic",
         c.LCD_ROM_ST7032: "st7032"}
_LAYERS = {c.LCD_LAYER_COVER: "cover", c.LCD_LAYER_BACKGROUND: "background"}
_ALIGNMENTS = {"left": c.LCD_ALIGN_LEFT, "right": c.LCD_ALIGN_RIGHT,
               "center": c.LCD_ALIGN_CENTER}
_MESSAGES = {
    errno.ENODEV: "the driver has been unbound from the display. Open it "
                  "again once it is back.",
    errno.ENOTTY: TOO_OLD,
    errno.EPERM: "borrowing the wires needs CAP_SYS_RAWIO. Use sudo.",
    errno.EBUSY: "the wires are lent. Wait for the borrower, such as "
                 "lcdcheck, to end.",
    errno.EIO: "the display does not answer. Run sudo lcdcheck.",
}


class Mode(enum.IntFlag):
    """The display's switches, which all programs share."""

    DISPLAY = c.LCD_MODE_DISPLAY
    CURSOR = c.LCD_MODE_CURSOR
    BLINK = c.LCD_MODE_BLINK
    BACKLIGHT = c.LCD_MODE_BACKLIGHT
    RIGHT_TO_LEFT = c.LCD_MODE_RIGHT_TO_LEFT
    SHIFT_ON_WRITE = c.LCD_MODE_SHIFT_ON_WRITE
    TALL_FONT = c.LCD_MODE_TALL_FONT
    WRAP = c.LCD_MODE_WRAP
    SCROLL = c.LCD_MODE_SCROLL
    RAW = c.LCD_MODE_RAW
    ONE_LINE = c.LCD_MODE_ONE_LINE


class Info(NamedTuple):
    """What the display is, and what its wiring can do."""

    rows: int
    cols: int
    bus_width: int
    controllers: int
    rom: str
    backlight: bool
    dimming: bool
    readable: bool
    abi_version: int


class Glyph(NamedTuple):
    """A slot's dots, and whether a program has defined them."""

    bitmap: tuple[int, ...]
    defined: bool


class _Scrolling(NamedTuple):
    text: str
    step_ms: int
    gap: int


class Marquee(_Scrolling):
    """A marquee. It unpacks as (text, step_ms, gap), without its field."""

    col = 0
    width: Optional[int] = None


class Ram(NamedTuple):
    """A controller's memory and its address counter."""

    ddram: bytes
    cgram: bytes
    address: int


def _encode(text: Union[str, bytes]) -> bytes:
    if isinstance(text, str):
        return text.encode(errors="replace")
    if isinstance(text, (bytes, bytearray)):
        return text
    raise TypeError(f"text must be str or bytes, not {type(text).__name__}")


def _slot(location: int, tall: bool) -> dict[str, int]:
    slots = c.LCD_TALL_GLYPH_SLOTS if tall else c.LCD_GLYPH_SLOTS
    check_range("location", location, 0, slots - 1)
    return {"slot": location, "flags": c.LCD_GLYPH_TALL if tall else 0}


class Display:
    """An open display. Rows and columns count from 0."""

    def __init__(self, device: Path) -> None:
        self.device = os.fspath(device)
        check_node(self.device)
        with explained(self.device, open_messages()):
            self._file = open(self.device, "r+b", buffering=0)

        info = self.info
        self.rows, self.cols = info.rows, info.cols
        self._abi_version = info.abi_version

    def _explained(self) -> AbstractContextManager[None]:
        return explained(self.device, _MESSAGES)

    def _need_abi(self, version: int) -> None:
        if self._abi_version < version:
            raise failure(self.device, errno.ENOTTY, TOO_OLD)

    def _call(self, call: c.Call, **members: Any) -> dict[str, Any]:
        argument = call.layout.pack(**members)
        with self._explained():
            fcntl.ioctl(self._file, call, argument)
        return call.layout.unpack(argument)

    def _call_with_text(self, call: c.Call, raw: bool, text: bytes,
                        flags: int = 0, **members: int) -> None:
        members["len"] = len(text)
        if self._abi_version >= 2:
            flags |= c.LCD_TEXT_RAW if raw else c.LCD_TEXT_UTF8
            self._call(call, text=text, flags=flags, **members)
        else:
            with self._modes_meanwhile(Mode.RAW, Mode.RAW if raw else 0):
                self._call(call, text=text, **members)

    @contextmanager
    def _modes_meanwhile(self, mask: int, value: int) -> Iterator[None]:
        before = self.modes & mask
        self._call(c.LCD_IOC_SET_MODE, mask=mask, value=value)
        try:
            yield
        finally:
            self._call(c.LCD_IOC_SET_MODE, mask=mask, value=before)

    def _set_layer(self, kind: int) -> None:
        try:
            self._call(c.LCD_IOC_SET_LAYER, kind=kind)
        except OSError as error:
            if error.errno != errno.EBUSY:
                raise
            raise failure(self.device, errno.EBUSY,
                          f"{c.LCD_MAX_LAYERS} covers and backgrounds are "
                          "open already. Wait for one to end.") from None

    @property
    def layer(self) -> Optional[str]:
        """Where this draws: "cover", "background", or None if shared."""
        if self._abi_version < 3:
            return None
        return _LAYERS.get(self._call(c.LCD_IOC_GET_LAYER)["kind"])

    def fileno(self) -> int:
        """The descriptor, on which os.write() speaks the write language."""
        return self._file.fileno()

    def sync(self) -> None:
        """Wait until every change is on the glass."""
        with self._explained():
            os.fsync(self._file)

    def read(self) -> list[str]:
        """The rows, as they were written."""
        with self._explained():
            screen = os.pread(self.fileno(), _SCREEN_BYTES_MAX, 0)
        return screen.decode().split("\n")[:-1]

    @property
    def info(self) -> Info:
        """What the display is, and what its wiring can do."""
        got = self._call(c.LCD_IOC_GET_INFO)
        return Info(got["rows"], got["cols"], got["bus_width"],
                    got["controllers"], _ROMS.get(got["rom"], "unknown"),
                    bool(got["caps"] & c.LCD_CAP_BACKLIGHT),
                    bool(got["caps"] & c.LCD_CAP_DIMMING),
                    bool(got["caps"] & c.LCD_CAP_READ), got["abi_version"])

    @property
    def modes(self) -> Mode:
        """The modes that are on."""
        return Mode(self._call(c.LCD_IOC_GET_MODE)["value"])

    def set_modes(self, on: Mode = Mode(0), off: Mode = Mode(0)) -> None:
        """Switch some modes in one step, and leave the rest alone."""
        if on & off:
            raise ValueError(f"{on & off!r} cannot be both on and off")
        try:
            self._call(c.LCD_IOC_SET_MODE, mask=on | off, value=on)
        except OSError as error:
            if error.errno != errno.EOPNOTSUPP:
                raise
            if (on | off) & Mode.BACKLIGHT and not self.info.backlight:
                why = "no backlight is wired. See the overlay's pin_bl."
            else:
                why = ("the tall font needs Mode.ONE_LINE, and a controller "
                       "that has it.")
            raise failure(self.device, errno.EOPNOTSUPP, why) from None

    @property
    def shared_cursor_pos(self) -> tuple[int, int]:
        """The (row, col) at which any program has last left the cursor."""
        got = self._call(c.LCD_IOC_GET_CURSOR)
        return got["row"], got["col"]

    @property
    def display_shift(self) -> int:
        """Cells that the display is shifted to the right."""
        return int(self._call(c.LCD_IOC_GET_SHIFT)["count"])

    def shift_display(self, amount: int) -> None:
        """Shift the display to the right, or to the left if negative."""
        self._call(c.LCD_IOC_SHIFT, target=c.LCD_SHIFT_DISPLAY,
                   count=amount % c.LCD_SHIFT_MAX)

    def create_char(self, location: int, bitmap: Sequence[int], *,
                    tall: bool = False) -> None:
        """Define the glyph that chr(location) shows, or chr(2 * location).

        The bitmap has 8 rows, or 11 if tall, with bit 4 leftmost. Like the
        controller, this ignores bits 5 to 7.
        """
        height = c.LCD_TALL_GLYPH_ROWS if tall else c.LCD_GLYPH_ROWS
        if len(bitmap) != height:
            raise ValueError(f"a bitmap has {height} rows, not {len(bitmap)}")
        for row in bitmap:
            check_range("a bitmap's row", row, 0, 0xFF)
        self._call(c.LCD_IOC_SET_GLYPH, **_slot(location, tall),
                   rows=bytes(row & _DOTS for row in bitmap))

    def get_char(self, location: int, *, tall: bool = False) -> Glyph:
        """The glyph that any program has defined in a slot."""
        height = c.LCD_TALL_GLYPH_ROWS if tall else c.LCD_GLYPH_ROWS
        got = self._call(c.LCD_IOC_GET_GLYPH, **_slot(location, tall))
        return Glyph(tuple(got["rows"][:height]),
                     bool(got["flags"] & c.LCD_GLYPH_DEFINED))

    def free_char(self, location: int, *, tall: bool = False) -> None:
        """Hand a slot back, for characters that the ROM lacks."""
        self._call(c.LCD_IOC_FREE_GLYPH, **_slot(location, tall))

    def _check_field(self, row: int, col: int, width: Optional[int]) -> int:
        """Return the width, which by default is the rest of the row."""
        check_range("row", row, 0, self.rows - 1)
        check_range("col", col, 0, self.cols - 1)
        if width is None:
            return self.cols - col
        check_range("width", width, 1, self.cols - col)
        return width

    def write_at(self, row: int, col: int, text: Union[str, bytes],
                 width: Optional[int] = None,
                 align: Literal["left", "right", "center"] = "left") -> None:
        """Fill a field, by default the rest of the row, in one step.

        The text is padded or cut, and the cursor stays. Bytes are ROM codes.
        """
        width = self._check_field(row, col, width)
        check_choice("align", align, *_ALIGNMENTS)
        self._call_with_text(c.LCD_IOC_WRITE_AT, not isinstance(text, str),
                             _encode(text)[:c.LCD_TEXT_MAX], row=row, col=col,
                             width=width, align=_ALIGNMENTS[align])

    def marquee(self, row: int, text: Union[str, bytes], step_ms: int = 300,
                gap: int = 4, *, col: int = 0, width: Optional[int] = None,
                if_long: bool = False) -> None:
        """Scroll a field until it is next written, even after close().

        With if_long, text that fits stands still. Otherwise empty text stops
        the marquee where it is. Bytes are ROM codes.
        """
        width = self._check_field(row, col, width)
        check_range("step_ms", step_ms, c.LCD_MARQUEE_MIN_STEP_MS,
                    c.LCD_MARQUEE_MAX_STEP_MS)
        check_range("gap", gap, 0, c.LCD_MARQUEE_MAX_GAP)
        data = _encode(text)
        cells = split_cells(text) if isinstance(text, str) else data
        if if_long and len(cells) <= width:
            self.write_at(row, col, text, width)
            return

        field = {}
        if width < self.cols:
            self._need_abi(3)
            field = {"flags": c.LCD_MARQUEE_FIELD, "col": col, "width": width}
        try:
            self._call_with_text(c.LCD_IOC_MARQUEE, not isinstance(text, str),
                                 data, row=row, step_ms=step_ms, gap=gap,
                                 **field)
        except OSError as error:
            if error.errno != errno.EINVAL:
                raise
            raise ValueError("the text is too long: a marquee holds "
                             f"{c.LCD_MARQUEE_MAX_CELLS} cells") from None

    def get_marquee(self, row: int) -> Optional[Marquee]:
        """What scrolls in a row, or None if it stands still."""
        check_range("row", row, 0, self.rows - 1)
        got = self._call(c.LCD_IOC_GET_MARQUEE, row=row)
        marquee = Marquee(got["text"][:got["len"]].decode(), got["step_ms"],
                          got["gap"])
        marquee.col, marquee.width = got["col"], got["width"] or self.cols
        return marquee if marquee.text else None

    def read_ram(self, controller: int = 0) -> Ram:
        """Read a controller's memory over the bus."""
        info = self.info
        check_range("controller", controller, 0, info.controllers - 1)
        if not info.readable:
            raise failure(self.device, errno.EOPNOTSUPP,
                          "the display cannot be read. See the overlay's "
                          "readable, and its warning about 5 V.")
        got = self._call(c.LCD_IOC_READ_RAM, controller=controller)
        return Ram(got["ddram"], got["cgram"], got["address"])

    @contextmanager
    def lend(self) -> Iterator[None]:
        """Keep the driver off the wires for the length of a with block."""
        # The loan lasts as long as its file, so it gets one of its own.
        with self._explained():
            loan = open(f"/proc/self/fd/{self.fileno()}", "r+b", buffering=0)
        with loan:
            with self._explained():
                fcntl.ioctl(loan, c.LCD_IOC_LEND)
            yield
