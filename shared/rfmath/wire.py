"""Wire sizes, and cutting lengths for wire antennas."""

from rfmath.constants import FOOT, INCH

# Overall length × frequency in m·Hz, from the usual feet × MHz. They include the end effect.
DIPOLE = 468e6 * FOOT
ZEPP_MOST_GAIN = 1225e6 * FOOT
ZEPP_LEAST_LOBES = 1180e6 * FOOT


def awg_diameter(gauge: float) -> float:
    """d = 0.005 in × 92^((36 − n)/39)."""
    diameter: float = 0.005 * INCH * 92 ** ((36 - gauge) / 39)
    return diameter
