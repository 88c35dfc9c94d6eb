"""Times the built firmware on stock MicroPython in rp2040py. Every figure is emulated chip time.

    RFBENCH_UF2=RPI_PICO.uf2 python benchmarks/chip_time [PART...]

With no PART it runs them all, which takes about an hour.
"""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[2] / "tests"))

import measuring
import remote
import tour

from rfbench.errors import RfbenchError

PARTS = {
    "boot": measuring.boot,
    "conversions": measuring.conversions,
    "bursts": measuring.bursts,
    "steps": measuring.steps,
    "allocation": measuring.allocation,
    "scpi": remote.queries,
    "tour": tour.tour,
}


def main(names: list[str]) -> None:
    if not set(names) <= set(PARTS):
        sys.exit(f"The parts are {', '.join(PARTS)}.")
    try:
        for name in names or PARTS:
            for figure, value in PARTS[name]():
                print(f"{figure:58} {value}", flush=True)
    except RfbenchError as error:
        sys.exit(f"Error: {error}")


main(sys.argv[1:])
