"""The measures of a mismatch: reflection magnitude ρ, SWR and return loss."""

from math import log10


def return_loss_to_rho(return_loss_db: float) -> float:
    """ρ = 10^(−RL/20)."""
    return 10 ** (-return_loss_db / 20)


def rho_to_swr(rho: float) -> float:
    """SWR = (1 + ρ)/(1 − ρ), and infinite for a total reflection or more."""
    return (1 + rho) / (1 - rho) if rho < 1 else float("inf")


def rho_to_return_loss(rho: float) -> float:
    """RL = −20 log10 ρ, for ρ above 0."""
    return -20 * log10(rho)


def swr_to_rho(swr: float) -> float:
    """ρ = (SWR − 1)/(SWR + 1)."""
    return (swr - 1) / (swr + 1)
