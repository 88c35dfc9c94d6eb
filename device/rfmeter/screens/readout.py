"""The lines of the home screen."""

from micropython import const

from rfmath.power import dbm_to_watts
from rfmath.reflection import return_loss_to_rho, rho_to_swr
from rfmeter.screens.text import COLUMNS, fixed, right, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.measuring.reading import Level
    from rfmeter.meter import Meter

_BLINK_BIT = const(0x100)  # of the millisecond counter: about twice a second
_CELL_PIXELS = const(5)
_WATT_PREFIXES = ("p", "n", "µ", "m", "", "k")
_ABOVE_REFERENCE_DB = 0.5  # an open and a short differ by less on any usable bridge


def power(meter: "Meter", level: "Level", battery_low: bool) -> str:
    calibration = meter.calibration
    if level.overload:
        mark = "OVL"
    elif not calibration.calibrated:
        mark = "UNC"
    elif calibration.corrects_blindly(meter.settings.frequency_hz):
        mark = " F?"
    else:
        mark = "  F" if meter.correction_db() else ""
    number = _decibels(meter, level, 7)
    return "%s%s dBm%s%s" % (
        "T" if meter.tap_on else " ",
        number,
        "▯" if battery_low else " ",
        mark,
    )


def bar(fraction: float) -> str:
    pixels = min(max(round(fraction * COLUMNS * _CELL_PIXELS), 0), COLUMNS * _CELL_PIXELS)
    return "█" * (pixels // _CELL_PIXELS) + " ▏▎▍▌"[pixels % _CELL_PIXELS]


def volts(detector_volts: float) -> str:
    return right(fixed(detector_volts, 4), 8) + " V"


def watts(meter: "Meter", level: "Level") -> str:
    value, thousands = dbm_to_watts(level.db) * 1e12, 0
    while value >= 999.95 and thousands < len(_WATT_PREFIXES) - 1:
        value, thousands = value / 1000, thousands + 1
    decimals = 3 if value < 9.9995 else 2 if value < 99.995 else 1 if value < 999.95 else 0
    is_bound = level.below_floor or value < 0.001
    number = ("<" if is_bound else "") + fixed(max(value, 0.001), decimals)
    return "%s %sW" % (right(_flashing(meter, level, number), 8), _WATT_PREFIXES[thousands])


def peak(meter: "Meter", level: "Level") -> str:
    return " %s dBm PEP" % _decibels(meter, level, 7)


def extremes(meter: "Meter", lowest: "Level", highest: "Level") -> str:
    return "%s to %s" % (_decibels(meter, lowest, 6), _decibels(meter, highest, 6))


def difference(meter: "Meter", level: "Level") -> str:
    mark = "  UNC" if meter.difference.uncalibrated else ""
    return "%s dB%s" % (_decibels(meter, level, 8), mark)


def mismatch(meter: "Meter", level: "Level") -> str:
    """A difference from a total reflection, as return loss and SWR."""
    if level.db > _ABOVE_REFERENCE_DB:
        return "Above reference"
    loss_db = max(0.0, -level.db)
    swr = rho_to_swr(return_loss_to_rho(loss_db))
    gap = "?" if meter.difference.uncalibrated else " "
    if swr > 99:
        ratio = "?" if level.below_floor else " >99"
    else:
        # An upper bound is rounded up.
        decimals = 2 if swr < 9.99 else 1
        bound = 10**-decimals / 2 if level.below_floor else 0
        ratio = ("<" if level.below_floor else gap) + fixed(swr + bound, decimals)
    loss = fixed(loss_db, level.decimals if loss_db < 9.995 else 1)
    line = spread("RL%s%s" % (">" if level.below_floor else gap, loss), "SWR" + ratio)
    return _flashing(meter, level, line)


def _decibels(meter: "Meter", level: "Level", width: int) -> str:
    """Drops decimals that do not fit. A coarse level leaves a gap, so the point stays put."""
    for decimals in range(level.decimals, -1, -1):
        number = ("<" if level.below_floor else "") + fixed(level.db, decimals, "+")
        if len(number) <= width:
            break
    if decimals == 1 and len(number) < width:
        number += " "
    return right(_flashing(meter, level, number), width)


def _flashing(meter: "Meter", level: "Level", text: str) -> str:
    return "" if level.overload and meter.clock.ticks_ms() & _BLINK_BIT else text
