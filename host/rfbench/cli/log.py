"""`rfbench log`."""

import math
from pathlib import Path

import click

from rfbench.cli.meter_options import (
    FILE,
    frequency_option,
    may_overwrite,
    offset_option,
    overwrite_option,
    port_option,
)
from rfbench.errors import RfbenchError

_SHORTEST_S, _LONGEST_S = 0.01, 1e9


def _check_seconds(_: click.Context, __: click.Parameter, seconds: float | None) -> float | None:
    if seconds is not None and not _SHORTEST_S <= seconds <= _LONGEST_S:  # FloatRange passes nan
        raise click.BadParameter(f"it must be {_SHORTEST_S:g} to {_LONGEST_S:g} seconds.")
    return seconds


@click.command("log")
@click.option("--out", required=True, type=FILE, help="The CSV file to write.")
@click.option(
    "--interval",
    default=1.0,
    metavar="SECONDS",
    callback=_check_seconds,
    help="The time between rows.  [default: 1]",
)
@click.option("--count", type=click.IntRange(min=1), metavar="ROWS", help="Stop after this many.")
@click.option(
    "--duration", type=float, metavar="SECONDS", callback=_check_seconds, help="Stop after this."
)
@click.option("--plot", type=FILE, help="At the end, draw the log into a .png, .svg or .pdf file.")
@overwrite_option
@port_option
@frequency_option
@offset_option
def command(
    out: Path,
    interval: float,
    count: int | None,
    duration: float | None,
    plot: Path | None,
    overwrite: bool,
    port: str | None,
    frequency_hz: float | None,
    offset_db: float | None,
) -> None:
    """Log readings to a CSV file, until Ctrl-C.

    If the cable comes out, the rows say so, and logging goes on when it is back.
    """
    from contextlib import closing

    from rfbench.log.recorder import record
    from rfbench.log.schedule import ticks
    from rfbench.log.source import Source
    from rfbench.plots.figure import check_plot_path, save_figure

    mode = "w" if may_overwrite(out, overwrite) else "x"
    if plot:
        check_plot_path(plot, [out])
        if plot.resolve() == out.resolve():
            raise RfbenchError("--out and --plot name the same file.")
        may_overwrite(plot, overwrite)
    with (
        closing(Source(port, frequency_hz, offset_db)) as source,
        out.open(mode, encoding="utf-8", newline="") as file,
        closing(ticks(interval, count or math.inf, duration or math.inf)) as schedule,
    ):
        trace = record(source, schedule, file)
    click.echo(trace.summary(out))
    if plot:
        from rfbench.plots.log import plot_log

        save_figure(plot_log(trace, out.name), plot, [out])
