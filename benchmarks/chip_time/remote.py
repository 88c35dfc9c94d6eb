"""How fast the meter answers a host that waits for each reply."""

from probes import Figures, ProbedMeter

_QUERIES = 200


def queries() -> Figures:
    meter = ProbedMeter()
    meter.rig.fit_detector(ideal=False)
    meter.pico.write(b"*IDN?\n")
    meter.read_line()
    counts, started_ms = meter.conversion_counts(), meter.now_ms
    for _ in range(_QUERIES):
        meter.pico.write(b"FETC?\n")
        reply = meter.read_line()
        if abs(float(reply) + 10) > 1:
            raise ValueError(f"FETC? gave {reply}")
    yield "FETC? replies", f"{_QUERIES / (meter.now_ms - started_ms) * 1000:.0f} a second"
    yield "conversions used meanwhile", meter.conversions_used_since(counts)
