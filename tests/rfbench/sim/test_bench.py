"""The bench and the detector model against independent figures."""

import numpy as np
import pytest
import skrf
from skrf.media import DefinedGammaZ0

from rfbench.sim.bench import Cable
from rfbench.sim.detector import Detector


@pytest.mark.parametrize("load_ohms", [1e-9, 25, 100, 30 - 80j, 1e12])
def test_the_cable_reflects_as_a_line_of_the_same_r_l_and_c_does(load_ohms):
    cable, hz = Cable(), 10e6
    speed = 0.66 * 299_792_458
    series = 2 * 50 * cable.db_per_m_at_10_mhz / 8.686 + 2j * np.pi * hz * 50 / speed
    shunt = 2j * np.pi * hz / (50 * speed)
    line = DefinedGammaZ0(
        skrf.Frequency(hz, hz, 1, "Hz"),
        z0_port=50,
        z0=np.sqrt(series / shunt),
        gamma=np.sqrt(series * shunt),
    )
    loaded = line.line(cable.length_m, "m") ** line.load((load_ohms - 50) / (load_ohms + 50))
    assert cable.reflection(load_ohms, hz) == pytest.approx(loaded.s[0, 0, 0], abs=1e-3)


def test_the_typical_detector_is_off_nominal_but_within_the_datasheet(board):
    detector = Detector.typical(board["detector"])
    levels = np.arange(-60, 5, 0.5)
    volts = [detector.output(dbm, 10e6)[0] for dbm in levels]
    slope, offset = np.polyfit(levels, volts, 1)
    assert 0.023 < slope < 0.0245
    assert -87 < -offset / slope < -84.2
    ripple_db = (volts - (slope * levels + offset)) / slope
    assert np.ptp(ripple_db) == pytest.approx(0.6, abs=0.15)
    assert (detector.output(-10, 500e6)[0] - volts[100]) / slope == pytest.approx(-3, abs=0.6)
    assert detector.output(-100, 10e6)[0] == pytest.approx(detector.output(-200, 10e6)[0], abs=2e-3)
