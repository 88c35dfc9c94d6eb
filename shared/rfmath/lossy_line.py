"""A load seen through a line with loss.

The loss is taken to be in the conductors, which makes Z0 = R0(1 − jα/β), as in the ARRL Antenna
Book. That holds while α is well below β.
"""

from math import cos, cosh, sin

from rfmath.constants import DB_PER_NEPER
from rfmath.precise import log1p, sin_excess, sinh_excess


def through(load: complex, z0: float, angle: float, matched_db: float) -> tuple[complex, float]:
    """The input impedance and the total loss in dB, for `angle` radians of line of nominal `z0`.

    With 1 A in the load, the current at γx is cosh γx + (Z/Z0) sinh γx. The heat is the integral
    of its square, in closed form: input power less load power would lose its digits at high SWR.
    """
    load = complex(load)
    nepers = matched_db / DB_PER_NEPER
    complex_z0 = complex(z0, -z0 * nepers / angle)
    ratio = load / complex_z0
    sinh_over_nepers = 1 + sinh_excess(nepers)
    growth, ripple = sinh_excess(2 * nepers), sin_excess(2 * angle)
    cross = complex(nepers * sinh_over_nepers**2, sin(angle) ** 2 / angle)
    mean_square = 1 + (growth + ripple + abs(ratio) ** 2 * (growth - ripple)) / 2
    heat = 2 * nepers * z0 * (mean_square + (ratio * cross).real)

    sinh_nepers = nepers * sinh_over_nepers
    cosh_gamma = complex(cosh(nepers) * cos(angle), sinh_nepers * sin(angle))
    sinh_gamma = complex(sinh_nepers * cos(angle), cosh(nepers) * sin(angle))
    amps = cosh_gamma + ratio * sinh_gamma
    volts = load * cosh_gamma + complex_z0 * sinh_gamma
    impedance = complex((load.real + heat) / abs(amps) ** 2, (volts / amps).imag)
    return impedance, DB_PER_NEPER / 2 * log1p(heat / load.real)
