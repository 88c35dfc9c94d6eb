"""A typed reading of ρ, SWR or return loss, as a return loss and its uncertainty in dB.

`step` is the size of the last digit, so the true value lies within half a step. The uncertainty
is the larger of the two ways.
"""

from rfmath import Refusal
from rfmath.constants import DB_PER_NEPER
from rfmath.precise import log1p
from rfmath.reflection import rho_to_return_loss

_NO_REFLECTION = "No reflection to measure. Try a shorter cable or more digits."


def from_rho(rho: float, step: float) -> tuple[float, float]:
    """RL = −20 log10 ρ."""
    if rho <= step / 2:
        raise Refusal(_NO_REFLECTION)
    return rho_to_return_loss(rho), DB_PER_NEPER * log1p(step / (2 * rho - step))


def from_swr(swr: float, step: float) -> tuple[float, float]:
    """RL = 20 log10((SWR + 1)/(SWR − 1))."""
    if swr - 1 <= step / 2:
        raise Refusal(_NO_REFLECTION)
    spread = step / ((swr + 1) * (swr - 1 - step / 2))
    return DB_PER_NEPER * log1p(2 / (swr - 1)), DB_PER_NEPER * log1p(spread)


def from_return_loss(db: float, step: float) -> tuple[float, float]:
    """The reading itself."""
    return db, step / 2
