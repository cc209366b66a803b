#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The Python module, its example and its recipe, on the glass of a guest."""

import os
import re
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

from glass import (ABI, BOX, bind, glass, need_abi, other_program, rows,
                   simctl, soon, state, unbind)
from ktap import Skip, raises, run, same
from lcd6800 import CharLCD, Mode, background, cleared, cover, cursor, wrap
from lcd6800._cells import split_cells

lcd = None


def stop():
    global lcd
    try:
        if lcd:
            lcd.close()
    finally:
        lcd = None
        unbind()


def start(name="lcd-16x2", **options):
    global lcd
    stop()
    lcd = CharLCD(bind(name), **options)


@contextmanager
def recipe(heading):
    """Run the manual's code, for no longer than a with block."""
    code = subprocess.check_output(["/recipe", heading], text=True,
                                   stdin=open("/python.md"))
    with subprocess.Popen(["python3", "-c", code]) as script:
        try:
            yield script
        finally:
            script.kill()


def test_text_goes_to_the_cursor():
    start()
    lcd.write_string("21.5°C")
    same((0, 6), lcd.cursor_pos)
    lcd.cursor_pos = (1, 3)
    lcd.write_string("Grüße")
    lcd.home()
    lcd.write_string("3")
    glass("31.5<df>C", "   Gr<f5><e2>e")
    lcd.clear()
    lcd.write_string("new")
    glass("new")


def test_line_feed_keeps_the_column_and_nothing_is_erased():
    start("lcd-20x4")
    lcd.write_string("abcdef\rX\nY\r\nZ\n\rW\n\n?")
    glass("Xbcdef", " ?", "Z", "W")
    lcd.crlf()
    lcd.write_string("12")
    lcd.lf()
    lcd.write_string("3")
    lcd.cr()
    lcd.write_string("4")
    glass("Xbcdef", " ?", "12", "4 3")


def test_text_wraps_on_every_size_and_bus():
    for name, cols, count in (("size-8x1", 8, 1), ("size-16x1-split", 16, 1),
                              ("size-40x2", 40, 2), ("size-40x4", 40, 4),
                              ("lcd-20x4-8bit", 20, 4),
                              ("lcd-20x4-i2c", 20, 4)):
        start(name)
        same((count, cols), (lcd.lcd.rows, lcd.lcd.cols))
        lines = [letter * cols for letter in "abcd"[:count]]
        lcd.write_string("".join(lines) + "XY")
        glass("XY" + lines[0][2:], *lines[1:])
        same((0, 2), lcd.cursor_pos)


def test_text_and_glyphs_reach_the_i2c_clients_and_the_oled():
    need_abi(2)
    for name in "lcd-20x4-pcf8574", "lcd-16x2-aip31068", "lcd-16x2-ws0010":
        start(name)
        lcd.create_char(0, BOX)
        lcd.write_string("a\r\n\0")
        glass("a", "{1f11111111111f00}")


def test_a_full_row_and_a_line_break_advance_one_row():
    start("lcd-20x4")
    lcd.write_string("a" * 20)
    same((1, 0), lcd.cursor_pos)
    lcd.crlf()
    lcd.write_string("b" * 20 + "\nc")
    glass("a" * 20, "b" * 20, "", "c")


def test_without_line_breaks_a_shift_reveals_the_rest():
    start(auto_linebreaks=False)
    other_program("\033%@")
    lcd.write_string("0123456789abcdefghü" + "." * 20 + "#lost")
    glass("0123456789abcdef")
    lcd.shift_display(-4)
    glass("456789abcdefgh<f5>.")
    same(-4, lcd.display_shift)
    lcd.shift_display(805)
    glass("#0123456789abcde")
    same(Mode.DISPLAY | Mode.BACKLIGHT | Mode.RAW, lcd.modes)


def test_without_line_breaks_a_long_row_spares_the_others():
    start("lcd-20x4", auto_linebreaks=False)
    lcd.write_string("x" * 300 + "\r\ny")
    glass("x" * 20, "y")


def test_text_runs_leftwards():
    start()
    lcd.text_align_mode = "right"
    lcd.write_string("\r0123456789abcdefgh")
    glass("fedcba9876543210", " " * 14 + "hg")
    same(("right", (1, 13)), (lcd.text_align_mode, lcd.cursor_pos))


