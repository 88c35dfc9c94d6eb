"""Real MicroPython, as the unix port, standing in for a Pico."""

import sys
from importlib.util import find_spec

import pytest

MICROPYTHON = [sys.executable, "-m", "micropython_unix"]

needs_unix_port = pytest.mark.skipif(
    find_spec("micropython_unix") is None, reason="MicroPython's unix port is not installed"
)
