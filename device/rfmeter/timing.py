"""Elapsed time that stays right when the tick counter wraps."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.interfaces import Clock


class Stopwatch:
    """Good for six days after a restart, so act on a timeout once and do not keep asking."""

    def __init__(self, clock: "Clock") -> None:
        self._clock = clock
        self.restart()

    def restart(self) -> None:
        self._started = self._clock.ticks_ms()

    def elapsed_ms(self) -> int:
        clock = self._clock
        return clock.ticks_diff(clock.ticks_ms(), self._started)

    def lap(self, period_ms: int) -> bool:
        """True once per period."""
        if 0 <= self.elapsed_ms() < period_ms:
            return False
        self.restart()
        return True
