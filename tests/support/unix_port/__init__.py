"""Real MicroPython, as the unix port, standing in for a Pico."""

import sys
from functools import cache
from importlib.util import find_spec

import pytest

from rfbench.board import load_board
from rfbench.build import build_firmware

MICROPYTHON = [sys.executable, "-m", "micropython_unix"]

needs_unix_port = pytest.mark.skipif(
    find_spec("micropython_unix") is None, reason="MicroPython's unix port is not installed"
)


@cache
def built_firmware():
    """The real build for the default board. Do not change it: the tests share it."""
    return build_firmware(load_board("pico"))
