"""The RF bench: source, pads, tap and return-loss bridge, in that order, ahead of the meter.

Its maths is its own, never `rfmath`: a mistake must not cancel itself out.
"""

import cmath
import math
from dataclasses import dataclass

OPEN = complex(math.inf)
SHORT = 0j

_SYSTEM_OHMS = 50
_BRIDGE_LOSS_DB = 6.0
_NO_SIGNAL_DBM = -200.0
_LIGHT_M_PER_S = 299_792_458
_NEPERS_PER_DB = math.log(10) / 20


@dataclass(frozen=True)
class Cable:
    """By default, the 25 ft of RG-58A in Witt's article. Its loss grows as √f."""

    length_m: float = 7.62
    db_per_m_at_10_mhz: float = 1.39 / 30.48
    velocity_factor: float = 0.66
    nominal_ohms: float = 50

    def matched_loss_db(self, hz: float) -> float:
        return self.db_per_m_at_10_mhz * math.sqrt(hz / 10e6) * self.length_m

    def reflection(self, load_ohms: complex, hz: float) -> complex:
        """Γ at the near end, against 50 Ω. Copper loss makes Z0 complex: R0(1 − jα/β)."""
        nepers = self.matched_loss_db(hz) * _NEPERS_PER_DB
        radians = 2 * math.pi * hz * self.length_m / (self.velocity_factor * _LIGHT_M_PER_S)
        z0 = self.nominal_ohms * (1 - 1j * nepers / radians)
        on_line = _reflection(load_ohms, z0) * cmath.exp(-2 * complex(nepers, radians))
        return _reflection(z0 * (1 + on_line) / (1 - on_line), _SYSTEM_OHMS)


@dataclass
class Bench:
    level_dbm: float | None = -10.0  # None: the source is off
    frequency_hz: float = 10e6
    duty: float = 1.0  # below 1, the source is keyed
    keying_hz: float = 25.0
    pads_db: tuple[float, ...] = ()
    tap_db: float = 0.0
    bridge: bool = False
    directivity_db: float = 50.0
    # What is on the bridge's port, from the port outwards.
    port_pad_db: float = 0.0
    cable: Cable | None = None
    load_ohms: complex = OPEN

    def insert_pad(self, db: float) -> None:
        self.pads_db += (db,)

    def port_reflection(self) -> complex:
        if self.cable:
            reflection = self.cable.reflection(self.load_ohms, self.frequency_hz)
        else:
            reflection = _reflection(self.load_ohms, _SYSTEM_OHMS)
        return reflection * math.pow(10, -2 * self.port_pad_db / 20)

    def dbm_at_meter(self, source_dbm: float | None) -> float:
        if source_dbm is None:
            return _NO_SIGNAL_DBM
        dbm = source_dbm - sum(self.pads_db) - self.tap_db
        if self.bridge:
            leakage = cmath.rect(10 ** (-self.directivity_db / 20), math.pi / 3)
            dbm += 20 * math.log10(abs(self.port_reflection() + leakage) + 1e-12) - _BRIDGE_LOSS_DB
        return max(dbm, _NO_SIGNAL_DBM)

    def share_keyed_on(self, start_us: float, end_us: float) -> float:
        if self.duty >= 1:
            return 1.0
        period_us = 1e6 / self.keying_hz

        def time_on(until_us: float) -> float:
            cycles, phase = divmod(until_us / period_us, 1)
            return (cycles * self.duty + min(phase, self.duty)) * period_us

        return (time_on(end_us) - time_on(start_us)) / (end_us - start_us)


def _reflection(ohms: complex, reference_ohms: complex) -> complex:
    return 1 if cmath.isinf(ohms) else (ohms - reference_ohms) / (ohms + reference_ohms)
