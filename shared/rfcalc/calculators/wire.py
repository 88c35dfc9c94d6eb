"""Cutting lengths for a half-wave dipole and an extended double Zepp (EDZ).

In feet they are 468/f for the dipole, 1225/f for the Zepp with most gain and 1180/f for the one
with the smallest side lobes, with f in MHz. They are for thin, bare wire. After Cebik, W4RNL.
"""

from rfcalc.answer import Answer, Group, Result
from rfcalc.common import frequency_field
from rfcalc.form import Calculator
from rfcalc.units import LENGTH
from rfmath import wire

_ANTENNAS = (
    ("dipole", "Dipole", wire.DIPOLE),
    ("zepp_most_gain", "EDZ, most gain", wire.ZEPP_MOST_GAIN),
    ("zepp_least_lobes", "EDZ, least lobes", wire.ZEPP_LEAST_LOBES),
)


def _solve(freq: float) -> Answer:
    answer = Answer()
    for key, title, metre_hertz in _ANTENNAS:
        metres = metre_hertz / freq
        results = [
            Result("length", "Overall", "Length from end to end", LENGTH, metres),
            Result("leg", "Each leg", "Each leg", LENGTH, metres / 2),
        ]
        answer.groups.append(Group(key, title, results))
    answer.warnings.append("Cut long, then trim to tune.")
    if freq > 60e6:
        answer.warnings.append("Above 60 MHz, thickness matters: these are only a guide.")
    return answer


CALCULATOR = Calculator(_solve, frequency_field(28.5e6))
