"""Finds named columns of numbers in a CSV file or a spreadsheet's text export."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rfbench.files.columns import Column, unit_in
from rfbench.files.layout import (
    Header,
    body_lines,
    find_header,
    is_units_row,
    part_unit,
    row_delimiter,
    split_cells,
    suggest_header,
)
from rfbench.files.numbers import Floats, NumberReader
from rfbench.files.text_file import TextFile
from rfbench.terminal import quoted


@dataclass(frozen=True)
class Table:
    """Each column found, by name and in base units, and the line that each row stands on."""

    values: dict[str, Floats]
    lines: list[int]


def read_table(file: TextFile, columns: Sequence[Column], unnamed: Sequence[Column]) -> Table:
    """A file with no header must have exactly the `unnamed` columns, in that order."""
    header = find_header(file, columns)
    body = body_lines(file, header, columns)
    if not body:
        raise file.error(f"it has no rows of numbers. {suggest_header(columns)}")
    delimiter = row_delimiter(body, header)
    rows = [split_cells(text, delimiter) for _, text in body]
    lines = [number for number, _ in body]
    if header:
        headings = header.cells
        if is_units_row(rows[0]) and len(rows) > 1:
            units = rows[0] + [""] * len(headings)
            headings = [f"{name} {unit}" for name, unit in zip(headings, units, strict=False)]
            del rows[0], lines[0]
        places = _places(file, header.line[0], headings, columns)
    else:
        headings = [""] * len(unnamed)
        places = list(enumerate(unnamed))
    for line, row in zip(lines, rows, strict=True):
        if any(row[len(headings) :]):
            raise file.error(_too_many_cells(row, header, columns), line)
        row.extend([""] * (len(headings) - len(row)))
    return _read_columns(file, rows, lines, headings, places)


def _read_columns(
    file: TextFile,
    rows: list[list[str]],
    lines: list[int],
    headings: list[str],
    places: list[tuple[int, Column]],
) -> Table:
    parted = {place: [part_unit(row[place]) for row in rows] for place, _ in places}
    numbers = {place: [number for number, _ in cells] for place, cells in parted.items()}
    reader = NumberReader(file, numbers.values())
    table = Table({}, lines)
    for place, column in places:
        heading_unit = unit_in(headings[place])
        units = [unit or heading_unit for _, unit in parted[place]]
        scales = {unit: _scale(file, column, unit, lines[units.index(unit)]) for unit in set(units)}
        if None in scales and len(set(scales.values())) > 1:
            cause = f"the {column.name} has no unit, though other rows have one."
            raise file.error(cause, lines[units.index(None)])
        largest = column.largest / min(scales.values())
        values = reader.column(column.name, numbers[place], lines, largest)
        values *= [scales[unit] for unit in units]
        _check_range(file, column, values, lines, unit_is_assumed=None in scales)
        table.values[column.name] = values
    return table


def _check_range(
    file: TextFile, column: Column, values: Floats, lines: list[int], unit_is_assumed: bool
) -> None:
    largest = column.largest
    if unit_is_assumed:
        largest = column.largest_without_unit or largest
    outside = np.flatnonzero((values < column.smallest) | (np.abs(values) > largest))
    if outside.size:
        unit, size = next(iter(column.units.items()))
        cause = f"a {column.name} of {values[outside[0]] / size:.9g} {unit} is out of range."
        if unit_is_assumed and len(column.units) > 1:
            cause += f" Name the unit in a header: {' or '.join(column.units)}."
        raise file.error(cause, lines[outside[0]])


def _scale(file: TextFile, column: Column, unit: str | None, line: int) -> float:
    scale = column.scale(unit)
    if scale is None:
        choices = " or ".join(column.units)
        raise file.error(f"the {column.name} must be in {choices}, not {quoted(unit)}.", line)
    return scale


def _places(
    file: TextFile, line: int, headings: list[str], columns: Sequence[Column]
) -> list[tuple[int, Column]]:
    places: dict[int, Column] = {}
    for column in columns:
        likeness = [column.likeness(heading) for heading in headings]
        best = [at for at, each in enumerate(likeness) if each and each == max(likeness)]
        if len(best) > 1:
            names = " or ".join(quoted(headings[at]) for at in best[:3])
            raise file.error(f"the {column.name} could be {names}. Keep only one.", line)
        if best and best[0] in places:
            both = f"the {places[best[0]].name} or the {column.name}"
            raise file.error(f"{quoted(headings[best[0]])} could be {both}. Rename it.", line)
        if best:
            _scale(file, column, unit_in(headings[best[0]]), line)
            places[best[0]] = column
    return list(places.items())


def _too_many_cells(row: list[str], header: Header | None, columns: Sequence[Column]) -> str:
    count = len(list(filter(None, row)))
    if header is None:
        return f"{count} values, and no header to say what they are. {suggest_header(columns)}"
    return (
        f"more values than the header on line {header.line[0]} has columns. "
        "With decimal commas, the columns need semicolons or tabs between them."
    )
