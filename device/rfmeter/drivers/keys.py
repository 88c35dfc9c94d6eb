"""A push button, debounced and turned into events."""

from micropython import const

from rfmeter.timing import Stopwatch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from machine import Pin

    from rfmeter.interfaces import Clock

PRESS = const(1)
RELEASE = const(2)  # only after a short press
HOLD = const(3)
REPEAT = const(4)

_GLITCH_MS = const(3)  # a shorter change is noise
_BOUNCE_MS = const(25)  # after a change, the contacts are ignored for this long
_HOLD_MS = const(600)
_REPEAT_MS = const(120)
_STUCK_MS = const(20_000)


class Button:
    """One that is down at power-on, or for twenty seconds, is `stuck`: silent until let go."""

    def __init__(self, name: str, pin: "Pin", clock: "Clock") -> None:
        self.name = name
        self._pin = pin
        self._clock = clock
        self._since_change = Stopwatch(clock)
        self._since_press = Stopwatch(clock)
        self._since_repeat = Stopwatch(clock)
        self._held = False
        self.down = self.stuck = not pin.value()

    def poll(self) -> int | None:
        if self._pin.value() != self.down:  # as it was: a closed key pulls its pin low
            return self._hold() if self.down and not self.stuck else None
        if self._change_lasts() and self._since_change.lap(_BOUNCE_MS):
            return self._release() if self.down else self._press()
        return None

    def _change_lasts(self) -> bool:
        for _ in range(_GLITCH_MS):
            self._clock.sleep_us(1000)
            if self._pin.value() != self.down:
                return False
        return True

    def _press(self) -> int:
        self.down, self._held = True, False
        self._since_press.restart()
        return PRESS

    def _release(self) -> int | None:
        was_short = not (self._held or self.stuck)
        self.down = self.stuck = False
        return RELEASE if was_short else None

    def _hold(self) -> int | None:
        down_ms = self._since_press.elapsed_ms()
        if down_ms > _STUCK_MS:
            self.stuck = True
        elif self._held:
            return REPEAT if self._since_repeat.lap(_REPEAT_MS) else None
        elif down_ms >= _HOLD_MS:
            self._held = True
            self._since_repeat.restart()
            return HOLD
        return None
