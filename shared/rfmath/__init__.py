"""RF and antenna physics as pure functions in SI units, for MicroPython and CPython."""


class Refusal(ValueError):
    """What was asked cannot be done. The message says why, in words that fit the LCD."""
