"""Makes text from a user, a file or the meter safe to print."""

import io
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.text import Text


def printable(text: object, limit: int | None = None) -> str:
    """One line in which every control or invisible character is spelt out, as `\\x1b`.

    Use it for click.echo and error messages. Text past `limit` characters is cut short.
    """
    whole = str(text)
    if limit is not None and len(whole) > limit:
        whole = whole[: limit - 1] + "…"
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in whole)


def quoted(text: object) -> str:
    """A short quotation for a message."""
    return f"'{printable(text, 40)}'"


def allow_any_character() -> None:
    """Windows gives redirected output a code page that has no Ω; UTF-8 has."""
    stream = sys.stdout
    if isinstance(stream, io.TextIOWrapper) and not "Ω".encode(stream.encoding, "ignore"):
        stream.reconfigure(encoding="utf-8")


def rich_text(text: object, style: str = "") -> "Text":
    """`printable` for rich and textual, which would take [brackets] in a str for markup."""
    from rich.text import Text

    return Text(printable(text), style)
