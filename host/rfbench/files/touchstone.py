"""Reads Touchstone files: each line is checked and tidied here, then scikit-rf reads the result.

scikit-rf gets text, never a path: `skrf.Network(path)` would first try to unpickle the file.
"""

import io
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rfbench.files.numbers import Floats, NumberReader, is_number
from rfbench.files.text_file import TextFile
from rfbench.terminal import quoted

_CHOICES = (("ghz", "mhz", "khz", "hz"), ("s", "z", "y"), ("ma", "ri", "db"))  # defaults first
_VALUES_PER_ROW = {1: 3, 2: 9}
_LARGEST_DB = 200


@dataclass(frozen=True)
class Port1:
    """The reflection at port 1, row by row."""

    lines: list[int]
    frequencies_hz: Floats
    reflections: NDArray[np.complex128]
    reference_ohms: float
    ports: int


@dataclass(frozen=True)
class _Options:
    unit: str
    parameter: str
    form: str
    reference_ohms: float


def is_touchstone(file: TextFile) -> bool:
    """Told by the option line, whatever the file is called."""
    for _, text in file.lines:
        words = text.partition("!")[0].lower().replace("#", " # ").split()
        if words[:1] == ["[version]"]:
            return True
        if words[:1] == ["#"] and set(words) & set(_CHOICES[2]) and set(words) & {"s", "z", "y"}:
            return True
        if words and words[0] != "#":
            break
    return bool(re.fullmatch(r"\.([szy]\d+p|ts)", file.path.suffix.lower()))


def read_touchstone(file: TextFile) -> Port1:
    options, keywords, lines, rows = _sort_lines(file)
    ports = _count_ports(file, keywords, lines, rows)
    if ports == 2 and options.parameter != "s":
        raise file.error("a two-port file must hold S parameters. Export port 1 as .s1p.")
    reference_ohms = options.reference_ohms
    if "reference" in keywords:
        line, text = keywords["reference"]
        reference_ohms = _reference_ohms(file, line, text.split()[:1])
    columns = [[row[place] for row in rows] for place in range(3)]
    reader = NumberReader(file, columns)
    # Touchstone has no thousands marks, which a largest value of 0 rules out.
    frequency, first, second = (
        reader.column(name, cells, lines, largest=0)
        for name, cells in zip(("frequency", "value", "value"), columns, strict=True)
    )
    for is_wrong, cause in (
        (frequency < 0, "the frequency is negative."),
        ((first < 0) & (options.form == "ma"), "a negative magnitude. Is the format really MA?"),
        ((first > _LARGEST_DB) & (options.form == "db"), "the value in dB is out of range."),
    ):
        if is_wrong.any():
            raise file.error(cause, lines[int(is_wrong.argmax())])
    frequencies_hz, values = _parse(options, np.column_stack((frequency, first, second)))
    if options.parameter != "s":
        is_version_2 = keywords.get("version", (0, "1"))[1].startswith("2")
        values = _reflections(values, options.parameter, reference_ohms if is_version_2 else 1)
    return Port1(lines, frequencies_hz, values, reference_ohms, ports)


def _parse(options: _Options, rows: Floats) -> tuple[Floats, NDArray[np.complex128]]:
    from skrf.io.touchstone import Touchstone

    # Always as S: scikit-rf scales version 1 Y parameters by R where it should divide.
    body = "\n".join(f"{frequency!r} {a!r} {b!r}" for frequency, a, b in rows.tolist())
    stream = io.StringIO(f"# {options.unit} s {options.form} r 50\n{body}\n")
    stream.name = "tidied.s1p"
    frequencies_hz, values = Touchstone(stream).get_sparameter_arrays()
    return frequencies_hz, values[:, 0, 0]


def _reflections(
    values: NDArray[np.complex128], parameter: str, ohms: float
) -> NDArray[np.complex128]:
    """Version 1 files hold Z and Y already normalised; version 2, ohms and siemens."""
    with np.errstate(all="ignore"):
        if parameter == "z":
            return (values - ohms) / (values + ohms)
        return (1 - values * ohms) / (1 + values * ohms)


def _sort_lines(
    file: TextFile,
) -> tuple[_Options, dict[str, tuple[int, str]], list[int], list[list[str]]]:
    options = None
    keywords: dict[str, tuple[int, str]] = {}
    lines, rows = [], []
    keyword = ""
    for line, whole in file.lines:
        text = whole.partition("!")[0].strip()
        if not text:
            continue
        if text[0] == "#":
            found = _options(file, line, text)
            if options not in (None, found):
                raise file.error("a second option line that differs from the first.", line)
            options = found
        elif text[0] == "[":
            keyword, _, value = text[1:].lower().partition("]")
            keywords[keyword] = line, value.strip()
        elif keyword == "reference" and not keywords[keyword][1]:
            keywords[keyword] = line, text
        elif keyword in ("begin information", "noise data"):
            continue
        elif options is None:
            raise file.error("no option line, such as '# MHz S RI R 50', comes before this.", line)
        else:
            lines.append(line)
            rows.append(_cells(text))
    if options is None or not rows:
        raise file.error("it has no rows of numbers.")
    return options, keywords, lines, rows


def _cells(text: str) -> list[str]:
    cells = text.replace(";", " ").split()
    if "," in text and ("." in text or len(cells) == 1 or cells[0].endswith(",")):
        parted = [cell.strip() for cell in text.rstrip(",").split(",")]
        if len(parted) in _VALUES_PER_ROW.values() and all(map(is_number, parted)):
            return parted
    return cells


def _options(file: TextFile, line: int, text: str) -> _Options:
    words = re.sub(r"\br(?=\d)", "r ", text[1:].lower()).split()
    reference_ohms = 50.0
    if "r" in words:
        at = words.index("r")
        reference_ohms = _reference_ohms(file, line, words[at + 1 : at + 2])
        del words[at : at + 2]
    chosen = []
    for choices in _CHOICES:
        chosen.append(next((word for word in words if word in choices), choices[0]))
        words = [word for word in words if word != chosen[-1]]
    if words:
        raise file.error(f"{quoted(words[0])} does not belong in the option line.", line)
    return _Options(chosen[0], chosen[1], chosen[2], reference_ohms)


def _reference_ohms(file: TextFile, line: int, words: list[str]) -> float:
    cells = words or [""]
    ohms = float(NumberReader(file, []).column("reference impedance", cells, [line], 0)[0])
    if not 0 < ohms < 1e6:
        raise file.error(f"a reference impedance of {ohms:g} Ω is out of range.", line)
    return ohms


def _count_ports(
    file: TextFile, keywords: dict[str, tuple[int, str]], lines: list[int], rows: list[list[str]]
) -> int:
    suffix = re.fullmatch(r"\.[szy](\d+)p", file.path.suffix.lower())
    declared = keywords.get("number of ports", (0, suffix[1] if suffix else "1"))[1]
    if declared not in ("1", "2"):
        raise file.error("only one-port and two-port files are read. Export port 1 as .s1p.")
    ports = 2 if len(rows[0]) == _VALUES_PER_ROW[2] else 1
    for line, row in zip(lines, rows, strict=True):
        if len(row) != _VALUES_PER_ROW[ports]:
            cause = f"expected {_VALUES_PER_ROW[ports]} numbers but found {len(row)}"
            raise file.error(f"{cause}: {quoted(' '.join(row))}.", line)
    line, promised = keywords.get("number of frequencies", (0, str(len(rows))))
    if promised != str(len(rows)):
        raise file.error(f"{quoted(promised)} rows are promised but {len(rows)} follow.", line)
    return ports
