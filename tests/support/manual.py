"""Replays the `sim` blocks of the manual. Run it on pages to bring their screens up to date.

A block tagged `sim` starts with a new meter, `sim calibrated` with an ideal detector that is
calibrated already, and `sim continued` goes on from the block before. `board=NAME` may follow.
"""

import re
import sys
from pathlib import Path

from rfbench.board import load_board
from rfbench.sim.script import run_script
from rfbench.sim.simulator import Simulator

_BLOCK = re.compile(r"^(```sim\b(.*)\n)((?s:.*?))^```$", re.MULTILINE)


def replayed(page):
    meter = None

    def replay(block):
        nonlocal meter
        opening, tags, script = block.groups()
        if "continued" not in tags:
            meter = _new_meter(tags)
        return f"{opening}{run_script(script, meter)}```"

    return _BLOCK.sub(replay, page)


def _new_meter(tags):
    from support.calibrated import install_calibration

    meter = Simulator(load_board(tags.partition("board=")[2] or "pico"))
    if "calibrated" in tags:
        meter.rig.fit_detector(ideal=True)
        install_calibration(meter)
    return meter


if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).parents[1])
    for path in map(Path, sys.argv[1:]):
        path.write_text(replayed(path.read_text(encoding="utf-8")), encoding="utf-8")
