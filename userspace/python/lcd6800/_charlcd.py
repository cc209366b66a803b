# SPDX-License-Identifier: GPL-2.0
"""Typing at a cursor, as RPLCD does it.

The write language breaks lines differently, and by modes that any program can
change. So the position is kept here, and text is put in its place by ioctl.
"""

import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Literal, Optional

from . import _uapi as c
from ._cells import ROM_CODES, split_cells, wrap
from ._display import DEFAULT_DEVICE, Info, Mode, Path
from ._errors import check_choice, check_range, check_seconds, check_text
from ._panel import Panel

# A controller has two lines of memory, or one of twice the length.
_LINE_CELLS = 40
_SECOND_LINE_ADDRESS = 0x40

_BREAKS = {"\r", "\n"}
_CURSOR_MODES = {"hide": Mode(0), "line": Mode.CURSOR, "blink": Mode.BLINK}


class CharLCD(Panel):
    """A display, which as a context manager closes itself.

    It starts blank and in its default modes, unless reset is false. With
    auto_linebreaks, text that fills a row goes on in the next. If the display
    has a backlight, backlight_enabled says how that starts.
    """

    def __init__(self, device: Path = DEFAULT_DEVICE, *,
                 auto_linebreaks: bool = True, reset: bool = True,
                 backlight_enabled: Optional[bool] = None) -> None:
        super().__init__(device)
        # Where lines break. What lies beyond the glass does not show.
        self._text_rows, self._text_cols = self.rows, self.cols
        self.auto_linebreaks = auto_linebreaks
        self._row, self._col = self.shared_cursor_pos
        self._leftwards = self._shifting = self._just_wrapped = False

        switch = backlight_enabled is not None and self.info.backlight
        if reset and switch and not backlight_enabled:
            # A reset lights the display, but nobody sees half of a write.
            self._write("\033c\033[L-")
            self._row = self._col = 0
        elif reset:
            self.reset()
        elif switch:
            self._switch(Mode.BACKLIGHT, backlight_enabled)

    def __enter__(self) -> "CharLCD":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self, clear: bool = False) -> None:
        """Wait for the glass. The text stays on it, unless clear is true."""
        try:
            if clear:
                self.clear()
        finally:
            self._buttons.close()
            with self._explained():
                self._file.close()

    def _write(self, text: str) -> None:
        with self._explained():
            self._file.write(text.encode(errors="replace"))

    def reset(self) -> None:
        """Start again: blank screen, default modes, no custom glyphs."""
        self._call(c.LCD_IOC_RESET)
        self._row = self._col = 0
        self._leftwards = self._shifting = self._just_wrapped = False

    def clear(self) -> None:
        """Blank the screen, undo the shift and go to (0, 0)."""
        self._call(c.LCD_IOC_CLEAR)
        self._move(0, 0)

    def home(self) -> None:
        """Undo the shift and go to (0, 0)."""
        self._call(c.LCD_IOC_HOME)
        self._row = self._col = 0

    @property
    def lcd(self) -> Info:
        """RPLCD's name for info."""
        return self.info

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The (row, col) of this object's next character."""
        return self._row, self._col

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        try:
            row, col = value
        except (TypeError, ValueError):
            raise ValueError("cursor_pos must be (row, col), "
                             f"not {value!r}") from None
        cols = self._text_cols if self.auto_linebreaks else 2 * _LINE_CELLS
        check_range("row", row, 0, self._text_rows - 1)
        check_range("col", col, 0, cols - 1)
        self._move(row, col)

    def _move(self, row: int, col: int) -> None:
        self._call(c.LCD_IOC_SET_CURSOR, row=min(row, self.rows - 1),
                   col=max(0, min(col, self.cols - 1)))
        self._row, self._col = row, col

    def shift_cursor(self, amount: int) -> None:
        """Move right, or left if negative, but not out of the row."""
        self._move(self._row, self._col)
        self._call(c.LCD_IOC_SHIFT, target=c.LCD_SHIFT_CURSOR,
                   count=max(-self.cols, min(amount, self.cols)))
        self._row, self._col = self.shared_cursor_pos

    @property
    def cursor_mode(self) -> Literal["hide", "line", "blink"]:
        """How the cursor looks."""
        modes = self.modes
        if modes & Mode.BLINK:
            return "blink"
        return "line" if modes & Mode.CURSOR else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: Literal["hide", "line", "blink"]) -> None:
        check_choice("cursor_mode", value, *_CURSOR_MODES)
        on = _CURSOR_MODES[value]
        self.set_modes(on, (Mode.CURSOR | Mode.BLINK) ^ on)

    def _switch(self, mode: Mode, on: object) -> None:
        self.set_modes(**{"on" if on else "off": mode})

    @property
    def display_enabled(self) -> bool:
        """Whether the text is visible. Hidden text is kept."""
        return Mode.DISPLAY in self.modes

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._switch(Mode.DISPLAY, value)

    @property
    def backlight_enabled(self) -> bool:
        """Whether the backlight is on."""
        return Mode.BACKLIGHT in self.modes

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._switch(Mode.BACKLIGHT, value)

    @property
    def text_align_mode(self) -> Literal["left", "right"]:
        """The edge at which rows start: from "right", text runs leftwards."""
        return "right" if self._leftwards else "left"

    @text_align_mode.setter
    def text_align_mode(self, value: Literal["left", "right"]) -> None:
        check_choice("text_align_mode", value, "left", "right")
        self._leftwards = value == "right"

    @property
    def write_shift_mode(self) -> Literal["cursor", "display"]:
        """What moves on the glass with each character."""
        return "display" if self._shifting else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: Literal["cursor", "display"]) -> None:
        check_choice("write_shift_mode", value, "cursor", "display")
        self._shifting = value == "display"

    def write_string(self, value: str) -> None:
        r"""Type text at the cursor, in which "\0" to "\7" are the glyphs.

        "\r" goes to the start of the row and "\n" one row down; neither
        erases. Together they do nothing after an automatic line break.
        No other control or escape is obeyed.
        """
        check_text(value)
        cells = split_cells(value)
        at = 0
        while at < len(cells):
            if self._just_wrapped and set(cells[at:at + 2]) == _BREAKS:
                at += 2
            elif cells[at] == "\r":
                self._col = self._text_cols - 1 if self._leftwards else 0
                at += 1
            elif cells[at] == "\n":
                self._row = (self._row + 1) % self._text_rows
                at += 1
            else:
                at += self._type(cells[at:at + 2 * _LINE_CELLS])
        self._move(self._row, self._col)

    def _type(self, cells: list[str]) -> int:
        """Type up to the next line break, and return the number of cells."""
        cols = self._text_cols
        step, first_col = (-1, cols - 1) if self._leftwards else (1, 0)
        room = max(1, cols - (self._col - first_col) * step)
        count = next((i for i, cell in enumerate(cells) if cell in _BREAKS),
                     len(cells))
        self._just_wrapped = self.auto_linebreaks and count >= room
        if self._just_wrapped:
            count = room

        left = self._col - count + 1 if self._leftwards else self._col
        if self._row < self.rows:
            self._put(left, cells[:count][::step])
        if self._shifting:
            self.shift_display(-count * step)

        if self._just_wrapped:
            self._row, self._col = (self._row + 1) % self._text_rows, first_col
        else:
            self._col += count * step
        return count

    def _put(self, col: int, cells: list[str]) -> None:
        """Put cells in the cursor's row, from a column that may be off it."""
        if col < 0:
            col, cells = 0, cells[-col:]
        room = max(0, self.cols - col)
        seen, unseen = cells[:room], cells[room:]
        if seen:
            self.write_at(self._row, col, "".join(seen), len(seen))
        # With more rows, the memory beyond a row is another row.
        if unseen and self.rows <= 2:
            self._put_unseen(col + room, unseen)

    def _put_unseen(self, col: int, cells: list[str]) -> None:
        """Fill the memory beyond the row, which shift_display() reveals.

        Only a write that shifts the display gets there. The same write shifts
        it back, so the glass never moves.
        """
        lines = 2 if Mode.ONE_LINE in self.modes else 1
        cells = cells[:max(0, lines * _LINE_CELLS - col)]
        text = (f"\033[Lx{col}y{self._row};" + "".join(cells)
                + "\033[LR" * len(cells))
        with self._modes_meanwhile(
                Mode.SHIFT_ON_WRITE | Mode.RIGHT_TO_LEFT | Mode.RAW,
                Mode.SHIFT_ON_WRITE):
            self._write(text)

    def page(self, text: str, interval: float = 3) -> None:
        """Fill the screen with wrapped text, a page every interval seconds.

        This returns once the last page is up.
        """
        check_seconds("interval", interval)
        lines = wrap(text, self.cols)
        pages = [page for top in range(0, len(lines), self.rows)
                 if any(page := lines[top:top + self.rows])]
        for number, page in enumerate(pages or [[]]):
            if number:
                time.sleep(interval)
            for row in range(self.rows):
                self.write_at(row, 0, page[row] if row < len(page) else "")

    def write(self, value: int) -> None:
        """Type one code of the character ROM."""
        check_range("a ROM code", value, 0, 0xFF)
        self.write_string(chr(ROM_CODES + value))

    def cr(self) -> None:
        """Go to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Go one row down."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Go to the start of the next row."""
        self.write_string("\r\n")

    def command(self, value: int) -> None:
        """Do what an HD44780 instruction would. Its highest bit names it."""
        check_range("an instruction", value, 1, 0xFF)
        if value & 0x80:
            row, col = divmod(value & 0x7F, _SECOND_LINE_ADDRESS)
            if self.rows > 2 and col >= self.cols:
                row, col = row + 2, col - self.cols
            self.cursor_pos = row, col
        elif value & 0x40:
            raise ValueError("glyphs are defined by create_char()")
        elif value & 0x20:
            raise ValueError("the driver sets the bus width; the lines and "
                             "the font are chosen by set_modes()")
        elif value & 0x10:
            shift = self.shift_display if value & 0x08 else self.shift_cursor
            shift(1 if value & 0x04 else -1)
        elif value & 0x08:
            self._switch(Mode.DISPLAY, value & 0x04)
            self._switch(Mode.CURSOR, value & 0x02)
            self._switch(Mode.BLINK, value & 0x01)
        elif value & 0x04:
            self._leftwards = not value & 0x02
            self._shifting = bool(value & 0x01)
        elif value & 0x02:
            self.home()
        else:
            self.clear()


@contextmanager
def _layer(kind: int, device: Path) -> Iterator[CharLCD]:
    with CharLCD(device, reset=False) as lcd:
        lcd._set_layer(kind)
        lcd.home()
        yield lcd


def cover(device: Path = DEFAULT_DEVICE) -> AbstractContextManager[CharLCD]:
    """For a with block: a screen of one's own, over all other programs'."""
    return _layer(c.LCD_LAYER_COVER, device)


def background(
        device: Path = DEFAULT_DEVICE) -> AbstractContextManager[CharLCD]:
    """For a with block: a screen that shows while the shared one is blank."""
    return _layer(c.LCD_LAYER_BACKGROUND, device)


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Begin a with block at this position, as older RPLCD scripts do."""
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Begin a with block on a blank screen, as older RPLCD scripts do."""
    lcd.clear()
    yield
