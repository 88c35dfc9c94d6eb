import pytest

from rfmath.pad import nearest_e24


@pytest.mark.parametrize(
    ("ohms", "stock"),
    [(48.634, 47), (49.0, 51), (0.2878, 0.3), (95.3, 91), (95.5, 100), (1000, 1000), (0, 0)],
)
def test_the_nearest_value_is_by_ratio(ohms, stock):
    assert nearest_e24(ohms) == stock
