"""A dipole with a coil or a trap in each leg, each leg taken as a line over ground.

After Lopes, CT1EOJ, and Birnbaum, K2LYV. A trap is (henries, farads) in parallel.
"""

from math import ceil, cos, log, log10, pi, sin, sqrt

from rfmath import Refusal
from rfmath.wire import DIPOLE

# A length this near to a limit needs a reactance that is mostly rounding error.
_MARGIN = 1.003
_LARGEST_SHIFT = 0.15


class Dipole:
    """`length` is overall, and `position` is from the centre to each load. All in metres."""

    def __init__(self, length: float, height: float, position: float, wire: float) -> None:
        if position * _MARGIN > length / 2:
            raise Refusal("Position is from the centre: keep it under half the length.")
        if min(height, length) < 20 * wire:
            raise Refusal("Height and length must be over 20 wire diameters.")
        self.z0 = 138 * log10(4 * height / wire)
        self.length = length
        self._inner = position
        self._outer = length / 2 - position
        self._wire = wire

    def needed_reactance(self, hz: float) -> float:
        """Z0(cot β_outer − tan β_inner), with a quarter wave of 234/f feet."""
        per_metre = pi * hz / DIPOLE
        inner, outer = per_metre * self._inner, per_metre * self._outer
        if inner * _MARGIN > pi / 2:
            shift = _percent_less(pi / 2 / inner)
            raise Refusal("Traps are past a quarter wave. Cut their position by %d%%." % shift)
        if outer > 0.97 * pi:
            raise Refusal("The ends pass a half wave. Shorten them or use closer bands.")
        return self.z0 * cos(inner + outer) / (sin(outer) * cos(inner))

    def loading_reactance(self, hz: float) -> float:
        """The coil's reactance, for a frequency at which the dipole is short."""
        fraction = DIPOLE / (hz * self.length)
        if fraction < _MARGIN:
            raise Refusal("Too long to need loading. Shorten it by %d%%." % _percent_less(fraction))
        return self.needed_reactance(hz)

    def likely_fraction(self) -> float:
        """The share of `loading_reactance` that a real dipole needs.

        A short end has more capacitance than a line over ground: its Z0 is near 60(ln(4l/d) − 1).
        """
        if self._outer < 10 * self._wire:
            raise Refusal("The ends must be over 10 wire diameters. Move the coils in.")
        return min(1, 60 * (log(4 * self._outer / self._wire) - 1) / self.z0)

    def trap_reactances(self, low_hz: float, high_hz: float) -> tuple[float, float]:
        """What a trap must show on each band: inductive on the lower, capacitive on the upper."""
        if high_hz < 1.02 * low_hz:
            raise Refusal("The high band must be at least 2% above the low band.")
        low = self.loading_reactance(low_hz)
        needed = _MARGIN * DIPOLE / (high_hz * self.length)
        if needed > 1:
            longer = ceil(100 * (needed - 1))
            raise Refusal("Too short for the high band. Lengthen it by %d%%." % longer)
        return low, self.needed_reactance(high_hz)

    def corrected_reactance(self, hz: float, seen_hz: float, built: tuple[float, float]) -> float:
        """The reactance needed at `hz`, plus the model's error at the resonance really seen."""
        if abs(seen_hz / hz - 1) > _LARGEST_SHIFT:
            raise Refusal("A resonance is over 15% off. Check the traps and lengths.")
        detuning = 1 - (seen_hz / resonance(built)) ** 2
        if abs(detuning) < 0.01:
            raise Refusal("A resonance is the trap's own. Measure at the feed point.")
        error = 2 * pi * seen_hz * built[0] / detuning - self.needed_reactance(seen_hz)
        return self.needed_reactance(hz) + error


def trap_for(
    low_hz: float, low_ohms: float, high_hz: float, high_ohms: float
) -> tuple[float, float]:
    """The L and C that satisfy ωC − 1/(ωL) = −1/X at both frequencies."""
    if not high_ohms < -1 < 1 < low_ohms:
        raise Refusal("No trap does that. Move the traps or change the length.")
    ratio = high_hz / low_hz
    omega = 2 * pi * low_hz
    spread = (ratio - 1) * (ratio + 1)
    henries = spread / (omega * ratio * (ratio / low_ohms - 1 / high_ohms))
    return henries, (1 / low_ohms - ratio / high_ohms) / (omega * spread)


def resonance(trap: tuple[float, float]) -> float:
    """1/(2π√(LC))."""
    return 1 / (2 * pi * sqrt(trap[0] * trap[1]))


def _percent_less(fraction: float) -> int:
    return min(99, ceil(100 * (1 - fraction / _MARGIN)))
