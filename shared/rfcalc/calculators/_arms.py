"""What the gamma, tee and omega calculators share."""

from math import degrees

from rfcalc.answer import Answer, Group, Network, Result
from rfcalc.calculators._shunt import ideal_results, reached_results, series_results
from rfcalc.common import DIAMETER_LIMITS, SPACING_LIMITS, feed_field, frequency_field, load_field
from rfcalc.fields import Field
from rfcalc.units import ANGLE, CAPACITANCE, LENGTH, RATIO, RESISTANCE, SMALL_LENGTH, SWR
from rfmath import Refusal, shunt_match
from rfmath.constants import INCH, SPEED_OF_LIGHT
from rfmath.gamma import LONGEST_ANGLE, Arms
from rfmath.line import swr
from rfmath.reactance import capacitance

_WORST_MATCH = 2  # SWR
_TOO_LOW = "Step-up too low. Use a thinner arm or a shorter element."
_RETUNE = "Step-up too low. Use a thinner arm, or retune to X = %s."
_TOO_LONG = "Arm too long to fit. Shorten the element, or use an omega."


def arm_fields(feed_z0: float) -> tuple[Field, ...]:
    """The antenna, the arm beside it, and the feed."""
    return (
        frequency_field(14.3e6),
        load_field(25 - 25j),
        Field(
            "element",
            "Element diam",
            "Diameter of the driven element.",
            SMALL_LENGTH,
            DIAMETER_LIMITS,
            example=1.5 * INCH,
        ),
        Field(
            "arm",
            "Arm diameter",
            "Diameter of the arm.",
            SMALL_LENGTH,
            DIAMETER_LIMITS,
            example=0.5 * INCH,
        ),
        Field(
            "spacing",
            "Arm spacing",
            "Spacing of arm and element, centre to centre.",
            SMALL_LENGTH,
            SPACING_LIMITS,
            example=6 * INCH,
        ),
        feed_field(feed_z0),
    )


class Design:
    """Builds the answer for `count` arms, from the values of `arm_fields`."""

    def __init__(
        self,
        count: int,
        freq: float,
        load: complex,
        element: float,
        arm: float,
        spacing: float,
        feed_z0: float,
    ) -> None:
        self.arms = arms = Arms(element, arm, spacing, count)
        self._hz = freq
        self._spacing = spacing
        self._feed_z0 = feed_z0
        self._stepped = load * arms.step_up
        self.answer = Answer(
            Result("step_up", "Step-up", "Impedance step-up", RATIO, arms.step_up),
            Result("arm_z0", "Arm Z0", "Z0 of arm and element", RESISTANCE, arms.line.z0),
            *ideal_results(load.real, feed_z0 / arms.step_up),
        )
        self.answer.warnings.append("A rough model: a starting point. Make it adjustable.")
        if spacing > 0.05 * SPEED_OF_LIGHT / freq:
            self.answer.warnings.append("Spacing over 0.05 wavelength is outside the model.")
        self.forms = self._forms(load)

    def _forms(self, load: complex) -> list[tuple[float, float]]:
        """The shunt susceptance and the series reactance, or 0, of each form that is a match."""
        stepped, feed_z0, answer = self._stepped, self._feed_z0, self.answer
        with_capacitor = shunt_match.with_series_capacitor(stepped, feed_z0)
        forms = [with_capacitor] if with_capacitor else []
        reached = swr(shunt_match.parallel_resistance(stepped), feed_z0)
        if reached < min(_WORST_MATCH, swr(load, feed_z0)):
            forms.append((shunt_match.cancelling_susceptance(stepped), 0))
        else:
            title = "Best SWR with no series capacitor (no match)"
            answer.results.append(
                Result("no_capacitor_swr", "SWR without cap", title, SWR, reached)
            )
        if not forms:
            ohms = shunt_match.ideal_reactance(load.real, feed_z0 / self.arms.step_up)
            raise Refusal(_RETUNE % RESISTANCE.text(-ohms) if ohms else _TOO_LOW)
        if not with_capacitor and reached > 1.05:
            answer.warnings.append(_TOO_LOW)
        return forms

    def add(self, title: str, angle: float, siemens: float, series_ohms: float) -> None:
        """Add one form of the match: an arm, and perhaps a shunt and a series capacitor."""
        arms, hz = self.arms, self._hz
        metres = arms.line.length(angle, hz)
        label = "Arm length" if arms.count == 1 else "Each arm"
        results = [
            Result("arm_length", label, label, LENGTH, metres),
            Result("arm_length", label + " deg", label + ", electrical", ANGLE, degrees(angle)),
        ]
        if siemens:
            farads = capacitance(-1 / siemens, hz)
            results.append(
                Result("shunt_capacitor", "Shunt cap", "Shunt capacitor", CAPACITANCE, farads)
            )
        if series_ohms:
            results += series_results(series_ohms, hz, arms.count)
        else:
            results += reached_results(self._stepped, self._feed_z0)
        network = shunt_match.network(
            hz, arms.step_up, lambda f: arms.reactance(metres, f), siemens, series_ohms
        )
        if metres < 2 * self._spacing and not self.answer.groups:
            self.answer.warnings.append("The arm is too stubby for the model. Space it closer.")
        key = "with_capacitor" if series_ohms else "no_capacitor"
        self.answer.groups.append(Group(key, title, results))
        self.answer.networks.append(Network(title, hz, self._feed_z0, network))

    def plain(self) -> Answer:
        """The gamma or tee, in each form whose arm fits on the element."""
        for siemens, ohms in self.forms:
            angle = self.arms.angle_for(siemens)
            if angle < LONGEST_ANGLE:
                self.add("With capacitor" if ohms else "No capacitor", angle, 0, ohms)
        if not self.answer.groups:
            raise Refusal(_TOO_LOW if _TOO_LOW in self.answer.warnings else _TOO_LONG)
        return self.answer
