"""Keeps copies of the Pico's files on this computer."""

import os
from datetime import datetime
from itertools import count
from pathlib import Path

from rfbench.deploy.plan import Volume
from rfbench.home import home


def back_up(volume: Volume, paths: list[str]) -> Path:
    """Copies the files to a new folder, named for the time, and returns it."""
    contents = {path: volume.read(path) for path in paths}
    folder = _new_folder()
    for path, content in contents.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        with (folder / path).open("xb") as copy:
            copy.write(content)
            copy.flush()
            os.fsync(copy.fileno())  # the original may be about to go
    return folder


def _new_folder() -> Path:
    backups = home() / "backups"
    backups.mkdir(parents=True, exist_ok=True)
    stamp = datetime.now().strftime("%Y-%m-%d_%H%M%S")
    repeats = count(2)
    folder = backups / stamp
    while True:
        try:
            folder.mkdir()
        except FileExistsError:
            folder = backups / f"{stamp}_{next(repeats)}"
        else:
            return folder
