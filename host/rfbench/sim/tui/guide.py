"""What to try next: the first lesson that is not yet done, at the step the meter has reached."""

from collections.abc import Callable

from rfbench.sim.simulator import Simulator
from rfbench.sim.tui.lessons import Lessons, highlight

_FREE_PLAY = (
    "That is the tour. Now key the source with <3> and compare {PEAK} with the mean, "
    "or fit a 40 dB tap with <5> and switch {TAP} on."
)


class Guide:
    def __init__(self, simulator: Simulator) -> None:
        self._simulator = simulator
        self.title = ""
        self.start_again()

    def start_again(self) -> None:
        self._lessons = lessons = Lessons(self._simulator)
        self._tour: list[tuple[str, Callable[[], str | None]]] = [
            ("calibrate", lessons.calibrate),
            ("measure a pad", lessons.measure_pad),
            ("measure SWR", lessons.measure_swr),
            ("cable loss", lessons.measure_cable),
            ("calculators", lessons.calculate),
        ]
        self._done = 0

    def skip(self) -> None:
        """After the last lesson comes the first again."""
        if self._done < len(self._tour):
            self._done += 1
        else:
            self.start_again()

    def advise(self) -> str:
        """Markup. Call it often: it learns what the user has done by watching."""
        self._lessons.watch()
        for name, lesson in self._tour[self._done :]:
            if step := lesson():
                self.title = f"Try {self._done + 1}/{len(self._tour)}: {name}"
                return highlight(self._lessons.trouble() or step)
            self._done += 1
        self.title = "Try anything"
        return highlight(self._lessons.trouble() or _FREE_PLAY)
