"""Draws a board's wiring as SVG: the Pico at the left, and a straight wire to each terminal."""

from collections.abc import Iterator
from html import escape

from rfbench.board.controllers import CONTROLLERS, HEADER_PINS
from rfbench.board.schema import Board
from rfbench.board.wiring import Part, detector_outputs, parts

_WIDTH, _TOP, _ROW, _GAP, _INSET = 950, 52, 22, 14, 10
_HEADING = 46  # from the top of a box to its first wire
# The left and right edges of each column of boxes.
_PICO, _SHIFTER, _PART, _DETECTOR = (20, 200), (250, 360), (410, 720), (760, 930)
_INK, _FAINT = "#1f2328", "#57606a"
_LOGIC, _FIVE_VOLT, _ANALOG = "#0b5cad", "#c62828", "#7b3fa0"
_LEGEND = (
    ("3.3 V logic", _LOGIC),
    ("5 V logic: never to a Pico pin", _FIVE_VOLT),
    ("analog", _ANALOG),
)


def wiring_diagram(board: Board) -> str:
    shapes: list[str] = []
    top = _TOP
    for part in parts(board):
        shapes += _part(part, top)
        top += _height(len(part.pins)) + _GAP
    bottom = top + 3 * _ROW
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {bottom + 20}" '
            f'width="{_WIDTH}" font-family="Helvetica, Arial, sans-serif" font-size="13">',
            '<rect width="100%" height="100%" fill="#fff"/>',
            _text(_PICO[0], 26, f"{board['name']}: {board['description']}", bold=True),
            *_pico(board, bottom),
            *shapes,
            *_detector(board),
            *_legend(top + _ROW),
            "</svg>\n",
        ]
    )


def _pico(board: Board, bottom: int) -> Iterator[str]:
    yield from _box(_PICO, _TOP, bottom - _TOP, CONTROLLERS[board["controller"]], "#e3f4e6")
    supplies = ("3.3 V out: pin 36", "GND: pin 38", "VSYS, 5.5 V max: pin 39")
    for row, supply in enumerate(reversed(supplies)):
        yield _note(_PICO, bottom - row * _ROW, supply)


def _height(wires: int) -> int:
    """Of a box with a heading, these wires and a note."""
    return _HEADING + wires * _ROW + 16


def _part(part: Part, top: int) -> Iterator[str]:
    height = _height(len(part.pins))
    yield from _box(_PART, top, height, part.name, "#f3f5f7")
    yield _note(_PART, top + height, part.note)
    if part.needs_shifter:
        yield from _box(_SHIFTER, top, height, "Level shifter", "#fff4d6")
    for row, (terminal, pin) in enumerate(part.pins.items()):
        y = top + _HEADING + row * _ROW
        at_pico = f"GP{pin}, pin {HEADER_PINS[pin]}"
        if part.needs_shifter:
            yield from _wire(_PICO, _SHIFTER, y, (at_pico, "LV"), _LOGIC)
            yield from _wire(_SHIFTER, _PART, y, ("HV", terminal), _FIVE_VOLT)
        else:
            colour = _ANALOG if terminal == "tap" else _LOGIC
            yield from _wire(_PICO, _PART, y, (at_pico, terminal), colour)


def _detector(board: Board) -> Iterator[str]:
    outputs = detector_outputs(board)
    height = _height(len(outputs))
    yield from _box(_DETECTOR, _TOP, height, board["detector"]["name"], "#f3eafa")
    for row, (output, adc_input) in enumerate(outputs.items()):
        y = _TOP + _HEADING + row * _ROW
        yield from _wire(_PART, _DETECTOR, y, (adc_input, output), _ANALOG)
    limit = f"RF in: up to {board['detector']['max_dbm']:+g} dBm"
    yield _note(_DETECTOR, _TOP + height, limit)


def _legend(y: int) -> Iterator[str]:
    for x, (label, colour) in zip((250, 400, 660), _LEGEND, strict=True):
        yield _line(x, x + 26, y, colour)
        yield _text(x + 34, y, label)
    advice = "Join every GND. Feed each shifter's low side from 3.3 V, and its high side from 5 V."
    yield _text(250, y + _ROW + 4, advice)


def _box(edges: tuple[int, int], top: int, height: int, title: str, fill: str) -> Iterator[str]:
    left, right = edges
    yield (
        f'<rect x="{left}" y="{top}" width="{right - left}" height="{height}" rx="6" '
        f'fill="{fill}" stroke="{_FAINT}"/>'
    )
    yield _text(left + _INSET, top + 18, title, bold=True)


def _note(edges: tuple[int, int], bottom: int, words: str) -> str:
    return _text(edges[0] + _INSET, bottom - 16, words, _FAINT)


def _wire(
    left_box: tuple[int, int],
    right_box: tuple[int, int],
    y: int,
    ends: tuple[str, str],
    colour: str,
) -> Iterator[str]:
    left, right = left_box[1], right_box[0]
    yield _line(left, right, y, colour)
    for x in (left, right):
        yield f'<circle cx="{x}" cy="{y}" r="3.5" fill="{colour}"/>'
    yield _text(left - _INSET, y, ends[0], anchor="end")
    yield _text(right + _INSET, y, ends[1])


def _line(left: int, right: int, y: int, colour: str) -> str:
    return f'<path d="M{left} {y}H{right}" stroke="{colour}" stroke-width="2"/>'


def _text(
    x: int, y: int, words: str, colour: str = _INK, anchor: str = "start", bold: bool = False
) -> str:
    """`y` is the middle of the line, where a wire meets it."""
    weight = ' font-weight="bold"' if bold else ""
    return (
        f'<text x="{x}" y="{y + 4}" fill="{colour}" text-anchor="{anchor}"{weight}>'
        f"{escape(words)}</text>"
    )
