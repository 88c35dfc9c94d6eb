"""Designs checked against nec2c, which knows nothing of the models that made them."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from pytest import approx

from support.calculators import INCH, MF_VERTICAL, TWO_BANDS, ZEPP, solve, values

pytestmark = pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")


def feed_impedances(folder, *cards):
    deck, report = folder / "in.nec", folder / "out.txt"
    deck.write_text("\n".join(("CE", *cards, "XQ", "EN", "")))
    subprocess.run(["nec2c", "-i", deck.name, "-o", report.name], check=True, cwd=folder)
    tables = report.read_text().split("ANTENNA INPUT PARAMETERS")[1:]
    return [complex(*map(float, table.splitlines()[3].split()[6:8])) for table in tables]


ZEPP_WIRE = f"GW 1 59 {-262 * INCH} 0 0 {262 * INCH} 0 0 {0.0355 * INCH}"


@pytest.mark.parametrize("option", ["option_a", "option_b"])
@pytest.mark.parametrize(("end", "siemens"), [("shorted", 1e9), ("open", 0)])
def test_the_stub_matches_the_modelled_zepp(tmp_path, option, end, siemens):
    [antenna] = feed_impedances(tmp_path, ZEPP_WIRE, "GE 0", "EX 0 1 30 0 1 0", "FR 0 1 0 0 28.5 0")
    assert antenna == approx(139.5 - 696.9j, abs=0.2)
    found = values("stub", **{**ZEPP, "load": antenna})
    line, stub = (found[f"{option}.{part}_length_m"] / 0.95 for part in ("line", end + "_stub"))
    [feed] = feed_impedances(
        tmp_path,
        ZEPP_WIRE,
        "GW 2 1 0 0 100 0 0 100.01 0.0001",  # NEC's lines must end on wires: two far-off specks
        "GW 3 1 0 0 200 0 0 200.01 0.0001",
        "GE 0",
        f"TL 1 30 2 1 450 {line:.5f} 0 0 0 0",
        f"TL 2 1 3 1 450 {stub:.5f} 0 0 {siemens:g} 0",
        "EX 0 2 1 0 1 0",
        "FR 0 1 0 0 28.5 0",
    )
    rho = abs((feed - 50) / (feed + 50))
    assert (1 + rho) / (1 - rho) < 1.05


def resonance(folder, dipole, near_hz, henries, farads=0):
    """Where a loaded dipole's reactance, over average ground, rises through zero."""
    half, height = dipole["length"] / 2, dipole["height"]
    segment = round(25 * dipole["position"] / half + 0.5)
    assert (segment - 0.5) / 25 * half == approx(dipole["position"])
    mhz = near_hz / 1e6 * np.linspace(0.8, 1.2, 41)
    impedances = feed_impedances(
        folder,
        f"GW 1 50 {-half:.4f} 0 {height:.4f} {half:.4f} 0 {height:.4f} {dipole['wire'] / 2:.6f}",
        "GE 0",
        "GN 0 0 0 0 13 0.005",
        *(f"LD 1 1 {n} {n} 0 {henries:.5e} {farads:.5e}" for n in (26 - segment, 25 + segment)),
        "EX 0 1 25 0 1 0",
        f"FR 0 {len(mhz)} 0 0 {mhz[0]:.5f} {mhz[1] - mhz[0]:.6f}",
    )
    reactances = np.imag(impedances)
    [before] = np.flatnonzero((reactances[:-1] < 0) & (reactances[1:] >= 0))
    return 1e6 * np.interp(0, reactances[before : before + 2], mhz[before : before + 2])


def resonances(folder, dipole, henries, farads):
    return [resonance(folder, dipole, dipole[band], henries, farads) for band in ("low", "high")]


def test_one_trap_correction_lands_within_one_percent(tmp_path):
    wanted = [TWO_BANDS["low"], TWO_BANDS["high"]]
    first = values("trap", **TWO_BANDS)
    low, high = resonances(tmp_path, TWO_BANDS, first["inductance_h"], first["capacitance_f"])
    assert [low, high] == approx([9.85e6, 14.35e6], rel=3e-3)
    second = values("trap", **TWO_BANDS, seen_low=low, seen_high=high)
    parts = second["corrected.inductance_h"], second["corrected.capacitance_f"]
    landed = resonances(tmp_path, TWO_BANDS, *parts)
    assert landed == approx(wanted, rel=0.01)
    assert landed == approx([10.14e6, 13.94e6], rel=2e-3)


def test_a_first_trap_design_can_be_most_of_ten_percent_off(tmp_path):
    dipole = {"low": 7.1e6, "high": 21.2e6, "length": 9, "height": 15, "position": 2.61}
    dipole["wire"] = 0.002
    first = values("trap", **dipole)
    low, high = resonances(tmp_path, dipole, first["inductance_h"], first["capacitance_f"])
    assert 0.90 < low / dipole["low"] < 0.95
    assert 1.05 < high / dipole["high"] < 1.10


@pytest.mark.parametrize("height", [2, 10, 25])
@pytest.mark.parametrize(("length", "position"), [(7, 0.77), (10, 2.5), (10, 4.3), (17, 5.95)])
def test_the_likely_coil_resonates_within_four_percent(tmp_path, height, length, position):
    dipole = {"length": length, "height": height, "position": position, "wire": 0.002}
    henries = values("coil", freq=7.1e6, **dipole)["trimmed.inductance_h"]
    assert resonance(tmp_path, dipole, 7.1e6, henries) == approx(7.1e6, rel=0.04)


def test_the_published_coil_tunes_low_and_says_so(tmp_path):
    dipole = {"length": 10, "height": 10, "position": 4.3, "wire": 0.002}
    henries = values("coil", freq=7.1e6, **dipole)["inductance_h"]
    assert resonance(tmp_path, dipole, 7.1e6, henries) == approx(0.84 * 7.1e6, rel=0.01)
    assert "tune low" in solve("coil", freq=7.1e6, **dipole).warnings[0]


def vertical_feed_impedance(folder, height, branches, length):
    """At 1 MHz, over perfect ground."""
    tips = length * np.exp(2j * np.pi * np.arange(branches) / branches)
    wires = [f"GW 1 {round(height / 2.5)} 0 0 0 0 0 {height} 0.006"] + [
        f"GW 2 {round(length / 2.5)} 0 0 {height} {tip.real:.3f} {tip.imag:.3f} {height} 0.006"
        for tip in tips
    ]
    [feed] = feed_impedances(folder, *wires, "GE 1", "GN 1", "EX 0 1 1 0 1 0", "FR 0 1 0 0 1 0")
    return feed


@pytest.mark.parametrize("height", [9, 21, 29.9])
@pytest.mark.parametrize("branches", [1, 2, 3, 4, 8])
def test_a_vertical_cut_as_advised_is_near_resonance(tmp_path, height, branches):
    given = {**MF_VERTICAL, "height": height, "branches": branches}
    found, advice = values("vertical", **given), " ".join(solve("vertical", **given).warnings)
    extra = re.search(r"(\d+)% longer", advice)
    length = found["branch_length_m"] * (1 + (int(extra[1]) / 100 if extra else 0))
    short, long = (
        vertical_feed_impedance(tmp_path, height, branches, length * part) for part in (0.96, 1.04)
    )
    assert short.imag < 0 < long.imag
    resonant_ohms = np.interp(0, (short.imag, long.imag), (short.real, long.real))
    if "R is higher" in advice:
        assert 0.7 < found["radiation_r_ohm"] / resonant_ohms < 0.9
    else:
        assert found["radiation_r_ohm"] == approx(resonant_ohms, rel=0.08)
