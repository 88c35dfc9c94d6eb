"""ZERO: the change in power since a reference was taken."""

from micropython import const

from rfmath import Refusal
from rfmeter.measuring.reading import Level
from rfmeter.timing import Stopwatch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.measuring.reading import Reading
    from rfmeter.meter import Meter

_PATIENCE_MS = const(12_000)
_LEAST_PAD_DB = 2.0


class Difference:
    """The front end's interface, and all of it for a converter fine enough to subtract.

    `start` and `stop` it; it is `settling` until it has a reference; then `read` it.
    `news` is a line for the user when something went wrong, for whoever shows it to clear.
    """

    gain_limits = (0.85, 1.15)

    def __init__(self, meter: "Meter") -> None:
        self._meter = meter
        self._since_start = Stopwatch(meter.clock)
        self._reference: Reading | None = None
        self.settling = False
        self.news: str | None = None

    @property
    def active(self) -> bool:
        return self.settling or self._reference is not None

    @property
    def uncalibrated(self) -> bool:
        """Whether the last `read` rested on a gain that CALD has yet to measure."""
        return False

    def start(self) -> None:
        self.stop()
        self.settling = True
        self._moment = self._meter.moment()
        self._since_start.restart()

    def stop(self) -> None:
        self._reference = None
        self.settling = False

    def poll(self) -> None:
        if not self.settling:
            return
        reading = self._meter.reading() if self._meter.settled_since(self._moment) else None
        if reading is None:
            if self._since_start.lap(_PATIENCE_MS):
                self._give_up("ZERO: unsteady")
        elif reading.level.below_floor:
            self._give_up("ZERO: no signal")
        elif reading.level.overload:
            self._give_up("ZERO: overload")
        else:
            self._take_reference(reading)

    def read(self) -> Level | None:
        reading, reference = self._meter.reading(), self._reference
        if reading is None or reference is None:
            return None
        change_db, decimals = self._change(reading, reference)
        if self._meter.settings.frequency_hz != self._reference_hz:
            correction_then_db = self._meter.calibration.correction_db(self._reference_hz)
            change_db += self._meter.correction_db() - correction_then_db
        return Level(change_db, decimals, reading.level.below_floor, reading.level.overload)

    def between(self, reference_dbm: float, dbm: float) -> float:
        """The difference between two levels at the detector, with CALD applied where it belongs."""
        return (dbm - reference_dbm) * self._gain()

    def gain_for(self, known_db: float) -> float:
        """The CALD gain that makes the present difference read as `known_db`."""
        reading, reference = self._meter.reading(), self._reference
        if reading is None or reference is None:
            raise Refusal("ZERO first, then add a known pad")
        if reading.level.below_floor or reading.level.overload or not reading.steady:
            raise Refusal("Needs a steady level in range")
        measured_db = abs(self._unscaled_db(reading, reference))
        if measured_db < _LEAST_PAD_DB:
            raise Refusal("Add a pad of 3 to 10 dB first")
        return known_db / measured_db

    def _gain(self) -> float:
        return self._meter.calibration.difference_gain or 1.0

    def _unscaled_db(self, reading: "Reading", reference: "Reading") -> float:
        return reading.detector_dbm - reference.detector_dbm

    def _change(self, reading: "Reading", reference: "Reading") -> tuple[float, int]:
        dbm = max(reading.detector_dbm, self._meter.calibration.floor_dbm)
        return self.between(reference.detector_dbm, dbm), reading.level.decimals

    def _take_reference(self, reading: "Reading") -> None:
        self._reference = reading
        self._reference_hz = self._meter.settings.frequency_hz
        self.settling = False

    def _give_up(self, reason: str) -> None:
        self.stop()
        self.news = reason
