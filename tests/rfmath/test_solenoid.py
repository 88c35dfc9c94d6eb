import numpy as np
import pytest
from pytest import approx

from rfmath.solenoid import turns


def current_sheet_henries(count, diameter, length):
    """Neumann's integral for two coaxial rings, taken over the whole sheet."""
    angle = (np.arange(20_000) + 0.5) * np.pi / 20_000
    chord = diameter * np.sin(angle / 2)
    along = 2 * (length * np.arcsinh(length / chord) - np.hypot(length, chord) + chord)
    return 1e-7 * np.pi**2 * (count * diameter / length) ** 2 * np.mean(np.cos(angle) * along)


@pytest.mark.parametrize(
    ("henries", "diameter", "pitch"),
    [(7.8e-6, 0.05, 6e-3), (80e-6, 0.06, 1e-3), (2e-7, 0.01, 2e-3)],
)
def test_the_turns_give_the_inductance(henries, diameter, pitch):
    count = turns(henries, diameter, pitch)
    assert current_sheet_henries(count, diameter, count * pitch) == approx(henries, rel=0.01)
