#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Scripts for other libraries, on the glass of a guest."""

import sys
import time
from types import SimpleNamespace

import lcd6800.compat.adafruit as LCD
import lcd6800.compat.i2c_lcd_driver as I2C_LCD_driver
from glass import (BOX, BOX_DOTS, bind, glass, need_abi, rows, simctl, soon,
                   state, unbind)
from ktap import raises, run, same
from lcd6800.compat.rplcd import Alignment, CharLCD, CursorMode, ShiftMode
from lcd6800.compat.rplcd import cleared, cursor, gpio
from lcd6800.compat.rplcd.i2c import CharLCD as I2cCharLCD

PINS = 25, 24, 23, 17, 18, 22
EURO = "{07081e081e080700}"


def light_is(expected):
    same([f"backlight {expected}"], state("backlight"))


def color_is(expected):
    soon(lambda: same([f"color {expected}"], state("color")))


def test_rplcd_constructors_give_the_size():
    bind("lcd-20x4")
    for lcd in (
            lambda: I2cCharLCD("PCF8574", 0x27, None, 1, 4, 2),
            lambda: CharLCD(i2c_expander="MCP23017", address=0x20, cols=4,
                            rows=2, expander_params={"gpio_bank": "A"}),
            lambda: CharLCD(0x3F, 1, 4, 2),
            lambda: gpio.CharLCD(11, 1, None, 2, [3, 4, 5, 6], None,
                                 "active_low", True, 4, 2),
            lambda: CharLCD(pin_rs=37, pin_e=35, pins_data=[33, 31, 29, 23],
                            cols=4, rows=2, compat_mode=True)):
        lcd = lcd()
        lcd.write_string("abcdefghi")
        glass("ibcd", "efgh")
        same((2, 4), (lcd.lcd.rows, lcd.lcd.cols))
    with raises(TypeError, "'colums'"):
        CharLCD(colums=16)
    with raises(ValueError, "A00, A02, ST0B"):
        CharLCD(charmap="A01")
    glass("ibcd", "efgh")


def test_rplcd_breaks_lines_at_20x4_and_cuts_them_to_the_glass():
    bind("lcd-16x2")
    lcd = CharLCD("PCF8574", 0x27)
    lcd.write_string("0123456789abcdefLOSTnext\r\nthird\r\nfourth")
    lcd.cursor_pos = 3, 19
    lcd.write_string("?!")
    glass("!123456789abcdef", "next")
    with raises(ValueError, "from 0 to 3"):
        lcd.cursor_pos = 4, 0
    lcd.shift_display(-4)
    same("456789abcdefLOST", rows()[0])


def test_rplcd_works_after_close():
    bind("lcd-16x2")
    lcd = CharLCD()
    lcd.write_string("gone")
    lcd.close(clear=True)
    lcd.command(0x28)
    lcd.write_string("on")
    glass("on")


def test_rplcd_sends_rom_codes_unless_it_has_another_charmap():
    bind("lcd-16x2")
    CharLCD().write_string(chr(223) + chr(255) + chr(126) + "\\\xe4°€")
    glass("<df><ff>~\\<e4><df>" + EURO)
    CharLCD(charmap="A00").write_string("ßä°")
    glass("<e2><e1><df>")


def test_rplcd_backlight():
    bind("lcd-16x2")
    lcd = CharLCD("PCF8574", 0x27, backlight_enabled=False)
    light_is("off")
    lcd.backlight_enabled = True
    light_is("on")
    bind("size-16x2")
    lcd = CharLCD(backlight_enabled=False)
    with raises(ValueError, "no backlight is wired"):
        lcd.backlight_enabled = True
    with raises(ValueError, "no backlight is wired"):
        lcd.backlight_enabled


def test_rplcd_old_enums_and_context_managers():
    bind("lcd-16x2")
    lcd = CharLCD(cols=16, rows=2)
    lcd.cursor_mode = CursorMode.blink
    lcd.text_align_mode = Alignment.right
    lcd.write_shift_mode = ShiftMode.cursor
    with cleared(lcd), cursor(lcd, 1, 3):
        lcd.write_string("ab")
    glass("", "  ba")
    same(["blink 1 1"], state("blink"))


def test_rplcd_dotsize_and_numbering_mode():
    modes = []
    sys.modules["RPi.GPIO"] = SimpleNamespace(setmode=modes.append)
    bind("size-8x1")
    CharLCD(numbering_mode=10, cols=8, rows=1, dotsize=10)
    same(([10], ["font 5x10"]), (modes, state("font")))


def test_lcddriver_counts_lines_from_1_and_sends_rom_codes():
    bind("lcd-20x4")
    lcd = I2C_LCD_driver.lcd(0x3F)
    lcd.lcd_display_string("21" + chr(223) + "C €")
    lcd.lcd_display_string("two", 2, 3)
    lcd.lcd_display_string_pos("\033[L-", 4, 1)
    lcd.display_string("three", 3)
    glass("21<df>C " + EURO, "   two", "three", " <1b>[L-")
    with raises(ValueError, "from 1 to 4, not 0"):
        lcd.lcd_display_string("x", 0)
    lcd.lcd_clear()
    glass()


