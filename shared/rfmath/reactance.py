"""Coils and capacitors as reactances: positive for a coil, negative for a capacitor."""

from math import pi


def inductance(ohms: float, hz: float) -> float:
    """L = X/ω."""
    return ohms / (2 * pi * hz)


def capacitance(ohms: float, hz: float) -> float:
    """C = −1/(ωX)."""
    return -1 / (2 * pi * hz * ohms)


def coil_reactance(henries: float, hz: float) -> float:
    """X = ωL."""
    return 2 * pi * hz * henries


def capacitor_reactance(farads: float, hz: float) -> float:
    """X = −1/(ωC)."""
    return -1 / (2 * pi * hz * farads)


def retuned(ohms: float, frequency_ratio: float) -> float:
    """The reactance of the same coil or capacitor at `frequency_ratio` times the frequency."""
    return ohms * frequency_ratio if ohms > 0 else ohms / frequency_ratio


def parallel(first: complex, second: complex) -> complex:
    """Two impedances side by side."""
    return first * second / (first + second)
