"""`rfbench build`"""

from pathlib import Path

import click


@click.command()
@click.option(
    "--board",
    metavar="NAME_OR_FILE",
    default="pico",
    show_default=True,
    help="A name from `rfbench boards`, or a board file.",
)
@click.option(
    "--out",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    required=True,
    help="Where to write. An earlier build there is replaced; other files are kept.",
)
def command(board: str, out: Path) -> None:
    """Write the files that go on the Pico to a folder."""
    from rfbench.board import load_board
    from rfbench.build import build_firmware
    from rfbench.deploy.folder import write_build

    description = load_board(board)
    firmware = build_firmware(description)
    write_build(firmware, out)
    kilobytes = sum(map(len, firmware.values())) / 1000
    click.echo(f"Built the firmware for board {description['name']} in {out} ({kilobytes:.0f} kB).")
