"""A log detector, with the flaws of a real AD8307."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

_RIPPLE_PERIOD_DB = 14.3  # the gain of each of the AD8307's six stages


@dataclass(frozen=True)
class Detector:
    volts_per_db: float
    intercept_dbm: float
    floor_dbm: float
    ceiling_dbm: float
    ripple_db: float = 0.3
    noise_db: float = 0.02  # rms in one conversion; several times more at the floor
    roll_off_db_at_500_mhz: float = 3.0

    @classmethod
    def typical(cls, nominal: dict[str, Any]) -> "Detector":
        """A part that is off the board's nominal line, but inside the datasheet's limits."""
        return cls(
            volts_per_db=0.97 * nominal["slope_mv_per_db"] / 1000,
            intercept_dbm=nominal["intercept_dbm"] - 0.5,
            floor_dbm=nominal["min_dbm"] - 6,
            ceiling_dbm=nominal["max_dbm"] + 10,
        )

    def idealised(self) -> "Detector":
        """The same wrong slope and intercept, but a straight and quiet line."""
        return replace(self, floor_dbm=-150, ripple_db=0, noise_db=0, roll_off_db_at_500_mhz=0)

    @lru_cache(maxsize=256)  # noqa: B019 (bounded, and a detector is a few numbers)
    def output(self, dbm: float, hz: float) -> tuple[float, float]:
        """The mean voltage, and the rms noise on it."""
        signal_mw = 10 ** ((dbm - self.roll_off_db_at_500_mhz * (hz / 500e6) ** 2) / 10)
        floor_mw = 10 ** (self.floor_dbm / 10)
        seen_dbm = min(10 * math.log10(signal_mw + floor_mw), self.ceiling_dbm)
        seen_dbm += self.ripple_db * math.sin(2 * math.pi * seen_dbm / _RIPPLE_PERIOD_DB)
        noise_db = self.noise_db * (1 + 4 * floor_mw / (signal_mw + floor_mw))
        volts = self.volts_per_db * (seen_dbm - self.intercept_dbm)
        return max(volts, 0), abs(self.volts_per_db) * noise_db
