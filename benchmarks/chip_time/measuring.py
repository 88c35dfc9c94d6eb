"""How soon and how completely the meter measures."""

from probes import Figures, ProbedMeter

from rfbench.board import load_board
from support.emulated_meter import EmulatedMeter
from support.screens import number

_PACINGS = ((True, "with the ready pin"), (False, "without the ready pin"))
_BURSTS = 20
_STEPS = 6

_COUNT_ALLOCATION = """
import gc, json, time
from rfmeter import pico
app = pico.App(json.load(open("board.json")), pico._Pico())
app.start()
def measure(meter, turns):
    before = gc.mem_alloc()
    for _ in range(turns):
        time.sleep_ms(20)
        meter.poll()
    return gc.mem_alloc() - before
measure(app.meter, 5)
gc.collect()
gc.disable()
print(measure(app.meter, 60))
app.stop()
"""


def boot() -> Figures:
    for ready_pin, pacing in _PACINGS:
        meter = EmulatedMeter(load_board("pico"))
        if not ready_pin:
            meter.rig.adc.on_ready = None
        yield f"power-on to first reading, {pacing}", f"{meter.wait_for('-10.00 dBm'):.2f} s"


def conversions() -> Figures:
    for ready_pin, pacing in _PACINGS:
        meter = ProbedMeter(ready_pin)
        meter.rig.fit_detector(ideal=False)  # noise keeps the display changing
        counts = meter.conversion_counts()
        meter.choose("mW", "PEAK", "V", "TAP", "CALA", "SET_DB")
        meter.hold("UP", 1)
        meter.hold("F")
        yield f"conversions used, {pacing}", meter.conversions_used_since(counts)


def bursts() -> Figures:
    for ready_pin, pacing in _PACINGS:
        meter = ProbedMeter(ready_pin)
        meter.choose("PEAK")
        caught = 0
        for step in range(_BURSTS):
            dbm = -9 + step * 0.75  # each above the last, so none hides behind the hold
            meter.rig.burst(dbm, 0.003)
            meter.wait(0.1637)
            caught += abs(number(meter.bottom_line) - dbm) < 0.02
        yield f"3 ms bursts caught, {pacing}", f"{caught} of {_BURSTS}"


def steps() -> Figures:
    meter = ProbedMeter()
    slowest_ms = {-30: 0.0, -10: 0.0}
    for step in range(2 * _STEPS):
        meter.bench.level_dbm = dbm = -10 if step % 2 else -30
        started_ms = meter.now_ms
        while meter.now_ms < started_ms + 400 + 7 * step:
            meter.wait(0.001)
            if abs(number(meter.top_line) - dbm) > 0.05:
                slowest_ms[dbm] = max(slowest_ms[dbm], meter.now_ms - started_ms + 1)
    for dbm, direction in ((-10, "up"), (-30, "down")):
        yield f"20 dB step {direction}, slowest of {_STEPS}", f"{slowest_ms[dbm]:.0f} ms"


def allocation() -> Figures:
    meter = EmulatedMeter(load_board("pico"), files={"main.py": b""})
    meter.rig.fit_detector(ideal=False)
    meter.bench.duty = 0.5
    allocated = int(meter.pico.execute(_COUNT_ALLOCATION))
    yield "heap allocated by sampling and averaging", f"{allocated} B in over 1000 conversions"
