"""Serves the simulated meter's USB port on a loopback TCP port, in real time."""

import os
import socket
import time
from contextlib import suppress

from rfbench.errors import RfbenchError
from rfbench.sim.platform import UsbPort
from rfbench.sim.simulator import Simulator

_LOOPBACK = "127.0.0.1"
_STEP_S = 0.002
_MOST_CATCHING_UP_S = 0.1
_QUIET_S = 1.0


class _SocketPort(UsbPort):
    """Takes from the socket only as fast as the firmware reads, so nothing piles up here."""

    def __init__(self) -> None:
        super().__init__()
        self.client: socket.socket | None = None
        self.client_is_done = True  # it may have closed only its sending side, as netcat does
        self.was_written = False
        self._is_mid_line = False

    def read_byte(self) -> int | None:
        byte = super().read_byte()
        if byte is None and self.client and not self.client_is_done:
            self._take_from(self.client)
            byte = super().read_byte()
        return byte

    def write(self, data: bytes) -> int:
        self.was_written = True
        try:
            return self.client.send(data) if self.client else len(data)
        except BlockingIOError:
            return 0
        except OSError:
            return len(data)

    def hang_up(self) -> None:
        if self.client:
            self.client.close()
        self.client = None

    def _take_from(self, client: socket.socket) -> None:
        try:
            data = client.recv(4096)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if data:
            self.send(data.replace(b"\x03", b"\0"))  # there is no prompt for Ctrl-C to stop at
            self._is_mid_line = data[-1] not in b"\r\n"
            return
        self.client_is_done = True
        if self._is_mid_line:
            self.send(b"\0\n")  # half a command must not run, nor spoil the next client's first
            self._is_mid_line = False


def serve(simulator: Simulator, port: int) -> None:
    """One client at a time, until Ctrl-C. Port 0 picks a free one."""
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise RfbenchError(f"Cannot listen on port {port}: {cause}. Try --listen 0.") from error
    simulator.platform.port = usb = _SocketPort()
    with listener, suppress(KeyboardInterrupt):
        listener.setblocking(False)
        simulator.settle()
        port = listener.getsockname()[1]
        print(
            f"The simulated meter is listening on {_LOOPBACK}:{port}. Ctrl-C stops it.\n"
            f"  rfbench  --port socket://{_LOOPBACK}:{port}\n"
            f"  VISA     TCPIP::{_LOOPBACK}::{port}::SOCKET",
            flush=True,
        )
        _run_in_real_time(simulator, listener, usb)
    usb.hang_up()


def _run_in_real_time(simulator: Simulator, listener: socket.socket, usb: _SocketPort) -> None:
    clock = simulator.platform.clock
    due = time.monotonic()
    while True:
        if usb.client_is_done:
            with suppress(BlockingIOError, ConnectionError):
                _hand_over(simulator, usb, listener.accept()[0])
        start_us = clock.now_us
        simulator.wait(_STEP_S)
        now = time.monotonic()
        due = max(due + (clock.now_us - start_us) / 1e6, now - _MOST_CATCHING_UP_S)
        time.sleep(max(0, due - now))


def _hand_over(simulator: Simulator, usb: _SocketPort, client: socket.socket) -> None:
    """Skips ahead until the meter falls silent, so the last client's replies miss the new one."""
    usb.was_written = usb.client is not None
    usb.hang_up()
    while usb.was_written:
        usb.was_written = False
        simulator.wait(_QUIET_S * max(1, simulator.app.meter.settings.averaging_blocks / 32))
    client.setblocking(False)
    client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    usb.client, usb.client_is_done = client, False
