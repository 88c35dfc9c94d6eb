"""Find the parallel L and C that make one dipole resonate on two bands.

The trap acts as a coil on the low band and as a capacitor on the high band, so the whole wire
radiates on both. The first build can be up to 10% off frequency. Measure both resonances, and give
them as the seen frequencies to get corrected values. After Birnbaum, K2LYV.
"""

from rfcalc.answer import Answer, Group, Result
from rfcalc.calculators._dipole import dipole_fields, range_warnings, z0_result
from rfcalc.common import FREQUENCY_LIMITS
from rfcalc.fields import Field, blame
from rfcalc.form import Calculator
from rfcalc.presets import BANDS, Picker
from rfcalc.units import CAPACITANCE, FREQUENCY, INDUCTANCE, RESISTANCE
from rfmath.loaded_dipole import Dipole, resonance, trap_for


def _solve(
    low: float,
    high: float,
    length: float,
    height: float,
    position: float,
    wire: float,
    seen_low: float | None = None,
    seen_high: float | None = None,
    built_l: float | None = None,
    built_c: float | None = None,
) -> Answer:
    dipole = Dipole(length, height, position, wire)
    low_ohms, high_ohms = dipole.trap_reactances(low, high)
    trap = trap_for(low, low_ohms, high, high_ohms)
    design = _trap_results(trap, low_ohms, high_ohms) + [z0_result(dipole)]
    answer = Answer()
    answer.warnings += range_warnings(dipole, height, low)
    if not (seen_low or seen_high or built_l or built_c):
        answer.results = design
        answer.warnings.append("May be 10% off. Enter the seen resonances to correct.")
        return answer
    if not (seen_low and seen_high):
        raise blame(
            "seen_high" if seen_low else "seen_low", "A correction needs both seen resonances."
        )

    built = (built_l or trap[0], built_c or trap[1])
    if not seen_low < resonance(built) < seen_high:
        raise blame("seen_low", "The built trap must resonate between the two seen bands.")
    low_ohms = dipole.corrected_reactance(low, seen_low, built)
    high_ohms = dipole.corrected_reactance(high, seen_high, built)
    corrected = _trap_results(trap_for(low, low_ohms, high, high_ohms), low_ohms, high_ohms)
    answer.groups.append(Group("corrected", "Corrected trap", corrected))
    answer.groups.append(Group("uncorrected", "Uncorrected trap", design))
    return answer


def _trap_results(trap: tuple[float, float], low_ohms: float, high_ohms: float) -> list[Result]:
    return [
        Result("inductance", "Trap L", "Inductance of each trap", INDUCTANCE, trap[0]),
        Result("capacitance", "Trap C", "Capacitance of each trap", CAPACITANCE, trap[1]),
        Result(
            "resonance", "Trap resonance", "The trap's own resonance", FREQUENCY, resonance(trap)
        ),
        Result("low_x", "X on low band", "Reactance on the low band", RESISTANCE, low_ohms),
        Result("high_x", "X on high band", "Reactance on the high band", RESISTANCE, high_ohms),
    ]


def _band(name: str, label: str, example: float) -> Field:
    help = "Frequency wanted on the %s band." % name
    picker = Picker(name + "_band", label, BANDS, name)
    return Field(name, label, help, FREQUENCY, FREQUENCY_LIMITS, example=example, picker=picker)


def _seen(band: str, example: float) -> Field:
    return Field(
        "seen_" + band,
        "Seen " + band + " band",
        "Resonance that the built antenna shows on the %s band." % band,
        FREQUENCY,
        FREQUENCY_LIMITS,
        example=example,
        absent="not built yet",
    )


_BANDS = (_band("low", "Low band", 10.1e6), _band("high", "High band", 14.05e6))
_AS_BUILT = (
    _seen("low", 9.85e6),
    _seen("high", 14.35e6),
    Field(
        "built_l",
        "Built L",
        "Inductance of the built traps.",
        INDUCTANCE,
        (1e-9, 0.1),
        example=3e-6,
        absent="as designed",
    ),
    Field(
        "built_c",
        "Built C",
        "Capacitance of the built traps.",
        CAPACITANCE,
        (1e-13, 1e-6),
        example=53e-12,
        absent="as designed",
    ),
)

CALCULATOR = Calculator(_solve, *(_BANDS + dipole_fields("trap") + _AS_BUILT))
