"""TOOLS: the list of calculators. Nothing more is loaded until one is opened."""

from rfcalc import catalogue
from rfmeter.screens.dialogs import Chooser
from rfmeter.screens.screen import Key

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.panel import Panel


class Toolbox(Chooser):
    def __init__(self, panel: "Panel") -> None:
        super().__init__(panel, [title for _, title, _ in catalogue.CALCULATORS], self._open)

    def third_key(self) -> Key:
        return Key("OPEN", lambda: self._open(self.index))

    def closed(self) -> None:
        catalogue.unload()  # one that failed to open has no form to unload it

    def _open(self, index: int) -> None:
        name, title, _ = catalogue.CALCULATORS[index]
        self.panel.announce_loading(title)
        from rfmeter.tools.calculator import CalculatorForm

        CalculatorForm(self.panel, name).start()
