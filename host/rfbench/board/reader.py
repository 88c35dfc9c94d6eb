"""Finds a board file and reads it. A fault is reported with its line."""

import codecs
import re
import tomllib
from pathlib import Path

from rfbench.board.checks import check
from rfbench.board.schema import BadKey, Board, conform
from rfbench.bundled_files import bundled
from rfbench.errors import RfbenchError


def board_names() -> list[str]:
    """The boards that come with rfbench."""
    return sorted(path.stem for path in bundled("boards").glob("*.toml"))


def load_board(name_or_file: str | Path) -> Board:
    """The checked description as plain JSON data: the file's keys, and `name`."""
    path = _find(name_or_file)
    text = _read_text(path)
    try:
        board = conform(tomllib.loads(text))
        check(board)
    except tomllib.TOMLDecodeError as error:
        raise RfbenchError(f"{path} is not valid TOML: {error}.") from error
    except BadKey as error:
        line = _line_of(error.key, text)
        raise RfbenchError(f"{path}{f', line {line}' if line else ''}: {error}") from error
    # The name is a field of the meter's *IDN? reply, which is ASCII and split at commas.
    return {"name": re.sub(r"[^A-Za-z0-9_.-]", "_", path.stem), **board}


def _find(name_or_file: str | Path) -> Path:
    if name_or_file in board_names():
        return bundled("boards") / f"{name_or_file}.toml"
    if Path(name_or_file).is_file():
        return Path(name_or_file)
    raise RfbenchError(
        f"There is no board or board file '{name_or_file}'. "
        f"Give a TOML file, or one of {', '.join(board_names())}."
    )


def _read_text(path: Path) -> str:
    """Windows editors may add a byte-order mark, or save as UTF-16."""
    data = path.read_bytes()
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RfbenchError(f"{path}, line {line}: not UTF-8 text. Save it as UTF-8.") from error
    return re.sub(r"\r\n?", "\n", text)


def _line_of(dotted_key: str, text: str) -> int | None:
    """Where a key is set, or else where its table starts. tomllib keeps no positions."""
    lines = {}
    prefix = ""
    for number, line in enumerate(text.split("\n"), 1):
        if header := re.match(r"\s*\[+\s*([\w.-]+)\s*\]", line):
            lines[header[1]] = number
            prefix = header[1] + "."
        elif assignment := re.match(r"\s*([\w.-]+)\s*=", line):
            lines[prefix + assignment[1]] = number
    return lines.get(dotted_key) or lines.get(dotted_key.partition(".")[0])
