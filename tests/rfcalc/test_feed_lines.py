"""The feed-line presets against AC6LA's fits, in dB per 100 ft."""

import pytest
from pytest import approx

from rfcalc import catalogue
from support.calculators import FOOT, values


@pytest.mark.parametrize(
    ("line", "z0", "vf", "at_1_mhz", "at_100_mhz"),
    [
        ("RG-58A", 50, 0.66, 0.44554, 5.2851),
        ("RG-8X", 50, 0.82, 0.29090, 3.1003),
        ("RG-213", 50, 0.66, 0.15772, 1.8594),
        ("RG-174", 50, 0.66, 0.78656, 8.6481),
        ("LMR-240", 50, 0.84, 0.23993, 2.4395),
        ("LMR-400", 50, 0.85, 0.12499, 1.2668),
        ("RG-6", 75, 0.83, 0.19677, 1.9848),
        ("RG-11 foam", 75, 0.84, 0.11542, 1.2941),
        ("RG-59", 75, 0.66, 0.32167, 3.3746),
        ("300 tubular", 300, 0.80, 0.09333, 1.0313),
        ("Wireman 551", 400, 0.902, 0.04576, 0.5656),
        ("450 window", 450, 0.91, 0.02290, 0.2703),
        ("600 open wire", 600, 0.92, 0.01931, 0.2012),
    ],
)
def test_a_preset_is_the_published_line(line, z0, vf, at_1_mhz, at_100_mhz):
    filled = catalogue.load("line").resolve({"line": line, "freq": 1e6})
    assert (filled["line_z0"], filled["line_vf"]) == (z0, vf)
    found = [values("line", line=line, freq=hz, length=100 * FOOT) for hz in (1e6, 100e6)]
    assert [each["matched_loss_db"] for each in found] == approx([at_1_mhz, at_100_mhz], rel=3e-4)
