"""`rfbench deploy` to stock Pico firmware, over its emulated USB port."""

from types import SimpleNamespace

import pytest

from support.pico import Pico, needs_pico

pytestmark = needs_pico

CALIBRATION = {"data/calibration.json": b"precious"}


@pytest.fixture(autouse=True)
def _wait_for_the_emulator(monkeypatch):
    monkeypatch.setattr("rfbench.deploy.repl.PATIENCE_SECONDS", 300)


def test_a_blank_pico_is_installed_and_then_updated(deploy, installed):
    pico = Pico()
    cable = SimpleNamespace(plugged_in=pico.serve)
    for edition in (1, 2):
        assert "The meter is running" in deploy(cable, edition=edition).output
        assert pico.files() == installed(edition)
