"""What the meter reports."""

_STEADY_SPREAD_DB = 3.0  # noise near the floor stays inside this; keying and speech do not


class Level:
    """A power in dBm or a difference in dB. Below the floor, `db` is only an upper bound."""

    def __init__(self, db: float, decimals: int, below_floor: bool, overload: bool) -> None:
        self.db = db
        self.decimals = decimals
        self.below_floor = below_floor
        self.overload = overload


class Reading:
    """`level` has the tap and the frequency correction in it. The rest is at the detector."""

    def __init__(self, level: Level, detector_dbm: float, volts: float, spread_db: float) -> None:
        self.level = level
        self.detector_dbm = detector_dbm
        self.volts = volts
        self.steady = spread_db < _STEADY_SPREAD_DB
