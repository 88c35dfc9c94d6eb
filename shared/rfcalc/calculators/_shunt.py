"""What the hairpin, gamma, tee and omega calculators share."""

from rfcalc.answer import Result
from rfcalc.units import CAPACITANCE, RESISTANCE, SWR
from rfmath.line import swr
from rfmath.reactance import capacitance
from rfmath.shunt_match import ideal_reactance, parallel_resistance


def series_results(ohms: float, hz: float, legs: int) -> list[Result]:
    """The series capacitor, which a balanced feed splits between its two legs."""
    label = "Series cap" if legs == 1 else "Cap in each leg"
    title = "Series capacitor" if legs == 1 else "Series capacitor in each leg"
    return [
        Result("series_capacitor", label, title, CAPACITANCE, capacitance(ohms / legs, hz)),
        Result("series_x", "Series X in all", "Series reactance in all", RESISTANCE, ohms),
    ]


def reached_results(load: complex, feed_z0: float) -> list[Result]:
    """What a shunt alone makes of the load."""
    ohms = parallel_resistance(load)
    return [
        Result("swr", "SWR reached", "SWR reached", SWR, swr(ohms, feed_z0)),
        Result("feed_r", "Feed R", "Resistance at the feed", RESISTANCE, ohms),
    ]


def ideal_results(resistance: float, feed_z0: float, sign: int = -1) -> list[Result]:
    """The antenna reactance that needs no series capacitor, if there is one."""
    ohms = ideal_reactance(resistance, feed_z0)
    title = "Antenna reactance for a perfect match without series capacitor"
    return (
        [Result("ideal_load_x", "Ideal antenna X", title, RESISTANCE, sign * ohms)] if ohms else []
    )
