"""Straight lines through a table."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


def interpolate(table: "Sequence[tuple[float, float]]", x: float) -> float:
    """y at x, from two or more (x, y) rows in rising x. The end segments are extended."""
    upper = 1
    while upper < len(table) - 1 and x > table[upper][0]:
        upper += 1
    (x0, y0), (x1, y1) = table[upper - 1], table[upper]
    return y0 + (x - x0) * (y1 - y0) / (x1 - x0)
