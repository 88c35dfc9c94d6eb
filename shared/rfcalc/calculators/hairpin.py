"""Match a low-resistance antenna with a hairpin, coil or capacitor across its feed point.

A shunt alone is perfect for only one size of antenna reactance, which is given. With more
reactance than that, a series capacitor in each leg completes the match. Give the hairpin's wire
and spacing to get its length. After McMahon, VK3DIP.
"""

from rfcalc.answer import Answer, Group, Network, Result
from rfcalc.calculators._shunt import ideal_results, reached_results, series_results
from rfcalc.common import (
    SPACING_LIMITS,
    feed_field,
    frequency_field,
    load_field,
    part_result,
    wire_field,
)
from rfcalc.fields import Field, blame
from rfcalc.form import Calculator
from rfcalc.units import LENGTH, RESISTANCE, SMALL_LENGTH
from rfmath import shunt_match
from rfmath.line import MATCHED_SWR, Line, swr, two_wire_z0


def _solve(
    freq: float,
    load: complex,
    feed_z0: float,
    wire: float | None = None,
    spacing: float | None = None,
) -> Answer:
    if bool(wire) != bool(spacing):
        raise blame(
            "spacing" if wire else "wire", "A hairpin's length needs both its wire and its spacing."
        )
    line = Line(two_wire_z0(spacing, wire, wire)) if wire and spacing else None
    answer = Answer(*ideal_results(load.real, feed_z0, 1 if load.imag > 0 else -1))
    if line:
        answer.results.append(Result("hairpin_z0", "Hairpin Z0", "Hairpin Z0", RESISTANCE, line.z0))

    def add(key: str, title: str, siemens: float, series_ohms: float, more: list[Result]) -> None:
        results = []
        network = shunt_match.network(freq, susceptance=siemens, series_ohms=series_ohms)
        if siemens:
            ohms = -1 / siemens
            results.append(part_result("shunt_part", "Shunt", ohms, freq))
            if line and spacing and ohms > 0:
                metres = line.stub_length(ohms, freq)
                label = "Or hairpin"
                results.append(
                    Result("hairpin_length", label, label + " of length", LENGTH, metres)
                )
                network = shunt_match.network(
                    freq, 1, lambda hz: line.stub_reactance(metres, hz), 0, series_ohms
                )
                if metres < 2 * spacing and _STUBBY not in answer.warnings:
                    answer.warnings.append(_STUBBY)
            results.append(Result("shunt_x", "Shunt X", "Shunt reactance", RESISTANCE, ohms))
        answer.groups.append(Group(key, title, results + more))
        answer.networks.append(Network(title, freq, feed_z0, network))

    resonant = abs(load.imag) < (MATCHED_SWR - 1) * load.real
    cancelling = 0 if resonant else shunt_match.cancelling_susceptance(load)
    title = "No shunt helps" if resonant else "Shunt only"
    add("shunt_only", title, cancelling, 0, reached_results(load, feed_z0))
    design = shunt_match.with_series_capacitor(load, feed_z0)
    if design:
        siemens, ohms = design
        add("with_capacitor", "With series caps", siemens, ohms, series_results(ohms, freq, 2))
    if swr(load, feed_z0) < 1.05:
        answer.warnings.append("The load is matched already: feed it directly.")
    elif swr(shunt_match.parallel_resistance(load), feed_z0) > 1.1:
        answer.warnings.append(_TOO_HIGH if design else _TOO_LOW)
    return answer


_STUBBY = "The hairpin is too stubby for the model. Narrow it."
_TOO_HIGH = "A shunt alone overshoots the feed Z0. Add the series caps."
_TOO_LOW = "A shunt cannot reach the feed Z0. Retune to the ideal X."

CALCULATOR = Calculator(
    _solve,
    frequency_field(145e6),
    load_field(16.1 - 23.31j),
    feed_field(),
    wire_field(3e-3, absent="no hairpin size"),
    Field(
        "spacing",
        "Wire spacing",
        "Spacing of the hairpin's wires, centre to centre.",
        SMALL_LENGTH,
        SPACING_LIMITS,
        example=0.015,
        absent="no hairpin size",
    ),
    plots=True,
)
