"""Board files: one TOML description of pins, addresses and detector for each hardware build."""

from rfbench.board.reader import board_names, load_board
from rfbench.board.schema import Board

__all__ = ["Board", "board_names", "load_board"]
