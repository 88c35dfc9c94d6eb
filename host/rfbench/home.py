"""Where rfbench keeps its own files on this computer."""

import os
from pathlib import Path

from platformdirs import user_data_path


def home() -> Path:
    """The user's data folder for rfbench, or RFBENCH_HOME. It may not exist yet."""
    override = os.environ.get("RFBENCH_HOME")
    return Path(override).expanduser() if override else user_data_path("rfbench", appauthor=False)
