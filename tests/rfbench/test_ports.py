import errno
import os
import sys
from types import SimpleNamespace

import pytest
import serial

from rfbench import ports
from rfbench.deploy.repl import connect
from rfbench.errors import RfbenchError

PICO, CIRCUITPYTHON, DEBUG_PROBE = (0x2E8A, 0x0005), (0x239A, 0x80F4), (0x2E8A, 0x000C)
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs a pty or sysfs")


@pytest.fixture
def attach(monkeypatch, tmp_path):
    def attach_devices(*usb_ids):
        found = [
            SimpleNamespace(device=f"COM{number}", vid=vid, pid=pid)
            for number, (vid, pid) in enumerate(usb_ids)
        ]
        monkeypatch.setattr(ports, "comports", lambda: found)
        monkeypatch.setattr(ports, "_LINUX_USB_DEVICES", tmp_path)

    return attach_devices


def open_for_deploy(port):
    with connect(port):
        pass


def test_the_one_pico_is_found_among_other_ports(attach):
    attach((None, None), DEBUG_PROBE, PICO)
    assert ports.find_port() == "COM2"


@pytest.mark.parametrize(
    ("usb_ids", "advice"),
    [
        ([DEBUG_PROBE], "No Pico was found. Plug it in"),
        ([PICO, PICO], "Several Picos are attached: COM0, COM1. Choose one with --port"),
        ([CIRCUITPYTHON], "runs CircuitPython, not MicroPython. Hold BOOTSEL"),
    ],
)
def test_no_single_pico(attach, usb_ids, advice):
    attach(*usb_ids)
    with pytest.raises(RfbenchError, match=advice):
        ports.open_port()


@posix_only
def test_a_pico_in_bootsel_mode(attach, tmp_path):
    attach()
    (tmp_path / "1-1").mkdir()
    (tmp_path / "1-1/idVendor").write_text("2e8a\n")
    (tmp_path / "1-1/idProduct").write_text("0003\n")
    with pytest.raises(RfbenchError, match="is in BOOTSEL mode"):
        ports.find_port()


def test_a_url_is_opened():
    with ports.open_port("loop://") as port:
        port.write(b"echo\n")
        assert port.readline() == b"echo\n"


@pytest.mark.parametrize("opener", [ports.open_port, open_for_deploy])
class TestAPortThatWillNotOpen:
    @posix_only
    def test_busy(self, opener):
        near, far = os.openpty()
        with ports.open_port(os.ttyname(far)), pytest.raises(RfbenchError, match="is busy"):
            opener(os.ttyname(far))
        os.close(near)
        os.close(far)

    def test_no_permission(self, opener, monkeypatch):
        def refuse(*_, **__):  # root may open anything, so a real file would not do
            raise serial.SerialException(errno.EACCES, "could not open port")

        monkeypatch.setattr(serial, "serial_for_url", refuse)
        with pytest.raises(RfbenchError, match=r"no permission.*dialout"):
            opener("COM0")

    def test_missing(self, opener, tmp_path):
        with pytest.raises(RfbenchError, match="There is no port"):
            opener(str(tmp_path / "ttyACM0"))

    def test_unknown_url(self, opener):
        with pytest.raises(RfbenchError, match="protocol 'sokket' not known"):
            opener("sokket://meter")
