# SPDX-License-Identifier: GPL-2.0
"""For tests in a guest: a simulated display, and what is on its glass."""

import os
import re
import subprocess
import time

from ktap import Skip, same

ABI = int(os.environ.get("LCD_ABI", 3))
BOX = (31, 17, 17, 17, 17, 17, 31, 0)
BOX_DOTS = "{1f11111111111f00}"

node = None


def need_abi(version):
    if ABI < version:
        raise Skip(f"a driver of ABI {ABI} lacks this")


def simctl(command, *arguments):
    return subprocess.check_output(["simctl", command, node, *arguments],
                                   text=True)


def unbind():
    """Fails if the controller has seen a rule broken"""
    global node
    try:
        if node:
            simctl("stop")
    finally:
        node = None


def bind(name, driver="start"):
    global node
    unbind()
    node = name
    return simctl(driver).strip()


def other_program(text):
    with open("/dev/lcd", "w", encoding="utf-8") as file:
        file.write(text)


def look(command):
    with open("/dev/lcd", "wb") as file:
        os.fsync(file)
    return simctl(command).splitlines()


def rows():
    """Codes outside ASCII are <hex>, and glyphs are {their dots}."""
    dots = (line.split()[3] for line in look("state") if "glyph" in line)
    return [re.sub("<0.>", lambda _: f"{{{next(dots)}}}", row[1:-1].rstrip())
            for row in look("rows")]


def glass(*expected):
    seen = rows()
    same(list(expected) + [""] * (len(seen) - len(expected)), seen)


def state(word):
    return [line for line in look("state") if line.startswith(word)]


def soon(check, *arguments):
    """The check passes within some seconds."""
    for _ in range(50):
        try:
            return check(*arguments)
        except AssertionError:
            time.sleep(0.2)
    check(*arguments)
