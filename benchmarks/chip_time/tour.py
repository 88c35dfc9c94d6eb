"""Visits every screen twice, timing each key and weighing the heap."""

import statistics
from collections import defaultdict
from collections.abc import Callable

from probes import Figures, ProbedMeter

from rfcalc.catalogue import CALCULATORS

_ACT_ON_RELEASE = ("TAP", "UP", "DOWN")
_PATIENCE_MS = 500
_QUIET_MS = 35  # longer than a garbage collection between the two rows
_CONTACT_S = 0.05
_REDRAW_S = 0.1
_SLOWEST_SHOWN = 13


class TimedMeter(ProbedMeter):
    """`delays` holds, by kind, the ms from a key's edge to the LCD's last change, and where."""

    def __init__(self) -> None:
        super().__init__()
        self.delays: dict[str, list[tuple[float, str]]] = defaultdict(list)
        self.place = ""

    def press(self, key: str, seconds: float = 0) -> None:
        if seconds:
            super().press(key, seconds)
            return
        on_release = key == "F" or key in map(self._key_under, _ACT_ON_RELEASE)
        for down in (True, False):
            self.rig.set_key(key, down)
            if down == on_release:
                self.wait(_CONTACT_S)
            else:
                self._time_the_screen()

    def _time_the_screen(self) -> None:
        """The LCD's periodic reset blanks a row for a moment, so a screen counts from its first."""
        started_ms, flash_writes, kind = self.now_ms, self.pico.flash_writes, "key"
        first_seen_ms = {self.lines: 0.0}
        while True:
            self.wait(0.001)
            top, bottom = self.lines
            elapsed_ms = self.now_ms - started_ms
            if (top, bottom) not in first_seen_ms and self.pico.flash_writes != flash_writes:
                kind = "key that saves"
            delay_ms = first_seen_ms.setdefault((top, bottom), elapsed_ms)
            if "Loading" in bottom:
                kind = "opening a tool"
            elif delay_ms and elapsed_ms > delay_ms + _QUIET_MS:
                self.delays[kind].append((delay_ms, f"{self.place}: {top.strip()}"))
                return
            elif elapsed_ms > _PATIENCE_MS and not delay_ms:
                raise RuntimeError(f"a key did nothing at {self.lines}")


def tour() -> Figures:
    meter = TimedMeter()
    yield "free heap after start", f"{meter.free_heap()} B"
    for lap in (1, 2):
        for visit in (_visit_cable_loss, _visit_the_calculators, _visit_the_meter):
            yield from visit(meter)
            meter.hold("F")
            yield "  free heap back at home", f"{meter.free_heap()} B"
            yield from _delays(meter)
        if "data/traceback.txt" in meter.pico.files():
            raise RuntimeError(meter.pico.files()["data/traceback.txt"].decode())
        yield f"free heap after tour {lap}", f"{meter.free_heap()} B"
    yield "slowest garbage collection", f"{meter.slowest_collection_ms} ms"
    meter.pico.write(b"SYST:VERS?\n")
    meter.read_line()
    yield "free heap with all of SCPI loaded too", f"{meter.free_heap()} B"


def _delays(meter: TimedMeter) -> Figures:
    for kind, delays in meter.delays.items():
        median_ms = statistics.median(ms for ms, _ in delays)
        yield f"  {kind}: median of {len(delays)}", f"{median_ms:.0f} ms"
        for ms, place in sorted(delays, reverse=True)[:_SLOWEST_SHOWN]:
            yield f"    {place}", f"{ms:.0f} ms"
    meter.delays.clear()


def _visit_the_meter(meter: TimedMeter) -> Figures:
    visits = (
        "mW PEAK V MINMAX MINMAX",
        "TAP TAP VSWR ZERO ZERO VSWR",
        "AVG NORM",
        "FREQ TYPE 01234 1",
        "CALA ADJ_V",
        "CALB SET_DB UP DOWN",
        "CALD SET_DB",
        "POINTS NEXT DEL NO ADD",
        "FCAL ADD",
        "SETUP OPEN NEXT",
        "SETUP PREV OPEN",
    )
    for meter.place in visits:
        meter.choose(*meter.place.split())
        meter.hold("F")
    meter.place = "TAP held, SAVE"
    meter.hold("TAP")
    meter.choose("SET_DB", "UP", "SAVE")
    yield "the meter: free heap", f"{meter.free_heap()} B"


def _visit_cable_loss(meter: TimedMeter) -> Figures:
    meter.place = "LOSS"
    meter.choose("LOSS", "START")
    _accept_until(meter, lambda: meter.top_line.startswith("Matched loss"))
    yield "LOSS: free heap at the result", f"{meter.free_heap()} B"


def _visit_the_calculators(meter: TimedMeter) -> Figures:
    free = []
    meter.choose("TOOLS")
    for meter.place, title, _ in CALCULATORS:
        meter.pick(title)
        _accept_until(meter, lambda: not meter.bottom_line.endswith(("OK", "SKIP")))
        meter.delays["last key to the answer"].append(meter.delays["key"].pop())
        free.append(meter.free_heap())
        meter.press("F")
    yield "TOOLS: least free heap at an answer", f"{min(free)} B"


def _accept_until(meter: TimedMeter, is_done: Callable[[], bool]) -> None:
    for _ in range(40):
        meter.press("C")
        while "*" in meter.bottom_line:  # a row caught in mid-redraw has none, so look again
            meter.pico.run_until(lambda: "*" not in meter.bottom_line, 5)
            meter.wait(_REDRAW_S)
        if is_done():
            return
    raise RuntimeError(f"{meter.place} got no further than {meter.lines}")
