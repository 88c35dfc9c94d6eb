"""Axes of SWR against frequency."""

from typing import TYPE_CHECKING, Any

import numpy as np

from rfbench.files.numbers import Floats
from rfbench.plots.figure import GREY, style_axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_TICKS = (1, 1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500)
_FEW_POINTS = 60


def draw_swr(axes: "Axes", frequencies_hz: Floats, ratios: Floats, **style: Any) -> None:
    """An infinite SWR leaves by the top of the chart."""
    if len(ratios) <= _FEW_POINTS:
        style.setdefault("marker", ".")
    axes.plot(frequencies_hz / 1e6, np.minimum(ratios, 10 * _TICKS[-1]), **style)


def finish_swr_axes(axes: "Axes", feed_ohms: float, highest: float) -> None:
    """A log scale, which shows an SWR of 1.2 and one of 70 together."""
    style_axes(axes, "Frequency (MHz)", f"SWR on {feed_ohms:g} Ω")
    top = next((tick for tick in _TICKS if tick >= max(3, 1.05 * highest)), _TICKS[-1])
    ticks = [tick for tick in _TICKS if tick <= top and (tick != 1.2 or top <= 10)]
    axes.set_yscale("log")
    axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.minorticks_off()
    axes.set_ylim(1, top)
    axes.margins(x=0)
    axes.ticklabel_format(axis="x", useOffset=False, style="plain")
    axes.axhline(2, color=GREY, linewidth=0.8, linestyle=":")


def impedance_text(ohms: complex) -> str:
    return f"{ohms.real:.1f} {'−' if ohms.imag < 0 else '+'} j{abs(ohms.imag):.1f} Ω"
