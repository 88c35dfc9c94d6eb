"""Power in its usual units."""

from math import log10


def dbm_to_watts(dbm: float) -> float:
    """P = 1 mW × 10^(dBm/10)."""
    return 10 ** (dbm / 10 - 3)


def watts_to_dbm(watts: float) -> float:
    """10 log10(P/1 mW), for P above 0."""
    return 10 * log10(watts) + 30
