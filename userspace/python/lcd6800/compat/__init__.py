# SPDX-License-Identifier: GPL-2.0
"""Other libraries' interfaces, so that a script changes only its import.

Arguments that describe the wiring are ignored: the overlay does that. Every
constructor also takes device="/dev/lcd1".
"""
