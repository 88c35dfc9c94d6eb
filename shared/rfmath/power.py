"""Power in its usual units."""


def dbm_to_watts(dbm: float) -> float:
    """P = 1 mW × 10^(dBm/10)."""
    return 10 ** (dbm / 10 - 3)
