"""Convert between dBm, watts and volts; rho, SWR and return loss; reactance and L or C.

Give one value, and get the others of its kind. Volts are the RMS of a sine wave.
"""

from math import sqrt

from rfcalc.answer import Answer, Result
from rfcalc.common import frequency_field, part_result
from rfcalc.fields import Choice, Field, blame
from rfcalc.form import Calculator
from rfcalc.units import (
    CAPACITANCE,
    DBM,
    DECIBELS,
    INDUCTANCE,
    PERCENT,
    POWER,
    RATIO,
    RESISTANCE,
    SWR,
    VOLTAGE,
)
from rfmath import power, reactance, reflection
from rfmath.constants import DB_PER_NEPER
from rfmath.precise import log1p

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfcalc.units import Quantity

_POWERS = ("dbm", "watts", "volts")
_MISMATCHES = ("rho", "swr", "return_loss")
_PARTS = ("reactance", "inductance", "capacitance")
_HIGHEST_RHO = 0.9996  # beyond it, 32-bit floats cannot hold 1 − ρ to 0.1%


def _solve(given: str, z0: float = 0, freq: float = 0, **values: float) -> Answer:
    value = values[given]
    if given == "dbm":
        return _power(power.dbm_to_watts(value), z0)
    if given in _POWERS:
        return _power(value if given == "watts" else value * value / z0, z0)
    if given == "swr":
        return _mismatch(reflection.swr_to_rho(value))
    if given in _MISMATCHES:
        return _mismatch(value if given == "rho" else reflection.return_loss_to_rho(value))
    if given == "inductance":
        value = reactance.coil_reactance(value, freq)
    elif given == "capacitance":
        value = reactance.capacitor_reactance(value, freq)
    elif abs(value) < 1e-3:
        raise blame(given, "Give a reactance: above 0 for a coil, below 0 for a capacitor.")
    return Answer(
        part_result("part", "As a", value, freq),
        Result("reactance", "Reactance", "Reactance", RESISTANCE, value),
    )


def _power(watts: float, z0: float) -> Answer:
    volts = sqrt(watts * z0)
    return Answer(
        Result("power", "Level", "Level", DBM, power.watts_to_dbm(watts)),
        Result("power", "Power", "Power", POWER, watts),
        Result("rms", "Volts RMS", "Voltage, RMS", VOLTAGE, volts),
        Result("peak_to_peak", "Volts pk to pk", "Voltage, peak to peak", VOLTAGE, sqrt(8) * volts),
    )


def _mismatch(rho: float) -> Answer:
    answer = Answer(Result("rho", "ρ", "Reflection magnitude ρ", RATIO, rho))
    results = answer.results
    if rho > _HIGHEST_RHO:
        answer.warnings.append("All but total reflection: SWR is over 4999.")
    else:
        results.append(Result("swr", "SWR", "SWR", SWR, reflection.rho_to_swr(rho)))
    if rho > 1e-6:
        db = abs(reflection.rho_to_return_loss(rho))
        results.append(Result("return_loss", "Return loss", "Return loss", DECIBELS, db))
    else:
        answer.warnings.append("A perfect match: return loss is over 120 dB.")
    results.append(Result("reflected_power", "Reflected power", "Reflected power", PERCENT, rho**2))
    if rho <= _HIGHEST_RHO:
        db = DB_PER_NEPER / 2 * log1p(rho * rho / ((1 - rho) * (1 + rho)))
        results.append(Result("mismatch_loss", "Mismatch loss", "Mismatch loss", DECIBELS, db))
    return answer


def _value(
    name: str, label: str, help: str, quantity: "Quantity", low: float, high: float, example: float
) -> Field:
    return Field(name, label, help, quantity, (low, high), example=example, when=("given", name))


CALCULATOR = Calculator(
    _solve,
    Choice("given", "Convert from", "What is known.", _POWERS + _MISMATCHES + _PARTS, implied=True),
    _value("dbm", "Level", "Power in dBm.", DBM, -150, 90, 30),
    _value("watts", "Power", "Power.", POWER, 1e-18, 1e6, 5),
    _value("volts", "Volts RMS", "RMS voltage.", VOLTAGE, 1e-8, 1e4, 1),
    _value("rho", "ρ", "Reflection magnitude.", RATIO, 0, 1, 0.2),
    _value("swr", "SWR", "Standing wave ratio.", SWR, 1, 4000, 2),
    _value(
        "return_loss",
        "Return loss",
        "Return loss: S11 in dB, without its minus.",
        DECIBELS,
        0,
        100,
        20,
    ),
    _value(
        "reactance", "Reactance", "Reactance; negative for a capacitor.", RESISTANCE, -1e6, 1e6, 100
    ),
    _value("inductance", "Inductance", "Inductance.", INDUCTANCE, 1e-10, 1, 2.9e-6),
    _value("capacitance", "Capacitance", "Capacitance.", CAPACITANCE, 1e-14, 1e-3, 100e-12),
    Field(
        "z0",
        "Across",
        "Resistance that the power goes into.",
        RESISTANCE,
        (1, 1e4),
        default=50,
        when=("given",) + _POWERS,
    ),
    frequency_field(14.2e6, when=("given",) + _PARTS),
)
