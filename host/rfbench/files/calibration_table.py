"""Reads a table of level and detector voltage, with or without frequency."""

from dataclasses import dataclass, replace
from pathlib import Path

from rfbench.files.columns import FREQUENCY, Column
from rfbench.files.numbers import Floats
from rfbench.files.table import read_table
from rfbench.files.text_file import read_text_file

MAX_ROWS = 10_000

_LEVEL = Column(
    "level",
    frozenset({"level", "power", "pwr", "pin", "p", "pegel"}),
    {"dBm": 1.0},
    largest=150,
)
_VOLTAGE = Column(
    "voltage",
    frozenset({"voltage", "vout", "vdet", "u", "spannung"}),
    {"V": 1.0, "mV": 1e-3},
    largest=6.144,  # the ADS1115's widest range
)


@dataclass(frozen=True)
class CalibrationTable:
    """One entry per row of the file, in its order. `lines` are their line numbers."""

    path: Path
    lines: list[int]
    levels_dbm: Floats
    volts: Floats
    frequencies_hz: Floats | None


def read_calibration_table(path: Path) -> CalibrationTable:
    file = read_text_file(path)
    if len(file.lines) > MAX_ROWS:
        raise file.error(f"a calibration table may have at most {MAX_ROWS} lines.")
    columns = (_LEVEL, _VOLTAGE, replace(FREQUENCY, required=False))
    table = read_table(file, columns, unnamed=(_LEVEL, _VOLTAGE))
    return CalibrationTable(
        path,
        table.lines,
        table.values[_LEVEL.name],
        table.values[_VOLTAGE.name],
        table.values.get(FREQUENCY.name),
    )
