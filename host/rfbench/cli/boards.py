"""`rfbench boards`"""

from pathlib import Path

import click


@click.command()
@click.argument("board", metavar="[NAME_OR_FILE]", required=False)
@click.option(
    "--diagram",
    metavar="FILE.svg",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also draw the board's wiring, as SVG.",
)
def command(board: str | None, diagram: Path | None) -> None:
    """List the boards, or check one and print its wiring."""
    from rfbench.board import board_names, load_board
    from rfbench.board.diagram import wiring_diagram
    from rfbench.board.wiring import wiring_table

    if diagram and (board is None or diagram.suffix.lower() != ".svg"):
        raise click.UsageError("Give a board and an SVG file: rfbench boards pico --diagram x.svg")
    if board is None:
        width = max(map(len, board_names()))
        for name in board_names():
            click.echo(f"{name:{width}}  {load_board(name)['description']}")
        return
    description = load_board(board)
    click.echo(f"{description['name']}: {description['description']}\n")
    click.echo(wiring_table(description))
    if diagram:
        diagram.write_text(wiring_diagram(description), encoding="utf-8", newline="\n")
