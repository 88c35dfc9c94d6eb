"""The five things LOSS can measure: the terminations each needs, and what its readings mean."""

from rfcalc.presets import FEED_LINES
from rfcalc.units import RESISTANCE
from rfmath import cable_loss
from rfmath.constants import FOOT
from rfmath.reflection import return_loss_to_rho, rho_to_swr
from rfmeter.screens.text import fixed
from rfmeter.tools.cable_loss.bridge import leakage_warnings
from rfmeter.tools.cable_loss.questions import (
    AI1H,
    DIRECTIVITY_LIMITS_DB,
    OPEN_ALONE,
    SHORT_ALONE,
    TUNER_LIMITS_DB,
    WA8VZQ,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from rfcalc.fields import Values
    from rfmeter.measuring.reading import Reading
    from rfmeter.tools.cable_loss.bridge import Bridge
    from rfmeter.tools.results import Page

    Report = tuple[list[Page], list[str]]

_BRIDGE_OHMS = 50
_GOOD_ZERO_DB = 0.05
_GOOD_SWR = 1.2
_ENDS_SPLIT_DB = 3  # complex Z0 parts a cable's two readings by much less


class Task:
    """`asks` names the questions that come first, and `revisable` those that need no new readings.

    `hookup` says what to connect. Then each of `ends` is read in turn, at `place`.
    """

    asks: "Sequence[str]" = ()
    revisable: "Sequence[str]" = ()
    expects_silence = False
    hookup = place = ""
    ends: "Sequence[str]" = ()

    def __init__(self, bridge: "Bridge", answers: "Values") -> None:
        self.bridge = bridge
        self.answers = answers
        self.plan()

    def plan(self) -> None:
        raise NotImplementedError

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        """The pages and their warnings. What later tasks need goes into `answers`."""
        raise NotImplementedError

    def return_loss_page(self, label: str, reading: "Reading") -> "Page":
        number = fixed(self.bridge.return_loss_db(reading), reading.level.decimals)
        return label, ">" + number if reading.level.below_floor else number, "dB"


class _Loss(Task):
    def use_method(self, method: str, k: float, z0: float) -> None:
        self.method, self._k = method, k
        self._pad_db = self.answers["pad"] if method == WA8VZQ else 0
        self.setup = (method, k if method == AI1H else self._pad_db, z0)
        if method == AI1H:
            self.ends = [RESISTANCE.text(ohms) for ohms in cable_loss.ai1h_resistors(z0, k)]
        else:
            self.ends = {SHORT_ALONE: ["short"], OPEN_ALONE: ["open"]}.get(
                method, ["short", "open"]
            )

    def loss_db(self, readings: "Sequence[Reading]") -> float:
        losses = [self.bridge.return_loss_db(reading) for reading in readings]
        if len(losses) == 1:
            return cable_loss.short_or_open_db(losses[0])
        if self.method == AI1H:
            return cable_loss.ai1h_db(losses[0], losses[1], self._k)
        return cable_loss.wa8vzq_db(losses[0], losses[1], self._pad_db)  # short and open has 0 dB

    def evidence(self, readings: "Sequence[Reading]") -> "Report":
        """The return losses behind the result, and any reason to doubt them."""
        losses = [self.bridge.return_loss_db(reading) for reading in readings]
        warnings = self.bridge.level_warnings(readings)
        warnings += leakage_warnings(max(losses), self.answers["directivity"])
        if max(losses) - min(losses) > _ENDS_SPLIT_DB:
            warnings.append("The two readings are far apart: check the loads.")
        pairs = zip(self.ends, readings)
        return [self.return_loss_page("RL, " + end, reading) for end, reading in pairs], warnings


class Cable(_Loss):
    revisable = ("tuner_loss", "length", "line", "freq")
    asks = ("method", "k", "pad", "line_z0") + revisable
    place = "Far end"

    def plan(self) -> None:
        answers = self.answers
        self.use_method(answers["method"], answers["k"], answers["line_z0"])
        chain = ["pad"] if self.method == WA8VZQ else []
        chain += ["cable"] if answers["tuner_loss"] is None else ["tuner", "cable"]
        self.hookup = "Connect %s to the port" % (", ".join(chain) if chain[1:] else "the cable")

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        answers, decimals = self.answers, readings[0].level.decimals
        tuner_db = answers["tuner_loss"]
        loss_db = cable_loss.without_tuner_db(self.loss_db(readings), tuner_db or 0)
        numbers = [("Matched loss", fixed(loss_db, decimals), "dB")]
        numbers += self._per_length(loss_db, decimals, imperial)
        zero_db = self.bridge.zero_errors.get(self.setup)
        if zero_db is not None and tuner_db is None:
            numbers.append(("Less zero error", fixed(loss_db - zero_db, decimals), "dB"))
        if tuner_db is not None:
            numbers.append(("Tuner, taken off", fixed(tuner_db, decimals), "dB"))
        behind, warnings = self.evidence(readings)
        if round(loss_db, decimals) < 0:
            warnings.append("Negative loss: check loads, pad, tuner and reference.")
        line = self._catalogue_line()
        if line and abs(line[1] / answers["line_z0"] - 1) > 0.1:
            warnings.append("%s is %d Ω: check Cable Z0." % line[:2])
        if tuner_db is None and abs(answers["line_z0"] / _BRIDGE_OHMS - 1) > 0.1:
            warnings.append("Not a 50 Ω cable: it needs a tuner.")
        if len(readings) == 1:
            warnings.append("One reading can be well off.")
        return numbers + behind, warnings

    def _catalogue_line(self) -> "tuple[str, int, float, float, float] | None":
        for row in FEED_LINES:
            if row[0] == self.answers["line"]:
                return row
        return None

    def _per_length(self, loss_db: float, decimals: int, imperial: bool) -> "list[Page]":
        metres, unit = (100 * FOOT, "dB/100ft") if imperial else (100, "dB/100m")
        length, line = self.answers["length"], self._catalogue_line()
        listed = ""
        if line:
            listed_db = cable_loss.catalogue_loss_db(line[3], line[4], self.answers["freq"], metres)
            listed = _three_digits(listed_db, 2)
        if not length:
            return [("Catalogue figure", listed, unit)] if listed else []
        measured = _three_digits(cable_loss.loss_per_metre_db(loss_db, length) * metres, decimals)
        if listed:
            return [(measured + " " + unit, "Catalogue " + listed, "")]
        return [("Loss per length", measured, unit)]


class ZeroLength(_Loss):
    asks = ("method", "k", "pad")

    def plan(self) -> None:
        self.use_method(self.answers["method"], self.answers["k"], _BRIDGE_OHMS)
        has_pad = self.method == WA8VZQ
        self.place = "Pad" if has_pad else "No cable"
        self.hookup = (
            "Connect the pad alone to the port" if has_pad else "Now put each load on the port"
        )

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        error_db = self.loss_db(readings)
        behind, warnings = self.evidence(readings)
        self.bridge.zero_errors.pop(self.setup, None)
        if not warnings:
            self.bridge.zero_errors[self.setup] = error_db
        is_good = abs(error_db) <= _GOOD_ZERO_DB
        if not is_good:
            warnings.append("Not zero: a short cable will read out by as much.")
        label = "Zero error: good" if is_good else "Zero error: poor"
        return [(label, fixed(error_db, readings[0].level.decimals, "+"), "dB")] + behind, warnings


class Tuner(_Loss):
    asks = ("line_z0",)
    place = "Tuner"

    def plan(self) -> None:
        z0 = self.answers["line_z0"]
        self.use_method(AI1H, 2, z0)
        self.hookup = (
            "Connect the tuner, with %s on it. Tune for the most dB, then leave it"
            % RESISTANCE.text(z0)
        )

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        loss_db, decimals = self.loss_db(readings), readings[0].level.decimals
        behind, warnings = self.evidence(readings)
        kept_db = round(loss_db, decimals)
        if TUNER_LIMITS_DB[0] <= kept_db <= TUNER_LIMITS_DB[1]:
            self.answers["tuner_loss"] = kept_db
        else:
            warnings.append("Not a likely loss, so not kept: check the loads.")
        return [("Tuner loss", fixed(loss_db, decimals), "dB")] + behind, warnings


class MatchCheck(Task):
    asks = ("line_z0",)
    expects_silence = True
    hookup = "Connect the cable to the port"
    place = "Far end"

    def plan(self) -> None:
        self.ends = [RESISTANCE.text(self.answers["line_z0"])]

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        reading = readings[0]
        return_loss_db = self.bridge.return_loss_db(reading)
        swr = rho_to_swr(return_loss_to_rho(return_loss_db))
        is_bound = reading.level.below_floor
        # Nearness to the floor or the directivity is what a good match looks like.
        warnings = self.bridge.level_warnings(readings if swr > _GOOD_SWR else ())
        if swr <= _GOOD_SWR:
            label = "SWR: good"
        elif is_bound:
            label = "SWR: unsure"
        else:
            label = "SWR: poor"
            warnings.append("Poor match: check the cable, its Z0 and the load.")
        directivity_db = self.answers["directivity"]
        if directivity_db and return_loss_db > directivity_db - 6:
            warnings.append("As good as this bridge can show.")
        number = ">99" if swr > 99 else "<" + fixed(swr + 0.005, 2) if is_bound else fixed(swr, 2)
        return [(label, number, ""), self.return_loss_page("Return loss", reading)], warnings


class Directivity(Task):
    expects_silence = True
    hookup = "Now your best 50 Ω load"
    place = "Port"

    def plan(self) -> None:
        self.ends = ["50 Ω"]

    def report(self, readings: "Sequence[Reading]", imperial: bool) -> "Report":
        db = self.bridge.return_loss_db(readings[0])
        warnings = self.bridge.level_warnings(() if readings[0].level.below_floor else readings)
        if db < DIRECTIVITY_LIMITS_DB[0]:
            warnings.append("Too low for a bridge, so not kept: check the load.")
        else:
            self.answers["directivity"] = min(round(db, 1), DIRECTIVITY_LIMITS_DB[1])
        return [self.return_loss_page("Directivity", readings[0])], warnings


def _three_digits(value: float, most_decimals: int) -> str:
    return fixed(value, min(most_decimals, max(0, 3 - len("%d" % abs(value)))))
