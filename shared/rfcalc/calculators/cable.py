"""Find a cable's matched loss from an analyser's readings at its near end.

The method names what is on the far end. short-or-open takes one reading, and is the least exact.
short-and-open takes one of each. ai1h takes two, with resistors of Z0/k and k times Z0. wa8vzq
takes a short and an open, through a pad at the analyser. Type each reading as the analyser shows
it: 0.30 is ten times as sure as 0.3. After Witt, AI1H, and Wanchic, WA8VZQ.
"""

from rfcalc.answer import Answer, Result
from rfcalc.common import Z0_LIMITS
from rfcalc.fields import Choice, Field, Readings, blame
from rfcalc.form import Calculator
from rfcalc.units import DECIBELS, LENGTH, LOSS_PER_LENGTH, RATIO, RESISTANCE, SWR
from rfmath import cable_loss, readings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfcalc.fields import Values
    from rfcalc.units import Quantity

# What is on the far end for each reading.
_ENDS = {
    "short-or-open": ("reading",),
    "short-and-open": ("shorted", "open"),
    "ai1h": ("with Z0/k", "with k*Z0"),
    "wa8vzq": ("shorted", "open"),
}
_CONVERSIONS = {
    "rho": readings.from_rho,
    "swr": readings.from_swr,
    "return_loss": readings.from_return_loss,
}


def _solve(
    method: str,
    measure: str,
    tuner_loss: float,
    k: float = 0,
    line_z0: float = 0,
    pad: float = 0,
    length: float | None = None,
    **typed: list[tuple[float, float]],
) -> Answer:
    count = len(_ENDS[method])
    if len(typed[measure]) != count:
        wanted = "one reading" if count == 1 else "two readings"
        raise blame(measure, "The %s method takes %s." % (method, wanted))
    converted = [_CONVERSIONS[measure](value, step) for value, step in typed[measure]]
    first, last = converted[0][0], converted[-1][0]
    doubt = sum(spread for _, spread in converted) / (2 * count)
    if method == "short-or-open":
        total = cable_loss.short_or_open_db(first)
    elif method == "short-and-open":
        total = cable_loss.short_and_open_db(first, last)
    elif method == "ai1h":
        total = cable_loss.ai1h_db(first, last, k)
    else:
        total = cable_loss.wa8vzq_db(first, last, pad)
    loss = cable_loss.without_tuner_db(total, tuner_loss)

    answer = Answer(
        Result("matched_loss", "Matched loss", "Matched loss", DECIBELS, loss),
        Result("uncertainty", "Give or take", "Uncertainty from the last digit", DECIBELS, doubt),
    )
    if length:
        per_metre = cable_loss.loss_per_metre_db(loss, length)
        label = "Loss per length"
        answer.results.append(Result("matched_loss", label, label, LOSS_PER_LENGTH, per_metre))
    if k:
        low, high = cable_loss.ai1h_resistors(line_z0, k)
        answer.results += [
            Result("low_resistor", "Resistor Z0/k", "Low resistor, Z0/k", RESISTANCE, low),
            Result("high_resistor", "Resistor k*Z0", "High resistor, k*Z0", RESISTANCE, high),
        ]
    if loss < -doubt:
        answer.warnings.append("Negative loss: check the readings, loads, pad and tuner.")
    elif loss < doubt:
        answer.warnings.append("The loss is less than these digits can show.")
    if count == 1:
        answer.warnings.append("One reading can be well off. Short and open is surer.")
    if max(first, last) > 30:
        answer.warnings.append("Return loss over 30 dB: few analysers read that well.")
    return answer


def _ends(values: "Values") -> tuple[str, ...]:
    return _ENDS[values["method"]]


def _readings(
    name: str,
    label: str,
    what: str,
    quantity: "Quantity",
    limits: tuple[float, float],
    example: tuple[str, str],
) -> Readings:
    help = what + ": one reading, or two if the method has two ends."
    when = ("measure", name)
    return Readings(name, label, help, quantity, limits, example=example, when=when, parts=_ends)


_AI1H = ("method", "ai1h")

CALCULATOR = Calculator(
    _solve,
    Choice(
        "method",
        "Method",
        "What was on the far end.",
        ("ai1h", "short-and-open", "short-or-open", "wa8vzq"),
    ),
    Field("k", "Ratio k", "The resistors' ratio to Z0.", RATIO, (1.1, 20), default=2, when=_AI1H),
    Field(
        "line_z0",
        "Cable Z0",
        "Impedance of the cable.",
        RESISTANCE,
        Z0_LIMITS,
        default=50,
        when=_AI1H,
    ),
    Field(
        "pad",
        "Pad loss",
        "Loss of the pad.",
        DECIBELS,
        (0, 20),
        example=4,
        when=("method", "wa8vzq"),
    ),
    Choice(
        "measure", "Readings are", "What was read.", ("rho", "swr", "return_loss"), implied=True
    ),
    _readings("rho", "ρ", "Reflection magnitude", RATIO, (0, 1), ("0.316", "0.299")),
    _readings("swr", "SWR", "SWR", SWR, (1, 9999), ("1.93", "1.85")),
    _readings("return_loss", "RL", "Return loss in dB", DECIBELS, (0, 100), ("10.00", "10.48")),
    Field(
        "tuner_loss",
        "Tuner loss",
        "Loss of a tuner ahead of the cable.",
        DECIBELS,
        (0, 20),
        default=0,
    ),
    Field(
        "length",
        "Cable length",
        "Length of the cable.",
        LENGTH,
        (0.01, 5000),
        example=7.62,
        absent="total loss only",
    ),
)
