"""What a perfect instrument would read on the bench."""

import math

from rfbench.sim.bench import Bench
from rfbench.sim.simulator import Simulator


def mean_dbm(bench: Bench) -> float | None:
    """The mean power at the meter's input, if there is any."""
    if bench.level_dbm is None or not bench.duty:
        return None
    return bench.dbm_at_meter(bench.level_dbm) + 10 * math.log10(bench.duty)


def swr(bench: Bench) -> float:
    rho = abs(bench.port_reflection())
    return (1 + rho) / (1 - rho) if rho < 1 else math.inf


def meter_error_db(simulator: Simulator) -> float | None:
    """Leaves out the TAP offset. None when the meter has no number to compare."""
    meter = simulator.app.meter
    reading, true_dbm = meter.reading(), mean_dbm(simulator.bench)
    if reading is None or reading.level.below_floor or true_dbm is None:
        return None
    return reading.detector_dbm + meter.correction_db() - true_dbm
