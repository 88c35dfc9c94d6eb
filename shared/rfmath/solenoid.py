"""Single-layer air-cored coils, by Wheeler's formula: within 1% if longer than 0.4 diameters."""

from math import sqrt

from rfmath.constants import INCH

SHORTEST = 0.4  # diameters


def turns(henries: float, diameter: float, pitch: float) -> float:
    """Solves L = d²n²/(18d + 40·n·pitch) for n, where L is in µH and the lengths in inches."""
    per_square_inch = henries * 1e6 * INCH / (diameter * diameter)
    half_linear = 20 * pitch * per_square_inch
    return half_linear + sqrt(half_linear * half_linear + 18 * diameter * per_square_inch)
