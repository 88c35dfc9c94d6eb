"""The arm of a gamma, tee or omega match: a transformer and a shorted stub in one.

After McMahon, VK3DIP, who follows the ARRL in not halving the antenna's impedance.
"""

from math import asinh, atan2, radians, sqrt

from rfmath.line import Line, two_wire_z0

LONGEST_ANGLE = radians(85)  # the half of an element that the arm runs along


class Arms:
    """`count` arms in series, each beside half of the element. Diameters and spacing in metres."""

    def __init__(self, element: float, arm: float, spacing: float, count: int) -> None:
        self.line = Line(two_wire_z0(spacing, element, arm))
        self.count = count
        share = _coupling(arm, element, spacing) / _coupling(element, arm, spacing)
        self.step_up = (1 + share) ** 2

    def reactance(self, metres: float, hz: float) -> float:
        """Z0 tan(kl) for each arm."""
        return self.count * self.line.stub_reactance(metres, hz)

    def angle_for(self, susceptance: float) -> float:
        """The electrical length of each arm that puts this susceptance across the feed."""
        return atan2(1, -susceptance * self.count * self.line.z0)


def _coupling(own: float, other: float, spacing: float) -> float:
    """acosh((S² − R² + r²)/(2Sr)) for own radius r, in a form that stays exact for a narrow gap."""
    gap = spacing - (own + other) / 2
    return 2 * asinh(sqrt(gap * (gap + other) / (2 * spacing * own)))
