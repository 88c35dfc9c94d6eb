"""Lets a value be typed with spaces and no quotes: --load 141 - j694 --freq 28,5 mhz."""

import re
from collections.abc import Iterator

import click

_OPTION = re.compile(r"--[^\W\d]|--$|-h$")


class SpacedValuesCommand(click.Command):
    """For a command without positional arguments: a value runs on to the next option."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        options = {
            flag: param
            for param in self.params
            if isinstance(param, click.Option) and not param.is_flag
            for flag in param.opts
        }
        joined: list[str] = []
        seen = set()
        for first, *rest in _runs(args):
            flag, equals, attached = first.partition("=")
            if flag not in options:
                joined += [first, *rest]
                continue
            words = [attached, *rest] if equals else rest
            if flag in seen or not words:
                fault = "is given twice" if flag in seen else "needs a value"
                raise click.UsageError(f"{flag} {fault}.", ctx)
            seen.add(flag)
            if options[flag].multiple:
                joined += [f"{flag}={word}" for word in words]
            elif isinstance(options[flag].type, click.Path):
                joined += [flag, *words]
            else:
                joined += [flag, " ".join(words)]
        return super().parse_args(ctx, joined)


def _runs(args: list[str]) -> Iterator[list[str]]:
    starts = [at for at, word in enumerate(args) if at == 0 or _OPTION.match(word)]
    for start, end in zip(starts, [*starts[1:], len(args)], strict=False):
        yield args[start:end]
