"""Designs checked against nec2c, which knows nothing of the models that made them."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from pytest import approx

from support.calculators import FOOT, INCH, MF_VERTICAL, TWO_BANDS, ZEPP, solve, values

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


def resonances(folder, henries, farads):
    """Where the feed reactance of Birnbaum's dipole, over average ground, rises through zero."""
    half, height = 20 * FOOT, 20 * FOOT
    found = []
    for first_mhz in (9.6, 13.7):
        impedances = feed_impedances(
            folder,
            f"GW 1 50 {-half:.4f} 0 {height:.4f} {half:.4f} 0 {height:.4f} {0.0625 * INCH:.6f}",
            "GE 0",
            "GN 0 0 0 0 13 0.005",
            *(f"LD 1 1 {n} {n} 0 {henries:.5e} {farads:.5e}" for n in (8, 43)),  # 14 ft out
            "EX 0 1 25 0 1 0",
            f"FR 0 10 0 0 {first_mhz} 0.1",
        )
        reactances = np.imag(impedances)
        assert reactances[0] < 0 < reactances[-1]
        found.append(1e6 * np.interp(0, reactances, first_mhz + 0.1 * np.arange(10)))
    return found


def test_one_trap_correction_lands_within_one_percent(tmp_path):
    wanted = [TWO_BANDS["low"], TWO_BANDS["high"]]
    first = values("trap", **TWO_BANDS)
    low, high = resonances(tmp_path, first["inductance_h"], first["capacitance_f"])
    assert [low, high] == approx([9.85e6, 14.35e6], rel=3e-3)
    second = values("trap", **TWO_BANDS, seen_low=low, seen_high=high)
    parts = second["corrected.inductance_h"], second["corrected.capacitance_f"]
    landed = resonances(tmp_path, *parts)
    assert landed == approx(wanted, rel=0.01)
    assert landed == approx([10.14e6, 13.94e6], rel=2e-3)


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
