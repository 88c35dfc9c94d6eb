"""What a calculator gives back."""

from math import isfinite

from rfmath import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from rfcalc.units import Quantity


class Result:
    """One real number. An impedance comes as two results, R and X.

    `key` is for JSON and ends in the unit. `label` has at most 16 characters, for the LCD's top
    line; the formatted value fits the line below. `title` is for a table.
    """

    def __init__(
        self, name: str, label: str, title: str, quantity: "Quantity", value: float
    ) -> None:
        if not isfinite(value):
            raise Refusal(label + " is out of reach. Try less extreme values.")
        self.key = name + quantity.suffix
        self.label = label
        self.title = title
        self.quantity = quantity
        self.value = value


class Group:
    """Results that belong together, such as one way to build a match.

    `key` names the group in JSON, and `title` (at most 16 characters) heads it. Result keys are
    unique within a group only.
    """

    def __init__(self, key: str, title: str, results: "Sequence[Result]") -> None:
        self.key = key
        self.title = title
        self.results = results


class Network:
    """A design as built, for drawing its SWR across a band.

    `feed_impedance(load_ohms, hz)` is what the feed line sees at any frequency, with the parts
    cut for `design_hz`. The SWR is taken against `reference_ohms`.
    """

    def __init__(
        self,
        title: str,
        design_hz: float,
        reference_ohms: float,
        feed_impedance: "Callable[[complex, float], complex]",
    ) -> None:
        self.title = title
        self.design_hz = design_hz
        self.reference_ohms = reference_ohms
        self.feed_impedance = feed_impedance


class Answer:
    """Results, then groups of results, in the order to show them. Either list may be empty.

    `warnings` are sentences that fit the LCD and must be shown with the numbers. `networks` has
    entries if the calculator `plots` and was given all that a plot needs.
    """

    def __init__(self, *results: Result) -> None:
        self.results = list(results)
        self.groups: list[Group] = []
        self.warnings: list[str] = []
        self.networks: list[Network] = []
