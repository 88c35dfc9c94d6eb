"""Find the pair of loading coils that resonate a short dipole, and the turns to wind them.

For a vertical, give twice its height as the length and use one coil. The published coil is usually
too large, so wind it and take turns off: the likely value says about where you will stop. After
Lopes, CT1EOJ; the turns are by Wheeler's formula.
"""

from math import pi

from rfcalc.answer import Answer, Group, Result
from rfcalc.calculators._dipole import dipole_fields, range_warnings, z0_result
from rfcalc.common import frequency_field
from rfcalc.fields import Field, blame
from rfcalc.form import Calculator
from rfcalc.units import INDUCTANCE, LENGTH, RESISTANCE, SMALL_LENGTH, TURNS
from rfmath import solenoid
from rfmath.constants import SPEED_OF_LIGHT
from rfmath.loaded_dipole import Dipole
from rfmath.reactance import inductance


def _solve(
    freq: float,
    length: float,
    height: float,
    position: float,
    wire: float,
    diameter: float,
    pitch: float | None = None,
) -> Answer:
    dipole = Dipole(length, height, position, wire)
    ohms = dipole.loading_reactance(freq)
    henries = inductance(ohms, freq)
    answer = Answer(
        Result("inductance", "Each coil", "Inductance of each coil", INDUCTANCE, henries)
    )
    fraction = dipole.likely_fraction()
    likely = [Result("inductance", "Likely coil", "Inductance", INDUCTANCE, fraction * henries)]
    answer.groups.append(Group("trimmed", "Once trimmed", likely))
    if fraction < 0.95:
        excess = round(100 * (1 - fraction))
        answer.warnings.append("It will tune low: expect to take about %d%% off the L." % excess)
    else:
        answer.warnings.append("Expect a few % off. Leave wire to trim.")
    answer.warnings += range_warnings(dipole, height, freq)

    pitch = pitch or 2 * wire
    if pitch < 0.999 * wire:
        raise blame("pitch", "The turns overlap. Give the pitch centre to centre.")
    turns = solenoid.turns(henries, diameter, pitch)
    coil_length = turns * pitch
    wound = turns * abs(complex(pi * diameter, pitch))
    if coil_length > length / 10:
        answer.warnings.append("No turns given: the coil is too long. Wind it wider or closer.")
    else:
        answer.results += [
            Result("turns", "Turns", "Turns", TURNS, turns),
            Result("coil_diameter", "Coil diameter", "Coil diameter", SMALL_LENGTH, diameter),
            Result("coil_length", "Coil length", "Coil length", SMALL_LENGTH, coil_length),
            Result("coil_wire", "Wire per coil", "Wire in each coil", LENGTH, wound),
        ]
        likely_turns = solenoid.turns(fraction * henries, diameter, pitch)
        likely.append(Result("turns", "Likely turns", "Turns", TURNS, likely_turns))
        if coil_length < solenoid.SHORTEST * diameter or turns < 3:
            answer.warnings.append("Too stubby for exact turns. Use a smaller coil diameter.")
        if wound > SPEED_OF_LIGHT / freq / 4:
            answer.warnings.append("The coil is near self-resonance. It will need fewer turns.")
    reactance = Result("coil_x", "Coil X", "Reactance of each coil", RESISTANCE, ohms)
    answer.results += [reactance, z0_result(dipole)]
    return answer


_WINDING = (
    Field(
        "diameter",
        "Coil diameter",
        "Diameter of the coil, to the middle of its wire.",
        SMALL_LENGTH,
        (2e-3, 1),
        default=0.05,
    ),
    Field(
        "pitch",
        "Turn pitch",
        "Distance from the middle of one turn to the next.",
        SMALL_LENGTH,
        (1e-4, 0.1),
        example=6e-3,
        absent="2 wire diameters",
    ),
)

CALCULATOR = Calculator(_solve, frequency_field(10.1e6), *(dipole_fields("coil") + _WINDING))
