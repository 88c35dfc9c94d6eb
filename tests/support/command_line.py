"""Runs `rfbench` in this process, on a line as it would be typed."""

import json
import shlex

from click.testing import CliRunner

from rfbench.cli import main


def run(line, *more):
    arguments = [*shlex.split(line), *map(str, more)]
    return CliRunner().invoke(main, arguments, prog_name="rfbench", catch_exceptions=False)


def output_of(line, *more):
    """With runs of spaces and line breaks made single spaces."""
    result = run(line, *more)
    assert result.exit_code == 0, result.output
    return " ".join(result.stdout.split())


def json_of(line, *more):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(output_of(line, *more, "--json"), parse_constant=refuse)


def error_of(line, *more):
    result = run(line, *more)
    assert (result.exit_code != 0, result.stdout) == (True, "")
    return result.stderr
