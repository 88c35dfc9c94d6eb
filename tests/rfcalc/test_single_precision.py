"""The calculators on real MicroPython: the Pico's 32-bit floats must agree with CPython to 0.1%."""

import ast
import random
import subprocess
from pathlib import Path

import pytest

import rfcalc
from rfmath import Refusal
from support.calculators import (
    DIPOLE,
    LF_VERTICAL,
    MF_VERTICAL,
    MISMATCHED_LINE,
    NAMES,
    TWO_BANDS,
    YAGI,
    ZEPP,
    log_uniform,
    random_inputs,
    values,
)
from support.pico import Pico, needs_pico
from support.unix_port import MICROPYTHON, built_firmware, needs_unix_port

# Prints the numbers of each answer, or None for a refusal.
RUNNER = """
from rfcalc import catalogue
from rfmath import Refusal
def run(name, given):
    try:
        answer = catalogue.load(name).solve(given)
    except Refusal:
        return print(None)
    found = {result.key: result.value for result in answer.results}
    for group in answer.groups:
        for result in group.results:
            found[group.key + "." + result.key] = result.value
    print(found)
"""

COAX = {"freq": 14.2e6, "line": "RG-213"}
REFERENCES = {
    "cable": [
        {"method": "ai1h", "rho": ["0.316", "0.299"], "length": 7.62},
        {"method": "short-and-open", "rho": ["0.937", "0.909"]},
        {"method": "short-or-open", "swr": ["30.8"]},
        {"method": "wa8vzq", "pad": 4, "rho": ["0.398", "0.398"]},
    ],
    "stub": [
        ZEPP,
        {**ZEPP, "freq": 24.95e6, "load": 142 - 555j},
        *({**COAX, "load": load} for load in (60 - 80j, 50 + 50j, 25 + 25j, 50)),
    ],
    "trap": [TWO_BANDS, {**TWO_BANDS, "seen_low": 9.85e6, "seen_high": 14.35e6}],
    "coil": [{"freq": 10.1e6, **DIPOLE}],
    "hairpin": [
        {"freq": 145e6, "load": load, "wire": 0.003, "spacing": 0.015}
        for load in (20.58 - 9.99j, 16.1 - 23.31j)
    ],
    "gamma": [YAGI, {**YAGI, "arm": YAGI["element"]}],
    "tee": [YAGI],
    "omega": [YAGI],
    "pad": [{"loss": 4}, {"loss": 10, "z_out": 75}, {"loss": 5.181, "z_out": 70}],
    "line": [MISMATCHED_LINE],
    "wire": [{"freq": 28.5e6}],
    "vertical": [MF_VERTICAL, LF_VERTICAL],
    "convert": [{"dbm": 30}, {"swr": 2}, {"reactance": 496, "freq": 10.1e6}],
}


