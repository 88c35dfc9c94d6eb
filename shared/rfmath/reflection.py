"""The measures of a mismatch: reflection magnitude ρ, SWR and return loss."""


def return_loss_to_rho(return_loss_db: float) -> float:
    """ρ = 10^(−RL/20)."""
    return 10 ** (-return_loss_db / 20)


def rho_to_swr(rho: float) -> float:
    """SWR = (1 + ρ)/(1 − ρ), and infinite for a total reflection or more."""
    return (1 + rho) / (1 - rho) if rho < 1 else float("inf")
