"""Builds the files that go on the Pico."""

import json
import subprocess
from importlib.metadata import files as distribution_files
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import mpy_cross

from rfbench.board import Board
from rfbench.bundled_files import bundled
from rfbench.errors import RfbenchError

MAIN = "main.py"
BOARD_JSON = "board.json"
MPY_VERSION = 6
OLDEST_MICROPYTHON = (1, 23)

_OWN_PACKAGES = ("rfmeter", "rfmath", "rfcalc")
# Package: its distribution, and the modules that importing the ADC driver loads.
_ADAFRUIT_PACKAGES = {
    "adafruit_ads1x15": (
        "adafruit-circuitpython-ads1x15",
        ("__init__", "ads1015", "ads1115", "ads1x15", "analog_in"),
    ),
    "adafruit_bus_device": ("adafruit-circuitpython-busdevice", ("__init__", "i2c_device")),
}


def build_firmware(board: Board) -> dict[str, bytes]:
    """Each file's path on the Pico, and its content. The same sources give the same bytes."""
    firmware = {
        MAIN: bundled("device/main.py").read_bytes(),
        BOARD_JSON: json.dumps(board, ensure_ascii=False).encode() + b"\n",
    }
    for package in _OWN_PACKAGES:
        firmware |= _compile_package(package)
    for package, (distribution, modules) in _ADAFRUIT_PACKAGES.items():
        firmware |= _compile_package(package, modules)
        firmware[f"{package}/LICENSE"] = _licence(distribution)
    return firmware


def compile_module(source: Path, name: str) -> bytes:
    """Bytecode with line numbers. Tracebacks call the module `name`, not by its path here."""
    with TemporaryDirectory() as scratch:
        output = Path(scratch, "module.mpy")
        compiler = mpy_cross.run(
            "-s", name, "-o", output, source, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
        complaint = compiler.communicate()[0].decode(errors="replace").strip()
        if compiler.returncode:
            raise RfbenchError(f"mpy-cross cannot compile {source}:\n{complaint}")
        return output.read_bytes()


def _compile_package(package: str, only_modules: tuple[str, ...] = ()) -> dict[str, bytes]:
    spec = find_spec(package)  # not imported: Adafruit's packages would look for hardware
    if spec is None or spec.origin is None:
        raise RfbenchError(f"The package {package} is missing. Install rfbench again.")
    folder = Path(spec.origin).parent
    sources = [folder / f"{module}.py" for module in only_modules] or folder.rglob("*.py")
    compiled = {}
    for source in sorted(sources):
        path = source.relative_to(folder.parent).with_suffix("").as_posix()
        # MicroPython holds the dotted name anyway. A file name beside it would cost 3 kB in all.
        name = path.removesuffix("/__init__").replace("/", ".")
        compiled[path + ".mpy"] = compile_module(source, name)
    return compiled


def _licence(distribution: str) -> bytes:
    for file in distribution_files(distribution) or ():
        if file.name == "LICENSE":
            return file.read_binary()
    raise RfbenchError(f"The licence of {distribution} is missing. Install it again.")
