# SPDX-License-Identifier: GPL-2.0
"""Which characters share a cell, by the driver's rules, and which a row."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby

from ._errors import check_range, check_text

# U+F000 + n is code n of the character ROM.
ROM_CODES = 0xF000

_WIDTH_MAX = 1000
_LINE_END = "\r\r\n|\r\n|[\n\r\x85\u2028\u2029]"

_ACCENTS_PER_CELL = 2
_VOICING_MARKS = "\u3099\u309a"
_SPELT_OUT = "℃℉ﬀﬁﬂⅣⅥⅦⅧⅨⅪⅫⅱⅲⅳⅵⅶⅷⅸⅺⅻ"

# The driver has no picture for a flag, and shows a joined emoji by its start.
_FLAG = "[\U0001f1e6-\U0001f1ff]{2}"
_EMOJI = "[\u2190-\u2bff\U0001f000-\U0001faff]"
_JOINED = f"(?<={_EMOJI})(\ufe0f?\u200d{_EMOJI})+"


def _is_invisible(char: str) -> bool:
    if char in _VOICING_MARKS:
        return False
    return (unicodedata.category(char) in ("Cc", "Cf", "Me", "Mn")
            or "\u1160" <= char <= "\u11ff"  # parts of Hangul syllables
            or "\u2060" <= char <= "\u206f"  # kept for format characters
            or "\U0001f3fb" <= char <= "\U0001f3ff")  # skin tones


def _takes_several(char: str) -> bool:
    return (char in _SPELT_OUT
            or unicodedata.normalize("NFD", char)[-1] in _VOICING_MARKS)


def _characters(text: str) -> list[str]:
    """Each visible character with its accents, and CR and LF."""
    found: list[str] = []

    if not text.isascii():
        text = re.sub(_JOINED, "", re.sub(_FLAG, "?", text))

    for char in text:
        if " " <= char <= "~" or char < "\b" or char in "\r\n":
            found.append(char)
        elif char <= "\x7f" or char in "\u2028\u2029":
            found.append(" ")
        elif "\u0300" <= char <= "\u036f":
            if (found and found[-1] >= " "
                    and len(found[-1]) <= _ACCENTS_PER_CELL):
                found[-1] += char
        elif not _is_invisible(char):
            found.append(char)

    return found


def _cells_of(character: str) -> list[str]:
    char, accents = character[0], character[1:]
    if char.isascii() or not _takes_several(char):
        return [character]
    spelt = unicodedata.normalize("NFKD", char)
    return [*spelt[:-1], spelt[-1] + accents]


def split_cells(text: str) -> list[str]:
    """One string for each cell, and CR and LF. Other controls are blanks."""
    return [cell for each in _characters(text) for cell in _cells_of(each)]


def _wrap_line(line: str, width: int) -> Iterator[str]:
    row, used, gap = "", 0, 0

    for blank, run in groupby(_characters(line), " ".__eq__):
        word = [(each, len(_cells_of(each))) for each in run]
        if blank:
            gap = len(word)
            continue

        if used + gap + sum(cells for _, cells in word) <= width:
            row, used = row + " " * gap, used + gap
        else:
            used = width
        for character, cells in word:
            if used + cells > width:
                if row:
                    yield row
                row, used = "", 0
            row, used = row + character, used + cells

    yield row


def wrap(text: str, width: int) -> list[str]:
    """Break text at spaces into rows of at most width cells.

    Line breaks are kept, and only a word that is longer than a row is split.
    """
    check_text(text)
    check_range("width", width, 1, _WIDTH_MAX)
    lines = re.split(_LINE_END, text)
    if not lines[-1]:
        lines.pop()
    return [row for line in lines for row in _wrap_line(line, width)]
