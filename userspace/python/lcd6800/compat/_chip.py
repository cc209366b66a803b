# SPDX-License-Identifier: GPL-2.0
"""A display as scripts see it that send it instructions and bytes."""

from collections.abc import Iterable

from .._cells import ROM_CODES, split_cells
from .._charlcd import CharLCD
from .._display import Mode, Path

# Where these libraries start each row, whatever the size of the display
ROW_ADDRESSES = 0x00, 0x40, 0x14, 0x54

_LINE_CELLS = 40
_GLYPH_ROWS = 8
_GLYPH_BYTES = 64

# These differ from ROM to ROM, and the rest of ASCII is the same in all.
_TO_ROM = {code: ROM_CODES + code for code in range(0x100)
           if not " " <= chr(code) <= "}" or chr(code) == "\\"}


class Chip:
    """Text runs on through the controller's memory, seen or not."""

    def __init__(self, device: Path, lit: bool = True) -> None:
        self.lcd = CharLCD(device, auto_linebreaks=False,
                           backlight_enabled=lit)
        self._cell = 0
        self._glyph_byte = -1

    def light(self, on: object) -> None:
        if self.lcd.info.backlight:
            self.lcd.backlight_enabled = bool(on)

    def _go(self, cell: int) -> bool:
        """Move to a cell of the memory, and return whether a row has it."""
        lcd = self.lcd
        self._cell, self._glyph_byte = cell % (2 * _LINE_CELLS), -1
        row, col = divmod(self._cell, _LINE_CELLS)
        if lcd.rows > 2 and col >= lcd.cols:
            row, col = row + 2, col - lcd.cols
        elif lcd.rows == 1 and row and Mode.ONE_LINE not in lcd.modes:
            row, col = 0, col + lcd.cols // 2
        if row < lcd.rows:
            lcd.cursor_pos = row, col
        return row < lcd.rows

    def instruct(self, value: int) -> None:
        """The highest bit names the instruction."""
        value &= 0xFF
        if value & 0x80:
            line, col = divmod(value & 0x7F, ROW_ADDRESSES[1])
            self._go(line * _LINE_CELLS + min(col, _LINE_CELLS))
        elif value & 0x40:
            self._glyph_byte = value % _GLYPH_BYTES
        elif value & 0x20:
            pass  # The driver has chosen the bus width and the lines.
        elif value & 0x18 == 0x10:
            self._go(self._cell + (1 if value & 0x04 else -1))
        elif value:
            self.lcd.command(value)
            if value == 0x01:
                self.lcd.text_align_mode = "left"
            if value < 0x04:
                self._go(0)

    def send(self, value: int) -> None:
        """A byte of data, for the text or for a glyph."""
        if self._glyph_byte < 0:
            self.type(chr(value & 0xFF))
            return

        slot, row = divmod(self._glyph_byte, _GLYPH_ROWS)
        bitmap = list(self.lcd.get_char(slot).bitmap)
        bitmap[row] = value & 0xFF
        self.lcd.create_char(slot, bitmap)
        self._glyph_byte = (self._glyph_byte + 1) % _GLYPH_BYTES

    def type(self, text: Iterable[str]) -> None:
        """Characters up to chr(255) are ROM codes, and the rest Unicode."""
        step = 1 if self.lcd.text_align_mode == "left" else -1
        seen = self._go(self._cell)
        for cell in split_cells("".join(text).translate(_TO_ROM)):
            if seen:
                self.lcd.write_string(cell)
            seen = self._go(self._cell + step)

    def define(self, slot: int, bitmap: Iterable[int]) -> None:
        """Fill glyphs from this slot on, and go back to the text."""
        self.instruct(0x40 | slot % 8 * _GLYPH_ROWS)
        for row in bitmap:
            self.send(row)
        self._go(self._cell)
