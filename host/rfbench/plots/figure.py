"""The look that all plots share, and saving them. matplotlib loads only when one is drawn."""

import io
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from rfbench.errors import RfbenchError
from rfbench.files.outputs import refuse_to_replace
from rfbench.terminal import printable

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

FORMATS = ("png", "svg", "pdf", "jpg", "jpeg")
# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, RED, GREEN, ORANGE, PURPLE = "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7"
GREY = "#6B6B6B"


def new_figure(title: str, width_inches: float = 9, height_inches: float = 5) -> "Figure":
    """The title may be a user's text, such as a file's name."""
    from matplotlib.figure import Figure
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    layout = ConstrainedLayoutEngine(w_pad=0.15, h_pad=0.08)
    figure = Figure(figsize=(width_inches, height_inches), dpi=130, layout=layout)
    figure.suptitle(printable(title, 90), fontweight="bold", parse_math=False)
    return figure


def style_axes(axes: "Axes", x_label: str, y_label: str) -> None:
    axes.set(xlabel=x_label, ylabel=y_label, axisbelow=True)
    axes.grid(color="#E4E4E4")
    axes.spines[["top", "right"]].set_visible(False)


def check_plot_path(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Call it before slow work, so that a mistyped name costs nothing."""
    refuse_to_replace(path, inputs)
    if path.suffix[1:].lower() not in FORMATS:
        endings = ", ".join(f".{each}" for each in FORMATS)
        raise RfbenchError(f"{printable(path)}: a plot's name must end in one of {endings}.")
    if not path.parent.is_dir():
        raise RfbenchError(f"{printable(path)}: there is no folder {printable(path.parent)}.")


def save_figure(figure: "Figure", path: Path, inputs: Iterable[Path] = ()) -> None:
    """The extension gives the format. `inputs` are files that must not be replaced."""
    check_plot_path(path, inputs)
    image = io.BytesIO()  # so that a drawing that fails leaves an older plot whole
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a file name in another script
        figure.savefig(image, format=path.suffix[1:].lower())
    try:
        path.write_bytes(image.getvalue())
    except OSError as error:
        raise RfbenchError(f"{printable(path)}: cannot write it: {error.strerror}.") from error