def test_the_display_moves_instead_of_the_cursor():
    start()
    lcd.cursor_pos = (0, 10)
    lcd.write_shift_mode = "display"
    lcd.write_string("abc")
    glass("       abc")
    same("display", lcd.write_shift_mode)


def test_no_escape_or_control_is_obeyed():
    start(auto_linebreaks=False)
    lcd.write_string("a\033[2J\f\b\t\x7f\u2028b" + "." * 5 + "\033[L-\033c")
    lcd.write_at(1, 0, "c\033[L-\n\fd")
    glass("a [2J     b.....", "c [L-  d")
    same(["backlight on"], state("backlight"))


def test_other_programs_modes_and_cursor_do_no_harm():
    start()
    lcd.write_string("a")
    other_program("\033%@\033[?7;6800h\033[2;9H")
    same((1, 8), lcd.shared_cursor_pos)
    lcd.write_string("ü\r\n\nä")
    lcd.write_at(1, 0, "5°")
    glass("<e1><f5>", "5<df>")
    lcd.marquee(1, "ö", step_ms=60000)
    glass("<e1><f5>", "<ef>")
    same("ö", lcd.get_marquee(1).text)
    assert Mode.RAW in lcd.modes


def test_bytes_are_rom_codes():
    start()
    lcd.write(0xDF)
    lcd.write(0x1B)
    lcd.write_at(1, 0, b"\xc3\xbc")
    glass("<df><1b>", "<c3><bc>")
    assert Mode.RAW not in lcd.modes


def test_accents_and_wide_characters_take_their_cells():
    start()
    lcd.write_string("x" * 13 + "u\u0308\u200b\ufe0f-℃!")
    glass("x" * 13 + "<f5>-<df>", "C!")


def test_a_flag_or_a_joined_emoji_takes_one_cell():
    start()
    lcd.write_string("🇩🇪🇫🇷a👩🏽\u200d🚀b")
    glass("??a?b")
    same((0, 5), lcd.cursor_pos)


def test_cells_are_counted_as_the_driver_does():
    start("size-40x2")
    for first, last in ((0xA0, 0x500), (0x1150, 0x1170), (0x1E00, 0x2028),
                        (0x202A, 0x2200), (0x3000, 0x3100), (0xFB00, 0xFB08),
                        (0xFE00, 0xFE30), (0xFEFF, 0xFFA0),
                        (0x1F3F8, 0x1F400)):
        for code in range(first, last, 12):
            text = "a" + "".join(map(chr, range(code, min(code + 12, last))))
            cells = split_cells(text)
            # The module spells these out, where not every driver would.
            spelt = re.search("[Ⅰ-ⅻヾ]", text)
            for typed in ["".join(cells)] + [text] * (not spelt):
                os.write(lcd.fileno(), f"\r{typed}".encode())
                same((typed, len(cells)), (typed, lcd.shared_cursor_pos[1]))


def test_cursor_modes():
    start()
    lcd.write_string("abcd")
    lcd.cursor_mode = "line"
    same(["cursor 0 4"], state(("cursor", "blink")))
    same("line", lcd.cursor_mode)
    lcd.cursor_mode = "blink"
    lcd.shift_cursor(-3)
    same(["blink 0 1"], state(("cursor", "blink")))
    same("blink", lcd.cursor_mode)
    lcd.shift_cursor(1000)
    same((0, 15), lcd.cursor_pos)
    lcd.cursor_mode = "hide"
    same([], state(("cursor", "blink")))
    same("hide", lcd.cursor_mode)


def test_display_and_backlight_switch():
    start()
    lcd.backlight_enabled = False
    same(["display on", "backlight off"], state(("display", "backlight")))
    same((True, False), (lcd.display_enabled, lcd.backlight_enabled))
    lcd.backlight_enabled, lcd.display_enabled = True, False
    same(["display off", "backlight on"], state(("display", "backlight")))


def test_glyphs():
    start()
    lcd.write_string("a")
    lcd.create_char(7, [row | 0xE0 for row in BOX])
    lcd.write_string("\x07")
    lcd.write(7)
    glass("a" + "{1f11111111111f00}" * 2)
    same((BOX, True), lcd.get_char(7))
    lcd.free_char(7)
    glass("a" + "{0000000000000000}" * 2)
    assert not lcd.get_char(7).defined


