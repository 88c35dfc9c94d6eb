"""Match a load with a length of line and a stub across the feed point.

Gives both places for the stub, shortest first. At each, a shorted stub, an open stub, a coil or a
capacitor will do. If the line cannot reach the feed impedance, gives the nearest it can. The lines
are taken as lossless. After Cebik, W4RNL.
"""

from math import degrees

from rfcalc.answer import Answer, Group, Network, Result
from rfcalc.common import (
    VF_LIMITS,
    Z0_LIMITS,
    feed_field,
    frequency_field,
    impedance_results,
    line_vf_field,
    line_z0_field,
    load_field,
    part_result,
)
from rfcalc.fields import Field
from rfcalc.form import Calculator
from rfcalc.presets import FEED_LINES, Picker
from rfcalc.units import ANGLE, LENGTH, RATIO, RESISTANCE, SWR
from rfmath import stub
from rfmath.line import MATCHED_SWR, Line, swr


def _solve(
    load: complex,
    freq: float,
    line_z0: float,
    line_vf: float,
    feed_z0: float,
    stub_z0: float | None = None,
    stub_vf: float | None = None,
) -> Answer:
    line = Line(line_z0, line_vf)
    stub_line = Line(stub_z0 or line_z0, stub_vf or line_vf)
    line_swr = swr(load, line_z0)
    answer = Answer(Result("line_swr", "SWR on line", "SWR on the match line", SWR, line_swr))
    junctions = stub.junctions(load, line_z0, feed_z0)
    if swr(load, feed_z0) < 1.05:
        answer.warnings.append("The load is matched already: feed it directly.")
    if not junctions:
        _add_nearest(answer, load, freq, line, feed_z0)
    if line_swr > 50:
        answer.warnings.append("SWR over 50 on the line: its loss will shift the match.")
    if junctions and stub_vf is None and stub_line.z0 != line_z0:
        answer.warnings.append("The stub takes the line's VF. Give its own if it differs.")

    options = [(each, stub.matches(each, line, stub_line, freq)) for each in junctions]
    options.sort(key=lambda option: option[1][0].line_length + option[1][0].stub_length)
    for letter, (junction, matches) in zip("AB", options):
        title = "Option " + letter
        results = _length_results("line", "Match line", line, matches[0].line_length, freq)
        for match in matches:
            end = "shorted" if match.shorted else "open"
            label = "Shorted stub" if match.shorted else "Open stub"
            results += _length_results(end + "_stub", label, stub_line, match.stub_length, freq)
            worst = match.worst_swr(load, freq, feed_z0, 0.01)
            about = label + ": SWR if cut 1% wrong"
            results.append(Result(end + "_miscut_swr", "SWR if 1% off", about, SWR, worst))
            name = "%s, %s stub" % (title, end)
            answer.networks.append(Network(name, freq, feed_z0, match.feed_impedance))
        ohms = junction.stub_ohms
        results.append(part_result("stub_part", "Or a shunt", ohms, freq))
        results.append(Result("stub_x", "Stub X", "Stub reactance", RESISTANCE, ohms))
        results += impedance_results("junction", "Junction", "Junction", junction.impedance)
        answer.groups.append(Group("option_" + letter.lower(), title, results))
    return answer


def _length_results(name: str, label: str, line: Line, metres: float, hz: float) -> list[Result]:
    angle = degrees(line.angle(metres, hz))
    return [
        Result(name + "_length", label, label, LENGTH, metres),
        Result(name + "_length", label + " deg", label + ", electrical", ANGLE, angle),
    ]


def _add_nearest(answer: Answer, load: complex, hz: float, line: Line, feed_z0: float) -> None:
    angle, ohms = stub.nearest(load, line.z0, feed_z0)
    metres = line.length(angle, hz)
    left = swr(ohms, feed_z0)
    results = _length_results("line", "Match line", line, metres, hz)
    results.append(Result("feed_r", "Nearest feed Z", "Nearest feed impedance", RESISTANCE, ohms))
    results.append(Result("swr", "SWR left", "SWR on the feed line", SWR, left))
    answer.groups.append(Group("nearest", "Line, no stub", results))
    answer.networks.append(
        Network("Line, no stub", hz, feed_z0, lambda z, f: line.input_impedance(z, metres, f))
    )
    if left > MATCHED_SWR:
        answer.warnings.append("No exact match. Use the nearest, or try another line Z0.")
    elif angle:
        answer.warnings.append("The line alone matches: no stub is needed.")


CALCULATOR = Calculator(
    _solve,
    frequency_field(28.5e6),
    load_field(141.4 - 693.6j),
    line_z0_field(450),
    line_vf_field(0.95),
    Field(
        "stub_z0",
        "Stub Z0",
        "Impedance of the stub.",
        RESISTANCE,
        Z0_LIMITS,
        example=450,
        absent="same as the line",
        picker=Picker("stub", "Stub line", FEED_LINES, "stub_z0", "stub_vf"),
    ),
    Field(
        "stub_vf",
        "Stub VF",
        "Velocity factor of the stub.",
        RATIO,
        VF_LIMITS,
        example=0.95,
        absent="same as the line",
    ),
    feed_field(),
    plots=True,
)
