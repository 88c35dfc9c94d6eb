"""Plots the SWR across the band, before and after a matching design."""

from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from rfbench.files.numbers import Floats
from rfbench.files.sweep import Complexes, Sweep, swr, to_impedance
from rfbench.plots.figure import BLUE, GREEN, GREY, PURPLE, RED, new_figure
from rfbench.plots.swr import draw_swr, finish_swr_axes, impedance_text
from rfbench.terminal import printable
from rfcalc.answer import Network

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POINTS = 401
_TYPED_REACH = 0.03  # of the design frequency, to each side
_MEASURED_REACH = 0.15


def plot_match(
    title: str, networks: Sequence[Network], load: complex, sweep: Sweep | None
) -> "Figure":
    design_hz, feed_ohms = networks[0].design_hz, networks[0].reference_ohms
    figure = new_figure(f"{title} at {design_hz / 1e6:.6g} MHz", 9, 5.8)
    axes = figure.add_subplot()
    if sweep and len(sweep.frequencies_hz) > 1:
        frequencies_hz = _band(design_hz, _MEASURED_REACH, *sweep.frequencies_hz[[0, -1]])
        loads = to_impedance(sweep.reflections_at(frequencies_hz))
        before = "Measured, before matching"
        basis = f"Predicted from the sweep in {printable(sweep.path.name, 60)}."
    else:
        frequencies_hz = _band(design_hz, _TYPED_REACH, 0, np.inf)
        loads = np.full(len(frequencies_hz), load)
        before = f"Before matching: SWR {swr(loads, feed_ohms)[0]:.3g}"
        basis = (
            f"Assumes that the load stays {impedance_text(load)} across the band.\n"
            "No real antenna does: give --load a sweep to see the true bandwidth."
        )
    axes.set_title(basis, fontsize=9.5, color=GREY, parse_math=False)
    ratios = swr(loads, feed_ohms)
    draw_swr(axes, frequencies_hz, ratios, color=GREY, linestyle="--", label=before)
    highest = ratios.max() if sweep else 1  # a flat line far above would only squash the rest
    for network, colour in zip(networks, cycle((BLUE, RED, GREEN, PURPLE))):
        ratios = swr(_through(network, loads, frequencies_hz), network.reference_ohms)
        draw_swr(axes, frequencies_hz, ratios, color=colour, label=f"Predicted: {network.title}")
        highest = max(highest, min(ratios.max(), 9), 1.2 * ratios.min())
    axes.axvline(design_hz / 1e6, color=GREY, linewidth=0.8, linestyle=":")
    finish_swr_axes(axes, feed_ohms, highest)
    figure.legend(loc="outside lower center", ncols=2, frameon=False)
    return figure


def _band(design_hz: float, reach: float, lowest_hz: float, highest_hz: float) -> Floats:
    low, high = max(lowest_hz, design_hz * (1 - reach)), min(highest_hz, design_hz * (1 + reach))
    return np.union1d(np.linspace(low, high, _POINTS), [design_hz])


def _through(network: Network, loads: Complexes, frequencies_hz: Floats) -> Complexes:
    """A load measured with no resistance reflects everything, whatever stands before it."""
    pairs = zip(loads.tolist(), frequencies_hz.tolist(), strict=True)
    return np.array([network.feed_impedance(z, hz) if z.real > 0 else 0j for z, hz in pairs])
