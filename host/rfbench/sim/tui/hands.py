"""Does what the user asks, in order, while the firmware runs."""

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from rfbench.sim.commands import Step
from rfbench.sim.simulator import Simulator

_PRESS_S, _HOLD_S, _RELEASE_S = 0.06, 0.66, 0.04
_AUTO_REPEAT_S = 0.11  # a keyboard repeats faster than this, and a finger does not
_SLICE_S = 0.01
_HURRY = 5  # how much faster time passes while presses wait their turn


@dataclass
class _Stroke:
    """The key stays down for `least_s`, and then until the clock reaches `until_s`."""

    key: str
    least_s: float
    until_s: float = 0.0


class Hands:
    """A bench change waits behind earlier presses, or it could spoil the SAVE typed before it."""

    def __init__(self, simulator: Simulator) -> None:
        self._simulator = simulator
        self._jobs: deque[Iterator[None]] = deque()
        self._last_stroke = _Stroke("", 0)
        self._due_s = self._now_s
        self.key_down: str | None = None

    def press(self, key: str) -> None:
        self._strike(_Stroke(key, _PRESS_S))

    def hold(self, key: str) -> None:
        """One long press, which lasts for as long as the keyboard repeats it."""
        last, until_s = self._last_stroke, self._now_s + _AUTO_REPEAT_S
        if last.key == key and self._now_s < last.until_s < math.inf:
            last.until_s = until_s
        else:
            self._strike(_Stroke(key, _HOLD_S, until_s))

    def push(self, key: str) -> None:
        """Keeps the key down until `let_go`, or until anything else is asked for."""
        self._strike(_Stroke(key, _PRESS_S, math.inf))

    def let_go(self) -> None:
        self._last_stroke.until_s = 0

    def do(self, step: Step) -> None:
        def job() -> Iterator[None]:
            step(self._simulator)
            yield

        self._queue(job())

    def advance(self, seconds: float) -> None:
        self._due_s += seconds
        while (start_s := self._now_s) < self._due_s:
            is_behind = len(self._jobs) > 1
            if self._jobs:
                try:
                    next(self._jobs[0])
                except StopIteration:
                    self._jobs.popleft()
            job_s = self._now_s - start_s  # a restart takes time by itself, which is not owed
            self._simulator.wait(_SLICE_S)
            self._due_s += job_s + (_SLICE_S * (1 - 1 / _HURRY) if is_behind else 0)

    @property
    def _now_s(self) -> float:
        return self._simulator.platform.clock.now_us / 1e6

    def _queue(self, job: Iterator[None]) -> None:
        self.let_go()
        self._jobs.append(job)

    def _strike(self, stroke: _Stroke) -> None:
        self._queue(self._work_key(stroke))
        self._last_stroke = stroke

    def _work_key(self, stroke: _Stroke) -> Iterator[None]:
        self._simulator.rig.set_key(stroke.key, True)
        self.key_down = stroke.key
        yield from self._pause(stroke.least_s)
        while self._now_s < stroke.until_s:
            yield
        self._simulator.rig.set_key(stroke.key, False)
        self.key_down = None
        yield from self._pause(_RELEASE_S)

    def _pause(self, seconds: float) -> Iterator[None]:
        end_s = self._now_s + seconds
        while self._now_s < end_s:
            yield
