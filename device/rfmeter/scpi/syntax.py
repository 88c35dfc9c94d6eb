"""The spelling of SCPI: headers, parameters and strings (IEEE 488.2, chapters 7 and 8)."""

import re

from micropython import const

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    # A function stands for a reply that must wait until the measurement under way is over.
    Reply = str | Callable[[], str | None] | None
    Handler = Callable[["Command"], Reply]
    Table = Sequence[tuple[str, Handler]]

_LONGEST_NUMBER = const(40)  # MicroPython's regular expressions recurse once per character
_NUMBER = re.compile(r"([-+]?(\d+(\.\d*)?|\.\d+)(E[-+]?\d+)?) *([A-Z]*)$")
_LOWER_CASE = "abcdefghijklmnopqrstuvwxyz"


class ScpiError(Exception):
    """Its arguments are the standard error number and, if it helps, a detail."""


class Command:
    """One command of a line. Its methods read the first parameter, or the one at `index`."""

    def __init__(self, text: str) -> None:
        words = text.split(None, 1)
        self.header = header = words[0].upper()
        self.is_query = header[-1] == "?"
        self.nodes = (header[:-1] if self.is_query else header).split(":")
        self.stem = self.nodes[-1][:3].rstrip("1")  # what both forms of the last node start with
        self.parameters: list[str] = []
        rest: str | None = words[1] if len(words) > 1 else None
        while rest is not None:
            parameter, rest = cut(rest, ",")
            if not parameter:
                raise ScpiError(-102, "empty parameter")
            if len(self.parameters) == 3:
                raise ScpiError(-108)
            self.parameters.append(parameter)

    def find_in(self, table: "Table") -> "Handler | None":
        """Each row is spelt as in the manual: `[:OPTional]`, `THIS|THAT`, `<needed> [spare]`."""
        first, last = self.nodes[0][:3].rstrip("1"), self.stem
        for spelling, handler in table:
            if first in spelling and last in spelling and ("?" in spelling) == self.is_query:
                words = spelling.split()
                if self._matches(words[0].rstrip("?")):
                    if len(self.parameters) < spelling.count("<"):
                        raise ScpiError(-109)
                    if len(self.parameters) >= len(words):
                        raise ScpiError(-108)
                    return handler
        return None

    def number(self, limits: tuple[float, float], default: float, units: dict[str, float]) -> float:
        text = self.parameters[0].upper()
        if len(text) > _LONGEST_NUMBER:
            raise ScpiError(-124)
        found = _NUMBER.match(text)
        if not found:
            if not text[0].isalpha():
                raise ScpiError(-120, text)
            return (limits[0], limits[1], default)[self.choice("MINimum|MAXimum|DEFault")]
        suffix = found.group(5)
        if suffix and suffix not in units:
            raise ScpiError(-131, suffix)
        value = float(found.group(1)) * units.get(suffix, 1)
        if not limits[0] <= value <= limits[1]:
            raise ScpiError(-222, "must be %g to %g" % limits)
        return value

    def boolean(self) -> bool:
        return self.choice("OFF|ON|0|1") % 2 == 1

    def choice(self, mnemonics: str, index: int = 0) -> int:
        """The place of the parameter among `THIS|THAT`."""
        for place, mnemonic in enumerate(mnemonics.split("|")):
            if _spells(self.parameters[index].upper(), mnemonic):
                return place
        raise ScpiError(-224, "must be " + mnemonics)

    def string(self) -> str:
        text = self.parameters[0]
        mark = text[0]
        if mark not in "'\"" or len(text) < 2 or text[-1] != mark:
            raise ScpiError(-151)
        return text[1:-1].replace(mark + mark, mark)

    def _matches(self, header: str) -> bool:
        nodes, matched = self.nodes, 0
        for part in header.replace("[:", ":[").split(":"):
            if matched < len(nodes) and _names(nodes[matched], part.strip("[]")):
                matched += 1
            elif part and part[0] != "[":
                return False
        return matched == len(nodes)


def _names(node: str, mnemonics: str) -> bool:
    if node.endswith("1") and node[0] != "*" and node[-2:-1].isalpha():
        node = node[:-1]
    if not node or node[:3] not in mnemonics:
        return False
    return any(_spells(node, mnemonic) for mnemonic in mnemonics.split("|"))


def _spells(word: str, mnemonic: str) -> bool:
    return word == mnemonic.rstrip(_LOWER_CASE) or word == mnemonic.upper()


def cut(text: str, separator: str) -> tuple[str, str | None]:
    """What comes before and after the first separator outside quotes."""
    start = 0
    while True:
        end = text.find(separator, start)
        if end < 0:
            return text.strip(), None
        single, double = text.find("'", start, end), text.find('"', start, end)
        opening = max(single, double) if min(single, double) < 0 else min(single, double)
        if opening < 0:
            return text[:end].strip(), text[end + 1 :]
        start = text.find(text[opening], opening + 1) + 1
        if not start:
            raise ScpiError(-151, "no closing quote")


def quote(text: str) -> str:
    """A string in ASCII, on one line. Other characters get Python's backslash escapes."""
    text = text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
    if len(text.encode()) != len(text):
        text = "".join(_escape(ord(character)) for character in text)
    return '"%s"' % text.replace('"', '""')


def _escape(code: int) -> str:
    return ("%c" if code < 128 else "\\u%04x" if code < 0x10000 else "\\U%08x") % code
