import json

import pytest
from click.testing import CliRunner

from rfbench.board import load_board
from rfbench.cli import main
from rfbench.deploy import procedure
from rfbench.deploy.folder import write_build
from support.unix_port.board import UnixPico
from support.unix_port.small_meter import small_meter


@pytest.fixture(autouse=True)
def backups(tmp_path, monkeypatch):
    monkeypatch.setenv("RFBENCH_HOME", str(tmp_path / "home"))
    return tmp_path / "home" / "backups"


@pytest.fixture
def make_pico(tmp_path):
    picos = []

    def make(files=None, **traits):
        picos.append(UnixPico(tmp_path, files, **traits))
        return picos[-1]

    yield make
    for pico in picos:
        pico.power_off()


@pytest.fixture
def installed(tmp_path):
    """The files that a finished deploy of the small meter leaves."""

    def files(edition, board="pico"):
        root = tmp_path / f"{board}-{edition}"
        write_build(small_meter(json.dumps(load_board(board)).encode(), edition), root)
        found = filter(lambda path: path.is_file(), root.rglob("*"))
        return {path.relative_to(root).as_posix(): path.read_bytes() for path in found}

    return files


@pytest.fixture
def deploy(monkeypatch):
    """Runs the command. It installs an edition of the small meter, or with None the real one."""

    def run(pico, *options, edition=2, typed=None, **cable):
        def build(board):
            return small_meter(json.dumps(board).encode(), edition)

        with monkeypatch.context() as patch, pico.plugged_in(**cable) as port:
            if edition:
                patch.setattr(procedure, "build_firmware", build)
            if typed:
                patch.setattr("click.testing._NamedTextIOWrapper.isatty", lambda _: True)
            arguments = ["deploy", "--port", port, *options]
            return CliRunner().invoke(main, arguments, input=typed, catch_exceptions=False)

    return run
