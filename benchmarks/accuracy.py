"""Plots the simulated meter's error against level: python benchmarks/accuracy.py [PLOT]

The detector is the simulator's model of a typical AD8307, so this is a model result.
"""

import sys
from pathlib import Path

import numpy as np

from rfbench.board import load_board
from rfbench.plots.figure import BLUE, GREEN, ORANGE, new_figure, save_figure, style_axes
from rfbench.sim.simulator import Simulator

LEVELS_DBM = np.arange(-70, 7.01, 0.25)
CALIBRATIONS = (
    ("3 points: −70, 0, +7", [-70, 0, 7], ORANGE),
    ("3 points: −60, 0, +7", [-60, 0, 7], GREEN),
    ("16 points", np.linspace(-70, 7, 16).round(1), BLUE),
)


def errors_db(points_dbm: list[float]) -> np.ndarray:
    meter = Simulator(load_board("pico"))
    for dbm in points_dbm:
        meter.bench.level_dbm = dbm
        meter.choose("POINTS", "ADD", "SET_DB")
        meter.step_to(dbm)
        meter.choose("SAVE")
    readings = []
    for meter.bench.level_dbm in LEVELS_DBM:
        readings.append(float(meter.top_line.split()[0]))
    return readings - LEVELS_DBM


def main() -> None:
    figure = new_figure("Model result: error of the simulated meter at 10 MHz", 8, 4)
    axes = figure.subplots()
    style_axes(axes, "True level (dBm)", "Reading − true level (dB)")
    for name, points_dbm, colour in CALIBRATIONS:
        errors = errors_db(points_dbm)
        worst, worst_above = np.abs(errors).max(), np.abs(errors[LEVELS_DBM >= -60]).max()
        print(f"{name:22} worst {worst:.2f} dB; from −60 dBm up, {worst_above:.2f} dB")
        axes.plot(LEVELS_DBM, errors, color=colour, label=name)
        axes.plot(points_dbm, np.interp(points_dbm, LEVELS_DBM, errors), "o", color=colour, ms=4)
    figure.legend(frameon=False, loc="outside lower center", ncols=len(CALIBRATIONS))
    if sys.argv[1:]:
        save_figure(figure, Path(sys.argv[1]))


if __name__ == "__main__":
    main()
