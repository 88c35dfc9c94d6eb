"""A load seen through a line with loss.

Loss makes the line's impedance complex: Z0 = R0(1 − j(α_conductor − α_dielectric)/β), which holds
while α is well below β.
"""

from math import cos, cosh, sin

from rfmath.constants import DB_PER_NEPER
from rfmath.precise import log1p, sin_excess, sinh_excess


def through(
    load: complex, z0: float, angle: float, conductor_db: float, dielectric_db: float
) -> tuple[complex, float]:
    """The input impedance and the total loss in dB, for `angle` radians of line of nominal `z0`.

    With 1 A in the load, I = cosh γx + (Z/Z0) sinh γx and V/Z0 = (Z/Z0) cosh γx + sinh γx. The
    heat is the integral of their squares, in closed form: input power less load power would lose
    its digits at high SWR.
    """
    load = complex(load)
    conductor, dielectric = conductor_db / DB_PER_NEPER, dielectric_db / DB_PER_NEPER
    nepers = conductor + dielectric
    complex_z0 = complex(z0, z0 * (dielectric - conductor) / angle)
    ratio = load / complex_z0
    sinh_over_nepers = 1 + sinh_excess(nepers)
    sinh_nepers = nepers * sinh_over_nepers

    # Means along the line of |cosh γx|², |sinh γx|² and the two parts of their cross term.
    growth, ripple = sinh_excess(2 * nepers), sin_excess(2 * angle)
    cosh_square, sinh_square = 1 + (growth + ripple) / 2, (growth - ripple) / 2
    in_phase = ratio.real * sinh_nepers * sinh_over_nepers
    quadrature = ratio.imag * sin(angle) ** 2 / angle
    amps_square = cosh_square + abs(ratio) ** 2 * sinh_square + in_phase - quadrature
    volts_square = abs(ratio) ** 2 * cosh_square + sinh_square + in_phase + quadrature
    heat = 2 * z0 * (conductor * amps_square + dielectric * volts_square)

    cosh_gamma = complex(cosh(nepers) * cos(angle), sinh_nepers * sin(angle))
    sinh_gamma = complex(sinh_nepers * cos(angle), cosh(nepers) * sin(angle))
    amps = cosh_gamma + ratio * sinh_gamma
    volts = load * cosh_gamma + complex_z0 * sinh_gamma
    impedance = complex((load.real + heat) / abs(amps) ** 2, (volts / amps).imag)
    return impedance, DB_PER_NEPER / 2 * log1p(heat / load.real)
