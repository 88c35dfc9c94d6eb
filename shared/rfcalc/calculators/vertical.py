"""Size a short top-loaded vertical, and find where its power goes.

One top branch makes an inverted L, two a T and four an X. The branches are cut so that the antenna
resonates without a coil. The wire is copper, and the radials are buried. The model holds up to a
height of 0.1 wavelength. After Trainotti, LU1ACM, and Dorado.
"""

from math import ceil, log10

from rfcalc.answer import Answer, Result
from rfcalc.common import DIAMETER_LIMITS, frequency_field, wire_field
from rfcalc.fields import Field
from rfcalc.form import Calculator
from rfcalc.presets import SOILS, WIRE_GAUGES, Picker
from rfcalc.units import CONDUCTIVITY, COUNT, DBI, LENGTH, PERCENT, RATIO, RESISTANCE, SMALL_LENGTH
from rfmath.vertical import DIRECTIVITY, Vertical, skin_depth, soil_impedance


def _solve(
    freq: float,
    height: float,
    branches: int,
    wire: float,
    radials: int,
    radial_length: float,
    radial_wire: float,
    conductivity: float,
    permittivity: float,
) -> Answer:
    antenna = Vertical(freq, height, branches, wire)
    soil = soil_impedance(freq, conductivity, permittivity)
    radiation = antenna.radiation_resistance()
    copper = antenna.wire_resistance()
    ground = antenna.ground_resistance(soil, radials, radial_length, radial_wire)
    total = radiation + copper + ground
    efficiency = radiation / total
    answer = Answer(
        Result("branch_length", "Each branch", "Each top branch", LENGTH, antenna.branch_length),
        Result("radiation_r", "Radiation R", "Radiation resistance", RESISTANCE, radiation),
        Result("wire_r", "Wire loss R", "Wire loss resistance", RESISTANCE, copper),
        Result("ground_r", "Ground loss R", "Ground loss resistance", RESISTANCE, ground),
        Result("feed_r", "Feed R", "Resistance at the feed", RESISTANCE, total),
        Result("efficiency", "Efficiency", "Efficiency", PERCENT, efficiency),
        Result("gain", "Gain", "Gain", DBI, 10 * log10(DIRECTIVITY * efficiency)),
    )
    extra = ceil(100 * antenna.shielding_allowance())
    for outside, warning in (
        (
            height > 0.1 * antenna.wavelength,
            "Over 0.1 wavelength tall: radiation R is over 5% out.",
        ),
        (freq > 30e6, "The ground model is for LF and MF: a rough guide here."),
        (radials < 4, "Under 4 radials is outside the ground model."),
        (branches == 1, "An L's top wire radiates too, so its R is higher than shown."),
        (2 < branches <= 8, "Branches shield each other: cut about %d%% longer, and trim." % extra),
        (branches > 8, "Over 8 branches shield each other: cut them far longer."),
        (wire < 10 * skin_depth(freq), "So thin a wire loses more than shown at this frequency."),
    ):
        if outside:
            answer.warnings.append(warning)
    return answer


CALCULATOR = Calculator(
    _solve,
    frequency_field(1e6),
    Field("height", "Height", "Height of the vertical wire.", LENGTH, (0.1, 500), example=21),
    Field("branches", "Top branches", "Number of top wires.", COUNT, (1, 16), example=4),
    wire_field(12e-3),
    Field("radials", "Radials", "Number of radials.", COUNT, (2, 360), example=120),
    Field(
        "radial_length", "Radial length", "Length of each radial.", LENGTH, (0.1, 5000), example=75
    ),
    Field(
        "radial_wire",
        "Radial diam",
        "Diameter of the radial wire.",
        SMALL_LENGTH,
        (DIAMETER_LIMITS[0], 0.02),
        default=3e-3,
        picker=Picker("radial_gauge", "Radial gauge", WIRE_GAUGES, "radial_wire"),
    ),
    Field(
        "conductivity",
        "Conductivity",
        "Conductivity of the soil.",
        CONDUCTIVITY,
        (1e-5, 10),
        default=0.01,
        picker=Picker("soil", "Soil", SOILS, "conductivity", "permittivity"),
    ),
    Field(
        "permittivity",
        "Permittivity",
        "Relative permittivity of the soil.",
        RATIO,
        (1, 100),
        default=10,
    ),
)
