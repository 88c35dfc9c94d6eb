"""Design T, H and pi attenuators that match both ports, even of unequal impedance.

Each resistor comes with its nearest E24 value, and each pad with the loss and the input SWR that
those values give. After Wright, W6PAP.
"""

from rfcalc.answer import Answer, Group, Result
from rfcalc.fields import Choice, Field
from rfcalc.form import Calculator
from rfcalc.units import DECIBELS, RESISTANCE, SWR
from rfmath import pad

# Key, LCD label and title of each resistor, from input to output.
_T_PARTS = (
    ("series_in", "Series in", "Series resistor, input"),
    ("shunt", "Shunt", "Shunt resistor"),
    ("series_out", "Series out", "Series resistor, output"),
)
_H_PARTS = (
    ("series_in", "Each leg in", "Series resistor in each leg, input"),
    _T_PARTS[1],
    ("series_out", "Each leg out", "Series resistor in each leg, output"),
)
_PI_PARTS = (
    ("shunt_in", "Shunt in", "Shunt resistor, input"),
    ("series", "Series", "Series resistor"),
    ("shunt_out", "Shunt out", "Shunt resistor, output"),
)
_SHAPES = (
    ("t", "T pad", _T_PARTS, pad.t_pad, pad.t_response),
    ("h", "H pad", _H_PARTS, pad.h_pad, pad.h_response),
    ("pi", "Pi pad", _PI_PARTS, pad.pi_pad, pad.pi_response),
)
_OHM_LIMITS = (1, 10e3)


def _solve(loss: float, z_in: float, z_out: float, shape: str) -> Answer:
    least = pad.minimum_loss_db(z_in, z_out)
    answer = Answer(Result("minimum_loss", "Least loss", "Least possible loss", DECIBELS, least))
    if pad.is_minimum_loss(loss, z_in, z_out):
        answer.warnings.append("At the least loss a pad is an L: one resistor drops out.")
    if loss > 40:
        answer.warnings.append("Over 40 dB leaks round one pad. Use two or more in a row.")
    for key, title, parts, design, response in _SHAPES:
        if shape not in ("all", key):
            continue
        exact = design(loss, z_in, z_out)
        stock = [pad.nearest_e24(ohms) for ohms in exact]
        results = []
        for (name, label, part), ohms, e24 in zip(parts, exact, stock):
            if ohms != pad.OPEN:
                results.append(Result(name, label, part, RESISTANCE, ohms))
                results.append(
                    Result(name + "_e24", label + " E24", part + " (E24)", RESISTANCE, e24)
                )
        stock_loss, swr = response(stock, z_in, z_out)
        results.append(Result("e24_loss", "Loss with E24", "Loss with E24", DECIBELS, stock_loss))
        results.append(Result("e24_swr", "SWR with E24", "Input SWR with E24", SWR, swr))
        answer.groups.append(Group(key, title, results))
    return answer


CALCULATOR = Calculator(
    _solve,
    Field("loss", "Loss", "Loss wanted.", DECIBELS, (0.1, 100), example=10),
    Field("z_in", "Input Z", "Source impedance.", RESISTANCE, _OHM_LIMITS, default=50),
    Field("z_out", "Output Z", "Load impedance.", RESISTANCE, _OHM_LIMITS, default=50),
    Choice("shape", "Shape", "Which pads to show.", ("all", "t", "h", "pi"), default="all"),
)
