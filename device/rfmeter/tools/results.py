"""Pages of results. The warnings come first, and no key leads round them."""

from rfmeter.screens.screen import Key, Screen
from rfmeter.screens.text import COLUMNS, MORE, fit, pages, right
from rfmeter.tools.layout import amount, between, room_between

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from rfmeter.interfaces import Indexed
    from rfmeter.panel import Panel
    from rfmeter.screens.screen import Keys

    Page = tuple[str, str, str]  # the top line, the number and its unit


class Results(Screen):
    """A is `change`, B turns back and C turns on. F also closes the screen that opened this one."""

    def __init__(
        self, panel: "Panel", numbers: "Indexed[Page]", warnings: "Sequence[str]", change: Key
    ) -> None:
        super().__init__(panel)
        self._numbers = numbers
        self._warnings = [page for warning in warnings for page in _warning_pages(warning)]
        self._change = change
        self._page = -len(self._warnings)

    def open(self) -> None:
        """Also draws it, so that the answer does not wait for a write to flash."""
        self.panel.open(self)
        self.panel.show(self.top(), self.bottom())

    def top(self) -> str:
        return self._warnings[self._page][0] if self._page < 0 else self._numbers[self._page][0]

    def bottom(self) -> str:
        if self._page < 0:
            return self._warnings[self._page][1]
        _, number, unit = self._numbers[self._page]
        label = self._change.label
        room = room_between(label, MORE)
        if len(number + unit) <= room:
            return between(label, amount(number, unit, room), MORE)
        value = amount(number, unit, COLUMNS - 2)
        return right(value + " " + MORE if len(value) <= COLUMNS - 2 else value, COLUMNS)

    def keys(self) -> "Keys":
        forward = Key("", self._turn_on)
        if self._page < 0:
            return (forward,) * 3
        return self._change, Key("", self._turn_back), forward

    def back(self) -> None:
        self.panel.close()
        self.panel.close()

    def _turn_on(self) -> None:
        self._page += 1
        if self._page == len(self._numbers):
            self._page = -len(self._warnings)

    def _turn_back(self) -> None:
        self._page = (self._page - 1) % len(self._numbers)


def _warning_pages(warning: str) -> list[tuple[str, str]]:
    return [
        (top, bottom if len(bottom) == COLUMNS else fit(bottom)[:-1] + MORE)
        for top, bottom in pages("! " + warning)
    ]
