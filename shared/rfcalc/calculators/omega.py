"""Match coax to an unbroken element with a short, fixed arm and two capacitors.

It is a gamma match with a second capacitor, from the arm to the element's centre, which lets the
arm be shorter. The form without the series capacitor is given too, if its SWR is under 2. The
model is rough: make both capacitors adjustable. After McMahon, VK3DIP.
"""

from math import ceil

from rfcalc.answer import Answer
from rfcalc.calculators._arms import Design, arm_fields
from rfcalc.fields import Field, blame
from rfcalc.form import Calculator
from rfcalc.units import LENGTH
from rfmath.gamma import LONGEST_ANGLE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SHORTER = 0.99  # an arm any nearer to the gamma's needs next to no shunt capacitor


def _solve(freq: float, arm_length: float | None = None, **values: "Any") -> Answer:
    design = Design(1, freq, **values)
    arms = design.arms
    longest = _SHORTER * min(arms.angle_for(design.forms[0][0]), LONGEST_ANGLE)
    angle = arms.line.angle(arm_length, freq) if arm_length else longest / (2 * _SHORTER)
    if angle > longest:
        excess = min(99, ceil(100 * (1 - longest / angle)))
        raise blame("arm_length", "The arm is too long for an omega. Shorten it by %d%%." % excess)
    arm_siemens = -1 / arms.reactance(arms.line.length(angle, freq), freq)
    for siemens, ohms in design.forms:
        design.add(
            "Both capacitors" if ohms else "No series cap", angle, siemens - arm_siemens, ohms
        )
    return design.answer


_ARM_LENGTH = Field(
    "arm_length",
    "Arm length",
    "Length of the arm.",
    LENGTH,
    (1e-3, 100),
    example=0.5,
    absent="half a gamma's",
)

CALCULATOR = Calculator(_solve, *(arm_fields(50) + (_ARM_LENGTH,)), plots=True)
