"""An emulated meter with instruments on it. The firmware is as built."""

from collections.abc import Iterator

from rfbench.board import load_board
from support.emulated_meter import EmulatedMeter

Figures = Iterator[tuple[str, str]]

_HEAP_PIN = 22
_HEAP_PROBE = f"""
import gc, machine, time
def report(_):
    started = time.ticks_ms()
    gc.collect()
    print(time.ticks_ms() - started, gc.mem_free())
machine.Pin({_HEAP_PIN}, machine.Pin.IN, machine.Pin.PULL_UP).irq(report, machine.Pin.IRQ_FALLING)
"""
_WARM_UP_S = 1.6  # the screens load just after the first reading


class ProbedMeter(EmulatedMeter):
    """Running, calibrated, and reading −10 dBm."""

    def __init__(self, ready_pin: bool = True) -> None:
        super().__init__(load_board("pico"), files={"boot.py": _HEAP_PROBE.encode()})
        self.slowest_collection_ms = 0
        if not ready_pin:
            self.rig.adc.on_ready = None
        self.wait_for("-10.00 dBm")
        self.wait(_WARM_UP_S)

    @property
    def now_ms(self) -> float:
        return self.pico.clock.now_us / 1000

    def settle(self) -> None:
        """The benchmarks do their own waiting."""

    def free_heap(self) -> int:
        self.pico.pulse_low(_HEAP_PIN)
        collection_ms, free = map(int, self.read_line().split())
        self.slowest_collection_ms = max(self.slowest_collection_ms, collection_ms)
        return free

    def read_line(self) -> str:
        line = bytearray()
        self.pico.run_until(lambda: line.extend(self.pico.read()) or b"\n" in line, 2, 0.0002)
        return line.decode().strip()

    def conversion_counts(self) -> tuple[int, int]:
        return self.rig.adc.conversions, self.rig.adc.conversions_read

    def conversions_used_since(self, counts: tuple[int, int]) -> str:
        made, read = (
            now - then for now, then in zip(self.conversion_counts(), counts, strict=True)
        )
        return f"{min(read, made) / made:.1%} of {made}"
