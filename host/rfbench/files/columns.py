"""What a table's column may be called, and the units it may be in."""

import math
import re
import unicodedata
from dataclasses import dataclass

# Any of these in a heading is its unit, so that "Power (W)" is refused and never read as dBm.
_UNIT = re.compile(r"[kmg]?hz|[kmun]?(?:v|vpp|vrms|w|ohm)|db(?:m|w|[mu]?v|c|fs)?|counts?|codes?")
# |X| has lost its sign, and a parallel R is not the series R.
_ANOTHER_QUANTITY = re.compile(r"\|.+\||\b(?:abs|parallel)\b", re.IGNORECASE)
_SPELLINGS = {
    "volts": "v",
    "volt": "v",
    "millivolts": "mv",
    "millivolt": "mv",
    "watts": "w",
    "ohms": "ohm",
    "ω": "ohm",
    "kω": "kohm",
}


@dataclass(frozen=True)
class Column:
    """`units` maps each unit to its size; the first is assumed where the file names none."""

    name: str
    words: frozenset[str]
    units: dict[str, float]
    largest: float
    smallest: float = -math.inf
    largest_without_unit: float | None = None
    required: bool = True
    known_by_unit: bool = True

    def scale(self, unit: str | None) -> float | None:
        """None for a unit that this column cannot be in."""
        if unit is None:
            return next(iter(self.units.values()))
        return {name.lower(): size for name, size in self.units.items()}.get(unit)

    def likeness(self, heading: str) -> int:
        """2 points for its name and 1 for its unit."""
        if _ANOTHER_QUANTITY.search(heading):
            return 0
        unit = unit_in(heading)
        has_unit = unit is not None and self.scale(unit) is not None
        if self.words.intersection(_words(heading)):
            return 2 + has_unit if unit is None or has_unit else 1
        return 2 if has_unit and self.known_by_unit else 0


FREQUENCY = Column(
    "frequency",
    frozenset({"frequency", "freq", "fq", "f", "frequenz"}),
    {"MHz": 1e6, "Hz": 1.0, "kHz": 1e3, "GHz": 1e9},
    largest=1e12,
    smallest=0,
    largest_without_unit=3e9,  # a bare 7000 or 14000000 is more likely kHz or Hz
)


def unit_in(text: str) -> str | None:
    """The last unit that a heading names, in lower case."""
    return next((word for word in reversed(_words(text)) if _UNIT.fullmatch(word)), None)


def is_unit(text: str) -> bool:
    return len(_words(text)) == 1 and unit_in(text) is not None


def _words(text: str) -> list[str]:
    folded = unicodedata.normalize("NFKC", text).lower().replace("μ", "u")
    return [_SPELLINGS.get(word, word) for word in re.findall(r"[^\W\d_]+", folded)]
