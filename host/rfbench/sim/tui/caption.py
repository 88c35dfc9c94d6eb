"""Text that can be set on every frame."""

from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget


class Caption(Widget):
    """Redraws only on a change. A str is markup, so the user's own text must be Content."""

    text: reactive[str | Content] = reactive("")

    def __init__(self, *, id: str) -> None:
        super().__init__(id=id)
        self.auto_links = False  # clickable words keep their own colours

    def render(self) -> str | Content:
        return self.text
