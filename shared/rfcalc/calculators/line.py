"""See what a feed line does to a load: input impedance, SWR and total loss.

Quarter and half wave lengths need only the frequency and the line. A load adds the quarter-wave
transformer for it, and a length adds the rest. The loss comes from a preset line, from k1 and k2
(dB per 100 ft = k1 sqrt(MHz) + k2 MHz, as fitted by AC6LA), or from a measured matched loss.
"""

from math import degrees, pi, sqrt

from rfcalc.answer import Answer, Group, Network, Result
from rfcalc.common import (
    feed_field,
    frequency_field,
    impedance_results,
    line_vf_field,
    line_z0_field,
    load_field,
)
from rfcalc.fields import Field, blame
from rfcalc.form import Calculator
from rfcalc.units import ANGLE, DECIBELS, LENGTH, RATIO, RESISTANCE, SWR
from rfmath import Refusal
from rfmath.cable_loss import catalogue_loss_db
from rfmath.constants import DB_PER_NEPER
from rfmath.line import Line, swr
from rfmath.lossy_line import through

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_MOST_LOSS_DB = 100
# The most that the input impedance may change, in %, for each 1% of length.
_TOUCHIEST = 1500


def _solve(
    freq: float,
    line_z0: float,
    line_vf: float,
    k1: float,
    k2: float,
    feed_z0: float,
    length: float | None = None,
    load: complex | None = None,
    matched_loss: float | None = None,
) -> Answer:
    line = Line(line_z0, line_vf)
    answer = Answer()

    def losses_db(hz: float) -> tuple[float, float]:
        """The matched loss in the conductors, and that in the dielectric."""
        if matched_loss is not None:
            return matched_loss * sqrt(hz / freq), 0
        return catalogue_loss_db(k1, 0, hz, length or 0), catalogue_loss_db(0, k2, hz, length or 0)

    if length:
        matched_db = sum(losses_db(freq))
        if matched_db > _MOST_LOSS_DB:
            raise Refusal("Over 100 dB of loss. Use a shorter or better line.")
        if load:
            _add_load(answer, line, length, freq, losses_db, load, feed_z0)
        angle = degrees(line.angle(length, freq))
        answer.results += [
            Result("matched_loss", "Matched loss", "Matched loss", DECIBELS, matched_db),
            Result("length", "Length deg", "Electrical length", ANGLE, angle),
        ]
        if matched_loss is None and not (k1 or k2):
            answer.warnings.append("Taken as lossless. Pick a line, or give its loss.")
    elif matched_loss is not None:
        raise blame("length", "A matched loss needs the length it belongs to.")
    answer.results += [
        Result("quarter_wave", "Quarter wave", "Quarter wave", LENGTH, line.length(pi / 2, freq)),
        Result("half_wave", "Half wave", "Half wave", LENGTH, line.length(pi, freq)),
    ]
    if load:
        answer.groups.append(_transformer(load, feed_z0))
    return answer


def _add_load(
    answer: Answer,
    line: Line,
    length: float,
    hz: float,
    losses_db: "Callable[[float], tuple[float, float]]",
    load: complex,
    feed_z0: float,
) -> None:
    def seen(ohms: complex, at_hz: float) -> tuple[complex, float]:
        return through(ohms, line.z0, line.angle(length, at_hz), *losses_db(at_hz))

    angle = line.angle(length, hz)
    alpha_over_beta = sum(losses_db(hz)) / DB_PER_NEPER / angle
    if alpha_over_beta > 0.5:
        raise Refusal("Too much loss per wavelength for a feed line. Check the loss.")
    if alpha_over_beta > 0.1:
        answer.warnings.append("So lossy a line is outside the model: a rough guide only.")
    ohms, total_db = seen(load, hz)
    results = answer.results
    size = abs(ohms) / line.z0
    if angle * (size + 1 / size) < _TOUCHIEST:
        results += impedance_results("input", "Input", "Input", ohms)
        results.append(
            Result("feed_swr", "SWR on feed", "SWR against the feed Z0", SWR, swr(ohms, feed_z0))
        )
    else:
        answer.warnings.append("Input Z hangs on tiny length errors, so is not given.")
    results += [
        Result(
            "input_swr", "SWR at input", "SWR on the line at its input", SWR, swr(ohms, line.z0)
        ),
        Result("load_swr", "SWR at load", "SWR on the line at the load", SWR, swr(load, line.z0)),
        Result("total_loss", "Total loss", "Total loss", DECIBELS, total_db),
    ]
    answer.networks.append(Network("Through the line", hz, feed_z0, lambda z, f: seen(z, f)[0]))


def _transformer(load: complex, feed_z0: float) -> Group:
    """√(|Z|·feed) is the best Z0, though only a resistive load is matched by it."""
    z0 = sqrt(abs(load) * feed_z0)
    results = [
        Result("z0", "Quarter-wave Z0", "Best Z0 for a quarter-wave transformer", RESISTANCE, z0),
        Result("swr", "SWR left", "SWR it leaves", SWR, swr(load, abs(load))),
    ]
    return Group("transformer", "Transformer", results)


CALCULATOR = Calculator(
    _solve,
    frequency_field(14e6),
    line_z0_field(50, "k1", "k2"),
    line_vf_field(0.66),
    Field("k1", "Loss k1", "Conductor loss in dB per 100 ft at 1 MHz.", RATIO, (0, 10), default=0),
    Field("k2", "Loss k2", "Dielectric loss in dB per 100 ft at 1 MHz.", RATIO, (0, 1), default=0),
    Field(
        "length",
        "Line length",
        "Length of the line.",
        LENGTH,
        (1e-3, 5000),
        example=30.48,
        absent="wavelengths only",
    ),
    Field(
        "matched_loss",
        "Matched loss",
        "Matched loss of the whole length, in place of k1 and k2.",
        DECIBELS,
        (0, _MOST_LOSS_DB),
        example=1,
        absent="from k1 and k2",
    ),
    load_field(50 - 500j, absent="no load"),
    feed_field(),
    plots=True,
)
