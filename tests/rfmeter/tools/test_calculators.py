"""Every calculator through the keys, against the command line."""

import re
import subprocess
import sys

import pytest
from pytest import approx

from support.calculators import FOOT, INCH, NAMES
from support.command_line import json_of

# What is typed on the LCD, in order, and the same as options. A length is typed in the LCD's unit.
TUBES = ("14.2", "22", "-18", "1.25", "0.5", "5")
TUBE_OPTIONS = "--freq 14.2 --load 22-j18 --element 1.25{s} --arm 0.5{s} --spacing 5{s}"
DESIGNS = {
    "cable": (
        ("WA8VZQ", "3", "SWR", "2.45", "2.5", "0.1", "30"),
        "--method wa8vzq --pad 3 --swr 2.45 2.5 --tuner-loss 0.1 --length 30{l}",
    ),
    "stub": (
        ("21.2", "90", "-520", "300", "0.8", "450", "0.9", "75"),
        "--freq 21.2 --load 90-j520 --line-z0 300 --line-vf 0.8 --stub-z0 450 --stub-vf 0.9 "
        "--feed-z0 75",
    ),
    "trap": (
        ("{low}", "{high}", "20", "9", "6", "0.2"),
        "--low {low} --high {high} --length 20{l} --height 9{l} --position 6{l} --wire 0.2{s}",
    ),
    "coil": (
        ("3.65", "20", "9", "5", "0.2", "9", "0.3"),
        "--freq 3.65 --length 20{l} --height 9{l} --position 5{l} --wire 0.2{s} --diameter 9{s} "
        "--pitch 0.3{s}",
    ),
    "hairpin": (
        ("50.2", "18", "-30", "", "0.2", "2"),
        "--freq 50.2 --load 18-j30 --wire 0.2{s} --spacing 2{s}",
    ),
    "gamma": (TUBES, TUBE_OPTIONS),
    "tee": (TUBES, TUBE_OPTIONS),
    "omega": ((*TUBES, "", "0.5"), TUBE_OPTIONS + " --arm-length 0.5{l}"),
    "pad": (("12", "", "75"), "--loss 12 --z-out 75"),
    "line": (
        ("7.1", "RG-8X", "", "", "", "", "40", "", "35", "-60"),
        "--freq 7.1 --line RG-8X --length 40{l} --load 35-j60",
    ),
    "wire": (("7.05",), "--freq 7.05"),
    "vertical": (
        ("1.85", "15", "2", "0.2", "16", "20", "0.1", "wet"),
        "--freq 1.85 --height 15{l} --branches 2 --wire 0.2{s} --radials 16 --radial-length 20{l} "
        "--radial-wire 0.1{s} --soil wet",
    ),
    "convert": (("capacitance", "47", "3.6"), "--capacitance 47pF --freq 3.6"),
}
METRIC = {"l": "m", "s": "mm", "low": "5.4", "high": "10.1"}
IMPERIAL = {"l": "ft", "s": "in", "low": "18.1", "high": "28.5"}

PREFIXES = {"p": 1e-12, "n": 1e-9, "µ": 1e-6, "m": 1e-3, "": 1, "k": 1e3, "M": 1e6}
# The end of a JSON key, and the size of each unit that the LCD may show for it.
ANY_SYSTEM = {
    suffix: {prefix + symbol: size for prefix, size in PREFIXES.items()}
    for suffix, symbol in {"_ohm": "Ω", "_h": "H", "_f": "F", "_hz": "Hz"}.items()
} | {"_deg": {"°": 1}, "_db": {"dB": 1}, "_dbi": {"dBi": 1}, "": {"": 1, "%": 0.01}}
METRIC_UNITS = {"_db_per_m": {"dB/100m": 0.01}, "_m": {"m": 1, "mm": 1e-3}} | ANY_SYSTEM
IMPERIAL_UNITS = {
    "_db_per_m": {"dB/100ft": 0.01 / FOOT},
    "_m": {"ft": FOOT, "in": INCH},
} | ANY_SYSTEM


def flattened(results):
    for key, value in results.items():
        yield from flattened(value) if isinstance(value, dict) else [(key, value)]


@pytest.mark.parametrize("imperial", [False, True], ids=["metric", "imperial"])
@pytest.mark.parametrize("name", NAMES)
def test_the_lcd_agrees_with_the_command_line(tools, name, imperial):
    words, units = (IMPERIAL, IMPERIAL_UNITS) if imperial else (METRIC, METRIC_UNITS)
    answers, options = DESIGNS[name]
    expected = json_of(f"calc {name} {options.format(**words)}")
    if imperial:
        tools.use_imperial()
    tools.solve(name, *(answer.format(**words) for answer in answers))

    warnings, pages = tools.pages()
    assert warnings == expected.pop("warnings")
    del expected["inputs"]
    shown = [value for _, value in pages if value and not value.startswith("#")]
    for text, (key, value) in zip(shown, flattened(expected), strict=True):
        number, unit = re.fullmatch(r"(-?[\d.]+) ?(.*)", text).groups()
        size = next(sizes for suffix, sizes in units.items() if key.endswith(suffix))[unit]
        half_a_digit = 0.5001 * 10 ** -len(number.partition(".")[2])
        assert float(number) == approx(value / size, abs=half_a_digit), key


def test_cebiks_zepp_is_where_the_stub_form_starts(tools):
    tools.use_imperial()
    tools.solve("stub")
    results = tools.results()
    assert results["Match line    #1"] == "5.039 ft"
    assert results["Open stub     #2"] == "6.973 ft"


@pytest.mark.parametrize("has_adc", [False, True])
def test_every_calculator_completes_from_its_starting_values(tools, meter, has_adc):
    meter.rig.adc.present = has_adc
    assert ("ADC not found" in "".join(meter.lines)) != has_adc
    for name in NAMES:
        tools.solve(name)
        tools.skip_warnings()
        assert meter.bottom_line.startswith("EDIT")
        meter.hold("F")


LOADING = """
import sys
from rfbench.board import load_board
from rfbench.sim.simulator import Simulator

def report():
    lazy = ("rfcalc.calculators.", "rfmath.pad", "rfmath.vertical", "rfmeter.tools.form")
    print(*sorted(name for name in sys.modules if name.startswith(lazy)))

meter = Simulator(load_board("pico"))
meter.choose("TOOLS")
report()
meter.pick("Attenuator")
report()
meter.press("F")
meter.pick("Short vertical")
report()
meter.hold("F")
report()
"""


def test_a_calculator_is_loaded_only_while_it_is_open():
    printed = subprocess.check_output([sys.executable, "-c", LOADING], text=True)
    assert printed.splitlines() == [
        "",
        "rfcalc.calculators.pad rfmath.pad rfmeter.tools.form",
        "rfcalc.calculators.vertical rfmath.vertical rfmeter.tools.form",
        "rfmeter.tools.form",
    ]
