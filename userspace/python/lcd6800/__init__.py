# SPDX-License-Identifier: GPL-2.0
"""HD44780 character displays, through the lcd6800 kernel driver.

    from lcd6800 import CharLCD

    with CharLCD() as lcd:
        lcd.write_string("21.5°C")
"""

from ._cells import wrap
from ._charlcd import CharLCD, background, cleared, cover, cursor
from ._display import Glyph, Info, Marquee, Mode, Ram

__all__ = [
    "CharLCD", "Glyph", "Info", "Marquee", "Mode", "Ram", "background",
    "cleared", "cover", "cursor", "wrap",
]
__version__ = "1.2.0"
