"""Finds the header, the rows and the delimiter in a table of text."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile

from rfbench.files.columns import Column, is_unit, unit_in
from rfbench.files.numbers import is_number
from rfbench.files.text_file import TextFile

_DELIMITERS = ("\t", ";", "|", ",", " ")
_HEADER_WITHIN_LINES = 200
_NUMBER_WITH_UNIT = re.compile(r"(.*[\d.]) ?([^\W\d_]+)")
_BLANK = re.compile(r'[\s,;|":=+-]*')  # also a ruled line
# "#DIV/0!" and "#N/A" are a spreadsheet's errors, and so damaged rows.
_COMMENT = re.compile(r'[\s"]*(?:!|//|#(?![A-Z/0]+[!?]|N/A|##))|[\s"]*#+\s*$')

Line = tuple[int, str]


@dataclass(frozen=True)
class Header:
    line: Line
    cells: list[str]
    delimiter: str


def part_unit(cell: str) -> tuple[str, str | None]:
    if cell[-1:].isalpha() and (parts := _NUMBER_WITH_UNIT.fullmatch(cell)) and is_unit(parts[2]):
        return parts[1], unit_in(parts[2])
    return cell, None


def split_cells(text: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return re.sub(r" +(?=[(\[])", "_", text).split()  # "Level (dBm)" is one heading
    if '"' in text:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    else:
        cells = text.split(delimiter)
    return [cell.strip() for cell in cells]


def _count_numbers(cells: list[str]) -> int:
    return sum(is_number(part_unit(cell)[0]) for cell in cells)


def is_units_row(cells: list[str]) -> bool:
    return any(map(is_unit, cells)) and not _count_numbers(cells)


def find_header(file: TextFile, columns: Sequence[Column]) -> Header | None:
    """The last line to name every column before the rows begin: a title may name them too."""
    found = None
    for line in file.lines[:_HEADER_WITHIN_LINES]:
        text = line[1].lstrip(" ").lstrip("#!")
        # Under what may be only a sentence, "Date,2026,3" is more of the title.
        is_title = r"\s*[#!]|.*[^\W\d]{4}" if found and found.delimiter == " " else r"\s*[#!]"
        if found and not re.match(is_title, line[1]) and _is_row(text):
            break
        for delimiter in _DELIMITERS:
            cells = split_cells(text, delimiter)
            if not _names_all(cells, columns):
                continue
            is_prose = delimiter == " " and found is not None and found.delimiter != " "
            if not is_prose and not (found and all(map(is_unit, filter(None, cells)))):
                found = Header(line, cells, delimiter)
            break
    return found


def _is_row(text: str) -> bool:
    splits = (list(filter(None, split_cells(text, delimiter))) for delimiter in _DELIMITERS)
    return any(_count_numbers(cells) >= max(2, len(cells) / 2) for cells in splits)


def _names_all(cells: list[str], columns: Sequence[Column]) -> bool:
    required = [column for column in columns if column.required]
    matches = [{at for at, cell in enumerate(cells) if each.likeness(cell)} for each in required]
    return all(matches) and len(set().union(*matches)) >= len(required) > _count_numbers(cells)


def body_lines(file: TextFile, header: Header | None, columns: Sequence[Column]) -> list[Line]:
    """The rows, without the title above them, comments, repeats of the header and remarks below."""
    filled = [line for line in file.lines if not _BLANK.fullmatch(line[1])]
    lines = [line for line in filled if not _COMMENT.match(line[1])]
    if header:
        start, heading = header.line
        for number, text in lines[:_HEADER_WITHIN_LINES]:
            if number < start and not re.search(r"[^-+\d.,;\s]", text) and _is_row(text):
                raise file.error(f"this row stands above the header on line {start}.", number)
        lines = [line for line in lines if line[0] > start and line[1] != heading]
    lines = list(dropwhile(lambda line: _is_title(line[1], header), lines))
    while lines and not re.search(r"\d", lines[-1][1]):
        lines.pop()
    if lines and not header:
        for number, text in filled:
            if number < lines[0][0] and _is_some_header(text, columns):
                cause = f"cannot tell which column is which. {suggest_header(columns)}"
                raise file.error(cause, number)
    return lines


def _is_title(text: str, header: Header | None) -> bool:
    if not re.match(r'[\s"]*[^\W\d]', text):
        return False
    text = text.rstrip(",;\t ")
    return not _is_row(text) and not (header and (header.delimiter in text or "," in text))


def _is_some_header(text: str, columns: Sequence[Column]) -> bool:
    """Headings other than ours, such as "Freq SWR Phase", must not pass for a title."""
    for delimiter in _DELIMITERS:
        cells = list(filter(None, split_cells(text, delimiter)))
        is_familiar = any(column.likeness(cell) for column in columns for cell in cells)
        if len(cells) > 1 and not _count_numbers(cells) and (is_familiar or delimiter != " "):
            return delimiter == " " or is_familiar or not _COMMENT.match(text)
    return False


def row_delimiter(body: list[Line], header: Header | None) -> str:
    """Found from the rows, since AntScope2 parts its header with ; and its rows with commas."""
    sample = [text for _, text in body[:50]]
    usable = [
        delimiter
        for delimiter in _DELIMITERS
        if any(_count_numbers(split_cells(text, delimiter)) >= 2 for text in sample)
    ]
    # "1,5 2,5" splits into numbers at its commas too.
    if usable == [",", " "] and all(re.search(r"\d +[-+\d]", text) for text in sample):
        return header.delimiter if header and header.delimiter in usable else " "
    return usable[0] if usable else header.delimiter if header else ","


def suggest_header(columns: Sequence[Column]) -> str:
    names = (f"{each.name} ({next(iter(each.units))})" for each in columns if each.required)
    return f"A header that works is: {', '.join(names)}"
