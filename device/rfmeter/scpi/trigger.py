"""Which reading a query gets: the latest one, or the one that INITiate or READ? began."""

from micropython import const

from rfmeter.meter import CLIPPED
from rfmeter.scpi import status
from rfmeter.timing import Stopwatch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.meter import Meter

# A level that keeps stepping keeps restarting the average. It gets about twice the usual time.
_PATIENCE_MS = const(600)
_PATIENCE_MS_PER_BLOCK = const(40)
_BLOCKS_IN_FLIGHT = const(2)
# With no ready pin, a stalled converter repeats its last code until the sampler tests it for life.
_BLOCKS_TO_NOTICE_A_STALL = const(25)


class Result:
    """What the meter reads now, or with `refusal`, why it gives no reading."""

    def __init__(self, meter: "Meter", with_peak: bool, refusal: str = "") -> None:
        self.reading = reading = None if refusal else meter.reading()
        self.level = self.change = self.peak = None
        calibration = meter.calibration
        flags = 0 if calibration.calibrated else status.UNCALIBRATED
        if calibration.corrects_blindly(meter.settings.frequency_hz):
            flags |= status.UNCORRECTED
        if reading is None:
            self.fault = meter.fault() or refusal or "No reading yet"
            flags |= status.NO_READING | status.OVERLOAD * (self.fault == CLIPPED)
        else:
            self.level = level = reading.level
            flags |= status.OVERLOAD * level.overload | status.BELOW_FLOOR * level.below_floor
            flags |= 0 if reading.steady else status.UNSTEADY
            if meter.difference.active:
                self.change = meter.difference.read()
            if with_peak:
                self.peak = meter.extreme(meter.peaks.peak_dbm())
        self.flags = flags


class Trigger:
    """The converter never stops. A single measurement is a reading that is caught and held."""

    def __init__(self, meter: "Meter") -> None:
        self._meter = meter
        self._since_start = Stopwatch(meter.clock)
        self._held_setup: object = None
        self.run_freely(True)

    def run_freely(self, continuous: bool) -> None:
        self.continuous = continuous
        self.abort()

    def abort(self) -> None:
        self._moment: int | None = None
        self._held: Result | None = None

    def initiate(self, restart_peak: bool) -> None:
        self._held = None
        self._moment = self._meter.moment()
        self._restarts_peak = restart_peak
        self._since_start.restart()

    def poll(self) -> bool:
        """Catches the reading when it is ready. Returns whether it `is_busy` still."""
        meter, moment = self._meter, self._moment
        if moment is not None:
            if self._restarts_peak and meter.moment() > moment + _BLOCKS_IN_FLIGHT:
                meter.peaks.clear_peak()
                self._restarts_peak = False
            patience_ms = _PATIENCE_MS + _PATIENCE_MS_PER_BLOCK * meter.settings.averaging_blocks
            if not (
                self._is_complete(moment)
                or meter.sampler.fault
                or self._since_start.lap(patience_ms)
            ):
                return True
            refusal = "" if meter.fresh_since(moment) else "No new reading"
            self._held, self._held_setup = Result(meter, True, refusal), self._setup()
            self._moment = None
        elif self.continuous:
            self._held = None
        return meter.difference.settling

    def can_fetch(self) -> bool:
        """If not, wait for `poll`. Just after a start or a calibration there is no reading yet."""
        meter = self._meter
        if self.continuous and self._moment is None and not meter.reading_exists():
            self.initiate(restart_peak=False)
        return not self.is_busy()

    def is_busy(self) -> bool:
        return self._moment is not None or self._meter.difference.settling

    def fetch(self, with_peak: bool) -> Result:
        meter = self._meter
        if self._held and self._held_setup == self._setup() and not meter.sampler.fault:
            return self._held
        self._held = None
        return Result(meter, with_peak, "" if self.continuous else "Send INIT or READ?")

    def offset_db(self) -> float:
        return self._meter.settings.tap_db if self._meter.tap_on else 0

    def _is_complete(self, moment: int) -> bool:
        meter = self._meter
        return (
            meter.settled_since(moment)
            and not self._restarts_peak
            and meter.peaks.peak_dbm() is not None
            and (
                meter.sampler.uses_ready_pin or meter.moment() > moment + _BLOCKS_TO_NOTICE_A_STALL
            )
        )

    def _setup(self) -> object:
        """A held reading is void once any of this changes, from the host or on the panel."""
        meter, settings = self._meter, self._meter.settings
        return meter.calibration, settings.frequency_hz, settings.averaging_blocks, self.offset_db()
