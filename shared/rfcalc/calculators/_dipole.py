"""What the trap and coil calculators share."""

from rfcalc.answer import Result
from rfcalc.common import wire_field
from rfcalc.fields import Field
from rfcalc.units import LENGTH, RESISTANCE
from rfmath.constants import FOOT, INCH, SPEED_OF_LIGHT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmath.loaded_dipole import Dipole


def dipole_fields(part: str) -> tuple[Field, ...]:
    """The dipole's size, and where each `part` goes."""
    position_help = "Distance from the centre to each %s." % part
    return (
        Field(
            "length",
            "Overall length",
            "Length from end to end.",
            LENGTH,
            (0.1, 1000),
            example=40 * FOOT,
        ),
        Field("height", "Height", "Height above ground.", LENGTH, (0.1, 300), example=20 * FOOT),
        Field("position", "Centre to " + part, position_help, LENGTH, (0, 500), example=14 * FOOT),
        wire_field(0.125 * INCH),
    )


def z0_result(dipole: "Dipole") -> Result:
    """The wire's impedance as a line over ground."""
    return Result("wire_z0", "Wire Z0", "Z0 of the wire over ground", RESISTANCE, dipole.z0)


def range_warnings(dipole: "Dipole", height: float, hz: float) -> list[str]:
    """Where the model, which knows nothing of real ground or of loss, is out of its range."""
    wavelength = SPEED_OF_LIGHT / hz
    warnings = []
    if height < 0.03 * wavelength:
        warnings.append("So near the ground, the soil will shift the tuning.")
    if dipole.length < 0.15 * wavelength:
        warnings.append("So short a dipole is lossy, and outside the model's range.")
    return warnings
