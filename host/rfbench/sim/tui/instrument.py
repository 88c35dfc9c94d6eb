"""The meter's case, with its LCD and four keys."""

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.message import Message
from textual.widgets import Static

from rfbench.sim.chips.hd44780 import Hd44780
from rfbench.sim.tui.caption import Caption
from rfbench.sim.tui.hands import Hands
from rfbench.sim.tui.lcd import Lcd

_BADGE = "[b $foreground]rfbench[/]  RF POWER METER"
_DARK = "Backlight timed out. Any key lights it."


class KeyCap(Static):
    """It is down for as long as the mouse button is."""

    class Pushed(Message):
        pass

    def __init__(self, key: str, hands: Hands) -> None:
        super().__init__(key, id=f"key-{key}")
        self.key = key
        self._hands = hands

    def on_mouse_down(self) -> None:
        self.capture_mouse()  # the button may come up anywhere
        self._hands.push(self.key)
        self.post_message(self.Pushed())

    def on_mouse_up(self) -> None:
        self.release_mouse()
        self._hands.let_go()


class Instrument(Vertical):
    def __init__(self, lcd: Hd44780, hands: Hands) -> None:
        super().__init__()
        self._chip = lcd
        self._hands = hands
        self._lcd = Lcd()
        self._badge = Caption(id="badge")
        self._caps = [KeyCap(key, hands) for key in "FABC"]

    def compose(self) -> ComposeResult:
        menu_key, *soft_keys = self._caps
        yield self._badge
        with Horizontal(id="face"):
            with Vertical(id="menu-side"):
                yield Static("MENU", id="menu-legend")
                yield menu_key
            with Vertical(id="lcd-side"):
                yield self._lcd
                with Horizontal(id="soft-keys"):
                    yield from soft_keys

    def follow(self) -> None:
        self._lcd.lines = self._chip.lines
        self._lcd.backlight = self._chip.backlight
        self._badge.text = _BADGE if self._chip.backlight else _DARK
        for cap in self._caps:
            cap.set_class(cap.key == self._hands.key_down, "down")