def test_tall_glyphs():
    start("size-8x1")
    lcd.set_modes(on=Mode.TALL_FONT)
    lcd.create_char(1, range(1, 12), tall=True)
    lcd.write_string("\x02")
    glass("{0102030405060708090a0b}")
    same(tuple(range(1, 12)), lcd.get_char(1, tall=True).bitmap)


def test_fields():
    start()
    lcd.write_string("x" * 32)
    lcd.write_at(0, 1, "ab", 4, "right")
    lcd.write_at(0, 6, "cd", 4, "center")
    lcd.write_at(0, 13, "e" * 5000)
    lcd.write_at(1, 2, "f")
    glass("x  abx cd xxxeee", "xxf")
    same(["x  abx cd xxxeee", "xxf".ljust(16)], lcd.read())


def test_marquee_scrolls_until_stopped():
    start()
    lcd.marquee(0, "abcdef", step_ms=2000, gap=12)
    same(("abcdef", 2000, 12), lcd.get_marquee(0))
    time.sleep(7)
    lcd.marquee(0, "")
    time.sleep(7)
    glass("def" + " " * 12 + "a")
    same(None, lcd.get_marquee(0))


def test_a_marquee_scrolls_in_its_field_beside_a_label():
    need_abi(3)
    start()
    lcd.write_string("x" * 16)
    lcd.marquee(0, "äbcdefgh", 2000, col=4, width=5)
    lcd.write_at(0, 0, "Now", 4)
    time.sleep(5)
    glass("Now cdefgxxxxxxx")
    got = lcd.get_marquee(0)
    same((("äbcdefgh", 2000, 4), 4, 5), (got, got.col, got.width))


def test_if_long_scrolls_only_text_that_has_too_many_cells():
    start()
    lcd.marquee(0, "ü" * 16 + "!", 60000, if_long=True)
    same(16, lcd.get_marquee(0).width)
    lcd.marquee(0, "u\u0308" * 16, 100, if_long=True)
    lcd.marquee(1, b"\xdfC", 100, col=3, width=2, if_long=True)
    time.sleep(1)
    glass("<f5>" * 16, "   <df>C")
    same((None, None), (lcd.get_marquee(0), lcd.get_marquee(1)))


WRAPPED = (
    ("one two three four", "one two", "three", "four"),
    ("12345678 a", "12345678", "a"),
    ("ääää ööö ü", "ääää ööö", "ü"),
    ("u\u0308" * 4 + " abc d", "u\u0308" * 4 + " abc", "d"),
    ("a 0123456789 b", "a", "01234567", "89 b"),
    ("a\r\n\r\n b\rc\n", "a", "", " b", "c"),
    ("a  b\tc     d   ", "a  b c", "d"),
    ("      abc", "abc"),
    ("abcd 10\u00a0kg", "abcd", "10\u00a0kg"),
    ("abc well-fed", "abc", "well-fed"),
    ("1234567℃ 21℃ a", "1234567", "℃ 21℃", "a"),
    ("",))


def test_wrapping_breaks_at_spaces_and_counts_cells():
    for text, *expected in WRAPPED:
        same(expected, wrap(text, 8))


def test_lcdctl_wraps_in_the_same_way():
    start("lcd-20x4")
    for text, *_ in WRAPPED:
        lcd.clear()
        subprocess.check_call(["lcdctl", "print", "--wrap", "--width", "8",
                               "--lines", "4", "--", text])
        theirs = rows()
        lcd.clear()
        for row, line in enumerate(wrap(text, 8)):
            lcd.write_at(row, 0, line)
        same((text, theirs), (text, rows()))


