"""LOSS: a cable's matched loss, measured with a return-loss bridge. After Witt, AI1H."""

from rfmeter.screens.dialogs import Chooser
from rfmeter.screens.screen import Key

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.panel import Panel
    from rfmeter.tools.cable_loss.bridge import Bridge

# The title, and the class in `losses` or `checks`.
_TASKS = (
    ("Measure a cable", "Cable"),
    ("Zero-length test", "ZeroLength"),
    ("50 Ω check", "MatchCheck"),
    ("Directivity", "Directivity"),
    ("Measure a tuner", "Tuner"),
)


class CableLoss(Chooser):
    """The tasks share one reference for as long as this screen is open."""

    def __init__(self, panel: "Panel") -> None:
        super().__init__(panel, [title for title, _ in _TASKS], self._start)
        self._bridge: Bridge | None = None

    def third_key(self) -> Key:
        return Key("START", lambda: self._start(self.index))

    def _start(self, index: int) -> None:
        title, name = _TASKS[index]
        self.panel.announce_loading(title)
        from rfmeter.tools.cable_loss import bridge, checks, losses, procedure

        self._bridge = self._bridge or bridge.Bridge(self.meter)
        kind = getattr(losses if hasattr(losses, name) else checks, name)
        procedure.begin(self.panel, self._bridge, kind)