def test_lcddriver_text_runs_on_through_the_controllers_memory():
    for name, *expected in (("lcd-16x2", "a" * 16, "c"),
                            ("lcd-20x4", "a" * 20, "c", "b" * 20)):
        bind(name)
        lcd = I2C_LCD_driver.lcd()
        lcd.lcd_display_string("a" * 20 + "b" * 20 + "c", 1)
        glass(*expected)


def test_lcddriver_line_2_is_the_right_half_of_a_split_row():
    bind("size-16x1-split")
    I2C_LCD_driver.lcd().lcd_display_string("half", 2)
    glass(" " * 8 + "half")


def test_lcddriver_glyphs_and_instructions():
    bind("lcd-16x2")
    lcd = I2C_LCD_driver.lcd()
    lcd.lcd_load_custom_chars([[0] * 8, BOX])
    lcd.lcd_write(I2C_LCD_driver.LCD_SETCGRAMADDR | 2 << 3)
    for row in range(1, 9):
        lcd.lcd_write_char(row)
    for instruction in 0x28, 0xC1, 0x14, 0x0E:
        lcd.lcd_write(instruction)
    lcd.lcd_write_char(1)
    lcd.lcd_write(2, I2C_LCD_driver.Rs)
    glass("", "  " + BOX_DOTS + "{0102030405060708}")
    same(["cursor 1 4"], state("cursor"))


def test_lcddriver_backlight_returns_with_the_next_text():
    bind("lcd-16x2")
    lcd = I2C_LCD_driver.lcd()
    for darken, after_text in (
            (lambda: lcd.backlight(0), "on"),
            (lambda: lcd.lcd_device.write_cmd(0), "on"),
            (lambda: lcd.lcd_backlight("Off"), "off")):
        darken()
        light_is("off")
        lcd.lcd_display_string("a")
        light_is(after_text)
    lcd.backlight(1)
    light_is("on")


def test_adafruit_newline_is_a_whole_one():
    bind("lcd-20x4")
    lcd = LCD.Adafruit_CharLCD(*PINS, 20, 4, 4)
    lcd.create_char(9, BOX)
    lcd.message("one\ntwo\x01\n\xdf€")
    lcd.set_cursor(5, 3)
    lcd.write8(ord("x"), True)
    lcd.message("y\nT")
    glass("one", "Two" + BOX_DOTS, "<df>" + EURO, "     xy")


def test_adafruit_modes():
    bind("lcd-16x2")
    lcd = LCD.Adafruit_CharLCD(rs=1, en=2, d4=3, d5=4, d6=5, d7=6, cols=16,
                               lines=2)
    lcd.set_right_to_left()
    lcd.message("a\nbc")
    lcd.move_right()
    lcd.move_left()
    lcd.move_left()
    glass("", " " * 13 + "cb")
    lcd.clear()
    lcd.set_cursor(16, 0)
    lcd.autoscroll(True)
    lcd.message("abc")
    glass(" " * 13 + "abc")
    lcd.home()
    lcd.show_cursor(True)
    lcd.blink(True)
    same(["cursor 0 0", "blink 0 0"], state(("cursor", "blink")))
    lcd.enable_display(False)
    same(["display off"], state("display"))


def test_adafruit_backlights():
    bind("backlight-dimmed")
    lcd = LCD.Adafruit_CharLCD(*PINS, 16, 2, enable_pwm=True,
                               initial_backlight=0)
    same(["pwm 0"], state("pwm"))
    lcd.set_backlight(0.25)
    same(["pwm 25"], state("pwm"))

    bind("lcd-16x2")
    lcd = LCD.Adafruit_CharLCDBackpack()
    light_is("off")
    lcd.set_backlight(0)
    light_is("on")
    lcd = LCD.Adafruit_RGBCharLCD(*PINS, 16, 2, 4, 17, 7)
    lcd.set_color(0, 0, 0)
    light_is("off")
    lcd.set_color(0, 0, 1.0)
    light_is("on")

    bind("size-16x2")
    LCD.Adafruit_CharLCD(*PINS, 16, 2).set_backlight(0)


def test_adafruit_plate():
    need_abi(3)
    bind("lcd-16x2-plate")
    lcd = LCD.Adafruit_CharLCDPlate()
    lcd.set_backlight(0)
    color_is("0 0 0")
    lcd.set_color(1.0, 0.0, 1.0)
    color_is("1 0 1")
    for name in "SELECT", "RIGHT", "DOWN", "UP", "LEFT":
        simctl("press", name.lower(), "ms=1000")
        time.sleep(0.3)
        same([getattr(LCD, name)], list(filter(lcd.is_pressed, range(5))))
        time.sleep(1)
    with raises(ValueError, "button"):
        lcd.is_pressed(5)

    bind("lcd-16x2-plate-clone")
    LCD.Adafruit_CharLCDPlate().set_color(0, 0, 0)
    color_is("0 0 0")
    light_is("on")


def test_device_picks_the_display():
    bind("lcd-16x2")
    for make in (CharLCD, I2C_LCD_driver.lcd, LCD.Adafruit_CharLCD,
                 LCD.Adafruit_CharLCDBackpack, LCD.Adafruit_CharLCDPlate):
        with raises(FileNotFoundError, "/dev/lcd7: no such display"):
            make(device="/dev/lcd7")


run(globals(), unbind)
