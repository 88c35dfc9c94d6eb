"""Builds and runs the subcommand for one calculator."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rfbench.calc import report
from rfbench.calc.options import FILE, example, field_options, flag, parse_fields
from rfbench.calc.spaced_values import SpacedValuesCommand
from rfbench.calc.values import is_imperial
from rfbench.errors import RfbenchError
from rfbench.plots.figure import check_plot_path, save_figure
from rfbench.terminal import printable
from rfcalc import catalogue
from rfcalc.fields import FieldRefusal
from rfcalc.form import Calculator
from rfcalc.units import LENGTH, SMALL_LENGTH

if TYPE_CHECKING:
    from rfbench.files.sweep import Sweep

_LOAD_HELP = "--load also takes an analyser's sweep (Touchstone or CSV), read at --freq."


def calculator_command(name: str, title: str) -> click.Command:
    calculator = catalogue.load(name)
    options = field_options(calculator)
    if calculator.plots:
        help_text = "Draw the SWR across the band into a .png, .svg or .pdf file."
        options.append(click.Option(["--plot"], type=FILE, metavar="FILE", help=help_text))
    options.append(
        click.Option(["--json", "as_json"], is_flag=True, help="Print JSON, in SI units.")
    )

    def run(as_json: bool, plot: Path | None = None, **typed: Any) -> None:
        _run(calculator, title, typed, as_json, plot)

    has_load = any(field.name == "load" for field in calculator.fields)
    return SpacedValuesCommand(
        name,
        callback=run,
        params=list(options),
        help=catalogue.description(name),
        epilog=_LOAD_HELP if has_load else None,
    )


@contextmanager
def naming_the_flag(calculator: Calculator, given: dict[str, Any]) -> Iterator[None]:
    """Turns a refusal that blames a field into a message about its option."""
    try:
        yield
    except FieldRefusal as refusal:
        message = f"{flag(refusal.name)}: {refusal}"
        for field in calculator.fields:
            if field.name != refusal.name:
                if field.picker and field.picker.name == refusal.name:
                    message += f" The presets are: {', '.join(field.picker.names())}."
            elif getattr(field, "implied", False):
                message = f"{refusal} Use {' or '.join(map(flag, getattr(field, 'choices', ())))}."
            elif given.get(field.name) is None and field.required:
                message += f" For example: {flag(field.name)} {example(field)}"
        raise click.UsageError(printable(message)) from refusal


def _run(
    calculator: Calculator, title: str, typed: dict[str, Any], as_json: bool, plot: Path | None
) -> None:
    given = parse_fields(calculator, typed)
    sweep_path = given["load"] if isinstance(given.get("load"), Path) else None
    if plot:
        check_plot_path(plot, [sweep_path] if sweep_path else [])
    lengths = [each.name for each in calculator.fields if each.quantity in (LENGTH, SMALL_LENGTH)]
    imperial = any(is_imperial(typed[name] or "") for name in lengths)
    sweep, warnings = None, []
    with naming_the_flag(calculator, given):
        if sweep_path:
            frequency_hz = calculator.resolve({**given, "load": 50}, imperial)["freq"]
            sweep, given["load"] = _measured_load(sweep_path, frequency_hz)
            warnings = sweep.notes_at(frequency_hz)
        values = calculator.resolve(given, imperial)
        answer = calculator.solve(given, imperial)
    warnings += answer.warnings
    if plot:
        from rfbench.plots.match import plot_match

        save_figure(plot_match(title, answer.networks, values["load"], sweep), plot)
    if as_json:
        inputs = report.input_document(calculator.fields, values)
        report.print_json(
            {"inputs": inputs, **report.answer_document(answer), "warnings": warnings}
        )
    else:
        inputs_shown = report.input_section(calculator.fields, values)
        report.print_table([inputs_shown, *report.answer_sections(answer)], warnings)


def _measured_load(path: Path, frequency_hz: float) -> tuple["Sweep", complex]:
    from rfbench.files.sweep_file import read_sweep

    sweep = read_sweep(path)
    load = sweep.impedance_at(frequency_hz)
    if load.real <= 0:
        raise RfbenchError(
            f"{printable(path)}: at {frequency_hz / 1e6:g} MHz the load reflects all the power "
            f"(R is {load.real:.3g} Ω), so it cannot be fed. Calibrate the analyser and sweep again."
        )
    return sweep, load
