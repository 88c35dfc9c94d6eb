"""Serves the Pico's serial port on a loopback socket."""

import select
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

_SLICE_SECONDS = 0.002


@contextmanager
def serve(pico):
    finished = threading.Event()
    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        relay = pool.submit(_Relay(pico, listener).run, finished)
        try:
            yield f"socket://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            finished.set()
            relay.result()


class _Relay:
    """One client at a time. As on a closed port, output with nobody to read it is lost."""

    def __init__(self, pico, listener):
        self._pico = pico
        self._listener = listener
        self._client = None
        self._output = bytearray()

    def run(self, finished):
        try:
            while not finished.is_set():
                started = time.monotonic()
                with self._pico.paused:
                    self._pico.run(_SLICE_SECONDS)
                    self._output += self._pico.read()
                self._send()
                # An idle chip must not outrun the client, which lives in real time.
                self._receive(max(0, started + _SLICE_SECONDS - time.monotonic()))
        finally:
            self._hang_up()

    def _send(self):
        if not self._client:
            self._output.clear()
        elif self._output:
            try:
                del self._output[: self._client.send(self._output)]
            except BlockingIOError:
                pass
            except ConnectionError:
                self._output.clear()  # what it sent before it left is still to be received

    def _receive(self, wait_seconds):
        if not select.select([self._client or self._listener], [], [], wait_seconds)[0]:
            return
        if not self._client:
            self._client, _ = self._listener.accept()
            self._client.setblocking(False)
            self._client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
            return
        try:
            data = self._client.recv(65536)
        except ConnectionError:
            data = b""
        if data:
            with self._pico.paused:
                self._pico.write(data)
        else:
            self._hang_up()

    def _hang_up(self):
        if self._client:
            self._client.close()
        self._client = None
