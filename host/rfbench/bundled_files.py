"""Finds the files that ship beside the code: the boards and the Pico's main.py."""

from pathlib import Path


def bundled(relative_path: str) -> Path:
    """A wheel carries these inside the package; a checkout has them at its top."""
    package = Path(__file__).resolve().parent
    in_wheel = package / "bundled" / relative_path
    return in_wheel if in_wheel.exists() else package.parents[1] / relative_path