def hard_cases(name, count):
    """SWR near 1 and over 100, terms that vanish, and close frequencies, typed to six digits."""
    generator = random.Random(name)

    def size(low, high):
        return float(f"{log_uniform(generator, low, high):.6g}")

    def signed(low, high):
        return generator.choice((-1, 1)) * size(low, high)

    def near(value):
        return float(f"{value * (1 + signed(1e-5, 0.03)):.6g}")

    def load(matched, turn):
        """Nearly matched, far from it, of nearly the right conductance, or the right resistance."""
        return (
            complex(near(matched), signed(1e-3, 1)),
            complex(size(0.5, 5), signed(100, 300)),
            complex(near(matched / 2), generator.choice((-1, 1)) * near(matched / 2)),
            complex(near(matched), signed(5, 100)),
        )[turn % 4]

    def arms(matched):
        return lambda turn: {**YAGI, "load": load(matched / 6.3606, turn)}

    draw = {
        "cable": lambda turn: {
            "method": "short-and-open",
            "swr": [f"{size(*((1.002, 1.05), (100, 9000))[turn % 2]):.3f}" for _ in "so"],
        },
        "stub": lambda turn: {**COAX, "load": load(50, turn), "line_z0": (50, 450, 75)[turn % 3]},
        "trap": lambda _: {
            **TWO_BANDS,
            "low": 11.7e6 - size(3e4, 3e5),
            "high": 11.7e6 + size(1e5, 3e5),
            "position": size(0.1, 6),
        },
        "coil": lambda _: {
            **DIPOLE,
            "freq": 11.7e6 - size(2e4, 1e7),
            "position": 6.096 - size(0.01, 6),
        },
        "hairpin": lambda turn: {
            "freq": 145e6,
            "load": load(50, turn),
            "wire": 0.003,
            "spacing": 0.003 + size(3e-5, 0.03),
        },
        "gamma": arms(50),
        "tee": arms(200),
        "omega": arms(50),
        "pad": lambda turn: (
            {"loss": size(0.1, 0.5), "z_out": 50 + size(1e-3, 0.01)},
            {"loss": 5.7195 + size(1e-3, 0.1), "z_out": 75},
            {"loss": size(60, 100)},
        )[turn % 3],
        "line": lambda turn: {
            **COAX,
            "load": load(50, turn),
            "length": (size(1e-3, 1), near(3.4835), size(10, 1000))[turn % 3],
        },
        "wire": lambda _: {"freq": size(1e4, 3e9)},
        "vertical": lambda _: {
            **MF_VERTICAL,
            "height": size(0.3, 71),
            "radial_length": size(0.1, 200),
            "conductivity": size(1e-5, 10),
        },
        "convert": lambda turn: (
            {"swr": round(1 + size(1e-3, 0.1), 3)},
            {"swr": size(100, 4000)},
            {"return_loss": size(1e-3, 0.2)},
            {"dbm": -size(100, 150)},
        )[turn % 4],
    }[name]
    return [draw(turn) for turn in range(count)]


def on_cpython(name, given):
    try:
        return values(name, **given)
    except Refusal:
        return None


def disagreements(expected, found):
    """The keys that differ by over 0.1%.

    Where a value passes through zero, 0.1% of it means nothing: a reactance is judged against its
    whole impedance, and decibels may differ by a hundredth of the last digit shown.
    """
    if found.keys() != expected.keys():
        return dict.fromkeys(found.keys() ^ expected.keys())
    wrong = {}
    for key, value in expected.items():
        resistance = expected.get(key.replace("_x_ohm", "_r_ohm"), 0) if "_x_" in key else 0
        allowed = max(1e-3 * abs(complex(resistance, value)), 1e-5 if "_db" in key else 0)
        if abs(found[key] - value) > allowed:
            wrong[key] = (value, found[key])
    return wrong


@pytest.fixture(scope="module")
def pico():
    libraries = {
        path: code
        for path, code in built_firmware().items()
        if path.startswith(("rfmath/", "rfcalc/"))
    }
    board = Pico(libraries)
    assert board.execute("print(1 + 2.0**-24 == 1)").strip() == "True"
    board.execute(RUNNER)
    return board


def on_pico(pico, name, cases):
    calls = "".join(f"run({name!r}, {given!r})\n" for given in cases)
    printed = pico.execute(calls + "catalogue.unload()", timeout_seconds=2 + len(cases))
    return [ast.literal_eval(line) for line in printed.splitlines()]


@needs_pico
@pytest.mark.parametrize("name", NAMES)
def test_the_pico_agrees_with_cpython(pico, name):
    cases = REFERENCES[name] + hard_cases(name, 4)
    for given, found in zip(cases, on_pico(pico, name, cases), strict=True):
        if found is None:
            assert given not in REFERENCES[name]
        else:
            assert disagreements(on_cpython(name, given), found) == {}, given


@needs_unix_port
def test_micropython_has_all_that_the_calculators_use(tmp_path):
    cases = [
        (name, given)
        for name in NAMES
        for given in (*REFERENCES[name], *hard_cases(name, 12), *random_inputs(name, 30))
    ]
    script = tmp_path / "cases.py"
    shared = Path(rfcalc.__file__).parent.parent
    calls = "".join(f"run{case!r}\n" for case in cases)
    script.write_text(f"import sys\nsys.path.append({str(shared)!r})\n{RUNNER}{calls}")
    printed = subprocess.check_output([*MICROPYTHON, script], text=True)
    for (name, given), line in zip(cases, printed.splitlines(), strict=True):
        expected, found = on_cpython(name, given), ast.literal_eval(line)
        assert found is expected is None or disagreements(expected, found) == {}, (name, given)