def test_paging_skips_blank_pages_and_leaves_the_last_up():
    start()
    began = time.monotonic()
    lcd.page("a\nb\n\n\n\033[L-c", 5)
    same(1, (time.monotonic() - began) // 5)
    glass(" [L-c")
    lcd.page("")
    glass()


def test_covers_nest_and_give_the_screen_back():
    need_abi(3)
    start()
    lcd.write_string("shared")
    with cover() as first:
        first.write_string("first")
        lcd.write_string("!")
        glass("first")
        with raises(KeyError, "left"), cover() as second:
            second.write_string("2nd")
            glass("2nd")
            raise KeyError("left")
        glass("first")
        same(("cover", None), (first.layer, lcd.layer))
    glass("shared!")


def test_a_background_waits_for_a_blank_screen():
    need_abi(3)
    start()
    lcd.write_string("shared")
    with background() as behind:
        behind.write_string("behind")
        time.sleep(3)
        glass("shared")
        lcd.clear()
        soon(glass, "behind")
        same("background", behind.layer)
    glass()


def test_too_many_layers_are_explained():
    need_abi(3)
    start()
    with ExitStack() as layers, raises(OSError, "16 covers and backgrounds"):
        for _ in range(17):
            layers.enter_context(cover())


def test_what_an_old_driver_lacks_is_explained():
    if ABI >= 3:
        raise Skip("the suite clients-abi1 runs this")
    start()
    lcd.write_string("kept")
    for statement in ("with cover(): pass", "with background(): pass",
                      "lcd.marquee(0, 'a', col=1)",
                      "lcd.backlight_timeout_ms = 1"):
        with raises(OSError, "Install a newer lcd6800"):
            exec(statement)
    same(None, lcd.layer)
    glass("kept")


def test_opening_dark_resets_the_rest():
    bind("lcd-16x2")
    other_program("old\033[LC")
    with CharLCD(backlight_enabled=False) as dark:
        dark.write_string("a")
    glass("a")
    same(["backlight off"], state(("backlight", "cursor")))
    CharLCD(reset=False, backlight_enabled=True).close()
    glass("a")
    same(["backlight on"], state("backlight"))
    start("size-16x2", backlight_enabled=False)


def test_opening_dark_does_not_flash():
    need_abi(3)
    bind("lcd-16x2-plate")
    other_program("\033[L-")
    (before,) = state("light_changes")
    CharLCD(backlight_enabled=False).close()
    same([before], state("light_changes"))


def test_brightness():
    start("backlight-dimmed")
    lcd.brightness = 35
    same((35, ["pwm 35"]), (lcd.brightness, state("pwm")))


def test_contrast():
    need_abi(3)
    start("lcd-8x2-st7032")
    lcd.contrast = 41
    lcd.write_string("a")
    glass("a")
    same(("st7032", 41), (lcd.info.rom, lcd.contrast))
    same(["contrast 41"], state("contrast"))


def test_colours():
    need_abi(3)
    for name in "lcd-16x2-plate", "lcd-16x2-plate-clone":
        start(name)
        for color, lit in (("yellow", "1 1 0"), ("blue", "0 0 1"),
                           ("cyan", "0 1 1")):
            lcd.color = color
            soon(lambda: same([f"color {lit}"], state("color")))
            same(color, lcd.color)


def test_colours_of_an_aip31068_module():
    need_abi(3)
    start("tools-rgb")
    subprocess.check_call(["insmod", "/modules/leds-pca963x.ko"])
    for color, blue_green_red in ("red", "0 0 255"), ("cyan", "255 255 0"):
        lcd.color = color
        soon(lambda: same([f"leds {blue_green_red} 0"], state("leds")))
        same(color, lcd.color)


def test_each_press_is_named_once_and_kept_between_calls():
    need_abi(3)
    start("lcd-16x2-plate")
    same(None, lcd.wait_key(0))
    buttons = ["up", "down", "left", "right", "select"]
    for button in buttons:
        simctl("press", button)
        time.sleep(0.5)
    same(buttons + [None], [lcd.wait_key(1) for _ in range(6)])
    simctl("press", "left", "ms=2000", "after-ms=500")
    same("left", lcd.wait_key())
    same(["left"], list(filter(lcd.is_pressed, buttons)))
    time.sleep(3)
    assert not lcd.is_pressed("left")
    simctl("stop")
    with raises(OSError, "the buttons have gone"):
        lcd.wait_key()


def test_buttons_on_gpios_count_but_a_power_button_does_not():
    """The nodes' buttons are pressed while the backlight is off."""
    if not os.path.exists("/modules/gpio_keys.ko"):
        raise Skip("the cache's kernel has no gpio_keys.ko")
    subprocess.check_call(["insmod", "/modules/gpio_keys.ko"])
    driver = Path("/sys/bus/platform/drivers/gpio-keys")
    for name in "left", "enter", "power":
        start()
        (driver / "bind").write_text(f"tools-button-{name}")
        try:
            if name == "power":
                with raises(OSError, "no buttons were found"):
                    lcd.wait_key(0)
            else:
                same(None, lcd.wait_key(0))
                lcd.backlight_enabled = False
                same(name, lcd.wait_key(5))
        finally:
            (driver / "unbind").write_text(f"tools-button-{name}")


def test_ram_is_read_from_either_controller():
    start("size-40x4-readable")
    same((4, 40, 4, 2, "a00", False, False, True), lcd.info[:-1])
    lcd.create_char(1, BOX)
    lcd.write_string("top\r\n\nlow!")
    same(b"top ", lcd.read_ram().ddram[:4])
    ram = lcd.read_ram(1)
    same((b"low!", bytes(BOX), 4),
         (ram.ddram[:4], ram.cgram[8:16], ram.address))


def test_lent_wires_are_left_alone():
    start()
    if ABI == 1:
        with raises(OSError, "Install a newer lcd6800"), lcd.lend():
            pass
        return

    lcd.write_string("a")
    with lcd.lend():
        lcd.write_string("b")
        time.sleep(1)
        glass("a")
        with raises(OSError, "the wires are lent"), lcd.lend():
            pass
    time.sleep(1)
    glass("ab")


def test_instructions():
    start("lcd-20x4")
    for command, text in ((0x80, "lost"), (0x01, "a"), (0xD6, "b"),
                          (0x14, "c"), (0x02, "d"), (0xC5, ""), (0x04, "ef"),
                          (0x0E, "")):
        lcd.command(command)
        lcd.write_string(text)
    glass("d", "    fe", "", "  b c")
    same(["cursor 1 3"], state(("cursor", "blink")))
    lcd.command(0x18)
    same("   fe", rows()[1])


def test_older_context_managers():
    start()
    lcd.write_string("old")
    with cleared(lcd), cursor(lcd, 1, 2):
        lcd.write_string("new")
    glass("", "  new")


def test_opening_resets_unless_told_not_to():
    bind("lcd-16x2")
    other_program("old\033[LC")
    with CharLCD(reset=False) as joined:
        joined.write_string("er")
    glass("older")
    same(["cursor 0 5"], state("cursor"))
    CharLCD().close()
    glass()
    same([], state("cursor"))


def test_close_waits_for_the_glass_and_may_clear_it():
    bind("lcd-20x4-i2c")
    with CharLCD() as slow:
        slow.write_string("x" * 80)
    same(80, simctl("rows").count("x"))
    with raises(ValueError, "closed"):
        slow.clear()
    with CharLCD(reset=False) as slow:
        slow.close(clear=True)
    glass()


def test_bad_arguments_are_named_and_change_nothing():
    start("lcd-20x4-8bit")
    lcd.write_string("kept")
    for kind, message, statement in (
            (ValueError, "from 0 to 3, not 4", "lcd.cursor_pos = 4, 0"),
            (ValueError, "from 0 to 19, not -1", "lcd.cursor_pos = 0, -1"),
            (ValueError, "not 1.0", "lcd.cursor_pos = 1.0, 0"),
            (ValueError, "(row, col)", "lcd.cursor_pos = 3"),
            (ValueError, "hide, line, blink", "lcd.cursor_mode = 'on'"),
            (ValueError, "left, right", "lcd.text_align_mode = 'up'"),
            (ValueError, "cursor, display", "lcd.write_shift_mode = 1"),
            (TypeError, "not int", "lcd.write_string(5)"),
            (TypeError, "not float", "lcd.write_at(0, 0, 2.5)"),
            (ValueError, "from 1 to 6", "lcd.write_at(0, 14, 'x', 7)"),
            (ValueError, "align", "lcd.write_at(0, 0, 'x', align='top')"),
            (ValueError, "0 to 255", "lcd.write(256)"),
            (ValueError, "0 to 7", "lcd.create_char(8, BOX)"),
            (ValueError, "8 rows, not 7", "lcd.create_char(0, BOX[1:])"),
            (ValueError, "256 cells", "lcd.marquee(0, 'x' * 257)"),
            (ValueError, "256 cells", "lcd.marquee(0, 'x' * 5000)"),
            (ValueError, "step_ms", "lcd.marquee(0, 'x', 1)"),
            (ValueError, "from 1 to 2", "lcd.marquee(0, '', col=18, width=3)"),
            (ValueError, "interval", "lcd.page('x', -1)"),
            (TypeError, "not bytes", "lcd.page(b'x')"),
            (ValueError, "width", "wrap('x', 0)"),
            (ValueError, "not nan", "lcd.wait_key(float('nan'))"),
            (ValueError, "up, down", "lcd.is_pressed('ok')"),
            (ValueError, "red, green", "lcd.color = 'pink'"),
            (ValueError, "0 to 63", "lcd.contrast = 64"),
            (ValueError, "86400000", "lcd.backlight_timeout_ms = -1"),
            (OSError, "potentiometer", "lcd.contrast = 1"),
            (OSError, "one colour", "lcd.color = 'red'"),
            (OSError, "pin_pwm", "lcd.brightness = 1"),
            (OSError, "gpio-key", "lcd.wait_key(0)"),
            (ValueError, "create_char", "lcd.command(0x40)"),
            (ValueError, "both", "lcd.set_modes(Mode.RAW, Mode.RAW)"),
            (OSError, "pin_bl", "lcd.backlight_enabled = False"),
            (OSError, "ONE_LINE", "lcd.set_modes(Mode.TALL_FONT)"),
            (OSError, "readable", "lcd.read_ram()")):
        with raises(kind, message):
            exec(statement)
    lcd.write_string("!")
    glass("kept!")


def test_a_missing_or_foreign_device_is_explained():
    with raises(FileNotFoundError, "though the lcd6800 module is loaded"):
        CharLCD()
    for path in "/dev/null", "/tmp":
        with raises(OSError, f"{path}: not an lcd6800 display"):
            CharLCD(path)
    open("/dev/lcd9", "w").close()
    with raises(OSError, "a regular file"):
        CharLCD("/dev/lcd9")
    os.remove("/dev/lcd9")
    bind("stock-node", "in-tree")
    with raises(OSError, "in-tree hd44780 driver"):
        CharLCD()


def test_a_lack_of_permission_is_explained():
    start()
    os.seteuid(1000)
    try:
        with raises(PermissionError, "Join group gpio"):
            CharLCD()
    finally:
        os.seteuid(0)


def test_an_unbound_display_is_explained():
    start()
    simctl("stop")
    with raises(OSError, "has been unbound"):
        lcd.write_string("a")


def test_example():
    for name, expected in (("lcd-16x2", ("     10.0<df>C", "<ff>" * 4)),
                           ("size-8x1", (" 10.0<df>C",))):
        bind(name)
        subprocess.check_call([f"{sys.path[0]}/thermometer.py", "10"])
        glass(*expected)


def test_recipe():
    bind("lcd-16x2")
    subprocess.check_call(["python3", "/recipe.py"])
    glass("Gr<f5><e2>e     21.5<df>C", "from Python")


def test_recipe_of_a_notice():
    need_abi(3)
    bind("lcd-16x2")
    other_program("before")
    with recipe("A notice") as script:
        soon(glass, "Someone is at", "the door")
        same(0, script.wait())
    glass("before")


def test_recipe_of_a_background():
    need_abi(3)
    bind("lcd-16x2")
    subprocess.check_output(["date", "-s", "12:34:00"])
    with recipe("A clock that steps aside"):
        soon(glass, "     12:34")
        other_program("news")
        glass("news")


def test_recipe_of_long_text():
    bind("lcd-16x2")
    with recipe("Long text") as script:
        soon(glass, "Tomorrow: sunny", "and 21<df>C, with")
        same(0, script.wait())
    glass("light winds from", "the west")


def test_recipe_of_a_title():
    need_abi(3)
    bind("lcd-16x2")
    with recipe("A title beside a label") as script:
        same(0, script.wait())
    soon(lambda: same("Now: lune, by De", rows()[0]))


def test_recipe_of_a_timeout():
    need_abi(3)
    start(backlight_enabled=False)
    with recipe("A backlight that goes out") as script:
        same(0, script.wait())
    same((10000, ["backlight on"]),
         (lcd.backlight_timeout_ms, state("backlight")))
    time.sleep(11)
    same(["backlight off"], state("backlight"))


def test_recipe_of_buttons():
    need_abi(3)
    bind("lcd-16x2-plate")
    with recipe("Buttons") as script:
        soon(lambda: (simctl("press", "up"), glass("You chose up")))
        soon(lambda: same(["color 0 1 0"], state("color")))
        time.sleep(1)
        simctl("press", "select")
        same(0, script.wait(10))


run(globals(), stop)
