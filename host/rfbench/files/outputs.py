"""Keeps a command's output from replacing its input."""

from collections.abc import Iterable
from pathlib import Path

from rfbench.errors import RfbenchError
from rfbench.terminal import printable


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    """Links and other spellings of the same file count too."""
    if output.exists() and any(each.exists() and output.samefile(each) for each in inputs):
        raise RfbenchError(f"{printable(output)} is also an input. Choose another name.")
