"""The simulator's front panel, in the terminal."""

from rfbench.sim.simulator import Simulator
from rfbench.sim.tui.app import PanelApp


def run_panel(simulator: Simulator) -> None:
    """Returns when the user quits."""
    app = PanelApp(simulator)
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)
